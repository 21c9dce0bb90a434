import { ChangeSet, EditorSelection, Transaction } from '@codemirror/state'
import type { EditorState, Extension, TransactionSpec } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { afterFrame, isChromium, listen } from '@mdinput/dom'
import { applyChange, changeBetween, diff, endOf } from '@mdinput/text'
import type { Change, Replacement } from '@mdinput/text'
import { Composition } from '@mdinput/textarea'
import type { Host } from '@mdinput/ui'
import { look } from '../format/look'
import { pauseFormattingWhile } from '../format/pause'
import { textOf } from '../format/settings'
import { caretIntoText, FirstCaret } from './first-caret'
import { changeOf, changesOf } from './translate'
import { typedInto, type Typed } from './typed'

/** A composition that is under way. */
type Session = {
  /** The state from before it, with the edits that peers have made since. */
  start: EditorState
  /** What leads from that state to the view's. */
  changes: ChangeSet
  /** Whether we deleted the selection, and did not leave that to the browser. */
  cleared: boolean
}

/** On Android, CodeMirror has the keyboard write to an EditContext, and not to the page. */
const editContextOf = ({ contentDOM }: EditorView): EventTarget | undefined =>
  (contentDOM as { editContext?: EventTarget }).editContext

const clearing = ({ selection: { main } }: EditorState): TransactionSpec => ({
  changes: { from: main.from, to: main.to },
  userEvent: 'input.type',
})

/**
 * Whether the composition is about to replace the selection. Left to that, a browser merges and drops
 * the elements in it. One that converts selected text again keeps it, and starts with no `data`.
 */
const replacesSelection = ({ state, dom }: EditorView, { data }: CompositionEvent): boolean =>
  !state.readOnly &&
  !state.selection.main.empty &&
  Boolean(data || !dom.ownerDocument.getSelection()?.toString())

/**
 * Makes composing a word give what typing it gives. While the composition lasts, the browser writes
 * at the main caret only, and formatting is paused. When it ends, its final text is typed into the
 * state from before it, with all the rules of typing, and that result replaces the browser's.
 */
export class ViewComposition {
  readonly events = new Composition({
    start: (event) => this.#start(event),
    end: () => this.#end(),
    settle: () => this.#retype(),
  })
  #firstCaret = new FirstCaret(() => this.events.text)
  #view!: EditorView
  #session?: Session
  #paused = false

  /** `endStep` tells the field that a new undo step begins. */
  constructor(
    private host: Host,
    private endStep: () => void,
  ) {}

  get active(): boolean {
    return this.#session !== undefined
  }

  get extension(): Extension {
    return [
      pauseFormattingWhile(() => this.#paused),
      // The writer has scrolled far away, to text that needs formatting.
      EditorView.updateListener.of(({ view, state, viewportMoved }) => {
        const { head } = state.selection.main
        if (this.#paused && viewportMoved && (head < view.viewport.from || head > view.viewport.to))
          queueMicrotask(() => this.events.finish(view.contentDOM))
      }),
    ]
  }

  /** Returns the function that stops the listening. */
  connect(view: EditorView): () => void {
    this.#view = view
    const stops = [
      this.events.connect(editContextOf(view) ?? view.contentDOM),
      // Firefox is done with a composition at the input event that follows its end.
      listen(view.contentDOM, { input: () => this.#settleSoon() }),
    ]
    return () => stops.forEach((stop) => stop())
  }

  /** Hears each transaction that the view applies. */
  note(tr: Transaction): void {
    const session = this.#session
    if (!session || !tr.docChanged) return
    if (tr.annotation(Transaction.remote)) {
      const { start, changes } = session
      const earlier = tr.changes.map(changes.invertedDesc)
      session.start = start.update({ changes: earlier, filter: false }).state
      session.changes = changes.map(earlier)
    } else session.changes = session.changes.compose(tr.changes)
  }

  /** Applies what the browser wrote, at the main caret only. `read` is CodeMirror's own transaction. */
  step(edit: Replacement, read: Transaction): void {
    const { state } = this.#view
    const changes = state.changes(edit)
    // CodeMirror may have repeated the edit at carets before this one.
    let shift = 0
    read.changes.iterChangedRanges((_fromA, toA, _fromB, toB) => {
      if (toA < edit.from) shift = toB - toA
    })
    const { anchor, head } = read.newSelection.main
    const place = (at: number): number => Math.min(at - shift, changes.newLength)
    const main = EditorSelection.range(place(anchor), place(head))
    const others = state.selection.map(changes)
    this.#view.dispatch({
      changes,
      selection: others.replaceRange(main, others.mainIndex),
      userEvent: 'input.type.compose',
      scrollIntoView: true,
      filter: false,
    })
  }

  /** Whether a peer's change leaves the composition's line, and the boxes around it, in place. */
  survives(change: Change): boolean {
    const { state } = this.#view
    const line = state.doc.lineAt(state.selection.main.head)
    const needed = [{ from: line.from, to: line.to }]
    state.field(look).boxes.between(line.from, line.to, (from, to) => {
      needed.push({ from, to: from }, { from: to, to })
    })
    return !change.some((patch) =>
      needed.some(({ from, to }) => patch.from <= to && from <= endOf(patch)),
    )
  }

  #start(event: CompositionEvent): void {
    const view = this.#view
    const { state } = view
    const inPage = !editContextOf(view)
    const cleared = inPage && replacesSelection(view, event)
    this.endStep()
    this.#session = { start: state, changes: ChangeSet.empty(state.doc.length), cleared }
    if (cleared) view.dispatch(clearing(state))
    if (inPage) caretIntoText(view)
    if (cleared && isChromium()) this.#firstCaret.watch(view)
    this.#paused = inPage
    // CodeMirror takes the composed text away again, and then the browser never says that it has ended.
    if (state.readOnly) setTimeout(() => this.events.finish(view.contentDOM))
  }

  #end(): void {
    const { start, cleared } = this.#session!
    // After a commit Chromium may clear the composition once more, which deletes any selection.
    const selects = cleared && !typedInto(start, this.events.text, this.host).selection.main.empty
    // Otherwise it is done. On iOS, CodeMirror reads the last edit only in the next frame.
    if (isChromium() && !selects) this.#settleSoon()
    else afterFrame(() => this.events.settle())
    // Asked for within the event, React renders at once, and the app's editor object is current.
    this.host.render()
  }

  /** CodeMirror reads what the browser wrote in a microtask, which is queued before this one. */
  #settleSoon(): void {
    queueMicrotask(() => this.events.settle())
  }

  #retype(): void {
    const session = this.#session!
    this.#session = undefined
    this.#paused = false
    this.#firstCaret.stop()
    const view = this.#view
    const now = textOf(view.state)
    const typed = session.changes.empty ? undefined : this.#typed(session, now)
    // Where the text is right already, the caret stays where the input method put it.
    const edit =
      typed && typed.value !== now
        ? { changes: changesOf(changeBetween(now, typed.value)), selection: typed.selection }
        : { selection: view.state.selection }
    view.dispatch({ ...edit, userEvent: 'input.type.compose', filter: false })
  }

  #typed({ start, cleared }: Session, now: string): Typed {
    const emptied = cleared ? start.update(clearing(start)) : undefined
    const before = emptied ? applyChange(textOf(start), changeOf(emptied)) : textOf(start)
    const { from, to } = (emptied?.newSelection ?? start.selection).main
    const end = now.length - (before.length - to)
    if (from <= end && now.startsWith(before.slice(0, from)) && now.endsWith(before.slice(to)))
      return this.#withinLimit(start, now.slice(from, end))
    const patch = diff(before, now, this.#view.state.selection.main.head)
    // The caret was in hidden source, so the browser wrote beside it.
    const { text } = this.events
    if (!patch.removed && patch.inserted.length === text.length)
      return this.#withinLimit(start, text)
    // The input method has reopened a word that was not selected.
    const selection = { anchor: patch.from, head: endOf(patch) }
    const reopened = (emptied?.state ?? start).update({ selection, filter: false }).state
    return this.#withinLimit(reopened, patch.inserted)
  }

  /** A textarea cuts a composition to its `maxLength` when that ends. */
  #withinLimit(state: EditorState, text: string): Typed {
    const max = this.host.control.maxLength ?? -1
    const limit = max < 0 ? Infinity : Math.max(max, state.doc.length)
    const characters = [...text]
    for (;;) {
      const typed = typedInto(state, characters.join(''), this.host)
      if (typed.value.length <= limit || !characters.pop()) return typed
    }
  }
}
