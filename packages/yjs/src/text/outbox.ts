import { mapSelection, type Contents, type Transaction } from '@mdinput/field'
import type { Step } from '@mdinput/react'
import { composeChanges, transform, type Change } from '@mdinput/text'
import { withAct, type Host } from '@mdinput/ui'
import { isCommand } from './duplicates'

export type Sent = Step & { isCommand?: boolean }

/** Listens to a field, and sends the writer's edits. A composition is sent once it is whole. */
export class Outbox {
  #held?: Step
  #activeAt = 0
  #composedAt = 0
  /** Called when the writer's selection may have changed. `ends` says that an undo step does. */
  onMove?: (ends: boolean) => void

  constructor(
    private host: Host,
    private send: (step: Sent) => void,
  ) {}

  /** What the field has and the `Y.Text` has not. */
  get unsent(): Change {
    return this.#held?.change ?? []
  }

  /** When the writer last composed. A composition that has only just begun has no step yet. */
  get composedAt(): number {
    return this.host.surface.composing ? this.#activeAt : this.#composedAt
  }

  hear(transaction: Transaction, before: Contents): void {
    const { change, selection, origin, kind, group } = transaction
    if (origin === 'peer') return
    const time = (this.#activeAt = Date.now())
    const step = { change, group, time, before: before.selection, after: selection }
    if (kind === 'compose') return this.#hold({ ...step, kind }, before.value)
    this.flush()
    // An undo has come from the `Y.Text`.
    const isNew = change.length > 0 && origin !== 'history'
    if (isNew)
      this.send({ ...step, kind: kind ?? 'whole', isCommand: isCommand(transaction, before.value) })
    this.onMove?.(!isNew && !kind)
  }

  flush(): void {
    const step = this.#held
    this.#held = undefined
    if (step?.change.length) this.send(step)
  }

  /** Moves what is unsent past a change to the text that has been sent. */
  rebase(change: Change): void {
    const step = this.#held
    if (!step) return
    this.#held = {
      ...step,
      change: transform(step.change, change, true),
      before: mapSelection(step.before, change, 'before'),
      after: mapSelection(step.after, transform(change, step.change, false), 'before'),
    }
  }

  #hold(step: Step, between: string): void {
    const { host } = this
    const held = this.#held
    const change = held ? composeChanges(held.change, step.change, between) : step.change
    this.#composedAt = step.time
    this.#held = { ...step, change, before: held?.before ?? step.before }
    if (held) return
    // Some browsers report the last of a composition just after its end.
    const finish = (): void => {
      if (host.surface.composing) return wait()
      this.flush()
      this.onMove?.(false)
      withAct(() => host.render())
    }
    const wait = (): void => void host.surface.afterComposition().then(() => setTimeout(finish))
    wait()
  }
}
