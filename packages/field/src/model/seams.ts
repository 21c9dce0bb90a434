import type { Change } from '@mdinput/text'
import type { Contents } from './selection'
import type { Transaction } from './transaction'

/** Where a position is drawn, in pixels from the corner of the surface's scrolled content. */
export type Box = { left: number; top: number; height: number }

/** Reports what the writer did, by dispatching it, and shows what the field decided. */
export interface Surface {
  readonly composing: boolean
  /** Whether it can show more than one caret. */
  readonly hasSeveralCarets?: boolean
  /** Called once the field's state and ranges have the transaction. */
  show(transaction: Transaction): void
  /** Draws the classes of the tracked ranges again. */
  showRanges(): void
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

/** The form's control, whichever surface the writer sees. */
export interface Control {
  /** What the page says apart from the options, as a disabled fieldset does. */
  readonly locked: boolean
  readonly maxLength: number | undefined
  /** Reports a text or a selection that the browser has not told of yet. */
  sync(): void
}

export interface History {
  readonly canUndo: boolean
  readonly canRedo: boolean
  /** Hears every transaction before anyone else does. */
  record?(transaction: Transaction, before: Contents): void
  /** Gives the transaction that goes back a step, if there is one. */
  undo(): Transaction | undefined
  redo(): Transaction | undefined
  reset(): void
}
