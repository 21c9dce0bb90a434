import { EditorSelection, Transaction, type ChangeSpec, type EditorState } from '@codemirror/state'
import { isElsewhere, sameSelection } from '@mdinput/field'
import type { Kind, Selection, Transaction as FieldTransaction } from '@mdinput/field'
import { diff, endOf, type Change, type Patch } from '@mdinput/text'

// Between CodeMirror's terms and the field's.

export const changeOf = ({ changes, startState }: Transaction): Change => {
  const patches: Patch[] = []
  changes.iterChanges((from, to, _from, _to, inserted) => {
    const patch = diff(startState.sliceDoc(from, to), inserted.toString())
    if (patch.removed || patch.inserted) patches.push({ ...patch, from: from + patch.from })
  })
  return patches
}

export const changesOf = (change: Change): ChangeSpec =>
  change.map((patch) => ({ from: patch.from, to: endOf(patch), insert: patch.inserted }))

export const kindOf = (tr: Transaction, [first]: Change): Kind => {
  if (tr.isUserEvent('input.type')) return 'type'
  // Deleting a word is a step of its own, as in a textarea.
  if (tr.isUserEvent('delete.selection')) return 'backspace'
  if (first && /^[\p{L}\p{N}]{2}|\s\S|\S\s/u.test(first.removed)) return 'whole'
  return tr.isUserEvent('delete.backward')
    ? 'backspace'
    : tr.isUserEvent('delete.forward')
      ? 'delete'
      : 'whole'
}

export const caretsOf = ({ main, ranges }: EditorSelection): Selection =>
  [main, ...ranges.filter((range) => range !== main)].map(({ anchor, head }) => [anchor, head])

export const selectionOf = (selection: Selection): EditorSelection =>
  EditorSelection.create(selection.map((span) => EditorSelection.range(...span)))

/** A command that measures may move the formatted window, and then dispatch from the state before. */
export const rebased = (tr: Transaction, state: EditorState): Transaction => {
  if (tr.startState === state || tr.startState.doc !== state.doc) return tr
  const { changes, selection, effects, scrollIntoView } = tr
  const userEvent = tr.annotation(Transaction.userEvent)
  return state.update({ changes, selection, effects, scrollIntoView, userEvent, filter: false })
}

/** The CodeMirror transaction that shows one of the field's. */
export function updateFor(
  state: EditorState,
  transaction: FieldTransaction,
  composing: boolean,
): Transaction {
  const { change, origin, selection } = transaction
  const changes = state.changes(changesOf(change))
  const annotations = Transaction.remote.of(isElsewhere(transaction))
  // Setting a selection here would make CodeMirror break the composition.
  if (composing) return state.update({ changes, annotations })
  // If the edit only shifts the selection, map it, which keeps the column that Up and Down aim for.
  const carried = state.selection.map(changes, origin === 'peer' ? -1 : 1)
  const isCarried = sameSelection(caretsOf(carried), selection)
  return state.update({
    changes,
    selection: isCarried ? carried : selectionOf(selection),
    annotations,
  })
}
