import type { TextState } from '@mdinput/core'
import type { MdInputEditor } from '../editor'
import type { Field } from '../field/field'
import { label } from '../labels'
import { accept, textOf } from './accept'
import { checkItems } from './check'
import { matchesAt, type Match } from './match'
import type { Completion } from './types'

export type Row = { item: Completion; match: Match }
export type List = { rows: Row[]; active: number }

export const CLOSED: List = { rows: [], active: 0 }

/** Of one provider's items. Nobody scrolls further; they type another letter. */
const MOST_ITEMS = 50

/** Decides when the list is open, asks the providers, and keeps only their latest answers. */
export class Suggester {
  list = CLOSED
  /** True from a typed key to the update that follows it. Only typing opens the list. */
  typed = false
  #matches: Match[] = []
  #state?: TextState
  #request?: AbortController
  #asked = false
  /** Whether the writer has moved in the list, so that a late answer must not move them. */
  #moved = false
  /** Where the words begin whose list was closed with Escape. */
  #dismissed: number[] = []

  constructor(
    private field: Field,
    private latest: { editor: MdInputEditor },
    private render: (list: List) => void,
  ) {}

  /** Catches up with the text and the caret. */
  update(): void {
    const { text, options } = this.field
    const { typed } = this
    const last = this.#state
    if (text === last) return
    const edited = text.value !== last?.value
    const moved = text.selectionStart !== last?.selectionStart
    this.#state = text
    if (!edited && !moved && text.selectionEnd === last.selectionEnd) return
    this.typed = false
    if (!edited || this.field.locked || !(typed || this.#matches.length)) return this.close()
    const starts = this.#matches.map(({ from }) => from)
    const providers = options.completions ?? []
    const kept = matchesAt(text, this.#asked ? providers : [], true).filter(({ from }) =>
      starts.includes(from),
    )
    this.#asked = kept.length > 0
    const matches = this.#asked ? kept : matchesAt(text, providers, false)
    this.#dismissed = this.#dismissed.filter((at) => matches.some(({ from }) => from === at))
    this.#ask(matches.filter(({ from }) => !this.#dismissed.includes(from)))
  }

  /** Opens the list on demand. */
  open(): void {
    const { field } = this
    this.#state = field.read()
    this.#asked = true
    this.#dismissed = []
    this.#ask(matchesAt(field.text, field.options.completions ?? [], true), true)
  }

  close(): void {
    this.#request?.abort()
    this.#matches = []
    this.#asked = false
    if (this.list !== CLOSED) this.#show(CLOSED)
  }

  /** Closes the list, and keeps it closed for the rest of the word. */
  dismiss(): void {
    this.#dismissed.push(...this.#matches.map(({ from }) => from))
    this.close()
  }

  moveTo(index: number): void {
    const { rows, active } = this.list
    this.#moved = true
    if (index !== active) this.#show({ rows, active: (index + rows.length) % rows.length })
  }

  /** Takes an item. False if the writer has already typed all of it. */
  choose(index = this.list.active): boolean {
    const { field } = this
    const row = this.list.rows[index]
    this.close()
    if (!row) return false
    const { item, match } = row
    if (field.composing) {
      // Android composes every word, and only a loss of focus ends that.
      field.textarea?.blur()
      field.textarea?.focus({ preventScroll: true })
    }
    const { value, selectionEnd } = field.read()
    if (!item.style && !item.run && value.slice(match.from, selectionEnd) === textOf(item, match))
      return false
    field.run(accept(item, match))
    this.#state = field.text
    this.typed = false
    if (!field.locked) item.run?.(this.latest.editor)
    return true
  }

  #show(list: List): void {
    this.render((this.list = list))
  }

  #ask(matches: Match[], demanded = false): void {
    const { field } = this
    this.#request?.abort()
    const { signal } = (this.#request = new AbortController())
    this.#matches = matches
    this.#moved = false
    // Until a provider answers, those of its last items stay that still fit, so the list is steady.
    const answers = matches.map((match) =>
      this.list.rows
        .filter((row) => row.match.index === match.index && row.match.from === match.from)
        .filter(({ item }) =>
          `${item.label} ${item.detail ?? ''}`.toLowerCase().includes(match.query.toLowerCase()),
        )
        .map(({ item }) => ({ item, match })),
    )
    let waiting = matches.length
    const show = (): void => {
      const rows = answers.flat()
      const chosen = this.#moved ? this.list.rows[this.list.active] : undefined
      const active = rows.findIndex(({ item }) => item.label === chosen?.item.label)
      this.#show(rows.length ? { rows, active: Math.max(0, active) } : CLOSED)
      if (demanded && !waiting && !rows.length)
        field.publish(label(field.options.labels, 'noSuggestions'))
    }
    show()
    matches.forEach((match, at) =>
      this.#fetch(match, signal, demanded, (items) => {
        if (signal.aborted) return
        answers[at] = items.slice(0, MOST_ITEMS).map((item) => ({ item, match }))
        waiting--
        show()
      }),
    )
  }

  /** A provider that answers at once is heard at once, so that the very next key finds the list. */
  #fetch(
    { index, query, trigger }: Match,
    signal: AbortSignal,
    now: boolean,
    answer: (items: readonly Completion[]) => void,
  ): void {
    const { options, text: state } = this.field
    const provider = options.completions?.[index]
    if (!provider) return
    const fail = (error: unknown): void => {
      if (!signal.aborted) console.warn('mdinput: a completion provider failed.', error)
      answer([])
    }
    const call = (): void => {
      try {
        const { editor } = this.latest
        const items = provider.complete({ query, trigger, state, editor, signal })
        if (Array.isArray(items)) answer(checkItems(items))
        else Promise.resolve(items).then(checkItems).then(answer, fail)
      } catch (error) {
        fail(error)
      }
    }
    if (now || !provider.debounce) return call()
    const timer = setTimeout(call, provider.debounce)
    signal.addEventListener('abort', () => clearTimeout(timer))
  }
}
