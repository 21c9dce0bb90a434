import { isFirefox } from '@mdinput/dom'
import type { SharedOptions } from '@mdinput/features'
import { followSelection, mapSelection, type Span } from '@mdinput/field'
import {
  applyChange,
  changeBetween,
  composeChanges,
  invertChange,
  Mapping,
  transform,
} from '@mdinput/text'
import type { Change } from '@mdinput/text'
import { withAct, type Host } from '@mdinput/ui'
import type * as Y from 'yjs'
import { Mirror } from './mirror'
import { Outbox, type Sent } from './outbox'

/** A hidden tab has no frames, and its form should still have the text. In milliseconds. */
const LONGEST_WAIT = 200

/** How long a composition has to rest before peers' edits are shown. In milliseconds. */
const IDLE = 1500

type Options = SharedOptions & { onValueChange?: (text: string) => void }

/** Carries edits between a field and a `Y.Text`. Those of peers are shown once a frame. */
export class Sync {
  readonly mirror: Mirror
  /** What leads from the text that the field has sent to the mirror's. */
  #unshown: Change = []
  #cancel?: () => void
  #shown?: () => void
  readonly outbox: Outbox
  /** Goes around the sending of each of the writer's steps. */
  around = (_step: Sent, send: () => void): void => send()
  #stop?: () => void
  /** Set during a transaction of the document's, and holds what has to wait for its end. */
  #postponed?: (() => void)[]

  constructor(
    readonly host: Host<Options>,
    readonly ytext: Y.Text,
  ) {
    this.mirror = new Mirror(ytext)
    this.outbox = new Outbox(host, (step) => this.around(step, () => this.send(step.change)))
  }

  /** False from the render on in which the app has given the field another text. */
  get isCurrent(): boolean {
    return this.host.options.shared?.source === this.ytext
  }

  /** `shown` is called after each frame's edits. */
  start(shown: () => void): void {
    this.#shown = shown
    this.ytext.observe(this.#observe)
    this.ytext.doc!.on('beforeAllTransactions', this.#postpone)
    this.ytext.doc!.on('afterAllTransactions', this.#resume)
    this.#stop = this.host.field.subscribe((...heard) => {
      const hear = (): unknown => this.isCurrent && this.outbox.hear(...heard)
      // Within the app's transaction an edit would have the app's origin, and be lost to undo.
      if (this.#postponed) this.#postponed.push(hear)
      else hear()
    })
    this.host.surface.finishComposition()
    const { value, selectionEnd } = this.host.field.state
    const { served = value } = this.host
    this.#unshown = changeBetween(served, this.mirror.text)
    // What was typed before hydration is the writer's. The rest is in the document, or on its way.
    this.send(changeBetween(served, value, selectionEnd))
    this.show()
  }

  destroy(): void {
    this.#stop?.()
    if (this.#shown) this.ytext.unobserve(this.#observe)
    this.ytext.doc!.off('beforeAllTransactions', this.#postpone)
    this.ytext.doc!.off('afterAllTransactions', this.#resume)
    this.#shown = undefined
    this.#cancel?.()
  }

  /** Puts the writer's change into the `Y.Text`, around whatever the field has not shown yet. */
  send(change: Change): void {
    const unshown = this.#unshown
    const moved = transform(change, unshown, true)
    this.#unshown = transform(unshown, change, false)
    const between = applyChange(this.mirror.text, moved)
    if (moved.length) this.#add(this.mirror.write(moved, this), between)
  }

  /** A selection in what the field has sent, as indexes of the `Y.Text`. */
  indexesOf(span: Span): Span {
    const [anchor, head] = mapSelection([span], this.#unshown, 'before')[0]!
    return [this.mirror.toIndex(anchor), this.mirror.toIndex(head)]
  }

  /** An index of the `Y.Text`, as a position in the field's text. */
  positionOf(index: number): number {
    const sent = new Mapping(invertChange(this.#unshown)).position(this.mirror.toPosition(index))
    return new Mapping(this.outbox.unsent).position(sent)
  }

  /** Gives what the field has yet to show, for the caller to dispatch. */
  take(): Change {
    const between = this.mirror.text
    const change = composeChanges(this.#unshown, this.mirror.check(), between)
    this.#unshown = []
    return change
  }

  /** Brings the field up to the `Y.Text`. */
  show(): void {
    const { host } = this
    const { field, surface } = host
    const change = surface.composing ? this.#takeAroundComposition() : this.#catchUp()
    if (change.length) {
      const selection = followSelection(field.contents, change)
      field.dispatch({ change, selection, origin: 'peer' })
      host.options.onValueChange?.(field.state.value)
    }
    this.#shown?.()
  }

  schedule(): void {
    if (this.#cancel || !this.#shown) return
    const run = (): void => {
      this.#cancel?.()
      withAct(() => (this.#makeWay() ? this.show() : this.schedule()))
    }
    const [frame, timer] = [requestAnimationFrame(run), setTimeout(run, LONGEST_WAIT)]
    this.#cancel = () => {
      this.#cancel = undefined
      cancelAnimationFrame(frame)
      clearTimeout(timer)
    }
  }

  #catchUp(): Change {
    this.host.field.read()
    this.outbox.flush()
    return this.take()
  }

  #takeAroundComposition(): Change {
    const change = this.take()
    const moved = transform(change, this.outbox.unsent, false)
    this.outbox.rebase(change)
    return moved
  }

  /**
   * A write can break a composition, so edits wait while the writer is at work on one. After a pause
   * they are shown around it, or, where that cannot be done, the composed text is kept as it stands.
   */
  #makeWay(): boolean {
    const { surface } = this.host
    const { outbox } = this
    const resting = Date.now() - outbox.composedAt >= IDLE
    // Firefox resets an input method that starts just after a write, so it waits between words too.
    if (!surface.composing) return resting || !isFirefox()
    if (!resting) return false
    const change = transform(this.#unshown, outbox.unsent, false)
    if (change.length && !surface.keepsComposition?.(change)) surface.finishComposition()
    return true
  }

  #postpone = (): void => void (this.#postponed ??= [])

  #resume = (): void => {
    const waiting = this.#postponed ?? []
    this.#postponed = undefined
    for (const hear of waiting) hear()
  }

  #observe = (event: Y.YTextEvent, { origin }: Y.Transaction): void => {
    if (origin === this) return
    const between = this.mirror.text
    this.#add(this.mirror.follow(event.delta), between)
    this.schedule()
  }

  #add(change: Change, between: string): void {
    if (!change.length) return
    this.#unshown = composeChanges(this.#unshown, change, between)
    this.schedule()
  }
}
