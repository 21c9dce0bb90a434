import type { TextState } from '@mdinput/core'
import { isChromium, listen } from '@mdinput/dom'
import type { Field, Keyboard } from '@mdinput/field'
import { hasFocus, unseen } from './unseen'

/** How long after a composition an Enter may be the one that confirmed it, in milliseconds. */
const CONFIRMATION = 50

/** Follows an input method's composition: ordinary typing, which can be finished on demand. */
export class Composition {
  /** The state from before it, while one is under way. */
  #start?: TextState
  #text = ''
  #endedAt = -Infinity
  #waiting: (() => void)[] = []
  /** What a dead key has typed, until the browser is done with it. */
  #deadKey?: { character: string; start: TextState }

  /** `report` dispatches the selection as it is. */
  constructor(
    private field: Field,
    private keyboard: Keyboard,
    private report: (kind?: 'compose') => void,
  ) {}

  get active(): boolean {
    return this.#start !== undefined
  }

  /** Safari sends the Enter that confirms a composition after its end. */
  justEnded({ timeStamp }: { timeStamp: number }): boolean {
    return !isChromium() && timeStamp - this.#endedAt < CONFIRMATION
  }

  async ended(): Promise<void> {
    while (this.active) await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }

  /** Keeps what has been composed. Only a loss of the focus makes every input method let go. */
  finish(textarea: HTMLElement): void {
    if (!this.active) return
    if (hasFocus(textarea)) {
      unseen(textarea, ['blur', 'focusout', 'change', 'focus', 'focusin'], () => {
        textarea.blur()
        textarea.focus({ preventScroll: true })
      })
    }
    this.#end()
    this.#deadKey = undefined
  }

  /** Lets a dead key wrap or pair, as its character does when it has a key of its own. */
  settle = (): void => {
    const typed = this.#deadKey
    this.#deadKey = undefined
    if (typed) this.keyboard.typed(typed.character, typed.start)
  }

  /** The browser's own underline has the colour of the text, which is transparent. */
  underline({ value, selectionEnd }: HTMLTextAreaElement): void {
    if (!this.active || value !== this.field.state.value) return
    const text = this.#text
    const from = value.indexOf(text, selectionEnd - text.length)
    const shown = text !== '' && from >= 0 && from <= selectionEnd
    this.field.decorate(
      'composition',
      shown ? [{ from, to: from + text.length, className: 'md-composing' }] : [],
    )
  }

  /** Returns the function that stops the listening. */
  connect(textarea: HTMLElement): () => void {
    const stop = listen(textarea, {
      compositionstart: () => {
        this.field.read()
        this.report()
        this.#start = this.field.state
      },
      compositionupdate: (event) => void (this.#text = event.data),
      compositionend: ({ data: character, timeStamp }) => {
        const start = this.#start
        this.#endedAt = timeStamp
        this.#end()
        if (!start || character?.length !== 1) return
        // Chromium still has to place the caret, and Firefox to send the input.
        this.#deadKey = { character, start }
        setTimeout(this.settle)
      },
      blur: () => this.#end(),
    })
    return () => {
      stop()
      this.#end()
    }
  }

  #end(): void {
    if (!this.active) return
    this.#start = undefined
    this.field.decorate('composition', [])
    // Firefox has one more input event to send.
    for (const resume of this.#waiting.splice(0)) setTimeout(resume)
    // A value from the parent may have been waiting for this.
    this.report('compose')
  }
}
