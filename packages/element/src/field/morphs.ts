import { listen } from '@mdinput/dom'
import { hasFocus, unseen } from '@mdinput/textarea'

const FOCUS_EVENTS: (keyof HTMLElementEventMap)[] = [
  'change',
  'blur',
  'focusout',
  'focus',
  'focusin',
]

/** What a morph has left to be decided. */
export type Morphed = {
  /** The text that it tried to give the textarea, after it had taken the focus from that. */
  assigned?: string
  /** Whether it took the focus. */
  lostFocus: boolean
  /** The textarea that it brought, if it did not know ours for the same one. */
  twin?: HTMLTextAreaElement
}

const has = (nodes: NodeList, node: Node): boolean => [...nodes].includes(node)

/**
 * A morph makes an element's content that of the server's HTML, which has none of what we have drawn.
 * So it removes the box, and moves or replaces the textarea. This notes what it does, and puts that back.
 */
export class MorphGuard {
  #observer: MutationObserver
  #records: MutationRecord[] = []
  /** The names of the attributes that are the page's, and not the field's. */
  #given: string[]
  #focused?: HTMLElement
  #scrolls = new Map<Element, [left: number, top: number]>()
  #assigned?: string
  /** What a framework had put in the place of the textarea's `value`. */
  #ownValue?: PropertyDescriptor
  #stop: () => void

  constructor(
    private host: Element,
    private box: HTMLElement,
    private textarea: HTMLTextAreaElement,
    disturbed: () => void,
  ) {
    this.#given = textarea.getAttributeNames()
    this.#focused = hasFocus(textarea) ? textarea : undefined
    this.#observer = new MutationObserver((records) => {
      if (box.contains(textarea) && host.contains(box)) return
      this.#records.push(...records)
      disturbed()
    })
    this.#observer.observe(host, { childList: true, subtree: true })
    this.#observer.observe(textarea, { attributeOldValue: true })
    this.#holdBackValue()
    this.#stop = listen(
      host,
      {
        focus: ({ target }) => (this.#focused = target as HTMLElement),
        // Some browsers send this for a removal too.
        blur: () => queueMicrotask(() => this.#forgetFocus()),
        scroll: ({ target }) => {
          const { scrollLeft, scrollTop } = target as Element
          this.#scrolls.set(target as Element, [scrollLeft, scrollTop])
        },
      },
      true,
    )
  }

  /** Whether the box has gone. With a new textarea in one step, as by `innerHTML`, that is other content and no morph. */
  get isMorphed(): boolean {
    if (this.host.contains(this.box)) return false
    this.#records.push(...this.#observer.takeRecords())
    return !this.#records.some(
      ({ addedNodes, removedNodes }) =>
        has(removedNodes, this.box) &&
        [...addedNodes].some(({ nodeName }) => nodeName === 'TEXTAREA'),
    )
  }

  /** Puts the box and all that was in it back. It is for the caller to say what the text is to be. */
  repair(): Morphed {
    const { host, box, textarea } = this
    const focused = this.#focused
    // A library may have given the focus back by now.
    const lostFocus = this.#assigned !== undefined || Boolean(focused && !hasFocus(focused))
    const twin = [...host.querySelectorAll('textarea')].find((each) => each !== textarea)
    const assigned = this.#assigned
    unseen(focused ?? textarea, FOCUS_EVENTS, () => {
      const place = twin ?? (host.contains(textarea) ? textarea : undefined)
      if (place) place.before(box)
      else host.append(box)
      this.#putBack(host.contains(textarea) && !box.contains(textarea))
      if (twin) this.#copyAttributes(twin)
      twin?.remove()
      // The textarea hands its focus on to a view that stands in for it.
      if (focused && !hasFocus(focused))
        (focused.isContentEditable ? textarea : focused).focus({ preventScroll: true })
    })
    for (const [element, [left, top]] of this.#scrolls)
      if (box.contains(element)) element.scrollTo({ left, top, behavior: 'instant' })
      else this.#scrolls.delete(element)
    this.forget()
    return { assigned, lostFocus, twin }
  }

  /** Drops the notes on a disturbance that was no morph. */
  forget(): void {
    this.#observer.takeRecords()
    this.#records = []
    this.#assigned = undefined
  }

  destroy(): void {
    this.#observer.disconnect()
    this.#stop()
    if (this.#ownValue) Object.defineProperty(this.textarea, 'value', this.#ownValue)
    else Reflect.deleteProperty(this.textarea, 'value')
  }

  #forgetFocus(): void {
    const isInPlace = this.host.contains(this.box) && this.box.contains(this.textarea)
    if (isInPlace && this.#focused && !hasFocus(this.#focused)) this.#focused = undefined
  }

  /** `isMorphedInPlace` says that the textarea has been given the server's attributes. */
  #putBack(isMorphedInPlace: boolean): void {
    const { host, box, textarea } = this
    const records = this.#records
    const boxGone = records.findIndex(({ removedNodes }) => has(removedNodes, box))
    const given = isMorphedInPlace ? textarea.getAttributeNames() : undefined
    for (const [index, record] of [...records.entries()].reverse()) {
      const { target, removedNodes, nextSibling, attributeName: name, oldValue } = record
      const isOurs = name && !this.#given.includes(name)
      if (isOurs && given && !given.includes(name) && oldValue !== null)
        textarea.setAttribute(name, oldValue)
      if (target === host) continue
      // morphdom takes each element that has an id out of a tree that it has removed.
      for (const node of removedNodes)
        if (node === textarea || (index > boxGone && (node as Element).id))
          target.insertBefore(node, nextSibling?.parentNode === target ? nextSibling : null)
    }
    if (given) this.#given = given.filter((name) => name !== 'class' || this.#given.includes(name))
  }

  #copyAttributes(twin: HTMLTextAreaElement): void {
    const { textarea } = this
    for (const name of this.#given) if (!twin.hasAttribute(name)) textarea.removeAttribute(name)
    for (const { name, value } of twin.attributes)
      if (textarea.getAttribute(name) !== value) textarea.setAttribute(name, value)
    this.#given = twin.getAttributeNames()
  }

  /** A library spares the text of a focused textarea, but moving ours has taken the focus away. */
  #holdBackValue(): void {
    const { textarea, box } = this
    const inner =
      (this.#ownValue = Object.getOwnPropertyDescriptor(textarea, 'value')) ??
      Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value')!
    Object.defineProperty(textarea, 'value', {
      ...inner,
      configurable: true,
      set: (value: string) => {
        const isMoved = box.firstChild && !box.contains(textarea) && this.#wasInBox()
        if (isMoved && this.#focused && !hasFocus(this.#focused)) this.#assigned = value
        else inner.set!.call(textarea, value)
      },
    })
  }

  #wasInBox(): boolean {
    this.#records.push(...this.#observer.takeRecords())
    return this.#records.some(
      ({ target, removedNodes }) => target !== this.host && has(removedNodes, this.textarea),
    )
  }
}
