import * as ui from '@mdinput/ui'
import type { ReactElement } from 'react'
import type { MdInputEditor, ToolbarItem } from '../hook/editor'

export type ToolbarProps = {
  editor: MdInputEditor
  items?: readonly ToolbarItem[]
  /** Applies to a toolbar on its own. Inside an MdInput, the field's theme does. */
  theme?: ui.Theme
}

// The same two, typed for the whole editor object and every command's name.
export const Toolbar: (props: ToolbarProps) => ReactElement = ui.Toolbar
export const defaultToolbar: readonly Exclude<ToolbarItem, { items: unknown }>[] = ui.defaultToolbar
