import { applyPatch, diff, invertPatch, joinSelection, splitSelection } from '@mdinput/core'
import type { Patch, StyleState, Styler, TextState } from '@mdinput/core'
import type { Diagnostic } from '../diagnostics/types'
import { sameSpan, type Kind, type Span, type Step } from '../history/steps'
import { Timeline } from '../history/timeline'
import { label } from '../field-labels'
import type { UseMdInputOptions } from '../options'
import type { Upload } from '../upload/types'
import { mirrorBox, reveal, type Box } from './caret-box'
import { Marks } from './marks'
import { Parent } from './parent'
import { followSpan, spanOf, stateOf, withLineFeeds } from './text'

/** All that React renders from. */
export type Snapshot = {
  text: TextState
  canUndo: boolean
  canRedo: boolean
  message: string
  uploads: readonly Upload[]
}

/** The text, its history and the one step through which every change goes. */
export class Field {
  textarea: HTMLTextAreaElement | null = null
  composing = false
  /** True inside MdInput, which brings a theme and an overlay. */
  framed = false
  /** True between the two halves of a move by drag and drop, which are one step. */
  dragging = false
  snapshot: Snapshot
  uploads: readonly Upload[] = []
  /** What `setDiagnostics` was last given, and the text that it was about. */
  diagnostics?: { list: readonly Diagnostic[]; text: string }
  onDiagnostics?: () => void
  /** A new object each time that the find bar is asked for, and false once it has closed. */
  finding?: object | false
  readonly timeline = new Timeline()
  readonly parent: Parent
  readonly marks = new Marks()
  /** Called with each patch, once the text has it. */
  readonly watchers = new Set<(patch: Patch) => void>()
  /** Where a position is drawn. The overlay swaps in a way that needs no copy of the text. */
  locate: (textarea: HTMLTextAreaElement, position: number) => Box = mirrorBox
  /** True from a change until the callbacks have heard of it. */
  untold = false
  /** True while our own write is passing through the textarea's setters. */
  writing = false

  constructor(
    public text: TextState,
    public options: UseMdInputOptions,
    private render: (snapshot: Snapshot) => void,
  ) {
    this.snapshot = { text, canUndo: false, canRedo: false, message: '', uploads: this.uploads }
    this.parent = new Parent(this)
  }

  get locked(): boolean {
    const { options, textarea } = this
    return Boolean(
      options.readOnly || options.disabled || textarea?.readOnly || textarea?.matches(':disabled'),
    )
  }

  /** Renders the current state, with a message for the live region if there is one. */
  publish(message = ''): void {
    const { canUndo, canRedo } = this.timeline
    this.render(
      (this.snapshot = { text: this.text, canUndo, canRedo, message, uploads: this.uploads }),
    )
  }

  /** Catches up with the textarea's selection, and gives the current state. */
  read(): TextState {
    const { textarea, text } = this
    // Between an edit and its input event, the selection belongs to a text that we have not seen.
    if (textarea?.textLength !== text.value.length) return text
    const span = spanOf(textarea)
    if (!sameSpan(span, spanOf(text))) {
      this.text = stateOf(text.value, span)
      if (!this.composing && !this.dragging) this.timeline.seal()
      this.publish()
    }
    return this.text
  }

  /** What a Styler makes of a state; undefined if it declines. */
  style(styler: Styler, text = this.read()): TextState | undefined {
    const { markers, tabSize, insertSpaces, tabKey } = this.options
    const state = splitSelection(text)
    const options = {
      markers,
      tabSize,
      insertSpaces,
      tabKey: tabKey === 'indent' ? tabKey : undefined,
    }
    const next: Partial<StyleState> | undefined = styler(state, options)
    if (next === state) return undefined
    const { left, selection, right } = next ?? {}
    if (typeof left !== 'string' || typeof selection !== 'string' || typeof right !== 'string') {
      throw new TypeError('mdinput: a Styler must return the strings { left, selection, right }.')
    }
    return joinSelection({
      left: withLineFeeds(left),
      selection: withLineFeeds(selection),
      right: withLineFeeds(right),
    })
  }

  /** Runs a Styler and shows the result. False means that it declined, so a key is the browser's. */
  run(styler: Styler, kind: Kind = 'whole'): boolean {
    const next = this.locked || this.composing ? undefined : this.style(styler)
    if (next && this.commit(next, kind)) this.reveal()
    return next !== undefined
  }

  /** Replaces a range, leaving the selection on its text and the view where it is. */
  replace(from: number, to: number, text: string): boolean {
    const current = this.read()
    const { selectionStart, selectionEnd } = stateOf(current.value, [from, to])
    const removed = current.value.slice(selectionStart, selectionEnd)
    const patch = { from: selectionStart, removed, inserted: withLineFeeds(text) }
    const next = stateOf(applyPatch(current.value, patch), followSpan(spanOf(current), patch))
    return this.commit(next, 'whole', patch)
  }

  /** The one way in for the writer's changes. False if the field refuses it. */
  commit(next: TextState, kind: Kind = 'whole', patch?: Patch): boolean {
    if (this.composing || !this.allows(next.value)) return false
    if (next.value === this.text.value) this.show(next)
    else {
      this.parent.propose(this.record(next, kind, patch))
      this.tell()
    }
    return true
  }

  /** Takes in what the browser or a script has already put in the textarea. */
  adopt(kind: Kind): void {
    const { textarea } = this
    const next = textarea && stateOf(textarea.value, spanOf(textarea))
    if (!next || next.value === this.text.value) return
    if (!this.composing && !this.allows(next.value))
      return this.show(this.text, undefined, this.snapshot.message)
    this.parent.propose(this.record(next, kind))
    this.untold = true
  }

  travel(direction: 'undo' | 'redo'): void {
    if (this.locked || this.composing) return
    const before = spanOf(this.read())
    const step = this.timeline[direction]()
    if (!step) return
    const [patch, after] =
      direction === 'undo' ? [invertPatch(step.patch), step.before] : [step.patch, step.after]
    this.show(stateOf(applyPatch(this.text.value, patch), after), patch)
    this.parent.propose({ ...step, patch, before, after })
    this.tell()
    this.reveal()
  }

  /** Shows `next` and adds it to the history, asking and telling nobody. */
  record(
    next: TextState,
    kind: Kind,
    patch = diff(this.text.value, next.value, next.selectionEnd),
  ): Step {
    const { value } = this.text
    const step = { patch, kind, before: spanOf(this.text), after: spanOf(next), time: Date.now() }
    this.timeline.record(step, value)
    this.show(next, patch)
    return step
  }

  /** Makes `next` the state of the field and of its textarea, outside the history. */
  show(next: TextState, patch = diff(this.text.value, next.value), message?: string): void {
    this.text = next
    this.write(patch)
    if (patch.removed || patch.inserted) for (const watcher of this.watchers) watcher(patch)
    this.publish(message)
  }

  /** Brings the textarea up to date. */
  write(patch?: Patch): void {
    const { textarea, text } = this
    if (!textarea) return
    const { selectionDirection } = textarea
    this.writing = true
    if (textarea.value !== text.value) {
      if (patch)
        textarea.setRangeText(patch.inserted, patch.from, patch.from + patch.removed.length)
      // The second test catches a textarea that was changed behind our back.
      if (!patch || textarea.value !== text.value) textarea.value = text.value
    }
    if (!sameSpan(spanOf(textarea), spanOf(text))) {
      textarea.setSelectionRange(text.selectionStart, text.selectionEnd, selectionDirection)
    }
    this.writing = false
  }

  select(span: Span): void {
    if (this.composing) return
    this.timeline.seal()
    this.show(stateOf(this.text.value, span), { from: 0, removed: '', inserted: '' })
    this.reveal()
  }

  reveal(position = this.text.selectionEnd): void {
    if (this.textarea) reveal(this.textarea, (textarea) => this.locate(textarea, position))
  }

  /** Sends a real input event, so that `onChange` and the form hear of it as they do of typing. */
  tell(): void {
    this.untold = true
    this.textarea?.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
    this.tellValue()
  }

  tellValue(): void {
    if (!this.untold) return
    this.untold = false
    this.options.onValueChange?.(this.text.value)
  }

  private allows(value: string): boolean {
    if (this.locked) return false
    const max = this.options.maxLength ?? this.textarea?.maxLength ?? -1
    // Text that is already too long may still be cut down.
    if (max < 0 || value.length <= Math.max(max, this.text.value.length)) return true
    this.publish(label(this.options.labels, 'tooLong', { max }))
    return false
  }
}
