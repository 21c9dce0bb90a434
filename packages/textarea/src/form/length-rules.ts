import { windowOf } from '@mdinput/dom'
import { isWriters, label, type Field } from '@mdinput/field'

/**
 * Holds a text to `minLength` and `maxLength`. A browser does that only after its own edits, and so
 * not after a command, nor in a view that stands in for the textarea.
 */
export class LengthRules {
  #isWritten = false
  /** The app's own, which outranks ours. */
  #customMessage: string
  #set: (message: string) => void
  #message = ''

  constructor(
    private textarea: HTMLTextAreaElement,
    private field: Field,
  ) {
    const { setCustomValidity } = windowOf(textarea).HTMLTextAreaElement.prototype
    this.#set = setCustomValidity.bind(textarea)
    this.#customMessage = textarea.validity.customError ? textarea.validationMessage : ''
  }

  /** Returns the function that gives the textarea its own ways back. */
  connect(): () => void {
    const { textarea, field } = this
    textarea.setCustomValidity = (message) => {
      this.#customMessage = String(message)
      this.#set(this.#customMessage || this.#message)
    }
    const stop = field.onEdit((transaction) => {
      const isFromApp = transaction.origin === 'parent' && transaction.kind !== 'rewrite'
      this.#isWritten = isWriters(transaction) || (this.#isWritten && !isFromApp)
      this.check()
    })
    return () => {
      stop()
      Reflect.deleteProperty(textarea, 'setCustomValidity')
      if (this.#message) this.#set(this.#customMessage)
    }
  }

  check(): void {
    const { textarea, field } = this
    const { minLength: min, maxLength: max } = textarea
    const length = this.#isWritten ? field.state.value.length : 0
    const name = length && length < min ? 'lengthUnder' : max >= 0 && length > max && 'lengthOver'
    // Where the browser objects already, its own words stand.
    const isOurs = name && !textarea.validity.tooShort && !textarea.validity.tooLong
    const message = isOurs ? label(field.options.labels, name, { min, max }) : ''
    if (message !== this.#message) this.#set(this.#customMessage || message)
    this.#message = message
  }
}
