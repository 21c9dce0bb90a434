import { isElsewhere, isWriters, type Field, type Transaction } from '@mdinput/field'
import { Mapping, type Change, type Styler, type TextState } from '@mdinput/text'
import { label, type Host, withAct } from '@mdinput/ui'
import { accept, textOf } from './accept'
import { checkItems } from './check'
import { matchesAt, narrowed, type Match } from './match'
import type { Completion, SuggestionOptions } from './types'

/** `start` and `caret` are where the match was when the item was asked for, which its own range goes by. */
export type SuggestionRow = { item: Completion; match: Match; start: number; caret: number }
/** `active` is -1 while nothing is selected. */
export type List = { rows: SuggestionRow[]; active: number }

export const CLOSED: List = { rows: [], active: 0 }

/** Of one provider's items. Nobody scrolls further; they type another letter. */
const MOST_ITEMS = 50

const isTyping = ({ kind = 'whole', change }: Transaction): boolean =>
  ['type', 'compose', 'backspace'].includes(kind) && change[0]?.inserted !== '\n'

/** Decides when the list is open, asks the providers, and keeps only their latest answers. */
export class Suggester {
  list = CLOSED
  /** True from a typed key to the update that follows it. Only typing opens the list. */
  #typed = false
  #composing = false
  #matches: Match[] = []
  #state?: TextState
  #request?: AbortController
  #asked = false
  /** Whether the writer has moved in the list, so that a late answer must not move them. */
  #moved = false
  /** Where the words begin whose list was closed with Escape. */
  #dismissed: number[] = []
  /** Where the writer began to type, and where that has got to. */
  #run = { from: Infinity, to: -1 }

  constructor(
    private host: Host<SuggestionOptions>,
    private render: (list: List) => void,
    private write: (text: string) => Styler,
  ) {}

  private get field(): Field {
    return this.host.field
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const { field, surface } = this.host
    // The writer may have typed a trigger while this was loading.
    this.#typed = field.history.canUndo && Boolean(surface.element?.matches(':focus'))
    // StrictMode stops and starts it again, and the stop closes the list.
    this.#state = undefined
    this.#run = { from: this.#typed ? 0 : Infinity, to: field.state.selectionEnd }
    return field.onEdit((transaction) => {
      if (isElsewhere(transaction)) return this.#follow(transaction.change)
      // A parent that rewrites or takes back a key does not change how it came about.
      if (!isWriters(transaction)) return
      this.#typed = isTyping(transaction)
      const [patch] = transaction.change
      if (!patch) return
      const goesOn = patch.from + patch.removed.length === this.#run.to
      const from = Math.min(patch.from, goesOn ? this.#run.from : Infinity)
      this.#run = { from, to: patch.from + patch.inserted.length }
    })
  }

  /** Catches up with the text and the caret. */
  update(): void {
    const { state: text } = this.field
    // Within a composition and at its end, the caret also moves without an edit.
    const composed = this.#composing
    const typed = this.#typed || composed
    this.#composing = typed && this.host.surface.composing
    const last = this.#state
    if (text === last) return
    const edited = text.value !== last?.value
    const moved = text.selectionStart !== last?.selectionStart
    this.#state = text
    if (!edited && !moved && text.selectionEnd === last.selectionEnd) return
    this.#typed = false
    if (!(edited || composed) || this.field.locked || !(typed || this.#matches.length))
      return this.close()
    const starts = this.#matches.map(({ from }) => from)
    const kept = (this.#asked ? this.#match(true) : []).filter(({ from }) => starts.includes(from))
    this.#asked = kept.length > 0
    const matches = this.#asked ? kept : this.#match(false)
    this.#dismissed = this.#dismissed.filter((at) => matches.some(({ from }) => from === at))
    this.#ask(matches.filter(({ from }) => !this.#dismissed.includes(from)))
  }

  /** Opens the list on demand. */
  open(): void {
    const { field } = this
    this.#state = field.read()
    this.#asked = true
    this.#dismissed = []
    this.#ask(this.#match(true), true)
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
    if (index !== active || active < 0)
      this.#show({ rows, active: (Math.max(index, -1) + rows.length) % rows.length })
  }

  /** Takes an item. False if the writer has already typed all of it. */
  choose(index = this.list.active): boolean {
    const { field } = this
    const row = this.list.rows[index]
    this.close()
    if (!row) return false
    const { item, match } = row
    this.host.surface.finishComposition()
    const { value, selectionStart, selectionEnd } = field.read()
    const fresh = selectionEnd === this.#run.to && match.from >= this.#run.from
    const { range } = item
    const from = range ? Math.max(0, range.from + match.from - row.start) : match.from
    const after = range && Math.max(0, range.to - row.caret)
    const written = value.slice(from, selectionEnd + (after ?? 0))
    if (!item.style && !item.run && !after && written === textOf(item, match)) return false
    field.write(accept(item, match, value.slice(from, selectionStart), fresh, this.write, after))
    this.#state = field.state
    this.#typed = this.#composing = false
    if (!field.locked) item.run?.(this.host.editor)
    return true
  }

  /** A peer's edit moves the word at the caret, and changes nothing else unless it is in that word. */
  #follow(change: Change): void {
    const mapping = new Mapping(change)
    const map = (at: number): number => mapping.position(at, 'after')
    const { state } = this.field
    this.#run = { from: map(this.#run.from), to: mapping.position(this.#run.to) }
    this.#dismissed = this.#dismissed.map(map)
    // The rows, and the answers that are on their way, hold these very objects.
    for (const match of this.#matches) match.from = map(match.from)
    const isWhole = ({ from, trigger, query }: Match): boolean =>
      narrowed(state.value.slice(from, state.selectionEnd)) === narrowed(trigger + query)
    if (!this.#typed && this.#matches.every(isWhole)) this.#state = state
  }

  #match(asked: boolean): Match[] {
    const { field, options } = this.host
    return field.memory.withParseCache(() =>
      matchesAt(field.state, options.completions ?? [], asked, field.mode),
    )
  }

  #preselects({ index, query }: Match): boolean {
    const { preselect = true } = this.host.options.completions?.[index] ?? {}
    return typeof preselect === 'function'
      ? preselect({ query, state: this.field.state })
      : preselect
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
        .map((row) => ({ ...row, match })),
    )
    let waiting = matches.length
    const show = (): void => {
      const rows = answers.flat()
      const chosen = this.#moved ? this.list.rows[this.list.active] : undefined
      const active = rows.findIndex(({ item }) => item.label === chosen?.item.label)
      const first = rows[0] && (this.#asked || this.#preselects(rows[0].match)) ? 0 : -1
      this.#show(rows.length ? { rows, active: Math.max(first, active) } : CLOSED)
      if (demanded && !waiting && !rows.length)
        field.announce(label(field.options.labels, 'noSuggestions'))
    }
    show()
    const starts = matches.map(({ from }) => from)
    const caret = field.state.selectionEnd
    matches.forEach((match, at) =>
      this.#fetch(match, signal, demanded, (items) => {
        if (signal.aborted) return
        answers[at] = items
          .slice(0, MOST_ITEMS)
          .map((item) => ({ item, match, start: starts[at]!, caret }))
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
    const { options, field } = this.host
    const { state } = field
    const provider = options.completions?.[index]
    if (!provider) return
    const fail = (error: unknown): void => {
      if (!signal.aborted) console.warn('mdinput: a completion provider failed.', error)
      answer([])
    }
    const call = (): void => {
      try {
        const { editor } = this.host
        const items = field.memory.withParseCache(() =>
          provider.complete({ query, trigger, state, editor, signal }),
        )
        if (Array.isArray(items)) answer(checkItems(items))
        else
          Promise.resolve(items)
            .then(checkItems)
            .then((late) => withAct(() => answer(late)), fail)
      } catch (error) {
        fail(error)
      }
    }
    if (now || !provider.debounce) return call()
    const timer = setTimeout(call, provider.debounce)
    signal.addEventListener('abort', () => clearTimeout(timer))
  }
}
