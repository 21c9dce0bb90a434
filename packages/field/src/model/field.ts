import {
  applyChange,
  changeBetween,
  codeLanguage,
  Mapping,
  Memory,
  shifted,
  withLineFeeds,
} from '@mdinput/core'
import type { Dialect, Range, Styler, TextState } from '@mdinput/core'
import { label } from './labels'
import { mapMarks, type Mark } from './marks'
import type { FieldOptions } from './options'
import { Places, type Place } from './places'
import type { History, Surface } from './seams'
import { style } from './style'
import { sameSpan, spanOf, stateOf, type Span } from './text'
import { editBetween, mapSpan, type Kind, type Transaction } from './transaction'

/** Whatever made the field, and stands between it and the app. */
type Owner = {
  readonly options: FieldOptions
  /** Hears each transaction last, so it may dispatch the next. */
  dispatched(transaction: Transaction, before: TextState): void
  announce(message: string): void
  speak(text: string): void
}

/** The text and its selection, and the one way by which they change. */
export class Field {
  /** Lend it to whatever reads the text's structure. */
  readonly memory = new Memory()
  #state: TextState
  #surface?: Surface
  #listeners = new Set<(transaction: Transaction) => void>()
  #places = new Places()
  #layers = new Map<string, readonly Mark[]>()

  constructor(
    state: TextState,
    /** A shared text brings its own. */
    public history: History,
    private owner: Owner,
  ) {
    this.#state = state
  }

  get state(): TextState {
    return this.#state
  }

  get options(): FieldOptions {
    return this.owner.options
  }

  /** Set if the text is code, and not Markdown. */
  get language(): string | undefined {
    return codeLanguage(this.options)
  }

  get locked(): boolean {
    return Boolean(this.options.readOnly || this.options.disabled || this.#surface?.locked)
  }

  /** The marks of each feature, by the name of its layer. They follow the edits. */
  get layers(): ReadonlyMap<string, readonly Mark[]> {
    return this.#layers
  }

  readAs(dialect: Dialect): void {
    this.memory.dialect = dialect
  }

  attach(surface: Surface): void {
    this.#surface = surface
  }

  /** False if the field refuses the transaction. */
  dispatch(transaction: Transaction): boolean {
    const { change, selection } = transaction
    const before = this.#state
    const value = applyChange(before.value, change)
    if (!this.#allows(transaction, value.length)) return false
    if (change.length || !sameSpan(selection, spanOf(before)))
      this.#state = stateOf(value, selection)
    this.memory.caret = this.#state.selectionStart
    this.history.record(transaction, before)
    if (change.length) {
      const mapping = new Mapping(change)
      this.#places.map(change, mapping)
      for (const [layer, marks] of this.#layers) this.#layers.set(layer, mapMarks(marks, mapping))
    }
    this.#surface?.show(transaction)
    if (change.length) for (const listener of this.#listeners) listener(transaction)
    this.owner.dispatched(transaction, before)
    return true
  }

  /** Hears each transaction that changes the text. Returns the function that ends that. */
  subscribe(listener: (transaction: Transaction) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  hold(range: Range): Place {
    return this.#places.hold(range)
  }

  decorate(layer: string, marks: readonly Mark[]): void {
    if (marks.length) this.#layers.set(layer, marks)
    else if (!this.#layers.delete(layer)) return
    this.#surface?.showMarks()
  }

  /** Shows a message, and has it read out. */
  announce(message: string): void {
    this.owner.announce(message)
  }

  /** Has a screen reader say something that others can see for themselves. */
  speak(text: string): void {
    this.owner.speak(text)
  }

  /** The state, with the text and selection that the surface has at this very moment. */
  read(): TextState {
    this.#surface?.sync()
    return this.#state
  }

  /** Runs a Styler at the selection. False means that it declined, so a key is the browser's. */
  run(styler: Styler, kind: Kind = 'whole'): boolean {
    const everywhere = this.#surface?.spread?.(styler) ?? styler
    const next = !this.locked && this.#style(everywhere, this.#ready())
    if (next) this.#perform({ ...editBetween(this.#state, next), origin: 'command', kind })
    return Boolean(next)
  }

  /** Whether `run` would take a Styler up. */
  applies(styler: Styler): boolean {
    return !this.locked && Boolean(this.#style(styler, this.read()))
  }

  /** Runs a Styler at a held place. A selection that is elsewhere by now stays on its text. */
  fill(place: Place, styler: Styler): boolean {
    const state = this.read()
    const span: Span = [place.from, place.to]
    const next = this.#style(styler, stateOf(state.value, span))
    if (!next) return false
    const { change, selection: own } = editBetween(state, next)
    const selection = sameSpan(span, spanOf(state)) ? own : mapSpan(spanOf(state), change)
    return this.#places.fill(place, next.selectionEnd, () =>
      this.dispatch({ change, selection, origin: 'command', kind: 'whole' }),
    )
  }

  /** Replaces a range, leaving the selection on its text and the view where it is. */
  replace(start: number, end: number, text: string): boolean {
    const state = this.#ready()
    const [from, to] = spanOf(stateOf(state.value, [start, end]))
    const whole = { from, removed: state.value.slice(from, to), inserted: withLineFeeds(text) }
    const change = shifted(changeBetween(whole.removed, whole.inserted), from)
    // A selection of all the range takes all the new text, however little of it differs.
    const inside = spanOf(state).some((position) => from < position && position < to)
    const selection = mapSpan(spanOf(state), inside ? change : [whole])
    return this.dispatch({ change, selection, origin: 'command', kind: 'whole' })
  }

  select(selection: Span): void {
    this.#ready()
    this.#perform({ change: [], selection, origin: 'command' })
  }

  travel(direction: 'undo' | 'redo'): void {
    if (this.locked) return
    this.#ready()
    const transaction = this.history[direction]()
    if (transaction) this.#perform(transaction)
  }

  /** The state for a command to start from. */
  #ready(): TextState {
    this.#surface?.finishComposition()
    return this.read()
  }

  #style(styler: Styler, state: TextState): TextState | undefined {
    return this.memory.lend(() => style(styler, state, this.options))
  }

  #perform(transaction: Transaction): void {
    if (this.dispatch(transaction)) this.#surface?.reveal()
  }

  #allows({ origin, change }: Transaction, length: number): boolean {
    if (origin !== 'type' && origin !== 'command') return true
    // A write would break a composition, and so would taking back a part of it.
    if (this.#surface?.composing) return origin === 'type'
    if (!change.length) return true
    if (this.locked) return false
    const max = this.options.maxLength ?? this.#surface?.maxLength ?? -1
    // Text that is already too long may still be cut down.
    if (max < 0 || length <= Math.max(max, this.#state.value.length)) return true
    this.announce(label(this.options.labels, 'tooLong', { max }))
    return false
  }
}
