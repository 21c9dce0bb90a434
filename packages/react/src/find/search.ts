import { findMatches, replaceAll, replaceMatch, type FindOptions, type Patch } from '@mdinput/core'
import type { Field } from '../field/field'
import type { Mark } from '../field/marks'

export type Query = Required<FindOptions> & { text: string }

/** How long typing in the field has to pause before the text is searched again, in milliseconds. */
const PAUSE = 200

/** The matches of a query, kept marked as the text changes. The current one is the selection. */
export class Search {
  matches: Mark[] = []
  query: Query = { text: '', matchCase: false, wholeWord: false }
  /** Set while the matches have only followed an edit, and may lack new ones. */
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    private field: Field,
    private render: () => void,
  ) {}

  /** The index of the selected match, or -1. */
  get current(): number {
    const { selectionStart, selectionEnd } = this.field.text
    const index = this.#firstFrom(selectionStart)
    const match = this.matches[index]
    return match?.from === selectionStart && match.to === selectionEnd ? index : -1
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const { watchers, marks } = this.field
    watchers.add(this.#edit)
    this.#refresh()
    return () => {
      watchers.delete(this.#edit)
      clearTimeout(this.#timer)
      marks.set('matches', [])
      marks.set('current match', [])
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
    const before = field.text.value
    field.run(replaceAll(query.text, replacement, query))
    this.#refresh()
    return field.text.value === before ? 0 : matches.length
  }

  markCurrent(): void {
    const match = this.matches[this.current]
    this.field.marks.set(
      'current match',
      match ? [{ ...match, className: 'md-match-current' }] : [],
    )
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
    const found = findMatches(this.field.text.value, this.query.text, this.query)
    this.#show(found.map(({ from, to }) => ({ from, to, className: 'md-match' })))
  }

  #edit = ({ from, removed, inserted }: Patch): void => {
    if (!this.query.text) return
    clearTimeout(this.#timer)
    this.#timer = setTimeout(this.#refresh, PAUSE)
    const kept = this.matches.filter(
      (match) => match.to <= from || match.from >= from + removed.length,
    )
    const shift = inserted.length - removed.length
    for (const match of kept) {
      if (match.to <= from) continue
      match.from += shift
      match.to += shift
    }
    this.#show(kept)
  }

  #show(matches: Mark[]): void {
    this.field.marks.set('matches', (this.matches = matches))
    this.render()
  }
}
