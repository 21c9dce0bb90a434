import { unasked } from '@mdinput/ui'

/** An element for React to draw some Markdown in. */
export type Canvas = { key: number; source: string; element: HTMLElement }

/** How many drawings are kept out of sight, so that they come back at once and at their size. */
const MOST_IDLE = 24

/** Passes the places that need a drawing from CodeMirror, which owns them, to React. */
export class DrawingStore {
  #canvases: readonly Canvas[] = []
  /** Oldest first. */
  #idle: Canvas[] = []
  #listener?: () => void
  #count = 0
  #due = false

  read = (): readonly Canvas[] => this.#canvases

  subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener
    return () => (this.#listener = undefined)
  }

  take(source: string): HTMLElement {
    const index = this.#idle.findIndex((canvas) => canvas.source === source)
    if (index >= 0) return this.#idle.splice(index, 1)[0]!.element
    const element = document.createElement('span')
    // The stylesheet shows this until there is a drawing.
    element.dataset.mdSource = source.slice(0, 200).split('\n\n')[0]
    this.#set([...this.#canvases, { key: this.#count++, source, element }])
    return element
  }

  release(element: Element | null): void {
    const canvas = this.#canvases.find((canvas) => canvas.element === element)
    if (!canvas || this.#idle.includes(canvas) || this.#idle.push(canvas) <= MOST_IDLE) return
    const oldest = this.#idle.shift()
    this.#set(this.#canvases.filter((canvas) => canvas !== oldest))
  }

  #set(canvases: readonly Canvas[]): void {
    this.#canvases = canvases
    if (this.#due) return
    this.#due = true
    // Not while CodeMirror is updating, and still before the next paint.
    queueMicrotask(() => {
      this.#due = false
      unasked(() => this.#listener?.())
    })
  }
}
