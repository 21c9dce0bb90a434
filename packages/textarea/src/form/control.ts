import { stateOf, type Control } from '@mdinput/field'
import type { TextState } from '@mdinput/text'
import { hasFocus } from '../surface/unseen'
import { LengthRules } from './length-rules'
import { watchOutsideWrites } from './outside-writes'
import type { ControlOwner } from './owner'

const FROZEN = 'data-md-frozen'

/** Whether the page has made a textarea read-only, and not a send that waits. */
export const isReadOnly = (textarea: HTMLTextAreaElement): boolean =>
  textarea.readOnly && !textarea.hasAttribute(FROZEN)

/**
 * Makes a textarea the field's control in its form, whichever surface the writer sees and whoever has
 * rendered it. The page hears of each of the writer's changes from it, once.
 */
export class FormControl implements Control {
  /** Whether the field has ever had the focus. */
  entered = false
  /** True from a change until the app has heard of it. */
  #pending = false

  #lengthRules?: LengthRules

  constructor(private owner: ControlOwner) {}

  get element(): HTMLTextAreaElement | null {
    return this.owner.textarea.element
  }

  get locked(): boolean {
    return Boolean(this.element && (isReadOnly(this.element) || this.element.matches(':disabled')))
  }

  /** Only a read-only textarea keeps out input methods too. Returns the function that ends that. */
  freeze(): () => void {
    const { element, owner } = this
    const show = (isFrozen: boolean): void => {
      owner.field.isFrozen = isFrozen
      element?.toggleAttribute(FROZEN, isFrozen)
      element?.toggleAttribute('readonly', isFrozen || Boolean(owner.field.options.readOnly))
    }
    show(true)
    return () => show(false)
  }

  get maxLength(): number | undefined {
    return this.element?.maxLength
  }

  /** Returns the function that lets the textarea go. */
  connect(textarea: HTMLTextAreaElement): () => void {
    this.entered ||= hasFocus(textarea)
    this.#lengthRules = new LengthRules(textarea, this.owner.field)
    const stops = [
      this.#lengthRules.connect(),
      () => (this.#lengthRules = undefined),
      this.owner.textarea.connect(textarea),
      ...watchOutsideWrites(this.owner, textarea, (changed) => (this.#pending ||= changed)),
    ]
    return () => stops.forEach((stop) => stop())
  }

  /** The limits may have changed. */
  rendered(): void {
    this.#lengthRules?.check()
  }

  sync(): void {
    this.owner.textarea.sync()
  }

  /** What `sync` would lead to. It changes nothing, so it is safe while React renders. */
  peek(): TextState {
    const { state, surface } = this.owner.field
    const { value, selectionStart, selectionEnd } = (!surface.composing && this.element) || state
    const same = selectionStart === state.selectionStart && selectionEnd === state.selectionEnd
    return same && value === state.value ? state : stateOf(value, [selectionStart, selectionEnd])
  }

  /** Sends a real input event for a change, unless the browser has one on its way. */
  changed(hasEvent = false): void {
    this.#pending = true
    if (hasEvent) return
    this.element?.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
    this.deliver()
  }

  deliver(onChange?: () => void): void {
    if (this.#pending) onChange?.()
    // A change that `onChange` has made in turn has been delivered already.
    if (!this.#pending) return
    this.#pending = false
    this.owner.options.onValueChange?.(this.owner.field.state.value)
  }
}
