import type { Range } from '@mdinput/text'
import type { Transaction } from '../model/transaction'
import { stepOf, Tracked, type RangeOptions } from './tracked'

/** A range that the surface draws with an extra class. */
export type Mark = Range & { className: string }

/** The ranges that a field keeps on their text. */
export class Ranges {
  /** Oldest first. */
  readonly all = new Set<Tracked>()
  #due = false

  /** `redraw` is called once for any number of visible ranges that come or go together. */
  constructor(private redraw: (later: boolean) => void) {}

  track<Data>(range: Range, options: RangeOptions<Data> = {}): Tracked<Data> {
    const changed = (): void => {
      if (this.#due || !(options.className || options.widget != null)) return
      this.#due = true
      queueMicrotask(() => this.flush(true))
    }
    const tracked: Tracked<Data> = new Tracked(
      range,
      options,
      () => void (this.all.delete(tracked) && changed()),
    )
    this.all.add(tracked)
    changed()
    return tracked
  }

  /** Redraws now, if that is due. */
  flush(later = false): void {
    if (!this.#due) return
    this.#due = false
    this.redraw(later)
  }

  /** The classes to draw in a part of the text. */
  marksIn(start: number, end: number): Mark[] {
    const marks: Mark[] = []
    for (const { from, to, options } of this.all)
      if (options.className && from < to && from <= end && start <= to)
        marks.push({ from, to, className: options.className })
    return marks
  }

  follow(transaction: Transaction, before: string, after: string): void {
    if (!this.all.size) return
    const step = stepOf(transaction, before, after)
    for (const range of this.all) {
      range.follow(step)
      const at = transaction.placed?.get(range)
      if (at !== undefined) range.from = range.to = at
    }
  }

  /** For another document, to which none of them belongs. */
  clear(): void {
    for (const range of this.all) {
      Object.assign(range, { from: 0, to: 0, isDeleted: true })
      range.release()
    }
  }
}
