import type { EditorSelection, EditorState } from '@codemirror/state'
import { stateOf } from '@mdinput/field'
import { applyChange, insert } from '@mdinput/text'
import type { Host } from '@mdinput/ui'
import { textOf } from '../format/settings'
import { caretsOf, changeOf, selectionOf } from './translate'

export type Typed = { value: string; selection: EditorSelection }

/** What typing `text` at every caret of a state would give. It changes nothing. */
export const typedInto = (state: EditorState, text: string, { field, keyboard }: Host): Typed => {
  const [value, selection] = [textOf(state), caretsOf(state.selection)]
  const pairing = keyboard.pairing(text, stateOf(value, selection[0]!))
  const edit = pairing && field.edit(pairing, { value, selection }, insert(text))
  if (edit)
    return { value: applyChange(value, edit.change), selection: selectionOf(edit.selection) }
  const tr = state.update(state.replaceSelection(text), { userEvent: 'input.type' })
  return { value: applyChange(value, changeOf(tr)), selection: tr.newSelection }
}
