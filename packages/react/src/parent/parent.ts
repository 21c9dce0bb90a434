import { editBetween, isWriters, mapSelection, stateOf } from '@mdinput/field'
import type { Contents, Field, Kind, Transaction } from '@mdinput/field'
import { changeBetween, type TextState } from '@mdinput/text'
import type { PageSurface } from '@mdinput/ui'
import type { Timeline } from '../history/timeline'
import { replay } from './draft'
import { echoes, markLate, type Told } from './unanswered'
import { warnOfLateAnswer } from './warn'

/** The least time that a parent gets once it is known to be slow, in milliseconds. */
const PATIENCE = 1000

type ParentOwner = {
  readonly field: Field
  readonly surface: PageSurface
  readonly timeline: Timeline
  readonly control: { changed(): void }
  readonly options: { value?: string | null; optimistic?: boolean }
  render(): void
}

/** Where a controlled field stands with its parent. Nothing is written to the text during a composition. */
type State =
  /** The parent's `value` is the field's text. An edit leads to `waiting`. */
  | { name: 'agreed' }
  /** The parent has been told of an edit. If it passes that back (an echo), the state is `agreed`; if not, `takenBack`. */
  | { name: 'waiting' }
  /** The edit counts as rejected. The writer's text is kept as a draft, in case the parent is only slow. */
  | { name: 'takenBack'; draft: TextState }
  /** The parent was only slow, so the draft is shown again. */
  | { name: 'echoedLate'; draft: TextState }
  /** The parent has given a text of its own, which wins. */
  | { name: 'overruled'; kind: 'rewrite' | 'whole' }
  /** A snapshot has been restored. The parent is told, unless its next render has that text already. */
  | { name: 'restored' }

const AGREED: State = { name: 'agreed' }
const WAITING: State = { name: 'waiting' }

/** Makes a controlled field show its `value`, as React does for a textarea, and copes with a parent that answers late. */
export class Parent {
  #state = AGREED
  /** The texts that the parent has been told of and has not passed back yet, oldest first. */
  #told: Told[] = []
  /** The last `value` seen. */
  #given: string
  /** The last text and selection that the parent accepted. A rejected edit goes back to this. */
  #accepted: Contents
  /** How long to wait for an echo, in milliseconds. It is 0 until one has come late. */
  #patience = 0
  #timer?: ReturnType<typeof setTimeout>
  /** Set while the next `value` would open a document, and so start a new history. It holds the reason. */
  #opening?: 'mount' | 'empty' | 'reset'

  constructor(private owner: ParentOwner) {
    this.#accepted = owner.field.contents
    this.#given = this.#accepted.value
    this.#opening = this.#given ? 'mount' : 'empty'
  }

  get #draft(): TextState | undefined {
    return 'draft' in this.#state ? this.#state.draft : undefined
  }

  /** Hears each transaction, before the app does. */
  note(transaction: Transaction, before: Contents): void {
    const state = this.#state
    if (!isWriters(transaction)) return
    if ('draft' in state)
      state.draft = replay(transaction, stateOf(before.value, before.selection[0]!), state.draft)
    if (!transaction.change.length) return
    if (before.value === this.#accepted.value) this.#accepted = before
    if (state.name === 'agreed' || state.name === 'restored') this.#state = WAITING
    this.#opening = undefined
    this.#expectEcho()
  }

  resetHistory(): void {
    this.owner.timeline.reset()
    this.#accept()
    if (this.#draft) this.#state = WAITING
    this.#opening = 'reset'
  }

  /** The field has been given a snapshot's text and history. */
  restored(hasNewText: boolean): void {
    this.#accept()
    this.#opening = undefined
    if (hasNewText) this.#state = { name: 'restored' }
  }

  /** A change that is not the writer's: one undo step, with the selection kept on its text. */
  impose(value: string, kind: Kind = 'whole'): void {
    const { field, surface, timeline } = this.owner
    const opening = this.#opening
    const change = changeBetween(field.state.value, value)
    if (!change.length) return
    const selection =
      opening === 'reset' ? [[0, 0] as const] : mapSelection(field.selection, change)
    if (opening) timeline.reset()
    // After an empty value, the real document may still be loading.
    if (opening !== 'mount') this.#opening = opening && !value ? 'empty' : undefined
    field.dispatch({ change, selection, origin: 'parent', kind: opening ? undefined : kind })
    if (opening === 'reset') surface.scrollTo(0, 0)
  }

  /** Runs after each render; `value` is undefined in an uncontrolled field. */
  settle(value: string | undefined): void {
    const isNew = value !== undefined && value !== this.#given
    this.stop()
    if (this.#state.name === 'restored') {
      this.#state = WAITING
      this.#told = []
      if (!isNew && value !== this.owner.field.state.value) return this.#tell()
    }
    if (value === undefined) this.#accept()
    else {
      if (isNew) this.#hear((this.#given = value))
      this.#told.forEach(markLate)
      if (!this.owner.surface.composing) this.#showDue(value)
      this.#follow(value)
    }
    if (this.#opening === 'mount') this.#opening = undefined
  }

  stop(): void {
    clearTimeout(this.#timer)
  }

  /** Works out whether a new value is an echo of a text that was told, or the parent's own. */
  #hear(value: string): void {
    const { field, surface } = this.owner
    const [told, draft] = [this.#told, this.#draft]
    const isEcho = echoes(value)
    const isReply = told.some(({ late }) => !late)
    // If the parent refused a key a while ago and accepts the same key now, it is not being slow.
    const since = isReply && draft && value === field.state.value ? Date.now() - PATIENCE : 0
    const echo = told.find((each) => isEcho(each) && (each.time > since || !each.late))
    this.#told = echo ? told.slice(told.indexOf(echo) + 1) : []
    if (!echo) {
      this.#state = { name: 'overruled', kind: isReply ? 'rewrite' : 'whole' }
      // A new value ends a composition. A mere correction of the last key waits for its end.
      return isReply ? undefined : surface.finishComposition()
    }
    // If a slow parent skips a text that was taken back and returns a later one, it has rejected that text.
    if (draft && echo.late && (echo.takenBack || !this.#patience))
      this.#state = { name: 'echoedLate', draft }
    else if (this.#state !== AGREED) this.#state = WAITING
    if (echo.late) this.#learnDelay(value, echo, told[0]!)
  }

  #learnDelay(value: string, echo: Told, oldest: Told): void {
    const { field, options } = this.owner
    if (!options.optimistic) warnOfLateAnswer()
    // A throttled parent echoes its newest text at once, so measure the delay from the oldest.
    const delay = Date.now() - (options.optimistic ? echo : oldest).time
    // One matching value long afterwards may be a coincidence, and does not prove that the parent is slow.
    const isSlow = delay < PATIENCE || value !== (this.#draft ?? field.state).value
    if (isSlow && !(this.#state === AGREED && this.#patience))
      this.#patience = Math.max(this.#patience, PATIENCE, 2 * delay)
  }

  /** Shows the draft or the parent's own text, if one is due. */
  #showDue(value: string): void {
    const { field } = this.owner
    const state = this.#state
    if (state.name === 'overruled') {
      this.#state = WAITING
      field.read()
      this.impose(value, state.kind)
    } else if (state.name === 'echoedLate') {
      const { draft } = state
      this.#state = WAITING
      field.dispatch({ ...editBetween(field.state.value, draft), origin: 'parent', kind: 'whole' })
      const last = this.#told.at(-1)
      // The parent may have heard each key on the old text, and never the whole draft.
      if (last ? !echoes(draft.value)(last) : value !== draft.value) this.#tell()
    }
  }

  /** Accepts the field's text, waits for the parent, or takes the text back. */
  #follow(value: string): void {
    const { field, surface, options } = this.owner
    const last = this.#told.at(-1)
    if (value === field.state.value) {
      if (this.#state === WAITING) this.#state = AGREED
      this.#accept()
    } else if (last && (options.optimistic || this.#patience)) {
      this.#accept()
      // If the parent agreed and then returns to an earlier text for good, follow it.
      if (!options.optimistic || this.#state === AGREED)
        this.#timer = setTimeout(() => this.#giveUp(value), last.time + this.#patience - Date.now())
    } else if (!surface.composing) this.#takeBack(value)
  }

  #expectEcho(): void {
    const { field, options } = this.owner
    if (options.value != null) this.#told.push({ text: field.state.value, time: Date.now() })
  }

  #tell(): void {
    this.#expectEcho()
    this.owner.control.changed()
    this.owner.render()
  }

  #accept(): void {
    this.owner.timeline.accept()
    this.#accepted = this.owner.field.contents
  }

  #giveUp(value: string): void {
    if (this.owner.surface.composing) return
    if (this.#state === AGREED) this.#told = []
    this.#takeBack(value)
  }

  #takeBack(value: string): void {
    const { field, timeline } = this.owner
    const { value: text, selection } = this.#accepted
    if (this.#told.length) this.#state = { name: 'takenBack', draft: this.#draft ?? field.state }
    for (const told of this.#told) told.takenBack = true
    timeline.reject()
    const change = changeBetween(field.state.value, text, Math.max(...selection[0]!))
    if (change.length) field.dispatch({ change, selection, origin: 'parent' })
    this.impose(value, this.#draft ? 'rewrite' : 'whole')
    this.#accept()
  }
}
