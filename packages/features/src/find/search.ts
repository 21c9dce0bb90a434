import { findMatches, replaceAll, replaceMatch, type FindOptions } from '@mdinput/core'
import type { Field, Mark, Transaction } from '@mdinput/field'

export type Query = Required<FindOptions> & { text: string }

/** How long typing in the field has to pause before the text is searched again, in milliseconds. */
const PAUSE = 200

const NONE: readonly Mark[] = []

/** The matches of a query, kept marked as the text changes. The current one is the selection. */
export class Search {
  query: Query = { text: '', matchCase: false, wholeWord: false }
  /** Set while the matches have only followed an edit, and may lack new ones. */
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    private field: Field,
    private render: () => void,
  ) {}

  get matches(): readonly Mark[] {
    return this.field.layers.get('matches') ?? NONE
  }

  /** The index of the selected match, or -1. */
  get current(): number {
    const { selectionStart, selectionEnd } = this.field.state
    const index = this.#firstFrom(selectionStart)
    const match = this.matches[index]
    return match?.from === selectionStart && match.to === selectionEnd ? index : -1
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const stop = this.field.subscribe(this.#edit)
    this.#refresh()
    return () => {
      stop()
      clearTimeout(this.#timer)
      this.field.decorate('matches', [])
      this.field.decorate('current match', [])
    }
  }

  /** Searches anew, and selects the nearest match from the selection on. */
  set(change: Partial<Query>): void {
    this.query = { ...this.query, ...change }
    this.#refresh()
    this.#select(this.#firstFrom(this.field.read().selectionStart))
  }

  step(direction: 1 | -1): void {
    if (this.#timer) this.#refresh()
    const index = this.#firstFrom(this.field.read().selectionStart)
    this.#select(direction < 0 ? index - 1 : this.current < 0 ? index : index + 1)
  }

  /** Replaces the current match and selects the next. With none selected, it only goes to one. */
  replace(replacement: string): void {
    if (this.#timer) this.#refresh()
    this.field.read()
    if (this.current < 0) return this.step(1)
    this.field.run(replaceMatch(this.query.text, replacement, this.query))
    this.#refresh()
  }

  /** Gives the number of matches replaced. */
  replaceAll(replacement: string): number {
    if (this.#timer) this.#refresh()
    const { field, query, matches } = this
    const before = field.state.value
    field.run(replaceAll(query.text, replacement, query))
    this.#refresh()
    return field.state.value === before ? 0 : matches.length
  }

  markCurrent(): void {
    const match = this.matches[this.current]
    this.field.decorate('current match', match ? [{ ...match, className: 'md-match-current' }] : [])
  }

  #firstFrom(position: number): number {
    let [low, high] = [0, this.matches.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.matches[middle]?.from ?? 0) < position) low = middle + 1
      else high = middle
    }
    return low
  }

  #select(index: number): void {
    const match = this.matches.at(index % this.matches.length)
    if (match) this.field.select([match.from, match.to])
  }

  #refresh = (): void => {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const found = findMatches(this.field.state.value, this.query.text, this.query)
    this.field.decorate(
      'matches',
      found.map((range) => ({ ...range, className: 'md-match' })),
    )
    this.render()
  }

  #edit = ({ origin }: Transaction): void => {
    // Peers may never pause.
    if (!this.query.text || (origin === 'peer' && this.#timer)) return
    clearTimeout(this.#timer)
    this.#timer = setTimeout(this.#refresh, PAUSE)
  }
}
