import { listen, windowOf } from '@mdinput/dom'
import { isBackward, type Field, type Surface } from '@mdinput/field'

/** Up to this length the textarea is given each edit at once. Past it, a write costs many keys' time. */
const SHORT = 5000

type Getter = () => unknown

/**
 * Keeps a textarea the form's control while another surface is the one that is seen. Scripts that
 * hold it find the field's text and selection there, and its focus goes to that surface.
 */
export class StandIn {
  /** Whether the field has a text that the element has not been given. */
  #behind = false
  /** The length of the text that it has. */
  #length: number
  #native: PropertyDescriptor
  /** Whether validation has failed since it last had the focus. */
  #refused = false

  constructor(
    private textarea: HTMLTextAreaElement,
    private field: Field,
  ) {
    const { prototype } = windowOf(textarea).HTMLTextAreaElement
    this.#native = Object.getOwnPropertyDescriptor(prototype, 'value')!
    this.#length = field.state.value.length
  }

  changed(): void {
    this.#behind = true
    // Validity only asks whether there is a text.
    if (Math.min(this.#length, this.field.state.value.length) < SHORT) this.catchUp()
  }

  catchUp = (): void => {
    const { value } = this.field.state
    if (this.#behind) this.#native.set!.call(this.textarea, value)
    this.#behind = false
    this.#length = value.length
  }

  /** Returns the function that gives the textarea its own ways back. */
  connect(surface: Pick<Surface, 'focus' | 'reveal'> & { element: HTMLElement }): () => void {
    const { textarea, field } = this
    const { prototype } = windowOf(textarea).HTMLTextAreaElement
    const select = (start: number, end: number, direction?: string): void =>
      direction === 'backward' ? field.select(end, start) : field.select(start, end)
    const direction = (): 'backward' | 'forward' =>
      isBackward(field.selection[0]!) ? 'backward' : 'forward'
    const copySelection = (): void => {
      const { selectionStart, selectionEnd } = field.state
      prototype.setSelectionRange.call(textarea, selectionStart, selectionEnd, direction())
    }
    const focus = (options?: FocusOptions): void => {
      surface.focus()
      if (!options?.preventScroll) surface.reveal()
    }
    const inner = Object.getOwnPropertyDescriptor(textarea, 'value') ?? this.#native
    // A text that the field has not heard of yet comes with a selection of its own.
    const selection = (end: 'selectionStart' | 'selectionEnd'): number =>
      textarea.value === field.state.value
        ? field.state[end]
        : Reflect.get(prototype, end, textarea)
    const method = (value: unknown): PropertyDescriptor => ({ value, writable: true })
    const reads = (get: Getter, set?: (value: never) => void): PropertyDescriptor => ({ get, set })
    const stops = [
      this.#override({
        value: reads(
          () => (this.#behind ? field.state.value : inner.get!.call(textarea)),
          (value) => (this.catchUp(), inner.set!.call(textarea, value)),
        ),
        textLength: reads(() => textarea.value.length),
        selectionStart: reads(
          () => selection('selectionStart'),
          (at) => select(at, Math.max(at, field.state.selectionEnd)),
        ),
        selectionEnd: reads(
          () => selection('selectionEnd'),
          (at) => select(Math.min(at, field.state.selectionStart), at),
        ),
        selectionDirection: reads(direction, (way) =>
          select(field.state.selectionStart, field.state.selectionEnd, way),
        ),
        setSelectionRange: method(select),
        setRangeText: method((...given: Parameters<HTMLTextAreaElement['setRangeText']>) => {
          this.catchUp()
          copySelection()
          prototype.setRangeText.apply(textarea, given)
        }),
        select: method(() => select(0, Infinity)),
        focus: method(focus),
        blur: method(() => surface.element.blur()),
      }),
      listen(textarea, {
        // From a label.
        click: () => focus(),
        // From validation, whose bubble goes with the focus.
        focus: () => {
          focus()
          if (textarea.validationMessage && this.#refused)
            field.announce(textarea.validationMessage)
          this.#refused = false
        },
        invalid: () => (this.#refused = true),
      }),
      listen(surface.element, { blur: this.catchUp }),
      listen(textarea.getRootNode(), { reset: this.catchUp, formdata: this.#correct }, true),
      // What a browser restores after Back is the element's own text.
      listen(windowOf(textarea), { pagehide: this.catchUp }),
    ]
    return () => {
      this.catchUp()
      for (const stop of stops) stop()
      copySelection()
    }
  }

  /** A form has read its controls by the time that it says so. */
  #correct = ({ target, formData }: FormDataEvent): void => {
    const { textarea } = this
    const { name } = textarea
    if (!this.#behind || target !== textarea.form) return
    const values = formData.getAll(name)
    const index = values.indexOf(this.#native.get!.call(textarea))
    if (index < 0) return
    const [first, ...rest] = values.with(index, this.field.state.value)
    formData.set(name, first!)
    for (const value of rest) formData.append(name, value)
  }

  #override(members: Record<string, PropertyDescriptor>): () => void {
    const { textarea } = this
    const own = Object.getOwnPropertyDescriptors(textarea)
    for (const [name, member] of Object.entries(members))
      Object.defineProperty(textarea, name, { ...member, configurable: true })
    return () => {
      for (const name of Object.keys(members)) {
        if (own[name]) Object.defineProperty(textarea, name, own[name])
        else Reflect.deleteProperty(textarea, name)
      }
    }
  }
}
