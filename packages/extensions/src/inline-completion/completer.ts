import type { EditorHandle, EditorUpdate, TextState, TrackedRange } from 'mdinput'
import { wordsIn } from '../shared/text'
import { isAbort, readText, type TextSource } from '../shared/text-source'
import { label } from './labels'
import { fitsInLine, mayComplete } from './room'

/** The options of `inlineCompletion`. */
export type InlineCompletionOptions = {
  /** Gives the text that goes on from the caret, or nothing. `signal` aborts when that is no longer wanted. */
  complete(request: {
    /** The text and the caret. */
    state: TextState
    /** Aborted when the writer types something else, or moves on. */
    signal: AbortSignal
  }): TextSource | null | undefined | PromiseLike<TextSource | null | undefined>
  /** How long the writer has to pause first, in milliseconds. Default 400. */
  delay?: number
  /** Hears of a request that has failed. Default `console.error`. */
  onError?(error: unknown): void
}

/** A request, and the grey text that has come of it. */
type Offer = {
  request: AbortController
  /** Where the text would go. */
  place: TrackedRange
  /** The part of `text` that the writer has typed or taken. */
  used: number
  text: string
  drawn?: { node: HTMLElement; range: TrackedRange }
}

/** The next word, with the spaces and signs before it. */
function firstWordOf(text: string): string {
  const words = wordsIn(text)
  const index = words.findIndex((word) => /[\p{L}\p{N}]/u.test(word))
  return index < 0 ? text : words.slice(0, index + 1).join('')
}

/** Asks for completions in one field, and shows them. */
export class Completer {
  #timer?: ReturnType<typeof setTimeout>
  /** Where the caret was when the pause began. */
  #caret = -1
  #offer?: Offer

  constructor(
    private editor: EditorHandle,
    private options: { readonly current: InlineCompletionOptions },
    /** Shows a text that has no room in its line, or with '' hides that. */
    private float: (text: string) => void,
  ) {}

  get #rest(): string {
    return this.#offer?.text.slice(this.#offer.used) ?? ''
  }

  dismiss(): void {
    clearTimeout(this.#timer)
    if (this.#offer?.drawn) this.float('')
    this.#offer?.request.abort()
    this.#offer?.place.release()
    this.#offer?.drawn?.range.release()
    // MdLive takes no element away during a composition.
    this.#offer?.drawn?.node.replaceChildren()
    this.#offer = undefined
  }

  follow({ changes, origin }: EditorUpdate): void {
    const offer = this.#offer
    const isWriters = origin === 'type' || origin === 'command'
    if (
      offer &&
      !changes[0] &&
      this.editor.state.selectionStart === offer.place.to &&
      mayComplete(this.editor)
    )
      return
    if (offer && isWriters && this.#goesOn(offer, changes)) return
    if (origin === 'peer' && !(offer && this.#isBeside(offer, changes))) return
    // A composition ends with an update that changes nothing, and the pause goes on.
    if (!offer && !changes[0] && this.editor.state.selectionEnd === this.#caret) return
    this.dismiss()
    if (changes[0] && isWriters && this.editor.state.value) this.#askSoon()
  }

  /** Returns true to keep the key. */
  onKey({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const rest = this.#rest
    if (key === 'Escape') this.dismiss()
    if (!rest || shiftKey || altKey) return false
    const hasMod = ctrlKey || metaKey
    if (key === 'Tab' && !hasMod) return this.take()
    if (key === 'ArrowRight' && hasMod) return this.take(firstWordOf(rest))
    return key === 'Escape'
  }

  #askSoon(): void {
    this.#caret = this.editor.state.selectionEnd
    this.#timer = setTimeout(() => void this.#ask(), this.options.current.delay ?? 400)
  }

  async #ask(): Promise<void> {
    const { editor, options } = this
    if (editor.isComposing) return this.#askSoon()
    if (!mayComplete(this.editor)) return
    const { state } = editor
    const place = editor.track(state.selectionEnd, state.selectionEnd)
    const offer: Offer = (this.#offer = {
      request: new AbortController(),
      place,
      used: 0,
      text: '',
    })
    const { signal } = offer.request
    try {
      await readText(options.current.complete({ state, signal }), signal, (text) => {
        offer.text = text
        this.#draw(offer)
      })
      if (signal.aborted) return
      if (this.#rest) editor.speak(label(editor, 'completionOffered', { text: this.#rest }))
      else this.dismiss()
    } catch (error) {
      if (signal.aborted) return
      this.dismiss()
      if (!isAbort(error)) (options.current.onError ?? console.error)(error)
    }
  }

  #draw(offer: Offer): void {
    const { editor } = this
    if (!mayComplete(this.editor) || editor.isComposing) return this.dismiss()
    if (!offer.drawn) {
      const node = Object.assign(document.createElement('span'), { className: 'md-completion' })
      node.setAttribute('aria-hidden', 'true')
      // A phone has no Tab key.
      node.addEventListener('mousedown', (event) => {
        event.preventDefault()
        this.take()
      })
      const { to } = offer.place
      // Inclusive, so that it stays after the letters that are typed from it.
      offer.drawn = { node, range: editor.track(to, to, { widget: node, inclusive: true }) }
    }
    const fits = fitsInLine(editor, this.#rest)
    offer.drawn.node.textContent = fits ? this.#rest : ''
    this.float(fits ? '' : this.#rest)
  }

  /** Keeps the rest of the grey text if an edit has put in its start. */
  #goesOn(offer: Offer, changes: EditorUpdate['changes']): boolean {
    const { editor } = this
    const caret = editor.state.selectionEnd
    const rest = this.#rest
    const typed = changes.length === 1 && !changes[0]!.removed ? changes[0]!.inserted : ''
    const isAtPlace = caret === offer.drawn?.range.to
    if (!typed || !isAtPlace || typed === rest || !rest.startsWith(typed) || editor.isComposing)
      return false
    offer.used += typed.length
    offer.place.release()
    offer.place = editor.track(caret, caret)
    this.#draw(offer)
    return true
  }

  #isBeside({ place }: Offer, changes: EditorUpdate['changes']): boolean {
    let shift = 0
    return changes.some(({ from, removed, inserted }) => {
      const start = from + shift
      shift += inserted.length - removed.length
      return start <= place.to && place.to <= start + inserted.length
    })
  }

  take(text = this.#rest): true {
    // `maxLength` may refuse it, and the field then says so.
    if (!this.editor.insert(text)) this.dismiss()
    return true
  }
}
