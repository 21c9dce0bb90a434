import { Compartment, EditorState, Prec, Text } from '@codemirror/state'
import { Transaction as Update, type Extension } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { listen, onEscape } from '@mdinput/dom'
import { isElsewhere, type Box, type Transaction } from '@mdinput/field'
import type { Highlighter } from '@mdinput/highlight'
import { sameData } from '@mdinput/preview'
import { markdownMarkup, type FieldHost } from '@mdinput/react'
import type { Change, Range } from '@mdinput/text'
import { Painter, StandIn, takeEscape } from '@mdinput/textarea'
import { withAct, type PageSurface, type Point, type Widget } from '@mdinput/ui'
import { clickPastEdge } from '../carets/edges'
import { severalCarets } from '../carets/others'
import { pointer } from '../carets/pointer'
import { settleCarets } from '../carets/settle'
import { Steadiness } from '../carets/steady'
import type { DrawingStore } from '../drawings/store'
import { formatting, measureNow } from '../format/formatting'
import { attend, look, refresh } from '../format/look'
import { trackedRanges } from '../format/marks'
import { knowText, settings, textOf } from '../format/settings'
import type { Link } from '../links/address'
import { followingLinks, type LinkOptions } from '../links/follow'
import { resizingPictures } from '../pictures/resize'
import { revising } from '../revise/revising'
import { rulerFor } from '../table/columns'
import { followCaretInTable } from '../table/motion'
import { speakCells } from '../table/speech'
import { emptyHistory, withEmptySteps } from './app-extensions'
import { boxIn, focusView, scrollView } from './caret'
import { Input } from './input'
import { viewKeys } from './keys'
import { extensionsFor, type ViewOptions } from './options'
import type { Relay } from './relay'
import { dropPlace, transfers } from './transfers'
import { caretsOf, changeOf, kindOf, rebased, selectionOf, updateFor } from './translate'
import { ViewComposition } from './view-composition'

export type ViewParts = {
  host: FieldHost
  relay: Relay
  drawings: DrawingStore
  /** Holds the view and its pop-ups. Its first child is the view's parent. */
  frame: HTMLElement
  /** The app's latest options for the preview and for links. */
  preview(): LinkOptions
  /** Hears of the first error in the view, which shows nothing more after that. */
  onFault(error: unknown): void
}

/**
 * Shows a field in a CodeMirror view. The view never applies its own transactions. `#ask` sends each to
 * `field.dispatch`, and the field calls `show` with those that it accepts, and with its own.
 */
export class ViewSurface implements PageSurface {
  readonly hasSeveralCarets = true
  readonly locatesSlowly = false
  readonly view: EditorView
  readonly frame: HTMLElement
  #host: FieldHost
  #standIn: StandIn
  #input: Input
  #composition: ViewComposition
  #steadiness = new Steadiness()
  #configuration = new Compartment()
  #options: ViewOptions
  /** The text as it was when the options were last given. */
  #configuredFor?: Text
  #stops: (() => void)[]
  /** The CodeMirror transaction that is in `field.dispatch` now. `nothing` means that the view must not update. */
  #asked?: Update | 'nothing'
  #widgets: readonly Widget[] = []
  /** Whether the last thing was an edit, and not a move. A link's pop-up stays closed while the writer types. */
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
    const { value, selection } = field.contents
    const doc = Text.of(value.split('\n'))
    knowText(doc, value)
    const extensions = [
      EditorView.exceptionSink.of((error) => this.fail(error)),
      [this.#input.extension, Prec.highest(transfers(host, relay, parts.preview)), emptyHistory()],
      this.#configuration.of(this.#configure()),
      viewKeys(host, frame),
      [EditorView.lineWrapping, severalCarets(), pointer(), clickPastEdge(field), settleCarets],
      [revising(field), followingLinks(parts.preview), resizingPictures(field)],
      this.#steadiness.extension,
      [trackedRanges(field, () => this.#widgets), formatting()],
      [followCaretInTable(), speakCells(field)],
      this.#composition.extension,
    ]
    this.view = new EditorView({
      parent: frame.firstElementChild!,
      state: EditorState.create({ extensions }),
      dispatchTransactions: (updates) =>
        updates.forEach((update) => this.#ask(rebased(update, this.view.state))),
    })
    // The text is set afterwards: if formatting it threw in the constructor, the view could not be destroyed.
    this.#safely(() =>
      this.view.setState(
        withEmptySteps(EditorState.create({ doc, selection: selectionOf(selection), extensions })),
      ),
    )
    this.#standIn = new StandIn(host.control.element!, field)
    this.#stops = this.#connect()
  }

  get element(): HTMLElement {
    return this.view.contentDOM
  }

  get scroller(): HTMLElement {
    return this.view.scrollDOM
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

  /** The first line in sight, and how many pixels below the top of the box it starts. */
  get topPlace(): [position: number, y: number] {
    const { view, scroller } = this
    const y = scroller.scrollTop - view.documentPadding.top
    const { from, top } = view.lineBlockAtHeight(y)
    return [from, top - y]
  }

  get #hasFocus(): boolean {
    return this.frame.contains(this.view.root.activeElement)
  }

  get #showsMatch(): boolean {
    const { ranges, state } = this.#host.field
    const marks = ranges.marksIn(state.selectionStart, state.selectionEnd)
    return marks.some(({ className }) => className === 'md-match-current')
  }

  get #inText(): boolean {
    return this.view.root.activeElement === this.element
  }

  setOptions(options: ViewOptions): void {
    // An inline highlighter is a new function on every key.
    const kindOfColours = ({ highlight }: ViewOptions) => (highlight ? typeof highlight : false)
    const old = this.#options
    this.#options = options
    const isSame =
      sameData(old, options, ['highlight', 'codemirror']) &&
      kindOfColours(old) === kindOfColours(options) &&
      old.codemirror === options.codemirror
    // If the function changed and the text did not, the app has really swapped its highlighter.
    const isSwapped =
      old.highlight !== options.highlight && this.#configuredFor === this.view.state.doc
    this.#configuredFor = this.view.state.doc
    if (isSame && isSwapped) this.#recolour()
    if (isSame) return
    this.#safely(() =>
      this.view.dispatch({ effects: this.#configuration.reconfigure(this.#configure()) }),
    )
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

  show(transaction: Transaction): void {
    const { change } = transaction
    const asked = this.#asked
    this.#asked = undefined
    if (asked === 'nothing') return
    if (change.length) this.#standIn.changed()
    this.#safely(() => {
      const update = asked ?? updateFor(this.view.state, transaction, this.composing)
      if (!isElsewhere(transaction) && (change.length || update.selection))
        this.#edited = change.length > 0
      knowText(update.newDoc, this.#host.field.state.value)
      this.#apply(update)
      // CodeMirror keeps the view steady only across one edit, unless it measures in between.
      if (transaction.group) measureNow(this.view)
    })
  }

  showRanges(): void {
    this.#attend()
  }

  showWidgets(widgets: readonly Widget[]): void {
    this.#widgets = widgets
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

  positionAt(y: number): number {
    const { view, scroller } = this
    return view.lineBlockAtHeight(scroller.scrollTop + y - view.documentPadding.top).from
  }

  positionAtPoint(point: Point): number {
    return dropPlace(this.view, point)
  }

  scrollTo(position: number, y: number): void {
    const { doc } = this.view.state
    this.#safely(() =>
      scrollView(this.view, position, y, () => this.works && this.view.state.doc === doc),
    )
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

  #recolour(): void {
    this.view.state.facet(settings).painter.forgetForeignColours()
    this.#safely(() => this.view.dispatch({ effects: refresh.of(null) }))
  }

  #configure(): Extension {
    const { highlight, codemirror: _, ...choices } = this.#options
    const latest: Highlighter = (code, language) =>
      (this.#options.highlight as Highlighter)(code, language)
    const redraw = (): void => this.view.dispatch({ effects: refresh.of(null) })
    const painter = new Painter(
      typeof highlight === 'function' ? latest : highlight,
      redraw,
      markdownMarkup,
    )
    const { memory } = this.#host.field
    const ruler = rulerFor(() => this.element)
    return [
      settings.of({ ...choices, memory, painter, drawings: this.parts.drawings, ruler }),
      extensionsFor(this.#options),
    ]
  }

  /** Sends one of CodeMirror's transactions to the field. If the field accepts it, `show` applies it. */
  #ask(update: Update): void {
    // A timer, or a grammar that arrives, may outlive the view.
    if (this.#status === 'destroyed') return
    const { field } = this.#host
    if (update.isUserEvent('undo')) return field.undoOrRedo('undo')
    if (update.isUserEvent('redo')) return field.undoOrRedo('redo')
    if (!update.docChanged && !update.selection) return this.#safely(() => this.#apply(update))
    // After a fault, the view may have missed an edit.
    if (this.#status === 'failed' && textOf(update.startState) !== field.state.value) return
    const change = changeOf(update)
    const composed = this.composing || update.isUserEvent('input.type.compose')
    const kind = composed ? 'compose' : change.length ? kindOf(update, change) : undefined
    this.#asked = update
    field.dispatch({ change, selection: caretsOf(update.newSelection), origin: 'type', kind })
    this.#asked = undefined
  }

  #apply(update: Update): void {
    const shown = (): string => JSON.stringify([this.link?.open.from, this.table?.from, this.plain])
    const before = shown()
    this.#composition.note(update)
    this.#steadiness.note(update)
    this.view.update([update])
    // An edit or a move is rendered anyway.
    if (!update.docChanged && shown() !== before)
      queueMicrotask(() => withAct(() => this.#host.render()))
  }

  /** Shows the markers at the caret while the view has the focus, or while the find bar has a match selected. */
  #attend(): void {
    const active = this.#hasFocus || this.#showsMatch
    this.view.dispatch({ effects: attend.of({ active }) })
  }

  /** Ends the undo step. The view is not updated, as that would undo a selection that an input method has made. */
  #endStep(): void {
    const { field } = this.#host
    field.read()
    this.#asked = 'nothing'
    field.dispatch({ change: [], selection: field.selection, origin: 'type' })
  }

  #connect(): (() => void)[] {
    const { view, element, frame } = this
    const keepInside = (event: Event): void => event.stopPropagation()
    // Later, as the focus may move while CodeMirror is updating, and has not arrived at `focusout`.
    const moved = (): void => queueMicrotask(() => this.#attend())
    // A drawing arrives, or a picture loads.
    const drawn = globalThis.ResizeObserver && new ResizeObserver(() => view.requestMeasure())
    drawn?.observe(element)
    return [
      this.#composition.connect(view),
      this.#standIn.connect(this),
      ...takeEscape(element, this.#host),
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
      // The observer is a frame late, in which the text would be seen to jump.
      listen(element, { load: () => view.requestMeasure() }, true),
      () => drawn?.disconnect(),
    ]
  }
}
