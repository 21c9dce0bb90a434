import type { Change, Styler, TextState } from '@mdinput/core'
import type { Transaction } from './transaction'

/** Where a position is drawn, in pixels from the corner of the surface's scrolled content. */
export type Box = { left: number; top: number; height: number }

/** Reports what the writer did, by dispatching it, and shows what the field decided. */
export interface Surface {
  readonly composing: boolean
  /** What the page says apart from the options, as a disabled fieldset does. */
  readonly locked: boolean
  readonly maxLength: number | undefined
  /** Reports a text or a selection that the browser has not told of yet. */
  sync(): void
  /** Where there are several carets, makes a Styler apply at all of them. */
  spread?(styler: Styler): Styler
  /** Called once the field's state and marks have the transaction. */
  show(transaction: Transaction): void
  showMarks(): void
  /** Takes the focus, and scrolls nothing. */
  focus(): void
  /** Scrolls the caret into view. */
  reveal(): void
  boxAt(position: number): Box
  /** Keeps what is being composed as it stands, and ends the composition. */
  finishComposition(): void
  /** Whether a change could be shown now, without breaking the composition. */
  keepsComposition?(change: Change): boolean
  /** Waits until nothing is being composed, since a write would break the composition. */
  afterComposition(): Promise<void>
}

export interface History {
  readonly canUndo: boolean
  readonly canRedo: boolean
  /** Hears every transaction, with the state from before it. */
  record(transaction: Transaction, before: TextState): void
  /** Gives the transaction that goes back a step, if there is one. */
  undo(): Transaction | undefined
  redo(): Transaction | undefined
  reset(): void
}
