'use client'
import * as ui from '@mdinput/ui'
import type { ReactElement } from 'react'
import type { MdInputEditor, ToolbarItem } from '../hook/editor'
import { plainCommands } from './commands'

/** The built-in commands by name, with their icons. */
export const commands = Object.fromEntries(
  Object.entries(plainCommands).map(([id, item]) => [id, ui.withIcon(item)]),
) as Record<keyof typeof plainCommands, ui.Command>

/** The items of the default toolbar, to spread into a list of your own. */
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

/** The props of `Toolbar`. */
export type ToolbarProps = {
  /** The hook's editor, or a handle. With null, nothing is rendered. */
  editor: MdInputEditor | null
  /** Default `defaultToolbar`, followed by the commands of the field's extensions. */
  items?: readonly ToolbarItem[]
  /** Applies to a toolbar on its own. Inside an MdInput, the field's theme does. */
  theme?: ui.Theme
}

/** The standard toolbar on its own, for the hook or for a place outside the field. */
export function Toolbar({ editor, items, theme }: ToolbarProps): ReactElement {
  if (editor === null) return <></>
  return <ui.Toolbar {...{ editor, theme }} items={items ?? defaultToolbar} isDefault={!items} />
}
