import { TextareaSlot, type EditorHandle, type MdInputProps } from '@mdinput/react'
import type { ComponentType, ElementType, ReactNode } from 'react'
import { hasLooseText, takeFirstText } from '../base/first-text'
import { RootElement } from '../base/root-element'
import { adopt } from './adopted'
import { keepOthersIn, relayEvents } from './events'
import { NAMING_ATTRIBUTES, TEXTAREA_ATTRIBUTES, TEXTAREA_MEMBERS } from './options'
import {
  firstPropsOf,
  noteAttributes,
  propsOf,
  reviveClone,
  watchAttributes,
} from './textarea-attributes'

/** One time in a page, from the first drawing to the removal. */
type Stay = {
  textarea: HTMLTextAreaElement
  Textarea: ElementType
  first?: MdInputProps
  editor?: EditorHandle
  stop(): void
}

/** A field around a textarea that is always there: the page's own, or else one that it makes. */
export abstract class FieldElement<
  Props extends Pick<MdInputProps, 'sendKey' | 'toolbar'>,
> extends RootElement<Props> {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...TEXTAREA_ATTRIBUTES, 'value']
  }

  /** @internal */
  static override define(tag: string): void {
    for (const name of TEXTAREA_MEMBERS)
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: FieldElement<never>) {
          const member = this.textarea[name]
          return typeof member === 'function' ? member.bind(this.textarea) : member
        },
        set(this: FieldElement<never>, value: unknown) {
          Reflect.set(this.#control(), name, value)
        },
      })
    super.define(tag)
  }

  #textarea?: HTMLTextAreaElement
  #made?: HTMLTextAreaElement
  #stay?: Stay
  #isComposing = relayEvents(this, (target) => target === this.#textarea)

  /** The form's control. It holds the text, in a page or out of one. */
  get textarea(): HTMLTextAreaElement {
    const textarea = this.#control()
    if (textarea === this.#made && !this.#stay) {
      const text = takeFirstText(this, textarea)
      if (text !== undefined) textarea.defaultValue = text
      if (!this.contains(textarea)) this.append(textarea)
    }
    return textarea
  }

  get value(): string {
    return this.textarea.value
  }

  set value(given: string | null | undefined) {
    const [textarea, text] = [this.#control(), String(given ?? '')]
    // A framework gives each text back, and a write would end a composition.
    if (!this.#stay || textarea.value !== text) textarea.value = text
  }

  get defaultValue(): string {
    return this.textarea.defaultValue
  }

  set defaultValue(text: string) {
    this.#control().defaultValue = text
  }

  get form(): HTMLFormElement | null {
    return this.textarea.form
  }

  /** Vue sets a property where there is one, and means the attribute. */
  set form(id: HTMLFormElement | string | null) {
    if (typeof id === 'string') this.setAttribute('form', id)
  }

  /** True while an input method is at work. Vue's `v-model` reads it, and then leaves the text alone. */
  get composing(): boolean {
    return this.#isComposing()
  }

  /** Null out of a page, and in `<md-editor>` until it is `ready`. */
  get editor(): EditorHandle | null {
    this.flush()
    return this.#stay?.editor ?? null
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback()
    // A move resets the scroll with no event, and the overlay has to follow.
    this.#stay?.textarea.dispatchEvent(new Event('scroll'))
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value') this.defaultValue = value ?? ''
    else if (!TEXTAREA_ATTRIBUTES.includes(name)) super.attributeChangedCallback(name, old, value)
    else if (value !== null) {
      this.#control().setAttribute(name, value)
      if (NAMING_ATTRIBUTES.includes(name)) this.removeAttribute(name)
    } else if (!NAMING_ATTRIBUTES.includes(name)) this.#control().removeAttribute(name)
    this.update()
  }

  protected abstract component(): ComponentType<Props> | undefined

  protected start(box: HTMLElement): void {
    const { textarea } = this
    if (!this.contains(textarea)) this.append(textarea)
    textarea.before(box)
    this.#pointLabels(textarea)
    noteAttributes(box, textarea)
    keepOthersIn(box, textarea)
    const stop = watchAttributes(textarea, () => this.update())
    this.#stay = { textarea, Textarea: adopt(textarea, box), stop }
  }

  protected override stop(): void {
    this.#stay?.stop()
    this.#stay = undefined
  }

  protected isOutdated(): boolean {
    const textarea = this.#control()
    return textarea !== this.#stay?.textarea || (textarea === this.#made && hasLooseText(this))
  }

  protected view(props: Partial<Props>): ReactNode {
    const Component = this.component()
    if (!Component) return undefined
    const stay = this.#stay!
    const { textarea } = stay
    // Before the first drawing, and after one that a wrong option spoilt, the textarea is on its own.
    if (!this.box!.contains(textarea)) {
      stay.first = firstPropsOf(textarea)
      stay.editor = undefined
    }
    const { sendKey, toolbar } = props
    const all = {
      ...stay.first,
      ...propsOf(textarea),
      ...(this.hasAttribute('rows') && { rows: Number(this.getAttribute('rows')) || undefined }),
      onSend: sendKey && (() => textarea.form?.requestSubmit()),
      ...props,
      toolbar: Array.isArray(toolbar) && !toolbar.length ? false : toolbar,
      editorRef: (editor: EditorHandle | null) => void (stay.editor = editor ?? stay.editor),
    }
    return (
      <TextareaSlot.Provider value={stay.Textarea}>
        <Component {...(all as unknown as Props)} />
      </TextareaSlot.Provider>
    )
  }

  /** The textarea, with no look at the text between the tags, which may be still to come. */
  #control(): HTMLTextAreaElement {
    const old = this.#textarea
    if (old && old !== this.#made && this.contains(old)) return old
    const given = [...this.querySelectorAll('textarea')].find(
      (each) => each !== old && !this.box?.contains(each),
    )
    if (!given)
      return (this.#textarea ??= this.#made = this.ownerDocument.createElement('textarea'))
    reviveClone(this, given)
    for (const name of TEXTAREA_ATTRIBUTES) {
      const value =
        (old === this.#made && !this.#stay ? old : undefined)?.getAttribute(name) ??
        this.getAttribute(name)
      if (value !== null) given.setAttribute(name, value)
    }
    if (old && old === this.#made) {
      if (old.value !== old.defaultValue) given.value = old.value
      // Once React has let go of it.
      this.update()
      queueMicrotask(() => old.remove())
    }
    return (this.#textarea = given)
  }

  /** A label cannot be for a custom element, so one that is for this goes on to the textarea. */
  #pointLabels(textarea: HTMLTextAreaElement): void {
    if (!this.id) return
    for (const label of (this.getRootNode() as ParentNode).querySelectorAll('label'))
      if (label.htmlFor === this.id) label.htmlFor = textarea.id ||= `${this.id}-textarea`
  }
}
