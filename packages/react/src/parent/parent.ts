import { changeBetween, type TextState } from '@mdinput/core'
import { editBetween, isWriters, mapSpan, spanOf } from '@mdinput/field'
import type { Field, Kind, Span, Transaction } from '@mdinput/field'
import type { PageSurface } from '@mdinput/ui'
import type { Timeline } from '../history/timeline'
import { replay } from './draft'
import type { Notifier } from './notifier'
import { echoes, markLate, type Told } from './unanswered'
import { warnOfLateAnswer } from './warn'

/** The least time that a parent gets once it is known to be slow, in milliseconds. */
const PATIENCE = 1000

type Owner = {
  readonly field: Field
  readonly surface: PageSurface
  readonly timeline: Timeline
  readonly notifier: Notifier
  readonly options: { value?: string | null; optimistic?: boolean }
}

/**
 * Keeps a controlled field true to its `value`. Each new `value` is either an echo of a text that
 * the parent was told, or the parent's own, which wins. A change that gets no answer is taken back,
 * as React does, but lives on in a draft: if the echo turns up after all, so does the draft.
 */
export class Parent {
  /** Oldest first. */
  #told: Told[] = []
  #draft?: TextState
  /** The last `value` seen. */
  #given: string
  /** Where the accepted history ends: the state that a rejected change goes back to. */
  #accepted: TextState
  /** What has to be shown, as soon as nothing is being composed. */
  #due?: 'draft' | 'rewrite' | 'whole'
  /** How long an answer may take. None, until one has come late. */
  #patience = 0
  /** Whether the parent has had the field's text since the last change. */
  #caughtUp = true
  #timer?: ReturnType<typeof setTimeout>
  /** Why the next text from outside starts the history instead of adding to it, if it does. */
  #opening?: 'mount' | 'empty' | 'reset'

  constructor(private owner: Owner) {
    this.#accepted = owner.field.state
    this.#given = this.#accepted.value
    this.#opening = this.#given ? 'mount' : 'empty'
  }

  /** Hears each transaction, before the app does. */
  note(transaction: Transaction, before: TextState): void {
    if (!isWriters(transaction)) return
    if (this.#draft) this.#draft = replay(transaction, before, this.#draft)
    if (!transaction.change.length) return
    if (before.value === this.#accepted.value) this.#accepted = before
    this.#opening = undefined
    if (this.owner.options.value != null) this.#expectEcho()
  }

  resetHistory(): void {
    this.owner.timeline.reset()
    this.#accept()
    this.#draft = undefined
    this.#opening = 'reset'
  }

  /** A change that is not the writer's: one undo step, with the selection kept on its text. */
  impose(value: string, kind: Kind = 'whole'): void {
    const { field, surface, timeline } = this.owner
    const opening = this.#opening
    const change = changeBetween(field.state.value, value)
    if (!change.length) return
    const selection: Span = opening === 'reset' ? [0, 0] : mapSpan(spanOf(field.state), change)
    if (opening) timeline.reset()
    // An empty text is no document yet: that may still be on its way.
    if (opening !== 'mount') this.#opening = opening && !value ? 'empty' : undefined
    field.dispatch({ change, selection, origin: 'parent', kind: opening ? undefined : kind })
    if (opening === 'reset' && surface.element) surface.element.scrollTop = 0
  }

  /** Runs after each render; `value` is undefined in an uncontrolled field. */
  settle(value: string | undefined): void {
    this.stop()
    if (value === undefined) this.#accept()
    else {
      if (value !== this.#given) this.#hear((this.#given = value))
      this.#told.forEach(markLate)
      this.#follow(value)
    }
    if (this.#opening === 'mount') this.#opening = undefined
  }

  stop(): void {
    clearTimeout(this.#timer)
  }

  /** Works out what a new value means. */
  #hear(value: string): void {
    const { field, surface, options } = this.owner
    const now = Date.now()
    const isEcho = echoes(value)
    const replying = this.#told.some(({ late }) => !late)
    // A key that was refused a while ago and is taken now is no late answer.
    const since = replying && this.#draft && value === field.state.value ? now - PATIENCE : 0
    const [oldest] = this.#told
    const echo = this.#told.find((told) => isEcho(told) && (told.time > since || !told.late))
    this.#told = echo ? this.#told.slice(this.#told.indexOf(echo) + 1) : []
    // A parent that had its time for a text, and now echoes a later one, has refused the first.
    if (!echo?.late || (this.#patience && !echo.withdrawn)) this.#draft = undefined
    this.#due = this.#draft ? 'draft' : echo ? undefined : replying ? 'rewrite' : 'whole'
    // A parent that only corrects each key has to wait for the end of the composition.
    if (this.#due === 'whole') surface.finishComposition()
    if (!echo?.late) return

    if (!options.optimistic) warnOfLateAnswer()
    // A throttled parent answers its last text at once, so the wait counts from its first.
    const delay = now - (options.optimistic ? echo : oldest!).time
    // Long afterwards, one lone text could as well be the parent's own idea.
    const slow = delay < PATIENCE || value !== (this.#draft ?? field.state).value
    if (slow && !(this.#caughtUp && this.#patience))
      this.#patience = Math.max(this.#patience, PATIENCE, 2 * delay)
  }

  #follow(value: string): void {
    const { field, surface, options } = this.owner
    if (!surface.composing) this.#showDue(value)
    if (value === field.state.value) {
      this.#caughtUp ||= !this.#draft
      return this.#accept()
    }
    const last = this.#told.at(-1)
    if (last && (options.optimistic || this.#patience)) {
      this.#accept()
      // Having caught up, a parent that goes back to an earlier text and stays there means it.
      if (!options.optimistic || this.#caughtUp)
        this.#timer = setTimeout(() => this.#giveUp(value), last.time + this.#patience - Date.now())
    } else if (!surface.composing) this.#withdraw(value)
  }

  #showDue(value: string): void {
    const { field } = this.owner
    const [due, draft] = [this.#due, this.#draft]
    this.#due = undefined
    if (due === 'draft' && draft) {
      this.#draft = undefined
      field.dispatch({ ...editBetween(field.state, draft), origin: 'parent', kind: 'whole' })
      const last = this.#told.at(-1)
      if (last ? echoes(draft.value)(last) : value === draft.value) return
      // So far the parent has had the keys only one by one.
      this.#expectEcho()
      this.owner.notifier.send()
    } else if (due && due !== 'draft') {
      field.read()
      this.impose(value, due)
    }
  }

  #expectEcho(): void {
    this.#caughtUp = false
    this.#told.push({ text: this.owner.field.state.value, time: Date.now() })
  }

  #accept(): void {
    this.owner.timeline.accept()
    this.#accepted = this.owner.field.state
  }

  #giveUp(value: string): void {
    if (this.owner.surface.composing) return
    if (this.#caughtUp) this.#told = []
    this.#withdraw(value)
  }

  #withdraw(value: string): void {
    const { field, timeline } = this.owner
    if (this.#told.length) this.#draft ??= field.state
    for (const told of this.#told) told.withdrawn = true
    timeline.reject()
    const accepted = this.#accepted
    if (accepted.value !== field.state.value)
      field.dispatch({ ...editBetween(field.state, accepted), origin: 'parent' })
    this.impose(value, this.#draft ? 'rewrite' : 'whole')
    this.#accept()
  }
}
