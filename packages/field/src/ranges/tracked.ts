import {
  endOf,
  invertChange,
  Mapping,
  movedTo,
  movesIn,
  type Move,
  type Range,
} from '@mdinput/text'
import type { Kind, Transaction } from '../model/transaction'
import { Loss } from './loss'

export type RangeOptions<Data = unknown, Widget = unknown> = {
  /**
   * A class for its text. In a textarea only colours, backgrounds, shadows and underlines apply. The hook
   * alone draws none.
   */
  className?: string
  /** A React node or a DOM node. MdLive draws it after the range, and a textarea at the end of the line. */
  widget?: Widget
  /** Your own value, kept as the range's `data`. */
  data?: Data
  /** Lets text that is inserted at either edge join the range, as a stream needs. Default false. */
  inclusive?: boolean
}

/** A range that stays on its text. Its members are always current. */
export type TrackedRange<Data = unknown> = Readonly<{
  /** Where it starts now. */
  from: number
  /** Where it ends now. */
  to: number
  /** True while all of its text is gone. Undo brings it back. */
  isDeleted: boolean
  /** The `data` that it was given. */
  data: Data
  /** Stops tracking it, and takes its class and widget away. */
  release(): void
}>

/** One transaction, with what every range needs to know of it. */
export type Step = {
  before: string
  after: string
  kind?: Kind
  mapping: Mapping
  /** From the new text to the old. */
  back: Mapping
  moves: Move[]
  /** A peer's undo and a key that the parent takes back return text too, but typing it again does not. */
  mayRestore: boolean
  isUndo: boolean
  /** The text that the second half of a drag has put in. */
  dropped?: Range
}

export const stepOf = (transaction: Transaction, before: string, after: string): Step => {
  const { change, origin, kind } = transaction
  const placed = invertChange(change)
  return {
    before,
    after,
    kind,
    mapping: new Mapping(change),
    back: new Mapping(placed),
    moves: movesIn(before, after, change),
    mayRestore: kind === 'drop' || (origin !== 'type' && origin !== 'command'),
    isUndo: origin === 'history',
    dropped: kind === 'drop' ? { from: placed[0]!.from, to: endOf(placed[0]!) } : undefined,
  }
}

const MOST_LOSSES = 200

export class Tracked<Data = unknown> implements TrackedRange<Data> {
  from: number
  to: number
  isDeleted = false
  readonly data: Data
  /** Oldest first. */
  #losses: Loss[] = []
  #dragged?: Loss

  constructor(
    { from, to }: Range,
    readonly options: RangeOptions<Data>,
    readonly release: () => void,
  ) {
    this.from = from
    this.to = to
    this.data = options.data as Data
  }

  follow(step: Step): void {
    const losses = this.#losses
    const loss = this.#move(step)
    for (const earlier of losses) earlier.follow(step.mapping)
    if ((step.mayRestore && this.#restore(step)) || !loss) return
    loss.follow(step.mapping)
    this.#dragged = step.kind === 'drag' ? loss : undefined
    if (losses.push(loss) > MOST_LOSSES) losses.splice(1, 1)
  }

  /** Gives what it has lost on the way, if anything. */
  #move({ mapping, moves, before, kind }: Step): Loss | undefined {
    const { from, to, options } = this
    const isEmpty = from === to
    const grows = (at: number): boolean =>
      Boolean(options.inclusive) && mapping.removed(at - 1, at + 1) < 2
    const start = mapping.position(from, isEmpty || grows(from) ? 'before' : 'after')
    const end = mapping.position(to, grows(to) ? 'after' : 'before')
    const lost = mapping.removed(isEmpty ? from - 1 : from, to)
    const loss = lost && !this.isDeleted ? new Loss(before, this, kind === 'delete') : undefined
    if (moves.length && !this.isDeleted) {
      const [first, last] = [movedTo(moves, from, false), movedTo(moves, to, !isEmpty)]
      if ((first ?? last) !== undefined && (isEmpty || (first ?? start) < (last ?? end))) {
        this.from = first ?? start
        this.to = last ?? end
        return first === undefined || last === undefined ? loss : undefined
      }
    }
    const wasDeleted = this.isDeleted || (!isEmpty && lost === to - from)
    this.isDeleted = wasDeleted && !(options.inclusive && start < end)
    this.from = this.isDeleted ? mapping.position(from) : start
    this.to = this.isDeleted ? this.from : Math.max(start, end)
    return loss
  }

  /** Takes up the longest of its earlier texts that the step has put back. */
  #restore({ after, back, isUndo, dropped }: Step): boolean {
    const losses = this.#losses
    let best: { loss: Loss; at: number } | undefined
    for (const loss of dropped ? losses.filter((each) => each === this.#dragged) : losses) {
      const at = loss.findIn(after, isUndo, dropped)
      if (at === undefined || !back.removed(loss.length ? at : at - 1, at + loss.length)) continue
      if (!best || loss.length >= best.loss.length) best = { loss, at }
    }
    if (!best) return false
    const { loss, at } = best
    this.from = at
    this.to = at + loss.length
    this.isDeleted = false
    losses.length = losses.indexOf(loss) + (dropped || loss.isCertain ? 0 : 1)
    return true
  }
}
