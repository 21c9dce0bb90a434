import { applyChange, changeBetween, Memory, shifted, withLineFeeds } from '@mdinput/text'
import type { Range, Styler, TextState } from '@mdinput/text'
import { fill, hold, occupied, withStandIns, type Occupant, type Place } from '../ranges/places'
import { Ranges } from '../ranges/ranges'
import { label } from './labels'
import type { Mode } from './mode'
import type { FieldOptions } from './options'
import type { Control, History, Surface } from './seams'
import { clampSpan, mapSelection, sameSelection, stateOf } from './selection'
import type { Contents, Selection } from './selection'
import { atEveryCaret } from './style'
import type { Edit, Kind, Transaction } from './transaction'

export type Listener = (transaction: Transaction, before: Contents) => void

/** Whatever made the field, and stands between it and the app. */
type FieldOwner = {
  readonly options: FieldOptions
  readonly surface: Surface
  readonly control: Control
  /** Hears each transaction last. */
  dispatched: Listener
  /** `later` says that the call comes from a microtask, and not from an event or a render. */
  showRanges(later: boolean): void
  announce(message: string): void
  speak(text: string): void
  /** Tells the app's developer of an error that has been contained. */
  report(what: string, cause: unknown): void
}

/** Listeners that answer this many edits in a row with another would never stop. */
const LONGEST_CHAIN = 100

/** The text and its selection, and the one way by which they change. */
export class Field {
  /** Whatever reads the text's structure runs inside its `withParseCache`. */
  readonly memory = new Memory()
  readonly ranges = new Ranges((later) => this.owner.showRanges(later))
  /** The text, with its main selection as a textarea reports it. */
  state: TextState
  /** Set while a send waits: the text takes only what is on its way to a held place. */
  isFrozen = false
  #listeners = new Set<Listener>()
  /** A listener may edit, and the others still have to hear of both edits in order. */
  #untold: Parameters<Listener>[] = []
  #telling = false
  #chain = 0

  constructor(
    public contents: Contents,
    public mode: Mode,
    /** A shared text brings its own. */
    public history: History,
    private owner: FieldOwner,
  ) {
    this.state = stateOf(contents.value, contents.selection[0]!)
  }

  get selection(): Selection {
    return this.contents.selection
  }

  get options(): FieldOptions {
    return this.owner.options
  }

  get surface(): Surface {
    return this.owner.surface
  }

  get locked(): boolean {
    return this.isFrozen || this.#isLockedByApp
  }

  get #isLockedByApp(): boolean {
    return Boolean(this.options.readOnly || this.options.disabled || this.owner.control.locked)
  }

  /** False if the field refuses the transaction. */
  dispatch(given: Transaction): boolean {
    const { change } = given
    const before = this.contents
    const value = applyChange(before.value, change)
    if (!this.#allows(given, value.length)) return false
    if (this.#telling && ++this.#chain > LONGEST_CHAIN)
      throw new RangeError('mdinput: a listener answers each of its own edits with another.')
    const selection = given.selection
      .slice(0, this.surface.hasSeveralCarets ? Infinity : 1)
      .map((span) => clampSpan(span, value.length))
    const transaction = { ...given, selection }
    if (change.length || !sameSelection(selection, before.selection)) {
      this.contents = { value, selection }
      this.state = stateOf(value, selection[0]!)
    }
    this.memory.caret = this.state.selectionStart
    this.history.record?.(transaction, before)
    if (change.length) this.ranges.follow(transaction, before.value, value)
    this.surface.show(transaction)
    this.#tell(transaction, before)
    return true
  }

  /** Hears each transaction. Returns the function that ends that. */
  subscribe(listener: Listener): () => void {
    const own: Listener = (...heard) => listener(...heard)
    this.#listeners.add(own)
    return () => void this.#listeners.delete(own)
  }

  /** Hears only those that change the text. */
  onEdit(listener: (transaction: Transaction) => void): () => void {
    return this.subscribe((transaction) => transaction.change[0] && listener(transaction))
  }

  /** Runs an app's code. What that throws is reported, and stops nothing else. */
  contain<Result>(what: string, work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      return void this.owner.report(what, error)
    }
  }

  /** Puts two positions in order, and inside the text. */
  rangeOf(start: number, end: number): Range {
    const { selectionStart: from, selectionEnd: to } = stateOf(this.state.value, [start, end])
    return { from, to }
  }

  hold({ from, to }: Range, occupant?: Occupant): Place {
    return hold(this.ranges, this.state.value, this.rangeOf(from, to), occupant)
  }

  /** Shows a message, and has it read out. */
  announce(message: string): void {
    this.owner.announce(message)
  }

  /** Has a screen reader say something that others can see for themselves. */
  speak(text: string): void {
    this.owner.speak(text)
  }

  /** The state, with the text and selection that the page has at this very moment. */
  read(): TextState {
    this.owner.control.sync()
    return this.state
  }

  /** Runs a Styler at every caret. False means that it declined, so a key is the browser's. */
  run(styler: Styler, kind: Kind = 'whole', otherwise?: Styler): boolean {
    return this.#run(styler, { kind }, otherwise)
  }

  /** The same for a Styler that puts in text, such as a key's or a paste's. */
  write(styler: Styler, kind: Kind = 'whole', otherwise?: Styler): boolean {
    return this.#run(styler, { kind, isText: true }, otherwise)
  }

  /** Runs the Styler of Enter or Backspace, for which a file on its way is content. */
  runKey(styler: Styler, otherwise: Styler): boolean {
    const places = this.selection[1] ? [] : occupied(this.ranges)
    if (!places[0] || this.locked) return this.write(styler, 'whole', otherwise)
    this.#ready()
    let positions: number[] = []
    const edit = this.edit(
      withStandIns(styler, places, (moved) => (positions = moved)),
      this.contents,
    )
    if (!edit) return false
    const placed = new Map(
      positions.length === places.length
        ? places.map((place, index) => [place, positions[index]!])
        : [],
    )
    this.#perform({ ...edit, origin: 'command', kind: 'whole', isText: true, placed })
    return true
  }

  /** Removes what waits just before the caret, as Backspace would once it had arrived. */
  removeOccupant(): boolean {
    const { selectionStart: from, selectionEnd: to } = this.state
    const place = occupied(this.ranges).findLast((each) => each.from === from && from === to)
    if (!place || this.locked) return false
    place.data.occupant!.remove()
    return true
  }

  /** What a Styler would do, with nothing done yet. */
  edit(styler: Styler, contents: Contents, otherwise?: Styler): Edit | undefined {
    const { markers, tabSize, insertSpaces, tabKey, language } = this.options
    const options = {
      ...{ markers, tabSize, insertSpaces, language },
      tabKey: tabKey === 'indent' ? tabKey : undefined,
    }
    return this.memory.withParseCache(() => atEveryCaret(styler, contents, options, otherwise))
  }

  /** Runs a Styler at a held place. A selection that is elsewhere by now stays on its text. */
  fill(place: Place, styler: Styler): boolean {
    const { value, selectionStart, selectionEnd } = this.read()
    return fill(this.ranges, value, place, (from, to) => {
      const edit = this.edit(styler, { value, selection: [[from, to]] })
      if (!edit) return false
      const isHere = from === selectionStart && to === selectionEnd
      const selection = isHere ? edit.selection : mapSelection(this.selection, edit.change)
      const taken = this.dispatch({
        ...edit,
        selection,
        origin: 'command',
        kind: 'whole',
        isText: true,
        isLate: true,
      })
      return taken && edit.selection[0]![1]
    })
  }

  /** Replaces a range, leaving the selection on its text and the view where it is. */
  replace(start: number, end: number, text: string, group?: object): boolean {
    const { value } = this.#ready()
    const { from, to } = this.rangeOf(start, end)
    const whole = { from, removed: value.slice(from, to), inserted: withLineFeeds(text) }
    const change = shifted(changeBetween(whole.removed, whole.inserted), from)
    // A selection of all the range takes all the new text, however little of it differs.
    const inside = this.selection.flat().some((position) => from < position && position < to)
    const selection = mapSelection(this.selection, inside ? change : [whole])
    return this.dispatch({
      change,
      selection,
      origin: 'command',
      kind: 'whole',
      isText: true,
      group,
    })
  }

  /** Runs a Styler on a range, leaving the selection on its text and the view where it is. */
  runAt({ from, to }: Range, styler: Styler): boolean {
    const { value } = this.#ready()
    const edit = this.edit(styler, { value, selection: [[from, to]] })
    if (!edit?.change[0]) return false
    const { change } = edit
    const selection = mapSelection(this.selection, change)
    return this.dispatch({ change, selection, origin: 'command', kind: 'whole', isText: true })
  }

  /** Leaves one selection. */
  select(anchor: number, head = anchor): void {
    this.#ready()
    this.#perform({ change: [], selection: [[anchor, head]], origin: 'command' })
  }

  /** Without `reveals`, the view stays where it is. */
  undoOrRedo(direction: 'undo' | 'redo', reveals = true): void {
    if (this.locked) return
    this.#ready()
    const transaction = this.history[direction]()
    if (transaction && this.dispatch(transaction) && reveals) this.surface.reveal()
  }

  /** The state for a command to start from. */
  #ready(): TextState {
    this.surface.finishComposition()
    return this.read()
  }

  #run(styler: Styler, how: Pick<Transaction, 'kind' | 'isText'>, otherwise?: Styler): boolean {
    if (this.locked) return false
    this.#ready()
    const edit = this.edit(styler, this.contents, otherwise)
    if (edit) this.#perform({ ...edit, ...how, origin: 'command' })
    return Boolean(edit)
  }

  #perform(transaction: Transaction): void {
    if (this.dispatch(transaction)) this.surface.reveal()
  }

  #tell(...news: Parameters<Listener>): void {
    this.#untold.push(news)
    if (this.#telling) return
    this.#chain = 0
    for (let next; (next = this.#untold.shift());) {
      const heard = next
      this.#telling = true
      try {
        for (const listener of [...this.#listeners])
          if (this.#listeners.has(listener)) this.contain('a listener', () => listener(...heard))
      } finally {
        // The app's `onError` may throw in turn.
        this.#telling = false
      }
      this.owner.dispatched(...heard)
    }
  }

  #allows({ origin, change, isLate }: Transaction, length: number): boolean {
    if (origin !== 'type' && origin !== 'command') return true
    // A write would break a composition, and so would taking back a part of it.
    if (this.surface.composing) return origin === 'type'
    if (!change.length) return true
    if (isLate ? this.#isLockedByApp : this.locked) return false
    const max = this.options.maxLength ?? this.owner.control.maxLength ?? -1
    // Text that is already too long may still be cut down.
    if (max < 0 || length <= Math.max(max, this.state.value.length)) return true
    this.announce(label(this.options.labels, 'tooLong', { max }))
    return false
  }
}
