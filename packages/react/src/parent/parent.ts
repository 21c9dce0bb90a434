import { applyChange, changeBetween, type TextState } from '@mdinput/core'
import { editBetween, mapSpan, sameSpan, spanOf, stateOf } from '@mdinput/field'
import type { Field, Kind, Surface, Transaction } from '@mdinput/field'
import { stepOf, type Step } from '../history/steps'
import type { Timeline } from '../history/timeline'
import type { Notifier } from './notifier'

/** A change that the parent has been told of, and has not passed back yet. */
type Proposal = { value: string; step: Step; moves: number; withdrawn: boolean }

/** How long a parent that has answered late before may take. */
const PATIENCE = 1000

/**
 * Keeps a controlled field true to its `value`. A change that does not come back is withdrawn at
 * once, as React does. If it turns up after all, the parent is merely slow: the withdrawn keys are
 * typed again, and from then on the field waits for answers.
 */
export class Parent {
  #proposals: Proposal[] = []
  /** The last `value` seen. */
  #given: string
  /** The text at which the accepted history ends. */
  #agreed: string
  #slow = false
  #timer?: ReturnType<typeof setTimeout>
  /** Until the next render, a change from outside starts a history instead of adding to one. */
  #fresh = true

  constructor(
    private field: Field,
    private surface: Surface,
    private timeline: Timeline,
    private notifier: Notifier,
  ) {
    this.#given = this.#agreed = field.state.value
  }

  /** Notes a change of the writer's, which the parent is about to hear of. */
  propose(transaction: Transaction, before: TextState): void {
    const { value } = this.field.state
    const step = stepOf(transaction, before)
    this.#proposals.push({ value, step, moves: this.timeline.made, withdrawn: false })
  }

  resetHistory(): void {
    this.timeline.reset()
    this.#agreed = this.field.state.value
    this.#fresh = true
  }

  /** A change that is not the writer's: one undo step, with the selection kept on its text. */
  impose(value: string, kind: Kind = 'whole'): void {
    const { field } = this
    const change = changeBetween(field.state.value, value)
    const selection = mapSpan(spanOf(field.state), change)
    if (this.#fresh) this.timeline.reset()
    field.dispatch({ change, selection, origin: 'parent', kind: this.#fresh ? undefined : kind })
  }

  /** Runs after each render; `value` is undefined in an uncontrolled field. */
  settle(value: string | undefined): void {
    const shown = this.field.state.value
    this.stop()
    if (value === undefined) this.#agree()
    else if (value === shown || !this.surface.composing) this.#answer(value, shown)
    this.#fresh = false
  }

  stop(): void {
    clearTimeout(this.#timer)
  }

  #answer(value: string, shown: string): void {
    const changed = value !== this.#given
    this.#given = value
    const recent = (old: Proposal): boolean =>
      !old.withdrawn || Date.now() - old.step.time < PATIENCE
    const all = (this.#proposals = this.#proposals.filter(recent))
    const unanswered = all.some((proposal) => !proposal.withdrawn)
    const index = changed ? all.findIndex((proposal) => proposal.value === value) : -1
    const echoed = all[index]
    if (echoed) this.#proposals = all.slice(index + 1)

    if (value === shown) {
      if (!this.#slow) this.#proposals = changed ? [] : all.filter((old) => old.withdrawn)
      return this.#agree()
    }
    if (echoed?.withdrawn && !(unanswered && this.#slow)) {
      // A key can share its render with the first late answer, and so miss being withdrawn.
      if (unanswered) this.#withdraw(this.#agreed)
      return this.#retype(this.#slow ? [echoed] : all)
    }
    if (echoed && !echoed.withdrawn) {
      this.#slow = true
      this.#agree(echoed)
    }
    if (changed && !echoed) {
      this.#proposals = []
      this.field.read()
      this.impose(value, unanswered ? 'rewrite' : 'whole')
      return this.#agree()
    }
    const last = this.#proposals.at(-1)
    if (last && (this.#slow || echoed)) {
      this.#timer = setTimeout(() => this.#withdraw(value), last.step.time + PATIENCE - Date.now())
    } else this.#withdraw(value)
  }

  #agree(proposal?: Proposal): void {
    if (this.timeline.accept(proposal?.moves))
      this.#agreed = proposal?.value ?? this.field.state.value
  }

  #show(next: TextState, kind?: Kind): Transaction {
    const transaction = { ...editBetween(this.field.state, next), origin: 'parent', kind } as const
    this.field.dispatch(transaction)
    return transaction
  }

  #withdraw(value: string): void {
    if (this.surface.composing) return
    const first = this.#proposals.find((proposal) => !proposal.withdrawn)
    for (const proposal of this.#proposals) proposal.withdrawn = true
    this.timeline.reject()
    this.#show(stateOf(this.#agreed, first?.step.before ?? spanOf(this.field.state)))
    if (this.#agreed !== value) this.impose(value)
    this.#agree()
  }

  /** Each withdrawn key was typed into the same text, so each now goes after the one before. */
  #retype(withdrawn: Proposal[]): void {
    const { field } = this
    this.#slow = true
    const [first, ...rest] = withdrawn as [Proposal, ...Proposal[]]
    let before = field.state
    let last = this.#show(stateOf(first.value, first.step.after), first.step.kind)
    for (const { step, value } of rest) {
      // The parts of a composition were withdrawn together, so they still follow from each other.
      const follows = applyChange(field.state.value, step.change) === value
      if (!follows && !sameSpan(step.before, first.step.before)) continue
      before = field.state
      last = this.#show(follows ? stateOf(value, step.after) : again(step, before), step.kind)
    }
    // The answers to the later keys are still on their way, and must not be the parent's last word.
    if (rest.length === 0) return this.#agree()
    this.propose(last, before)
    this.notifier.send()
  }
}

/** The effect of a step, had it been made at the caret of `text`. */
const again = ({ change, before, after }: Step, text: TextState): TextState => {
  const shift = text.selectionEnd - before[0]
  const moved = change.map(({ from, removed, inserted }) => ({
    from: Math.max(0, from + shift),
    removed: before[0] === before[1] ? removed : '',
    inserted,
  }))
  return stateOf(applyChange(text.value, moved), [after[0] + shift, after[1] + shift])
}
