import type { Format, StyleState, Styler } from '@mdinput/text'
import type { Editor } from '../model/editor'
import { fieldLabels } from '../model/labels'

type Described = {
  /** Its name in `toolbar`, `keymap` and `labels`. */
  id: string
  /** The button's accessible name and tooltip. */
  label: string
  /** A chord such as `Mod+Shift+X`. `Mod` is Cmd on Apple systems and Ctrl elsewhere. */
  shortcut?: string
}

export type Command = Described & {
  /** The edit that it makes. */
  style: Styler
  /** Makes the button a toggle. `active` saves working out the formats again. */
  isActive?: (state: StyleState, active?: ReadonlySet<Format>) => boolean
}

/** A button or shortcut that does something other than style the text. */
export type Action<Own = Editor> = Described & {
  /** What it does. */
  run(editor: Own): void
  /** Whether its button is unavailable now. */
  isDisabled?(editor: Own): boolean
}

export type Item = Command | Action

/** What can be asked for by name. One that `needs` an option is offered only where that is set. */
export type Commands = Record<string, Item & { needs?: string }>

export const historyActions: Record<'undo' | 'redo', Action> = {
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

/** Turns a name into its command. `isLenient` passes over one that an extension may bring later. */
export function lookUp(
  item: string | Item,
  table: Commands,
  isLenient?: boolean,
): Commands[string] | undefined {
  const found = typeof item === 'string' ? table[item] : item
  if (found?.id && ('style' in found || 'run' in found)) return found
  if (isLenient && typeof item === 'string') return undefined
  throw new TypeError(
    `mdinput: ${typeof item === 'string' ? `"${item}"` : 'an item'} is not a command. ` +
      `Give { id, label, style } or one of: ${Object.keys(table).join(', ')}.`,
  )
}
