import { applyPatch, diff, type TextState } from '@mdinput/core'
import { sameSpan, type Kind, type Step } from '../history/steps'
import type { Field } from './field'
import { followSpan, spanOf, stateOf } from './text'

/** A change that the parent has been told of, and has not passed back yet. */
type Proposal = { value: string; step: Step; moves: number; time: number; withdrawn: boolean }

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
  fresh = true

  constructor(private field: Field) {
    this.#given = this.#agreed = field.text.value
  }

  propose(step: Step): void {
    const { text, timeline, options } = this.field
    if (options.value == null) return
    const moves = timeline.made
    this.#proposals.push({ value: text.value, step, moves, time: Date.now(), withdrawn: false })
  }

  resetHistory(): void {
    // They belong to the document that is being left.
    for (const upload of this.field.uploads) upload.cancel()
    this.field.timeline.reset()
    this.#agreed = this.field.text.value
    this.fresh = true
    this.field.publish()
  }

  /** A change that is not the writer's: one undo step, with the selection kept on its text. */
  impose(value: string, kind: Kind = 'whole'): void {
    const { field } = this
    const next = stateOf(value, followSpan(spanOf(field.text), diff(field.text.value, value)))
    if (this.fresh) field.timeline.reset()
    if (this.fresh) field.show(next)
    else field.record(next, kind)
  }

  /** Runs after each render; `value` is undefined in an uncontrolled field. */
  settle(value: string | undefined): void {
    const shown = this.field.text.value
    this.stop()
    if (value === undefined) this.#agree()
    else if (value === shown || !this.field.composing) this.#answer(value, shown)
    this.fresh = false
  }

  stop(): void {
    clearTimeout(this.#timer)
  }

  #answer(value: string, shown: string): void {
    const changed = value !== this.#given
    this.#given = value
    const recent = (old: Proposal): boolean => !old.withdrawn || Date.now() - old.time < PATIENCE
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
      this.#timer = setTimeout(() => this.#withdraw(value), last.time + PATIENCE - Date.now())
    } else this.#withdraw(value)
  }

  #agree(proposal?: Proposal): void {
    const { timeline, text } = this.field
    if (timeline.accept(proposal?.moves)) this.#agreed = proposal?.value ?? text.value
  }

  #withdraw(value: string): void {
    const { field } = this
    if (field.composing) return
    const first = this.#proposals.find((proposal) => !proposal.withdrawn)
    for (const proposal of this.#proposals) proposal.withdrawn = true
    field.timeline.reject()
    field.show(stateOf(this.#agreed, first?.step.before ?? spanOf(field.text)))
    if (this.#agreed !== value) this.impose(value)
    this.#agree()
  }

  /** Each withdrawn key was typed into the same text, so each now goes after the one before. */
  #retype(withdrawn: Proposal[]): void {
    const { field } = this
    this.#slow = true
    const [first, ...rest] = withdrawn as [Proposal, ...Proposal[]]
    let step = field.record(stateOf(first.value, first.step.after), first.step.kind)
    for (const { step: typed, value } of rest) {
      // The parts of a composition were withdrawn together, so they still follow from each other.
      if (applyPatch(field.text.value, typed.patch) === value)
        step = field.record(stateOf(value, typed.after), typed.kind)
      else if (sameSpan(typed.before, first.step.before))
        step = field.record(again(typed, field.text), typed.kind)
    }
    // The answers to the later keys are still on their way, and must not be the parent's last word.
    if (rest.length === 0) return this.#agree()
    this.propose(step)
    field.tell()
  }
}

/** The effect of a step, had it been made at the caret of `text`. */
const again = ({ patch, before, after }: Step, text: TextState): TextState => {
  const shift = text.selectionEnd - before[0]
  const removed = before[0] === before[1] ? patch.removed : ''
  const value = applyPatch(text.value, { ...patch, removed, from: Math.max(0, patch.from + shift) })
  return stateOf(value, [after[0] + shift, after[1] + shift])
}
