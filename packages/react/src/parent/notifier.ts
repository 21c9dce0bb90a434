import type { Field } from '@mdinput/field'
import type { ChangeEvent } from 'react'

type Owner = {
  readonly field: Field
  readonly textarea: { readonly element: HTMLElement | null }
  readonly options: {
    onChange?: (event: ChangeEvent<HTMLTextAreaElement>) => void
    onValueChange?: (text: string) => void
  }
}

/** Tells the app of each of the writer's changes, once. */
export class Notifier {
  #pending = false

  constructor(private owner: Owner) {}

  /** True from a change until the callbacks have heard of it. */
  get pending(): boolean {
    return this.#pending
  }

  /** Notes a change whose input event is on its way to React. */
  expect(): void {
    this.#pending = true
  }

  /** Sends a real input event, so that `onChange` and the form hear of it as they do of typing. */
  send(): void {
    this.expect()
    this.owner.textarea.element?.dispatchEvent(
      new Event('input', { bubbles: true, composed: true }),
    )
    this.deliver()
  }

  deliver(event?: ChangeEvent<HTMLTextAreaElement>): void {
    const { options, field } = this.owner
    if (this.#pending && event) options.onChange?.(event)
    // A change that `onChange` has made in turn has been delivered already.
    if (!this.#pending) return
    this.#pending = false
    options.onValueChange?.(field.state.value)
  }
}
