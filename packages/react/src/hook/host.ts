import type { DialectOptions } from '@mdinput/core'
import { isApple } from '@mdinput/dom'
import { Field, isElsewhere, isWriters, Keyboard } from '@mdinput/field'
import type { Contents, Setup, Tracked, Transaction } from '@mdinput/field'
import { sameItems, type TextState } from '@mdinput/text'
import { FormControl, KeyHandlers, TextareaSurface } from '@mdinput/textarea'
import { frameLabel, withAct } from '@mdinput/ui'
import type { FeatureState, Host, PageSurface, Point } from '@mdinput/ui'
import { Extensions } from '../extensions/extensions'
import { Timeline } from '../history/timeline'
import { Parent } from '../parent/parent'
import type { EditorHandle } from './editor'
import type { UseMdInputOptions } from './options'
import type { Preset } from './preset'
import { Sender } from './sender'
import { Speaker } from './speaker'

/** All that React renders from. */
export type Shown = { state: TextState; canUndo: boolean; canRedo: boolean; message: string }

/** What a component that is built around the hook adds to it. */
export type Frame = {
  onError?: (error: Error) => void
  /** The options of its preview, which the field then reads the text by. */
  reading?: DialectOptions
}

/** Puts one field together, and carries what passes between it and React. */
export class FieldHost implements Host {
  readonly editor = {} as EditorHandle
  readonly timeline = new Timeline()
  readonly speaker = new Speaker()
  readonly control = new FormControl(this)
  readonly extensions = new Extensions(this)
  readonly field: Field
  readonly keyboard: Keyboard
  readonly keyHandlers: KeyHandlers
  readonly textarea: TextareaSurface
  /** The textarea, unless MdLive has put its view in front of that. */
  surface: PageSurface
  readonly framed: boolean
  readonly parent: Parent
  readonly sender: Sender
  readonly features: readonly FeatureState[]
  /** This, `options` and `frame` are set by each render as it is committed. */
  setup!: Setup
  served?: string
  shown: Shown
  version = 0
  renders = 0
  /** Whether a range has a class or a widget, which needs the overlay. */
  isMarked = false
  widgets: readonly Tracked[] = []
  isSuggesting = false
  peers: Host['peers'] = []
  #status: unknown[] = []
  #watchers = new Set<() => void>()

  constructor(
    value: string,
    { mode, features }: Preset,
    public options: UseMdInputOptions,
    public frame: Frame | undefined,
    private show: (shown: Shown) => void,
  ) {
    this.framed = Boolean(frame)
    this.field = new Field({ value, selection: [[0, 0]] }, mode, this.timeline, this)
    this.shown = { state: this.field.state, canUndo: false, canRedo: false, message: '' }
    this.keyboard = new Keyboard(this.field, isApple, this)
    this.keyHandlers = new KeyHandlers(this.field)
    this.surface = this.textarea = new TextareaSurface(this)
    this.parent = new Parent(this)
    this.sender = new Sender(this)
    this.features = features.map((feature) => feature.start(this))
  }

  get isControlled(): boolean {
    return (this.options.value ?? this.options.shared) != null
  }

  dispatched(transaction: Transaction, before: Contents): void {
    // A message stands until the writer goes on.
    const goesOn = this.field.contents !== before && !isElsewhere(transaction)
    this.announce(goesOn ? '' : this.shown.message)
    this.parent.note(transaction, before)
    if (transaction.change.length && isWriters(transaction))
      this.control.changed(transaction.hasEvent)
  }

  announce(message: string): void {
    const { canUndo, canRedo } = this.field.history
    this.show((this.shown = { state: this.field.state, canUndo, canRedo, message }))
    this.changed()
  }

  changed(): void {
    this.version++
    this.notify()
  }

  render(): void {
    this.announce(this.shown.message)
  }

  readonly watch = (listener: () => void): (() => void) => {
    this.#watchers.add(listener)
    return () => void this.#watchers.delete(listener)
  }

  /** Follows each commit. New props can change what the editor says of itself, with no edit. */
  committed(): void {
    const status = [
      this.surface.element,
      this.field.locked,
      ...Object.values(this.options.labels ?? {}),
    ]
    if (!sameItems(status, this.#status)) this.version++
    this.#status = status
    this.renders++
    this.notify()
  }

  notify(): void {
    for (const listener of [...this.#watchers]) listener()
  }

  showRanges(later: boolean): void {
    const all = [...this.field.ranges.all]
    const widgets = all.filter(({ options }) => options.widget != null)
    const isMarked = widgets.length > 0 || all.some(({ options }) => options.className)
    const wasMarked = this.isMarked
    this.surface.showRanges()
    if (isMarked === wasMarked && sameItems(widgets, this.widgets)) return
    Object.assign(this, { isMarked, widgets })
    const update = (): void => (isMarked === wasMarked ? this.notify() : this.render())
    if (later) withAct(update)
    else update()
  }

  impose(value: string): void {
    this.parent.impose(value)
  }

  transfer(
    name: 'onCopy' | 'onPaste' | 'onDragOver' | 'onDrop',
    data: DataTransfer,
    at?: number,
    point?: Point,
  ): boolean {
    return this.features.some((feature) => feature[name]?.(data, at, point))
  }

  entered(): void {
    queueMicrotask(() => withAct(() => this.render()))
  }

  speak(text: string): void {
    this.speaker.speak(text)
  }

  expect(arrival: Promise<boolean>): void {
    this.sender.expect(arrival)
  }

  loadFailed(cause: unknown): void {
    const error = new Error('mdinput: a part of the field failed to load.', { cause })
    this.announce(frameLabel(this.options.labels, 'loadFailed'))
    const report = this.frame?.onError ?? console.warn
    report(error)
  }

  report(what: string, cause: unknown): void {
    const error = new Error(`mdinput: ${what} threw: ${(cause as Error)?.message ?? cause}`, {
      cause,
    })
    const report = this.frame?.onError ?? console.error
    report(error)
  }
}
