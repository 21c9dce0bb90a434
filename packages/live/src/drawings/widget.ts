import { WidgetType } from '@codemirror/view'
import { guessHeight } from './guess-height'
import type { DrawingStore } from './store'

/** What works by itself in a drawing. A click anywhere else opens the source. */
const CONTROLS = 'button, summary, input, video, audio, iframe, dialog'

/** Markdown that the preview draws in the place of its source. */
export class Drawing extends WidgetType {
  constructor(
    readonly store: DrawingStore,
    readonly source: string,
    readonly block: boolean,
  ) {
    super()
  }

  override eq({ source, block }: Drawing): boolean {
    return source === this.source && block === this.block
  }

  override get estimatedHeight(): number {
    return (
      this.store.heightOf(this.source) ??
      (this.block || /<img/.test(this.source) ? guessHeight(this.source) : -1)
    )
  }

  toDOM(): HTMLElement {
    const element = document.createElement('span')
    element.className = this.block ? 'md-live-drawing md-live-wide' : 'md-live-drawing'
    element.append(this.store.take(this.source))
    // In the capture phase, so that a picture opens its source and does not zoom.
    element.addEventListener('click', keepClick, true)
    return element
  }

  override destroy(element: HTMLElement): void {
    this.store.release(element.firstElementChild)
  }

  override ignoreEvent({ type, target }: Event): boolean {
    if (type.startsWith('key')) return true
    return Boolean((target as Element).closest?.(CONTROLS))
  }
}

const keepClick = (event: MouseEvent): void => {
  if (!event.detail || (event.target as Element).closest(CONTROLS)) return
  event.preventDefault()
  event.stopPropagation()
}
