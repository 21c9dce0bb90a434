'use client'
import * as ui from '@mdinput/ui'
import type { ReactElement } from 'react'
import type { MdInputEditor, ToolbarItem } from '../hook/editor'
import { plainCommands } from './commands'

export const commands = Object.fromEntries(
  Object.entries(plainCommands).map(([id, item]) => [id, ui.withIcon(item)]),
) as Record<keyof typeof plainCommands, ui.Command>

export const defaultToolbar: readonly Exclude<ToolbarItem, { items: unknown }>[] = [
  commands.heading,
  commands.bold,
  commands.italic,
  commands.underline,
  commands.strikethrough,
  '|',
  commands.quote,
  commands.code,
  commands.codeBlock,
  commands.link,
  commands.image,
  'upload',
  '|',
  commands.bulletList,
  commands.orderedList,
  commands.taskList,
  '|',
  commands.table,
  commands.divider,
]

export type ToolbarProps = {
  /** The hook's editor, or a handle. With null, nothing is rendered. */
  editor: MdInputEditor | null
  items?: readonly ToolbarItem[]
  /** Applies to a toolbar on its own. Inside an MdInput, the field's theme does. */
  theme?: ui.Theme
}

export function Toolbar({ editor, items, theme }: ToolbarProps): ReactElement {
  if (editor === null) return <></>
  return <ui.Toolbar {...{ editor, theme }} items={items ?? defaultToolbar} isDefault={!items} />
}
