import { listen } from '@mdinput/dom'

/** Decides whether a text from the server replaces the one in the textarea. */
export class ServedText {
  /** The text that the server last sent. */
  last: string
  /** Whether the form has been submitted since the last edit. */
  #isPosted = false
  #stops: (() => void)[]

  constructor(textarea: HTMLTextAreaElement) {
    this.last = textarea.defaultValue
    const submit = ({ target }: Event): unknown => (this.#isPosted ||= target === textarea.form)
    this.#stops = [
      listen(textarea, { input: () => (this.#isPosted = false) }),
      listen(textarea.getRootNode(), { submit }, true),
    ]
  }

  /** False if the writer is at work, the server has sent the same text again, and nothing has been posted. */
  accepts(text: string, isWriting: boolean): boolean {
    const isSpared = isWriting && text === this.last && !this.#isPosted
    this.last = text
    return !isSpared
  }

  destroy(): void {
    for (const stop of this.#stops) stop()
  }
}
