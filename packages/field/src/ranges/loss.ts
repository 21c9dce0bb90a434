import { copyOf, endOf, type Mapping, type Range } from '@mdinput/text'

/** How much of each end of a range's text is kept to know it by. */
const KEPT = 48

/**
 * A range's text from before an edit that removed some of it, and where that would come back. Undo
 * merges and reorders steps, and a shared text has none of ours, so it is found by its words.
 */
export class Loss {
  readonly length: number
  #head: string
  #tail: string
  /** What is left of its place. Text that goes in at either edge widens that. */
  #place: Range
  /** How many characters have gone between each edge of that place and its own. */
  #lead = 0
  #trail = 0

  /** `isForward` is for the Delete key, whose step may have begun to remove text before the range. */
  constructor(
    text: string,
    { from, to }: Range,
    private isForward: boolean,
  ) {
    this.length = to - from
    this.#head = copyOf(text.slice(from, Math.min(to, from + KEPT)))
    this.#tail = copyOf(text.slice(Math.max(from, to - KEPT), to))
    this.#place = { from, to }
  }

  follow(mapping: Mapping): void {
    const { from, to } = this.#place
    const [before, after] = [mapping.patchOver(from - 1), mapping.patchOver(to)]
    if (before && (from < endOf(before) || !before.inserted)) this.#lead += from - before.from
    if (after && (to > after.from || !after.inserted)) this.#trail += endOf(after) - to
    this.#place = { from: mapping.position(from), to: mapping.position(to, 'after') }
  }

  /** Whether a find is beyond doubt. A short word may have come back beside it first. */
  get isCertain(): boolean {
    const { from, to } = this.#place
    return this.length >= KEPT || to - from === this.#lead + this.length + this.#trail
  }

  /** Where the text is back: as expected, or else, if `nearby`, as close to that as it can be found. */
  findIn(text: string, nearby: boolean, { from, to } = this.#place): number | undefined {
    const { length } = this
    const expected = this.isForward ? to - this.#trail - length : from + this.#lead
    const isAt = (at: number): boolean =>
      from <= at &&
      at + length <= to &&
      text.startsWith(this.#head, at) &&
      text.endsWith(this.#tail, at + length)
    if (isAt(expected)) return expected
    if (!nearby || !length) return undefined
    const stretch = text.slice(from, to)
    let best: number | undefined
    for (let at = -1; (at = stretch.indexOf(this.#head, at + 1)) >= 0;)
      if (isAt(from + at) && !(Math.abs(best! - expected) <= Math.abs(from + at - expected)))
        best = from + at
    return best
  }
}
