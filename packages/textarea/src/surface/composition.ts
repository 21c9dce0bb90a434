import { listen } from '@mdinput/dom'
import type { Field } from '@mdinput/field'

/** How long after a composition an Enter may be the one that confirmed it, in milliseconds. */
const CONFIRMATION = 50

/** Follows an input method's composition, from its start to its end or the loss of the focus. */
export class Composition {
  #active = false
  #text = ''
  #endedAt = -Infinity
  #waiting: (() => void)[] = []

  constructor(private field: Field) {}

  get active(): boolean {
    return this.#active
  }

  /** Safari sends the Enter that confirms a composition after its end. */
  justEnded({ timeStamp }: { timeStamp: number }): boolean {
    return timeStamp - this.#endedAt < CONFIRMATION
  }

  async ended(): Promise<void> {
    while (this.#active) await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }

  /** The browser's own underline has the colour of the text, which is transparent. */
  underline({ value, selectionEnd }: HTMLTextAreaElement): void {
    if (!this.#active || value !== this.field.state.value) return
    const text = this.#text
    const from = value.indexOf(text, selectionEnd - text.length)
    const shown = text !== '' && from >= 0 && from <= selectionEnd
    this.field.decorate(
      'composition',
      shown ? [{ from, to: from + text.length, className: 'md-composing' }] : [],
    )
  }

  /** `report` dispatches the selection as it is. Returns the function that stops the listening. */
  connect(textarea: HTMLTextAreaElement, report: (kind?: 'compose') => void): () => void {
    const end = (): void => {
      this.#active = false
      this.field.decorate('composition', [])
      // Firefox has one more input event to send.
      for (const resume of this.#waiting.splice(0)) setTimeout(resume)
    }
    const finish = (event: Event): void => {
      if (!this.#active) return
      end()
      this.#endedAt = event.timeStamp
      // A value from the parent may have been waiting for this.
      report('compose')
    }
    const stop = listen(textarea, {
      compositionstart: () => {
        report()
        this.#active = true
      },
      compositionupdate: (event) => void (this.#text = event.data),
      input: () => this.underline(textarea),
      compositionend: finish,
      blur: finish,
    })
    return () => {
      stop()
      end()
    }
  }
}
