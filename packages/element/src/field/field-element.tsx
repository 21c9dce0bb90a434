import { listen } from '@mdinput/dom'
import { TextareaSlot, type EditorHandle, type MdInputProps } from '@mdinput/react'
import type { ComponentType, ElementType, ReactNode } from 'react'
import { Content, hasLooseText } from '../base/first-text'
import { RootElement } from '../base/root-element'
import { adopt } from './adopted'
import { keepOthersIn, relayEvents } from './events'
import { MorphGuard } from './morphs'
import {
  BOOLEAN_ATTRIBUTES,
  NAMING_ATTRIBUTES,
  TEXTAREA_ATTRIBUTES,
  TEXTAREA_MEMBERS,
} from './options'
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
  guard: MorphGuard
  /** The text that the page last gave. */
  served: string
  /** Whether the form has been submitted since the last edit. */
  isPosted?: boolean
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
  #isComposing = relayEvents(this, () => this.#textarea)
  #content = new Content(this, (text) => this.#textarea === this.#made && this.#serve(text))

  /** The form's control. It holds the text, in a page or out of one. */
  get textarea(): HTMLTextAreaElement {
    const textarea = this.#control()
    if (textarea === this.#made && !this.#stay) {
      const text = this.#content.take([textarea])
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
    // Svelte writes `false` where it finds no property of that name.
    else if (value !== null && !(value === 'false' && BOOLEAN_ATTRIBUTES.includes(name))) {
      this.#control().setAttribute(name, value)
      if (NAMING_ATTRIBUTES.includes(name)) this.removeAttribute(name)
    } else if (!NAMING_ATTRIBUTES.includes(name)) this.#control().removeAttribute(name)
    this.update()
  }

  protected abstract component(): ComponentType<Props> | undefined

  protected start(box: HTMLElement): void {
    const { textarea } = this
    if (!this.contains(textarea)) this.append(textarea)
    if (textarea === this.#made) this.#content.take([textarea], true)
    textarea.before(box)
    this.#pointLabels(textarea)
    noteAttributes(box, textarea)
    keepOthersIn(box, textarea)
    const guard = new MorphGuard(this, box, textarea, () => this.update())
    const stops = [
      watchAttributes(textarea, () => this.update()),
      listen(textarea, { input: () => (stay.isPosted = false) }),
      listen(
        this.getRootNode(),
        { submit: ({ target }) => (stay.isPosted ||= target === textarea.form) },
        true,
      ),
      () => guard.destroy(),
    ]
    const stay: Stay = (this.#stay = {
      ...{ textarea, guard, served: textarea.defaultValue },
      Textarea: adopt(textarea, box),
      stop: () => stops.forEach((stop) => stop()),
    })
  }

  /** After a morph or a framework's update, the field goes on as it was, with the page's new text. */
  protected override mend(box: HTMLElement): void {
    const { guard, textarea, editor } = this.#stay!
    const isOwn = textarea === this.#made
    if (!editor) return guard.forget()
    if (!guard.isMorphed) {
      const isAdded = isOwn && this.contains(box) && hasLooseText(this)
      if (isAdded) this.#serve(this.#content.take([box]) ?? '')
      return guard.forget()
    }
    const wasKept = this.contains(textarea)
    const { assigned, lostFocus, twin } = guard.repair()
    const text =
      isOwn && !twin ? (this.#content.take([box], true) ?? this.getAttribute('value')) : twin?.value
    this.#pointLabels(textarea)
    if (!wasKept || assigned !== undefined) this.#serve(assigned ?? text ?? '', lostFocus)
    else this.#stay!.served = textarea.defaultValue
  }

  /** Takes the page's text. The same one again spares what is being written, until that has been posted. */
  #serve(text: string, isWriting = false): void {
    const stay = this.#stay
    const textarea = this.#control()
    const isSpared = isWriting && text === stay?.served && !stay.isPosted
    if (stay) stay.served = text
    if (isSpared) return
    if (textarea.value !== text) textarea.value = text
    if (textarea.defaultValue !== text) textarea.defaultValue = text
  }

  protected override stop(): void {
    this.#stay?.stop()
    this.#stay = undefined
  }

  protected isOutdated(): boolean {
    const textarea = this.#control()
    return textarea !== this.#stay?.textarea || (textarea === this.#made && hasLooseText(this))
  }

  protected draw(props: Partial<Props>): ReactNode {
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
    if (old && this.#stay?.editor && this.#stay.guard.isMorphed) return old
    // A framework puts a textarea's successor where that stood, which is within our drawing.
    const successor = this.box?.querySelector('.md-body > textarea')
    if (successor && successor !== old) this.box!.before(successor)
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
