import { composeChanges, type Change, type TextState } from '@mdinput/core'
import { spanOf, type History, type Span, type Transaction } from '@mdinput/field'
import { continues, type Step } from '@mdinput/react'
import { unasked } from '@mdinput/ui'
import * as Y from 'yjs'
import { keepSpan, type Sync } from '../text/sync'
import { transform } from '../text/transform'

/** A selection that follows its text through everyone's edits. */
type Anchored = readonly [Y.RelativePosition, Y.RelativePosition]

type Selections = { before: Anchored; after: Anchored }

/** Sends the writer's edits, and undoes only those, in the steps that a field has by itself. */
export class SharedHistory implements History {
  #manager: Y.UndoManager
  #selections = new WeakMap<object, Selections>()
  /** The last step, while the next edit may go on with it. */
  #last?: Step
  /** What is being composed. It is sent once it is whole. */
  #unsent?: Step
  #activeAt = 0
  #composedAt = 0

  /** `moved` is called when the writer's selection may have changed. */
  constructor(
    private sync: Sync,
    private moved: () => void,
  ) {
    // Only `continues` ends a step.
    const options = { trackedOrigins: new Set([sync]), captureTimeout: Infinity }
    this.#manager = new Y.UndoManager(sync.ytext, options)
    sync.unsent = {
      change: () => this.#unsent?.change ?? [],
      // A composition that has only just begun has no step yet.
      time: () => (sync.host.surface.composing ? this.#activeAt : this.#composedAt),
      flush: () => this.#flush(),
      rebase: (change) => this.#rebase(change),
    }
  }

  get canUndo(): boolean {
    return this.#manager.canUndo() || Boolean(this.#unsent?.change.length)
  }

  get canRedo(): boolean {
    return this.#manager.canRedo()
  }

  record({ change, selection, origin, kind }: Transaction, before: TextState): void {
    if (origin === 'peer' && this.#last) this.#last.after = keepSpan(this.#last.after, change)
    if (origin === 'peer' || !this.sync.isCurrent) return
    const time = (this.#activeAt = Date.now())
    if (kind === 'compose') this.#composedAt = time
    const step = { change, before: spanOf(before), after: selection, time }
    if (kind === 'compose') return this.#hold({ ...step, kind }, before.value)
    this.#flush()
    // An undo has come from the `Y.Text`.
    if (change.length && origin !== 'history') this.#send({ ...step, kind: kind ?? 'whole' })
    else if (!kind) this.#last = undefined
    this.moved()
  }

  undo(): Transaction | undefined {
    return this.#travel('undo')
  }

  redo(): Transaction | undefined {
    return this.#travel('redo')
  }

  reset(): void {
    this.#flush()
    this.#manager.clear()
    this.#last = undefined
  }

  destroy(): void {
    this.reset()
    this.#manager.destroy()
  }

  #hold(step: Step, between: string): void {
    const held = this.#unsent
    const change: Change = held ? composeChanges(held.change, step.change, between) : step.change
    this.#unsent = { ...step, change, before: held?.before ?? step.before }
    if (held) return
    const { host } = this.sync
    // Some browsers report the last of a composition just after its end.
    const finish = (): void => {
      if (host.surface.composing) return wait()
      this.#flush()
      this.moved()
      unasked(() => host.render())
    }
    const wait = (): void => void host.surface.afterComposition().then(() => setTimeout(finish))
    wait()
  }

  #rebase(change: Change): void {
    const step = this.#unsent
    if (!step) return
    this.#unsent = {
      ...step,
      change: transform(step.change, change, true),
      before: keepSpan(step.before, change),
      after: keepSpan(step.after, transform(change, step.change, false)),
    }
  }

  #flush(): void {
    const step = this.#unsent
    this.#unsent = undefined
    if (step?.change.length) this.#send(step)
  }

  #send(step: Step): void {
    const manager = this.#manager
    const joins = this.#last && continues(this.#last, step)
    if (!joins) manager.stopCapturing()
    const before = joins ? undefined : this.#anchor(step.before)
    this.sync.send(step.change)
    this.#last = step
    const item = manager.undoStack.at(-1)
    const first = item && (this.#selections.get(item)?.before ?? before)
    if (first) this.#selections.set(item, { before: first, after: this.#anchor(step.after) })
  }

  #travel(direction: 'undo' | 'redo'): Transaction | undefined {
    const { sync } = this
    const manager = this.#manager
    // Or the peers' edits would come as a part of the writer's own step.
    sync.show()
    this.#last = undefined
    const item = manager[direction]()
    const change = sync.take()
    // Steps of which peers have left nothing are passed over.
    if (!item) return void sync.host.render()
    const selections = this.#selections.get(item)
    const reverse = (direction === 'undo' ? manager.redoStack : manager.undoStack).at(-1)
    if (selections && reverse) this.#selections.set(reverse, selections)
    const anchored = selections?.[direction === 'undo' ? 'before' : 'after']
    const selection =
      (anchored && this.#resolve(anchored)) ?? keepSpan(spanOf(sync.host.field.state), change)
    return { change, selection, origin: 'history' }
  }

  /** Each end holds on to a character within the selection, and a caret to the one before it. */
  #anchor(span: Span): Anchored {
    const { ytext } = this.sync
    const [start, end] = this.sync.indexesOf(span)
    const last = Y.createRelativePositionFromTypeIndex(ytext, end, -1)
    return [start < end ? Y.createRelativePositionFromTypeIndex(ytext, start) : last, last]
  }

  #resolve(anchored: Anchored): Span | undefined {
    const { sync } = this
    const [start, end] = anchored.map((each) =>
      Y.createAbsolutePositionFromRelativePosition(each, sync.ytext.doc!),
    )
    return start && end ? [sync.positionOf(start.index), sync.positionOf(end.index)] : undefined
  }
}
