import { listen } from '@mdinput/dom'
import { lastWhere, Mapping } from '@mdinput/text'
import type { Host } from '@mdinput/ui'
import type { TextTops } from './text-tops'

/** The first position in view, how many pixels past it the view starts, and when that held. */
type Note = { offset: number; past: number; scrollTop: number; width: number }

const SCROLL_PAUSE = 150

/** Keeps the same line at the top when the text wraps anew, as a textarea does not. */
export class Place {
  #note?: Note

  constructor(
    private host: Host,
    private topOf: TextTops,
    private scrollTo: (textarea: HTMLElement, top: number) => void,
  ) {}

  /** Returns the function that disconnects it. */
  connect(textarea: HTMLElement): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined
    let [width, frame] = [0, 0]
    const stop = listen(textarea, {
      scroll: () => {
        if (this.#outdated(textarea)) this.#note = undefined
        clearTimeout(timer)
        // A window gives no warning of a resize, so the note has to be ready.
        timer = setTimeout(() => this.note(), SCROLL_PAUSE)
      },
    })
    const unsubscribe = this.host.field.onEdit(({ change }) => {
      if (this.#note) this.#note.offset = new Mapping(change).position(this.#note.offset)
    })
    const resized = (): void => {
      if (width === textarea.clientWidth) return
      width = textarea.clientWidth
      // The overlay, which knows where the lines are, may hear of the new width after us.
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(() => {
        // A change of mode may have followed, and then we will hear again.
        if (width === textarea.clientWidth) this.#restore(textarea)
      })
    }
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(resized)
    observer?.observe(textarea)
    return () => {
      stop()
      unsubscribe()
      observer?.disconnect()
      clearTimeout(timer)
      cancelAnimationFrame(frame)
    }
  }

  note(): void {
    const [textarea, text] = [this.host.surface.element, this.host.field.state]
    // A note that still holds is kept, or going there and back would creep up by a line each time.
    if (!textarea || (this.#note && !this.#outdated(textarea))) return
    const { scrollTop, clientWidth: width } = textarea
    this.#note = undefined
    if (!scrollTop) return
    const first = lastWhere(text.value.length, (at) => this.topOf(at) < scrollTop - 1) + 1
    // Engines disagree on which line a line break or a trailing space belongs to.
    const offset = first + Math.max(0, text.value.slice(first, first + 100).search(/\S/))
    this.#note = { offset, past: scrollTop - this.topOf(offset), scrollTop, width }
  }

  /** At another width, a different scroll position is the browser's doing and not the writer's. */
  #outdated({ clientWidth, scrollTop }: HTMLElement): boolean {
    return this.#note?.width === clientWidth && this.#note.scrollTop !== scrollTop
  }

  #restore(textarea: HTMLElement): void {
    // Whatever was measured since the change of width came from the overlay's old layout.
    this.topOf.forget()
    const note = this.#note
    if (!note || !textarea.clientWidth || note.width === textarea.clientWidth) return
    this.scrollTo(textarea, this.topOf(note.offset) + note.past)
    this.#note = { ...note, scrollTop: textarea.scrollTop, width: textarea.clientWidth }
  }
}
