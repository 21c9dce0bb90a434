import { applyChange, changeBetween, composeChanges, invertChange, Mapping } from '@mdinput/core'
import type { Change } from '@mdinput/core'
import { isFirefox } from '@mdinput/dom'
import type { SharedOptions } from '@mdinput/features'
import { spanOf, type Span } from '@mdinput/field'
import { unasked, type Host } from '@mdinput/ui'
import type * as Y from 'yjs'
import { keepView } from './keep-view'
import { Mirror } from './mirror'
import { transform } from './transform'

/** A hidden tab has no frames, and its form should still have the text. In milliseconds. */
const LONGEST_WAIT = 200

/** How long a composition has to rest before peers' edits are shown. In milliseconds. */
const IDLE = 1500

/** What the field has and the `Y.Text` has not: a composition, which is sent once it is whole. */
export type Unsent = {
  change(): Change
  /** When the writer last composed. */
  time(): number
  flush(): void
  /** Moves it past a change to the text that has been sent. */
  rebase(change: Change): void
}

type Options = SharedOptions & { onValueChange?: (text: string) => void }

/** Keeps a selection on its text. What a peer types at a caret goes after it. */
export const keepSpan = ([start, end]: Span, change: Change): Span => {
  const mapping = new Mapping(change)
  const to = mapping.caret(end, 'before')
  return [start === end ? to : Math.min(to, mapping.caret(start, 'after')), to]
}

/** Carries edits between a field and a `Y.Text`. Those of peers are shown once a frame. */
export class Sync {
  readonly mirror: Mirror
  /** What leads from the text that the field has sent to the mirror's. */
  #unshown: Change = []
  #cancel?: () => void
  #shown?: () => void
  /** The history sets this. */
  unsent!: Unsent

  constructor(
    readonly host: Host<Options>,
    readonly ytext: Y.Text,
  ) {
    this.mirror = new Mirror(ytext)
  }

  /** False from the render on in which the app has given the field another text. */
  get isCurrent(): boolean {
    return this.host.options.shared?.source === this.ytext
  }

  /** `shown` is called after each frame's edits. */
  start(shown: () => void): void {
    this.#shown = shown
    this.ytext.observe(this.#observe)
    this.host.surface.finishComposition()
    const { value, selectionEnd } = this.host.field.state
    const { served = value } = this.host
    this.#unshown = changeBetween(served, this.mirror.text)
    // What was typed before hydration is the writer's. The rest is in the document, or on its way.
    this.send(changeBetween(served, value, selectionEnd))
    this.show()
  }

  destroy(): void {
    if (this.#shown) this.ytext.unobserve(this.#observe)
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
    const [start, end] = keepSpan(span, this.#unshown)
    return [this.mirror.toIndex(start), this.mirror.toIndex(end)]
  }

  /** An index of the `Y.Text`, as a position in the field's text. */
  positionOf(index: number): number {
    const sent = new Mapping(invertChange(this.#unshown)).position(this.mirror.toPosition(index))
    return new Mapping(this.unsent.change()).position(sent)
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
      const selection = keepSpan(spanOf(field.state), change)
      keepView(surface, change, () => field.dispatch({ change, selection, origin: 'peer' }))
      host.options.onValueChange?.(field.state.value)
    }
    this.#shown?.()
  }

  schedule(): void {
    if (this.#cancel || !this.#shown) return
    const run = (): void => {
      this.#cancel?.()
      unasked(() => (this.#makeWay() ? this.show() : this.schedule()))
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
    this.unsent.flush()
    return this.take()
  }

  #takeAroundComposition(): Change {
    const change = this.take()
    const moved = transform(change, this.unsent.change(), false)
    this.unsent.rebase(change)
    return moved
  }

  /**
   * A write can break a composition, so edits wait while the writer is at work on one. After a pause
   * they are shown around it, or, where that cannot be done, the composed text is kept as it stands.
   */
  #makeWay(): boolean {
    const { surface } = this.host
    const { unsent } = this
    const resting = Date.now() - unsent.time() >= IDLE
    // Firefox resets an input method that starts just after a write, so it waits between words too.
    if (!surface.composing) return resting || !isFirefox()
    if (!resting) return false
    const change = transform(this.#unshown, unsent.change(), false)
    if (change.length && !surface.keepsComposition?.(change)) surface.finishComposition()
    return true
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
