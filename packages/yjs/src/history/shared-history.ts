import { isBackward, isElsewhere, mapSelection } from '@mdinput/field'
import type { History, Selection, Span, Transaction } from '@mdinput/field'
import { continues, type Step } from '@mdinput/react'
import * as Y from 'yjs'
import { Duplicates } from '../text/duplicates'
import type { Sync } from '../text/sync'

/** A span that follows its text through everyone's edits. */
type Anchored = readonly [Y.RelativePosition, Y.RelativePosition]

type Item = Y.UndoManager['undoStack'][number]

/** Undoes only the writer's own edits, in the steps that a field has by itself. */
export class SharedHistory implements History {
  #manager: Y.UndoManager
  #duplicates: Duplicates
  #selections = new WeakMap<Item, Record<'before' | 'after', Anchored[]>>()
  /** The writer's last step, while the next edit may go on with it. */
  #last?: { step: Step; item?: Item }
  #groups = new WeakMap<object, Item | undefined>()

  constructor(private sync: Sync) {
    // Only `continues` ends a step.
    const options = { trackedOrigins: new Set([sync]), captureTimeout: Infinity }
    this.#manager = new Y.UndoManager(sync.ytext, options)
    this.#duplicates = new Duplicates(sync.ytext)
    sync.around = (step, send) => {
      if (!step.isCommand) return this.#capture(step, send)
      this.#duplicates.watch(
        () => this.#capture(step, send),
        () => this.#forget(item),
      )
      const item = this.#last?.item
    }
  }

  get canUndo(): boolean {
    return this.#manager.canUndo() || this.sync.outbox.unsent.length > 0
  }

  get canRedo(): boolean {
    return this.#manager.canRedo()
  }

  /** An edit elsewhere moves the place at which the writer's word can go on. */
  record(transaction: Transaction): void {
    const step = this.#last?.step
    if (step && isElsewhere(transaction))
      step.after = mapSelection(
        step.after,
        transaction.change,
        transaction.group ? 'after' : 'before',
      )
  }

  endStep(): void {
    this.#last = undefined
  }

  undo(): Transaction | undefined {
    return this.#undoOrRedo('undo')
  }

  redo(): Transaction | undefined {
    return this.#undoOrRedo('redo')
  }

  reset(): void {
    this.sync.outbox.flush()
    this.#manager.clear()
    this.endStep()
  }

  destroy(): void {
    this.reset()
    this.#manager.destroy()
    this.#duplicates.destroy()
  }

  /** Undoing a command that has been taken back would restore what its twin has removed too. */
  #forget(item?: Item): void {
    const { undoStack } = this.#manager
    if (item && undoStack.includes(item)) undoStack.splice(undoStack.indexOf(item), 1)
  }

  /** Has Yjs record a step by itself, or as a part of the one that it continues. */
  #capture(step: Step, send: () => void): void {
    const manager = this.#manager
    const { undoStack } = manager
    const last = this.#last && continues(this.#last.step, step) ? this.#last.item : undefined
    const index = undoStack.lastIndexOf((step.group ? this.#groups.get(step.group) : last)!)
    if (index < 0) manager.stopCapturing()
    else {
      // Yjs adds to the last item, if it has not been told to stop since.
      undoStack.push(...undoStack.splice(index, 1))
      manager.lastChange = Date.now()
    }
    const before = index < 0 ? this.#anchor(step.before) : undefined
    send()
    const item = manager.undoStack.at(-1)
    if (step.group) this.#groups.set(step.group, item)
    else this.#last = { step, item }
    const first = item && (this.#selections.get(item)?.before ?? before)
    if (first) this.#selections.set(item, { before: first, after: this.#anchor(step.after) })
  }

  #undoOrRedo(direction: 'undo' | 'redo'): Transaction | undefined {
    const { sync } = this
    const manager = this.#manager
    // Or the peers' edits would come as a part of the writer's own step.
    sync.show()
    this.endStep()
    const item = manager[direction]()
    const change = sync.take()
    // Steps of which peers have left nothing are passed over.
    if (!item) return void sync.host.render()
    const selections = this.#selections.get(item)
    const reverse = (direction === 'undo' ? manager.redoStack : manager.undoStack).at(-1)
    if (selections && reverse) this.#selections.set(reverse, selections)
    const kept = this.#resolve(selections?.[direction === 'undo' ? 'before' : 'after'] ?? [])
    const selection = kept[0] ? kept : mapSelection(sync.host.field.selection, change, 'before')
    return { change, selection, origin: 'history' }
  }

  /** Each end holds on to a character within the selection, and a caret to the one before it. */
  #anchor(selection: Selection): Anchored[] {
    const { sync } = this
    return selection.map((span) => {
      const ends = sync.indexesOf(span)
      const [start, end] = [Math.min(...ends), Math.max(...ends)]
      const last = Y.createRelativePositionFromTypeIndex(sync.ytext, end, -1)
      const first = start < end ? Y.createRelativePositionFromTypeIndex(sync.ytext, start) : last
      return isBackward(span) ? [last, first] : [first, last]
    })
  }

  #resolve(anchored: Anchored[]): Selection {
    const { sync } = this
    return anchored.flatMap((ends): Span[] => {
      const [anchor, head] = ends.map((each) =>
        Y.createAbsolutePositionFromRelativePosition(each, sync.ytext.doc!),
      )
      return anchor && head ? [[sync.positionOf(anchor.index), sync.positionOf(head.index)]] : []
    })
  }
}
