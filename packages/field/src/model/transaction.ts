import { changeBetween, Mapping, type Change, type TextState } from '@mdinput/core'
import { spanOf, type Span } from './text'

/** Who made a change. `type` is all that the browser did for the writer: keys, cuts and drops. */
export type Origin = 'type' | 'command' | 'history' | 'parent' | 'peer'

/**
 * How an edit came about, as far as undo steps care. A `whole` edit is always a step of its own; a
 * `rewrite` is the parent's correction of the edit before it.
 */
export type Kind =
  'type' | 'backspace' | 'delete' | 'compose' | 'drag' | 'drop' | 'whole' | 'rewrite'

export type Transaction = Readonly<{
  change: Change
  /** In the new text. */
  selection: Span
  origin: Origin
  /** Without one, an edit stays out of the history, and a move of the caret ends the undo step. */
  kind?: Kind
}>

export const isWriters = ({ origin }: Transaction): boolean =>
  origin !== 'parent' && origin !== 'peer'

/** The change and the selection that lead from one state to another. */
export const editBetween = (
  before: TextState,
  after: TextState,
): Pick<Transaction, 'change' | 'selection'> => ({
  change: changeBetween(before.value, after.value, after.selectionEnd),
  selection: spanOf(after),
})

/** Keeps a selection on its text through a change that was not made at it. */
export const mapSpan = ([start, end]: Span, change: Change): Span => {
  const mapping = new Mapping(change)
  return [mapping.caret(start, 'after'), mapping.caret(end, start === end ? 'after' : 'before')]
}
