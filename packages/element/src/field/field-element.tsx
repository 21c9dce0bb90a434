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
import { ServedText } from './served-text'
import {
  firstPropsOf,
  noteAttributes,
  pointLabels,
  propsOf,
  reviveClone,
  watchAttributes,
} from './textarea-attributes'

/** What an element has while it is in a page. It is made anew after a removal. */
type Mount = {
  textarea: HTMLTextAreaElement
  Textarea: ElementType
  first?: MdInputProps
  editor?: EditorHandle
  guard: MorphGuard
  served: ServedText
  stop(): void
}

/**
 * The base of `<md-input>`, `<md-editor>` and `<md-live>`. It always has a textarea, which holds the text:
 * the one that the page put inside it, or else one that it creates. React renders the field around that.
 */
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
  /** The textarea that this element created, if the page gave none. */
  #made?: HTMLTextAreaElement
  #mounted?: Mount
  #isComposing = relayEvents(this, () => this.#textarea)
  #content = new Content(this, (text) => this.#textarea === this.#made && this.#serve(text))

  /** The real textarea. It holds the text, also while the element is out of the page. */
  get textarea(): HTMLTextAreaElement {
    const textarea = this.#control()
    if (textarea === this.#made && !this.#mounted) {
      const text = this.#content.take([textarea])
      if (text !== undefined) textarea.defaultValue = text
      if (!this.contains(textarea)) this.append(textarea)
    }
    return textarea
  }

  /** The text. Setting it fires no event. */
  get value(): string {
    return this.textarea.value
  }

  set value(given: string | null | undefined) {
    const [textarea, text] = [this.#control(), String(given ?? '')]
    // A framework sets `value` after each key, and writing the same text again would end a composition.
    if (!this.#mounted || textarea.value !== text) textarea.value = text
  }

  /** The text that a form's reset brings back. */
  get defaultValue(): string {
    return this.textarea.defaultValue
  }

  set defaultValue(text: string) {
    this.#control().defaultValue = text
  }

  get form(): HTMLFormElement | null {
    return this.textarea.form
  }

  /**
   * The form that the textarea belongs to. Setting a string sets the `form` attribute, which is what Vue
   * means by it.
   */
  set form(id: HTMLFormElement | string | null) {
    if (typeof id === 'string') this.setAttribute('form', id)
  }

  /** True while an input method is at work. Vue's `v-model` reads it, and then leaves the text alone. */
  get composing(): boolean {
    return this.#isComposing()
  }

  /** The editor handle. Null out of a page, and in `<md-editor>` and `<md-live>` until they are `ready`. */
  get editor(): EditorHandle | null {
    this.flush()
    return this.#mounted?.editor ?? null
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback()
    // A move resets the scroll with no event, and the overlay has to follow.
    this.#mounted?.textarea.dispatchEvent(new Event('scroll'))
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
    pointLabels(this, textarea)
    noteAttributes(box, textarea)
    keepOthersIn(box, textarea)
    const guard = new MorphGuard(this, box, textarea, () => this.update())
    const served = new ServedText(textarea)
    const stops = [
      watchAttributes(textarea, () => this.update()),
      () => served.destroy(),
      () => guard.destroy(),
    ]
    this.#mounted = {
      ...{ textarea, guard, served },
      Textarea: adopt(textarea, box),
      stop: () => stops.forEach((stop) => stop()),
    }
  }

  /** After a morph or a framework's update, the field goes on as it was, with the page's new text. */
  protected override mend(box: HTMLElement): void {
    const { guard, textarea, editor } = this.#mounted!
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
    pointLabels(this, textarea)
    if (!wasKept || assigned !== undefined) this.#serve(assigned ?? text ?? '', lostFocus)
    else this.#mounted!.served.last = textarea.defaultValue
  }

  /** Shows a text that the page has given. */
  #serve(text: string, isWriting = false): void {
    const textarea = this.#control()
    if (this.#mounted?.served.accepts(text, isWriting) === false) return
    if (textarea.value !== text) textarea.value = text
    if (textarea.defaultValue !== text) textarea.defaultValue = text
  }

  protected override stop(): void {
    this.#mounted?.stop()
    this.#mounted = undefined
  }

  protected isOutdated(): boolean {
    const textarea = this.#control()
    return textarea !== this.#mounted?.textarea || (textarea === this.#made && hasLooseText(this))
  }

  protected draw(props: Partial<Props>): ReactNode {
    const Component = this.component()
    if (!Component) return undefined
    const mount = this.#mounted!
    const { textarea } = mount
    // The textarea is outside React's tree before the first render, and after a render that has thrown.
    if (!this.box!.contains(textarea)) {
      mount.first = firstPropsOf(textarea)
      mount.editor = undefined
    }
    const { sendKey, toolbar } = props
    const all = {
      ...mount.first,
      ...propsOf(textarea),
      ...(this.hasAttribute('rows') && { rows: Number(this.getAttribute('rows')) || undefined }),
      onSend: sendKey && (() => textarea.form?.requestSubmit()),
      ...props,
      toolbar: Array.isArray(toolbar) && !toolbar.length ? false : toolbar,
      editorRef: (editor: EditorHandle | null) => void (mount.editor = editor ?? mount.editor),
    }
    return (
      <TextareaSlot.Provider value={mount.Textarea}>
        <Component {...(all as unknown as Props)} />
      </TextareaSlot.Provider>
    )
  }

  /** Finds or creates the textarea. It does not read the text between the tags, which the parser may not have reached. */
  #control(): HTMLTextAreaElement {
    const old = this.#textarea
    if (old && old !== this.#made && this.contains(old)) return old
    if (old && this.#mounted?.editor && this.#mounted.guard.isMorphed) return old
    // When a `key` changes, the framework puts the new textarea where the old one was: inside React's tree.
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
        (old === this.#made && !this.#mounted ? old : undefined)?.getAttribute(name) ??
        this.getAttribute(name)
      if (value !== null) given.setAttribute(name, value)
    }
    if (old && old === this.#made) {
      if (old.value !== old.defaultValue) given.value = old.value
      // Remove the old one after React has unmounted.
      this.update()
      queueMicrotask(() => old.remove())
    }
    return (this.#textarea = given)
  }
}
