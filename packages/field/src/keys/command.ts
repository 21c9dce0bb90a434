import * as core from '@mdinput/core'
import type { Format, StyleState, Styler } from '@mdinput/core'
import type { Editor } from '../model/editor'
import { fieldLabels, type FieldLabelName } from '../model/labels'

type Described = {
  id: string
  label: string
  /** A chord such as `Mod+Shift+X`. `Mod` is Cmd on Apple systems and Ctrl elsewhere. */
  shortcut?: string
}

export type Command = Described & {
  style: Styler
  /** Makes the button a toggle. `active` saves working out the formats again. */
  isActive?: (state: StyleState, active?: ReadonlySet<Format>) => boolean
}

/** A button or shortcut that does something other than style the text. */
export type Action<Own = Editor> = Described & {
  run(editor: Own): void
  isDisabled?(editor: Own): boolean
}

export type Item = Command | Action

/** What can be asked for by name. One that `needs` an option is offered only where that is set. */
export type BuiltIns = Record<string, Item & { needs?: string }>

const command = (id: FieldLabelName, style: Styler, shortcut?: string): Command => ({
  id,
  label: fieldLabels[id],
  style,
  shortcut,
})

const toggle = (id: Format & FieldLabelName, style: Styler, shortcut?: string): Command => ({
  ...command(id, style, shortcut),
  isActive: (state, active = core.activeFormats(state)) => active.has(id),
})

/** The one table behind toolbar, tooltips and keymap. Icons join it apart, to keep the hook light. */
export const plainCommands = {
  heading: toggle('heading', core.cycleHeading),
  bold: toggle('bold', core.bold, 'Mod+B'),
  italic: toggle('italic', core.italic, 'Mod+I'),
  underline: toggle('underline', core.underline, 'Mod+U'),
  strikethrough: toggle('strikethrough', core.strikethrough, 'Mod+Shift+X'),
  code: toggle('code', core.code, 'Mod+E'),
  codeBlock: toggle('codeBlock', core.codeBlock),
  link: toggle('link', core.link, 'Mod+K'),
  image: toggle('image', core.image),
  quote: toggle('quote', core.quote, 'Mod+Shift+.'),
  bulletList: toggle('bulletList', core.bulletList, 'Mod+Shift+8'),
  orderedList: toggle('orderedList', core.orderedList, 'Mod+Shift+7'),
  taskList: toggle('taskList', core.taskList, 'Mod+Shift+L'),
  toggleTask: command('toggleTask', core.toggleTask),
  table: command('table', core.table),
  divider: command('divider', core.divider),
  footnote: command('footnote', core.footnote),
}

export const plainActions: Record<'undo' | 'redo', Action> = {
  undo: {
    id: 'undo',
    label: fieldLabels.undo,
    shortcut: 'Mod+Z',
    run: (editor) => editor.undo(),
    isDisabled: (editor) => !editor.canUndo,
  },
  redo: {
    id: 'redo',
    label: fieldLabels.redo,
    shortcut: 'Mod+Shift+Z',
    run: (editor) => editor.redo(),
    isDisabled: (editor) => !editor.canRedo,
  },
}

/** Turns the name of a built-in into its entry in `table`. */
export const lookUp = (item: string | Item, table: BuiltIns): BuiltIns[string] => {
  const found = typeof item === 'string' ? table[item] : item
  if (found?.id && ('style' in found || 'run' in found)) return found
  throw new TypeError(
    `mdinput: ${typeof item === 'string' ? `"${item}"` : 'an item'} is not a command. ` +
      `Give { id, label, style } or one of: ${Object.keys(table).join(', ')}.`,
  )
}
