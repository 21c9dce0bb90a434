import type { DialectOptions, TextState } from '@mdinput/core'
import { isApple } from '@mdinput/dom'
import { Field, isWriters, Keyboard, type Transaction } from '@mdinput/field'
import { TextareaSurface } from '@mdinput/textarea'
import { frameLabel, type FeatureState, type Host, type PageSurface } from '@mdinput/ui'
import { Timeline } from '../history/timeline'
import { Notifier } from '../parent/notifier'
import { Parent } from '../parent/parent'
import { builtIns } from './built-ins'
import type { MdInputEditor } from './editor'
import { features } from './features'
import type { UseMdInputOptions } from './options'
import { Sender } from './sender'
import { Speaker } from './speaker'

/** All that React renders from. */
export type Snapshot = { state: TextState; canUndo: boolean; canRedo: boolean; message: string }

/** What a component that is built around the hook adds to it. */
export type Frame = {
  onError?: (error: Error) => void
  /** The options of its preview, which the field then reads the text by. */
  reading?: DialectOptions
  /** Makes a surface to stand in front of the textarea. */
  surface?: (host: TextareaHost) => PageSurface
}

/** Puts one field together, and carries what passes between it and React. */
export class TextareaHost implements Host {
  readonly timeline = new Timeline()
  readonly speaker = new Speaker()
  readonly field: Field
  readonly keyboard: Keyboard
  /** The form's control, whichever surface the writer sees. */
  readonly textarea: TextareaSurface
  readonly surface: PageSurface
  readonly framed: boolean
  readonly notifier: Notifier
  readonly parent: Parent
  readonly sender: Sender
  readonly features: readonly FeatureState[]
  /** This, `options` and `frame` are set by each render as it is committed. */
  editor!: MdInputEditor
  served?: string
  #snapshot: Snapshot

  constructor(
    state: TextState,
    public options: UseMdInputOptions,
    public frame: Frame | undefined,
    private show: (snapshot: Snapshot) => void,
  ) {
    this.framed = Boolean(frame)
    this.#snapshot = { state, canUndo: false, canRedo: false, message: '' }
    this.field = new Field(state, this.timeline, this)
    this.keyboard = new Keyboard(this.field, builtIns, isApple, this)
    this.textarea = new TextareaSurface(this.field, this.keyboard)
    this.surface = frame?.surface?.(this) ?? this.textarea
    this.field.attach(this.surface)
    this.notifier = new Notifier(this)
    this.parent = new Parent(this)
    this.sender = new Sender(this)
    this.features = features.map((feature) => feature.start(this))
  }

  get snapshot(): Snapshot {
    return this.#snapshot
  }

  dispatched(transaction: Transaction, before: TextState): void {
    // A message stands until the writer goes on.
    const goesOn = this.field.state !== before && transaction.origin !== 'peer'
    this.announce(goesOn ? '' : this.#snapshot.message)
    this.parent.note(transaction, before)
    if (!transaction.change.length || !isWriters(transaction)) return
    // The browser's own edits come with an event already.
    if (transaction.origin === 'type') this.notifier.expect()
    else this.notifier.send()
  }

  announce(message: string): void {
    const { canUndo, canRedo } = this.field.history
    this.show((this.#snapshot = { state: this.field.state, canUndo, canRedo, message }))
  }

  speak(text: string): void {
    this.speaker.speak(text)
  }

  render(): void {
    this.announce(this.#snapshot.message)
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

  resetHistory(): void {
    for (const feature of this.features) feature.reset?.()
    this.parent.resetHistory()
    this.announce('')
  }
}
