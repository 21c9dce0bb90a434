import { changeBetween, type Change, type TextState } from '@mdinput/text'
import { spanOf, type Selection } from './selection'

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
  selection: Selection
  origin: Origin
  /** Without one, an edit stays out of the history, and a move of the caret ends the undo step. */
  kind?: Kind
  /** The edits of one group are one undo step, whatever comes between them. */
  group?: object
  /** Set if it puts in what the writer typed or gave, and is no command on the text that is there. */
  isText?: boolean
  /** Set if it fills a held place. */
  isLate?: boolean
  /** Where held places have gone, if the edit knows that better than its change shows. */
  placed?: ReadonlyMap<object, number>
  /** Set if the form's control has an input event for it already. */
  hasEvent?: boolean
}>

export const isWriters = ({ origin }: Transaction): boolean =>
  origin !== 'parent' && origin !== 'peer'

/** Whether an edit was made apart from the writer, whose caret and view it has to leave alone. */
export const isElsewhere = ({ origin, group }: Transaction): boolean =>
  origin === 'peer' || Boolean(group)

export type Edit = Pick<Transaction, 'change' | 'selection'>

/** The change and the selection that lead from a text to a state. */
export const editBetween = (before: string, after: TextState, backward?: boolean): Edit => ({
  change: changeBetween(before, after.value, after.selectionEnd),
  selection: [spanOf(after, backward)],
})
