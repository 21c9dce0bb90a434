import type { Lazy } from '@mdinput/dom'
import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { attributeFor, readOption, type Kinds } from './option-kinds'

/** The class of the box that React draws in. A cloned element arrives with a dead one. */
export const MOUNT = 'md-mount'

/** A server imports this too, and has no elements. */
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement)

type Mounted = { root: Root; box: HTMLElement; tree: Node; observer: MutationObserver }

let lastRoot = 0

/** Keeps a React root in an element for as long as that is in a page, and gives it the options. */
export abstract class RootElement<Props> extends Base {
  /** @internal */
  static kinds: Kinds = {}

  static get observedAttributes(): string[] {
    return Object.keys(this.kinds)
      .filter((name) => this.kinds[name] !== 'property')
      .map(attributeFor)
  }

  /** @internal Gives each option its property, and the class its tag. */
  static define(tag: string): void {
    if (!globalThis.customElements || customElements.get(tag)) return
    for (const [name, kind] of Object.entries(this.kinds))
      Object.defineProperty(this.prototype, name, {
        get(this: RootElement<never>) {
          return this.#named[name]
        },
        set(this: RootElement<never>, value: unknown) {
          this.#named[name] = readOption(tag, name, kind, value)
          this.update()
        },
      })
    customElements.define(tag, this as unknown as CustomElementConstructor)
  }

  #named: Record<string, unknown> = {}
  #options: Partial<Props> = {}
  #mounted?: Mounted
  #due = false
  #drawn = false
  #waiting: { resolve(): void; reject(error: unknown): void }[] = []

  /** Any options at once. Vue and Svelte need it for those whose names look like events. */
  get options(): Partial<Props> {
    return this.#options
  }

  set options(options: Partial<Props> | null | undefined) {
    this.#options = options ?? {}
    this.update()
  }

  /** Settles once the element is drawn, which may wait for its code to arrive. */
  get ready(): Promise<void> {
    if (this.#drawn && !this.#due) return Promise.resolve()
    this.update()
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }))
  }

  /** @internal */
  connectedCallback(): void {
    // What a script set before the element was defined hides the accessors.
    for (const [name, value] of Object.entries(this)) {
      if (!(name in Object.getPrototypeOf(this))) continue
      Reflect.deleteProperty(this, name)
      Reflect.set(this, name, value)
    }
    this.update()
  }

  /** @internal */
  disconnectedCallback(): void {
    this.update()
  }

  /** @internal */
  attributeChangedCallback(attribute: string, _old: string | null, value: string | null): void {
    const { kinds } = this.constructor as typeof RootElement
    const name = Object.keys(kinds).find((each) => attributeFor(each) === attribute)
    if (name) Reflect.set(this, name, value)
  }

  /** Reads the element's content, and puts `box` in it. */
  protected abstract start(box: HTMLElement): void
  /** Whether the page has put in new content since. */
  protected abstract isOutdated(): boolean
  /** What to draw; nothing while that is still loading. */
  protected abstract draw(props: Partial<Props>): ReactNode
  protected stop(): void {}
  /** Has its turn before a drawing that the page has disturbed is made anew. */
  protected mend(_box: HTMLElement): void {}

  protected get box(): HTMLElement | undefined {
    return this.#mounted?.box
  }

  /** In a microtask, so that a move is no removal, and several options make one render. */
  protected update(): void {
    if (!this.#due) queueMicrotask(() => this.flush())
    this.#due = true
  }

  protected flush(): void {
    if (!this.#due) return
    this.#due = false
    const old = this.#mounted
    if (old && this.isConnected) this.mend(old.box)
    if (old && (old.tree !== this.getRootNode() || !this.contains(old.box) || this.isOutdated()))
      this.#unmount(old)
    if (!this.isConnected || this.#awaitsParser()) return
    const { root } = (this.#mounted ??= this.#mount())
    const named = Object.entries(this.#named).filter(([, value]) => value !== undefined)
    const view = this.draw({ ...this.#options, ...Object.fromEntries(named) })
    if (!view) return
    flushSync(() => root.render(view))
    this.#drawn = true
    for (const { resolve } of this.#waiting.splice(0)) resolve()
  }

  /** A part that is fetched when the first element needs it. Until then the text stays as it is. */
  protected loaded<Module>(part: Lazy<Module>): Module | undefined {
    if (!part.module)
      part.load().then(
        () => this.update(),
        (cause) => {
          const error = new Error(`mdinput: the code of <${this.localName}> failed to load.`, {
            cause,
          })
          if (!this.#waiting.length) console.error(error)
          for (const { reject } of this.#waiting.splice(0)) reject(error)
        },
      )
    return part.module
  }

  /** Defined before the page has been read, an element is connected before its content is there. */
  #awaitsParser(): boolean {
    const page = this.ownerDocument
    if (page.readyState !== 'loading' || this.#mounted) return false
    page.addEventListener('readystatechange', () => this.update(), { once: true })
    return true
  }

  #mount(): Mounted {
    const box = Object.assign(this.ownerDocument.createElement('div'), { className: MOUNT })
    this.start(box)
    const observer = new MutationObserver(() => this.update())
    observer.observe(this, { childList: true })
    // The page may have a React of its own, which counts its ids from the same start.
    const root = createRoot(box, { identifierPrefix: `md${++lastRoot}` })
    return { root, box, observer, tree: this.getRootNode() }
  }

  #unmount({ root, box, observer }: Mounted): void {
    observer.disconnect()
    root.unmount()
    this.stop()
    box.remove()
    this.#mounted = undefined
    this.#drawn = false
  }
}
