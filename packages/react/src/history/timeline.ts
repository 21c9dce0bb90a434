import type { Contents, History, Transaction } from '@mdinput/field'
import { invertChange } from '@mdinput/text'
import type useUndo from 'use-undo'
import { continues, detached, isEmpty, merge, swapped, type Step } from './steps'

/** `present` is the step that made today's text; it is null at the start. */
type Entry = Step | null
export type Stored = ReturnType<typeof useUndo<Entry>>[0]
type Actions = ReturnType<typeof useUndo<Entry>>[1]
type Move = 'undo' | 'redo' | 'reset' | { entry: Entry; checkpoint: boolean }

const START: Stored = { past: [], present: null, future: [] }

/** What use-undo will hold once it has rendered `move`. */
const foresee = ({ past, present, future }: Stored, move: Move): Stored => {
  if (move === 'reset') return START
  if (move === 'undo') {
    return { past: past.slice(0, -1), present: past.at(-1) ?? null, future: [present, ...future] }
  }
  if (move === 'redo') {
    return { past: [...past, present], present: future[0] ?? null, future: future.slice(1) }
  }
  return { past: move.checkpoint ? [...past, present] : past, present: move.entry, future: [] }
}

/**
 * The history that use-undo stores, seen through the moves that it has not rendered yet. So two
 * calls in one handler both count, and a change that the parent rejects never gets stored.
 */
export class Timeline implements History {
  #stored = START
  #actions?: Actions
  #now = START
  #waiting: Move[] = []
  #open = false
  // Counts of moves since mount: rendered ≤ sent ≤ accepted.
  #rendered = 0
  #accepted = 0
  sent = 0

  get canUndo(): boolean {
    return this.#now.present !== null
  }
  get canRedo(): boolean {
    return this.#now.future.length > 0
  }

  /** Takes what use-undo rendered, with the count of moves that it had been sent by then. */
  sync(stored: Stored, actions: Actions, sent: number): void {
    this.#actions = actions
    if (stored === this.#stored) return
    this.#stored = stored
    this.#waiting.splice(0, sent - this.#rendered)
    this.#rendered = sent
    this.#now = this.#waiting.reduce(foresee, stored)
  }

  /** Those that can be undone and redone, the nearest first. */
  get steps(): Record<'undo' | 'redo', Step[]> {
    const { past, present, future } = this.#now
    return { undo: [...past, present].slice(1).reverse() as Step[], redo: future as Step[] }
  }

  set steps({ undo, redo }: Record<'undo' | 'redo', Step[]>) {
    this.#move('reset')
    this.#replace(0, [...undo.toReversed(), ...redo])
    redo.forEach(() => this.#move('undo'))
    this.#open = false
    this.accept()
  }

  /** Adds a step, joined to an earlier one if it continues that. */
  record({ change, selection, kind, origin, group }: Transaction, before: Contents): void {
    // A key that the parent takes back does not end the word that it was typed in.
    if (!kind && origin !== 'parent') this.#open = false
    if (!kind || !change.length) return
    const time = Date.now()
    const step = { change, kind, group, time, before: before.selection, after: selection }
    const steps = this.#since(step)
    const last = steps.at(-1)
    const joins = last && (last.group || this.#open) && continues(last, step)
    const entry = detached(joins ? merge(last, step, before.value) : step)
    if (!entry.group) this.#open = !isEmpty(entry)
    // A cancelled composition changed nothing, so it leaves no step.
    const kept = [...(joins ? steps.slice(0, -1) : []), entry].filter((each) => !isEmpty(each))
    this.#replace(joins ? steps.length : 0, kept)
  }

  undo(): Transaction | undefined {
    const step = this.#now.present
    if (!step) return undefined
    this.#move('undo')
    return { change: invertChange(step.change), selection: step.before, origin: 'history' }
  }

  redo(): Transaction | undefined {
    const step = this.#now.future[0]
    if (!step) return undefined
    this.#move('redo')
    return { change: step.change, selection: step.after, origin: 'history' }
  }

  reset(): void {
    this.#move('reset')
    this.accept()
  }

  /** Makes the moves so far final. */
  accept(): void {
    this.#accepted = this.#rendered + this.#waiting.length
  }

  /** Forgets every move since the last accepted one. */
  reject(): void {
    this.#waiting.length = this.#accepted - this.#rendered
    this.#now = this.#waiting.reduce(foresee, this.#stored)
  }

  /**
   * The steps from the one that `next` could continue: its group's, or else the writer's last. That
   * one comes last, as if it had been made after the others.
   */
  #since(next: Step): Step[] {
    const { past, present } = this.#now
    const isOwn = (step: Entry): boolean => next.kind === 'rewrite' || step?.group === next.group
    if (!present || isOwn(present)) return present ? [present] : []
    const index = past.findLastIndex(isOwn)
    if (index < 1) return []
    const steps = [...past.slice(index), present] as Step[]
    for (let at = 1; at < steps.length; at++)
      steps.splice(at - 1, 2, ...swapped(steps[at - 1]!, steps[at]!))
    return steps
  }

  /** Puts `steps` in the place of the last `count`. */
  #replace(count: number, steps: Step[]): void {
    // Setting a step in place needs no undo, which use-undo only takes after a render.
    const reused = Number(count > 0 && steps.length > 0)
    for (let undone = reused; undone < count; undone++) this.#move('undo')
    steps.forEach((entry, index) => this.#move({ entry, checkpoint: index >= reused }))
    if (steps.length || !count) return
    // Only a new step clears what could be redone.
    const earlier = this.#now.present
    this.#move(earlier ? { entry: { ...earlier }, checkpoint: false } : 'reset')
  }

  #move(move: Move): void {
    this.#send()
    this.#waiting.push(move)
    this.#now = foresee(this.#now, move)
  }

  /** Accepted moves ride along with the next edit's render, rather than causing one of their own. */
  #send(): void {
    const actions = this.#actions
    for (; actions && this.sent < this.#accepted; this.sent++) {
      const move = this.#waiting[this.sent - this.#rendered]
      // use-undo drops an undo or redo that its last render did not allow, so those wait a turn.
      if ((move === 'undo' && !actions.canUndo) || (move === 'redo' && !actions.canRedo)) return
      if (move === 'reset') actions.reset(null)
      else if (typeof move === 'string') actions[move]()
      else if (move) actions.set(move.entry, move.checkpoint)
    }
  }
}
