import { withAct } from '@mdinput/ui'

/** An element for React to draw some Markdown in. */
export type Canvas = { key: number; source: string; element: HTMLElement }

/** How many drawings are kept out of sight, so that they come back at once and at their size. */
const MOST_IDLE = 24

const MOST_HEIGHTS = 2000

/** Passes the places that need a drawing from CodeMirror, which owns them, to React. */
export class DrawingStore {
  #canvases: readonly Canvas[] = []
  /** Oldest first. */
  #idle: Canvas[] = []
  #listener?: () => void
  #count = 0
  #due = false
  /** The last height of each drawing, by its source. */
  #heights = new Map<string, number>()
  #open?: { from: number; height: number }
  #sizes?: ResizeObserver

  read = (): readonly Canvas[] => this.#canvases

  subscribe = (listener: () => void): (() => void) => {
    this.#listener = listener
    return () => (this.#listener = undefined)
  }

  heightOf(source: string): number | undefined {
    return this.#heights.get(source)
  }

  /** The height of the block at `from` when it was last drawn. It lasts while its source is edited. */
  heightWhileOpen(from: number, source: string): number {
    const height = this.heightOf(source) ?? (this.#open?.from === from ? this.#open.height : 0)
    return (this.#open = { from, height }).height
  }

  take(source: string): HTMLElement {
    const index = this.#idle.findIndex((canvas) => canvas.source === source)
    if (index >= 0) return this.#idle.splice(index, 1)[0]!.element
    const element = document.createElement('span')
    // The stylesheet shows this until there is a drawing.
    element.dataset.mdSource = source.slice(0, 200).split('\n\n')[0]
    // It has its old height from the start, until it is drawn and its pictures have loaded.
    element.style.minHeight = `${this.heightOf(source) ?? 0}px`
    element.addEventListener('load', () => this.settle(element), true)
    element.addEventListener('error', () => this.settle(element), true)
    this.#sizes ??= new ResizeObserver((entries) =>
      entries.forEach((entry) => this.#measured(entry)),
    )
    this.#sizes.observe(element)
    this.#set([...this.#canvases, { key: this.#count++, source, element }])
    return element
  }

  release(element: Element | null): void {
    const canvas = this.#canvases.find((canvas) => canvas.element === element)
    if (!canvas || this.#idle.includes(canvas) || this.#idle.push(canvas) <= MOST_IDLE) return
    const oldest = this.#idle.shift()
    this.#sizes?.unobserve(oldest!.element)
    this.#set(this.#canvases.filter((canvas) => canvas !== oldest))
  }

  /** Lets a drawing find its own height, once it has all that it needs. */
  settle(element: HTMLElement): void {
    if ([...element.querySelectorAll('img')].every(({ complete }) => complete))
      element.style.minHeight = ''
  }

  #measured({ target, contentRect }: ResizeObserverEntry): void {
    const canvas = this.#canvases.find(({ element }) => element === target)
    if (!canvas || !contentRect.height || !target.firstChild) return
    if (this.#heights.size > MOST_HEIGHTS) this.#heights.clear()
    this.#heights.set(canvas.source, contentRect.height)
  }

  #set(canvases: readonly Canvas[]): void {
    this.#canvases = canvases
    if (this.#due) return
    this.#due = true
    // Not while CodeMirror is updating, and still before the next paint.
    queueMicrotask(() => {
      this.#due = false
      withAct(() => this.#listener?.())
    })
  }
}
