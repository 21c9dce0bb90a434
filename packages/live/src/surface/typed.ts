import type { EditorSelection, EditorState } from '@codemirror/state'
import {
  applyChange,
  insert,
  joinSelection,
  splitSelection,
  type StyleOptions,
} from '@mdinput/core'
import { stateOf } from '@mdinput/field'
import type { Host } from '@mdinput/ui'
import { spread } from '../carets/spread'
import { textOf } from '../format/settings'
import { caretsOf, changeOf, mainOf, selectionOf } from './translate'

export type Typed = { value: string; selection: EditorSelection }

/** What typing `text` at every caret of a state would give. It changes nothing. */
export const typedInto = (state: EditorState, text: string, { field, keyboard }: Host): Typed => {
  const before = stateOf(textOf(state), mainOf(state.selection))
  const pairing = keyboard.pairing(text, before)
  if (pairing) {
    let carets = caretsOf(state.selection)
    const given = splitSelection(before)
    const style = spread(pairing, carets, (moved) => (carets = moved), insert(text))
    const next = field.memory.lend(() => style(given, field.options as StyleOptions))
    if (next !== given) return { value: joinSelection(next).value, selection: selectionOf(carets) }
  }
  const tr = state.update(state.replaceSelection(text), { userEvent: 'input.type' })
  return { value: applyChange(before.value, changeOf(tr)), selection: tr.newSelection }
}
