import { sourceBlocks, type Heading, type SourceBlock } from '@mdinput/preview'
import { listen } from '@mdinput/dom'
import { lastWhere } from '@mdinput/text'
import type { Host } from '@mdinput/ui'
import { Place } from './place'
import { easeToEnd, translate, type Ruler } from './ruler'
import { textTops, type TextTops } from './text-tops'

export type View = { linked: boolean; write: boolean; preview: boolean }

/** Room left above a heading that is jumped to, and around the caret's block. */
const MARGIN = 12

/** Keeps the text and the preview on the same part of the document. */
export class ScrollLink {
  headings: Heading[] = []
  onMove?: () => void
  #view: View = { linked: true, write: true, preview: false }
  #pane?: HTMLElement
  /** The pane that the writer moved last. It is never moved for the sake of the other. */
  #leader: 'write' | 'preview' = 'write'
  /** The text that the preview shows. */
  #source = ''
  #blocks?: SourceBlock[]
  /** Where each pane was left by us, to tell our own scroll events from the writer's. */
  #left = new WeakMap<Element, number>()
  #previewHeight = 0
  #edited = false
  #textTop: TextTops
  readonly place: Place

  constructor(private host: Host) {
    this.#textTop = textTops(host)
    this.place = new Place(host, this.#textTop, (textarea, top) => {
      this.#move(textarea, top)
      if (this.#view.write) this.#leader = 'write'
      this.reflowed()
    })
  }

  /** Returns the function that disconnects it. */
  connect(textarea: HTMLElement, pane: HTMLElement): () => void {
    this.#pane = pane
    const edit = (): void => {
      if (!textarea.matches(':focus')) return
      this.#leader = 'write'
      this.#edited = true
    }
    const stops = [
      this.host.field.onEdit(edit),
      this.place.connect(textarea),
      listen(textarea, { scroll: () => this.#scrolled('write', textarea) }),
      listen(pane, { scroll: () => this.#scrolled('preview', pane) }),
    ]
    return () => {
      for (const stop of stops) stop()
    }
  }

  setView(view: View): void {
    this.#view = view
    this.reflowed()
  }

  rendered(source: string, headings: Heading[]): void {
    this.#source = source
    this.headings = headings
    this.reflowed()
  }

  /** The preview's content has changed or moved, as when an image arrives. */
  reflowed(): void {
    const pane = this.#pane
    this.#blocks = undefined
    if (!pane || !this.#view.preview) return
    if (pane.scrollHeight !== this.#previewHeight) this.#left.set(pane, pane.scrollTop)
    this.#previewHeight = pane.scrollHeight
    if (this.#leader === 'write') this.#follow()
  }

  /** Puts a heading at the top of both panes, with the caret before it. */
  jumpTo({ offset, id }: Heading): void {
    const { field, surface } = this.host
    const textarea = surface.element
    if (!textarea || !this.#pane) return
    field.select(offset)
    if (this.#view.write) surface.focus()
    else this.#pane.focus({ preventScroll: true })
    this.#move(textarea, this.#textTop(offset) - MARGIN)
    const element = this.#headingElement(id)
    if (element) this.#move(this.#pane, this.#previewTop(element) - MARGIN)
    // Following the text would only move it off the heading.
    this.#leader = 'preview'
  }

  headingInView(): number {
    const { headings } = this
    const scroller = this.#view.write ? this.host.surface.element : this.#pane
    const top = ({ offset, id }: Heading): number => {
      if (this.#view.write) return this.#textTop(offset)
      const element = this.#headingElement(id)
      return element ? this.#previewTop(element) : Infinity
    }
    if (!scroller?.scrollTop) return 0
    const line = scroller.scrollTop + 3 * MARGIN
    return Math.max(
      0,
      lastWhere(headings.length, (at) => top(headings[at]!) <= line),
    )
  }

  #scrolled(name: 'write' | 'preview', element: HTMLElement): void {
    if (!this.#view[name]) return
    // The browser also scrolls the preview, to make up for content that has changed.
    if (name === 'preview' && element.scrollHeight !== this.#previewHeight) return this.reflowed()
    if (this.#left.get(element) === element.scrollTop) return
    this.#left.delete(element)
    this.#leader = name
    this.#edited &&= this.#behind
    this.#follow()
    if (!this.#behind) this.onMove?.()
  }

  get #behind(): boolean {
    return this.#source !== this.host.field.state.value
  }

  #follow(): void {
    const textarea = this.host.surface.element
    const pane = this.#pane
    const { linked, write, preview } = this.#view
    // A preview that is behind has the offsets of another text, and will call when it has caught up.
    if (!textarea || !pane?.firstElementChild || !linked || !preview || this.#behind) return
    const blocks = (this.#blocks ??= sourceBlocks(pane.firstElementChild))
    const ruler = (element: Element, top: (block: SourceBlock) => number): Ruler => ({
      count: blocks.length,
      height: element.scrollHeight,
      top: (index) => top(blocks[index]!),
    })
    const text = ruler(textarea, ({ offset }) => this.#textTop(offset))
    const shown = ruler(pane, ({ element }) => this.#previewTop(element))
    const aligned = (leader: Element, from: Ruler, follower: Element, to: Ruler): number =>
      leader.scrollTop > 0 ? easeToEnd(translate(leader.scrollTop, from, to), leader, follower) : 0

    if (this.#leader === 'preview') {
      if (write) this.#move(textarea, aligned(pane, shown, textarea, text))
      return
    }
    let top = aligned(textarea, text, pane, shown)
    if (this.#edited && write) {
      // Images can make the preview so much taller that what is being written falls out of it.
      const caret = this.host.field.state.selectionEnd
      const y = translate(this.#textTop(caret), text, shown)
      top = Math.min(Math.max(top, y + 5 * MARGIN - pane.clientHeight), Math.max(0, y - MARGIN))
    }
    this.#move(pane, top)
  }

  #move(element: Element, top: number): void {
    if (Math.abs(element.scrollTop - top) >= 1) element.scrollTop = top
    this.#left.set(element, element.scrollTop)
  }

  #previewTop(element: Element): number {
    const pane = this.#pane!
    return element.getBoundingClientRect().top - pane.getBoundingClientRect().top + pane.scrollTop
  }

  #headingElement(id: string): Element | undefined {
    return [...(this.#pane?.querySelectorAll('[id]') ?? [])].find((each) => each.id === id)
  }
}
