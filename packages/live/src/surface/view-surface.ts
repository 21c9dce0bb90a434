import { Compartment, EditorSelection, EditorState, Prec, Text } from '@codemirror/state'
import { Transaction as Update, type Extension } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { Change, Range, Styler } from '@mdinput/core'
import { listen, onEscape } from '@mdinput/dom'
import { sameSpan, spanOf, type Box, type Transaction } from '@mdinput/field'
import type { Highlighter } from '@mdinput/highlight'
import { sameData } from '@mdinput/preview'
import type { TextareaHost } from '@mdinput/react'
import { freeTabOnEscape, Painter } from '@mdinput/textarea'
import { unasked } from '@mdinput/ui'
import { severalCarets } from '../carets/others'
import { pointer } from '../carets/pointer'
import { settleCarets } from '../carets/settle'
import { spread, type Carets } from '../carets/spread'
import type { DrawingStore } from '../drawings/store'
import { attend, formatting, look, refresh } from '../format/look'
import { featureMarks } from '../format/marks'
import { knowText, settings, textOf } from '../format/settings'
import { steadiness, updateSteadily } from '../format/steady'
import type { Link } from '../popups/address'
import { guardPipes } from '../table/guard'
import { speakCells } from '../table/speech'
import { boxIn, focusView } from './caret'
import { Input } from './input'
import { viewKeys } from './keys'
import { extensionsFor, type ViewOptions } from './options'
import type { Relay } from './relay'
import { StandIn } from './stand-in'
import { transfers } from './transfers'
import { caretsOf, changeOf, changesOf, kindOf, mainOf, rebased, selectionOf } from './translate'
import { ViewComposition } from './view-composition'

export type ViewParts = {
  host: TextareaHost
  relay: Relay
  drawings: DrawingStore
  /** Holds the view and its pop-ups. Its first child is the view's parent. */
  frame: HTMLElement
  /** Hears of the first error in the view, which shows nothing more after that. */
  onFault(error: unknown): void
}

/** A field in a CodeMirror view. The view never changes by itself: it asks the field, and is shown. */
export class ViewSurface {
  readonly view: EditorView
  readonly frame: HTMLElement
  #host: TextareaHost
  #standIn: StandIn
  #input: Input
  #composition: ViewComposition
  #configuration = new Compartment()
  #options: ViewOptions
  #stops: (() => void)[]
  /** The view's own transaction, while the field decides on it. */
  #asked?: Update | 'nothing'
  /** Where a Styler has left several carets, until its transaction comes. */
  #carets?: Carets
  /** Whether the caret came to its place by an edit. A link's pop-up would then be in the way. */
  #edited = false
  #status: 'working' | 'failed' | 'destroyed' = 'working'

  constructor(
    private parts: ViewParts,
    options: ViewOptions,
  ) {
    const { host, frame, relay } = parts
    const { field } = host
    this.#host = host
    this.frame = frame
    this.#options = options
    this.#composition = new ViewComposition(host, () => this.#endStep())
    this.#input = new Input(host, relay, this.#composition)
    const { value, selectionStart: anchor, selectionEnd: head } = field.state
    const doc = Text.of(value.split('\n'))
    knowText(doc, value)
    const extensions = [
      EditorView.exceptionSink.of((error) => this.fail(error)),
      this.#configuration.of(this.#configure()),
      Prec.highest([this.#input.extension, transfers(host, relay)]),
      viewKeys(host, frame),
      [EditorView.lineWrapping, severalCarets(), pointer(), settleCarets, guardPipes],
      [featureMarks(field), formatting(), steadiness(), speakCells(field)],
      this.#composition.extension,
    ]
    this.view = new EditorView({
      parent: frame.firstElementChild!,
      state: EditorState.create({ extensions }),
      dispatchTransactions: (updates) =>
        updates.forEach((update) => this.#ask(rebased(update, this.view.state))),
    })
    // The text comes second: a view whose constructor has thrown can never be destroyed.
    this.#safely(() =>
      this.view.setState(EditorState.create({ doc, selection: { anchor, head }, extensions })),
    )
    this.#standIn = new StandIn(host.textarea.element!, field)
    this.#stops = this.#connect()
  }

  get element(): HTMLElement {
    return this.view.contentDOM
  }

  get composing(): boolean {
    return this.#composition.active
  }

  get works(): boolean {
    return this.#status === 'working'
  }

  get link(): Link | undefined {
    return this.#hasFocus && !this.#edited ? this.view.state.field(look).link : undefined
  }

  get table(): Range | undefined {
    return this.#hasFocus ? this.view.state.field(look).table : undefined
  }

  /** Whether some of what is in sight is too much to format. */
  get plain(): boolean {
    return this.view.state.field(look).plain
  }

  get #hasFocus(): boolean {
    return this.frame.contains(this.view.root.activeElement)
  }

  get #inText(): boolean {
    return this.view.root.activeElement === this.element
  }

  setOptions(options: ViewOptions): void {
    // An inline highlighter is a new function on every key.
    const kindOfColours = ({ highlight }: ViewOptions) => (highlight ? typeof highlight : false)
    const old = this.#options
    this.#options = options
    if (sameData(old, options, ['highlight']) && kindOfColours(old) === kindOfColours(options))
      return
    this.view.dispatch({ effects: this.#configuration.reconfigure(this.#configure()) })
  }

  destroy(): void {
    for (const stop of this.#stops) stop()
    this.#status = 'destroyed'
    this.view.destroy()
  }

  fail(error: unknown): void {
    if (!this.works) return
    this.#status = 'failed'
    // Not in the middle of an edit, which still has to reach the app.
    queueMicrotask(() => this.parts.onFault(error))
  }

  spread(styler: Styler): Styler {
    // The find bar's edits are about the whole text, and it has the focus.
    if (this.view.state.selection.ranges.length < 2 || !this.#inText) return styler
    return (state, options) => {
      const done = (carets: Carets): void => void (this.#carets = carets)
      const carets = caretsOf(this.view.state.selection)
      return spread(styler, carets, done, this.#input.otherwise)(state, options)
    }
  }

  show(transaction: Transaction): void {
    const { change, origin, kind } = transaction
    const asked = this.#asked
    this.#asked = undefined
    if (asked === 'nothing') return
    if (change.length) this.#standIn.changed()
    this.#safely(() => {
      const update = asked ?? this.#updateFor(transaction)
      if (origin !== 'peer' && (change.length || update.selection)) this.#edited = change.length > 0
      knowText(update.newDoc, this.#host.field.state.value)
      this.#apply(update)
    })
    // The parent has opened another document.
    if (origin === 'parent' && !kind && !transaction.selection[1]) this.view.scrollDOM.scrollTop = 0
  }

  showMarks(): void {
    this.#attend()
  }

  focus(): void {
    if (!this.#inText) this.#safely(() => focusView(this.view))
  }

  reveal(): void {
    this.view.dispatch({ scrollIntoView: true })
  }

  boxAt(position: number): Box {
    return this.#safely(() => boxIn(this.view, position)) ?? { left: 0, top: 0, height: 0 }
  }

  finishComposition(): void {
    this.#composition.events.finish(this.element)
  }

  afterComposition(): Promise<void> {
    return this.#composition.events.whenSettled()
  }

  keepsComposition(change: Change): boolean {
    return this.#composition.survives(change)
  }

  #safely<Result>(work: () => Result): Result | undefined {
    try {
      return this.works ? work() : undefined
    } catch (error) {
      return void this.fail(error)
    }
  }

  #configure(): Extension {
    const { highlight, ...choices } = this.#options
    const latest: Highlighter = (code, language) =>
      (this.#options.highlight as Highlighter)(code, language)
    const redraw = (): void => this.view.dispatch({ effects: refresh.of(null) })
    const painter = new Painter(typeof highlight === 'function' ? latest : highlight, redraw)
    const { memory } = this.#host.field
    return [
      settings.of({ ...choices, memory, painter, drawings: this.parts.drawings }),
      extensionsFor(this.#options),
    ]
  }

  /** Puts what the writer did to the field, which shows it here if it takes it. */
  #ask(update: Update): void {
    // A timer, or a grammar that arrives, may outlive the view.
    if (this.#status === 'destroyed') return
    if (!update.docChanged && !update.selection) return this.#safely(() => this.#apply(update))
    const { field, notifier } = this.#host
    // After a fault, the view may have missed an edit.
    if (this.#status === 'failed' && textOf(update.startState) !== field.state.value) return
    const change = changeOf(update)
    const composed = this.composing || update.isUserEvent('input.type.compose')
    const kind = composed ? 'compose' : change.length ? kindOf(update, change) : undefined
    this.#asked = update
    const taken = field.dispatch({
      change,
      selection: mainOf(update.newSelection),
      origin: 'type',
      kind,
    })
    this.#asked = undefined
    if (taken && change.length) notifier.send()
  }

  #updateFor({ change, origin, selection: span }: Transaction): Update {
    const { state } = this.view
    const changes = state.changes(changesOf(change))
    const carets = this.#carets
    this.#carets = undefined
    const remote = origin === 'peer'
    const annotations = Update.remote.of(remote)
    // Given a selection, CodeMirror would not look after the composition.
    if (this.composing) return state.update({ changes, annotations })
    const wanted = spanOf(this.#host.field.state)
    if (carets && sameSpan(carets.spans[carets.main]!, span))
      return state.update({ changes, selection: selectionOf(carets) })
    // The other carets outlast an edit, such as an undo, and end with a new selection.
    const kept = change.length
      ? state.selection.map(changes, remote ? -1 : 1)
      : state.selection.asSingle()
    const selection = sameSpan(mainOf(kept), wanted)
      ? kept
      : kept.replaceRange(EditorSelection.range(...wanted), kept.mainIndex)
    return state.update({ changes, selection, annotations })
  }

  #apply(update: Update): void {
    const shown = (): string => JSON.stringify([this.link?.open.from, this.table?.from, this.plain])
    const before = shown()
    this.#composition.note(update)
    updateSteadily(this.view, update)
    // An edit or a move is rendered anyway.
    if (!update.docChanged && shown() !== before)
      queueMicrotask(() => unasked(() => this.#host.render()))
  }

  /** Markers show while the writer is here, and around the match that the find bar has selected. */
  #attend(): void {
    const active = this.#hasFocus || this.#host.field.layers.has('current match')
    this.view.dispatch({ effects: attend.of({ active }) })
  }

  /** Leaves the view alone: an update would undo a selection that an input method has just made. */
  #endStep(): void {
    const { field } = this.#host
    const selection = spanOf(field.read())
    this.#asked = 'nothing'
    field.dispatch({ change: [], selection, origin: 'type' })
  }

  #connect(): (() => void)[] {
    const { view, element, frame } = this
    const { field, keyboard, textarea } = this.#host
    const keepInside = (event: Event): void => event.stopPropagation()
    // Later, as the focus may move while CodeMirror is updating, and has not arrived at `focusout`.
    const moved = (): void => queueMicrotask(() => this.#attend())
    // Uploads end with a reset of their form.
    Object.defineProperty(element, 'form', { get: () => textarea.element?.form })
    // A drawing arrives, or a picture loads.
    const drawn = globalThis.ResizeObserver && new ResizeObserver(() => view.requestMeasure())
    drawn?.observe(element)
    return [
      this.#composition.connect(view),
      this.#standIn.connect(this),
      freeTabOnEscape(element, field, keyboard),
      onEscape(element, {
        depth: 'note',
        close() {
          if (view.state.selection.ranges.length < 2) return false
          view.dispatch({ selection: view.state.selection.asSingle() })
        },
      }),
      // The form hears of a change once, from the textarea.
      listen(view.dom, { input: keepInside, change: keepInside }),
      listen(frame, { focusin: moved, focusout: () => void setTimeout(moved) }),
      () => drawn?.disconnect(),
    ]
  }
}
