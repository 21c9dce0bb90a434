import { WidgetType } from '@codemirror/view'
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

/** Following a link would leave the draft. With a modifier or a key, it opens in a new tab. */
const keepClick = (event: MouseEvent): void => {
  const target = event.target as Element
  const link = target.closest('a[href]')
  if (target.closest(CONTROLS)) return
  if (link && (event.ctrlKey || event.metaKey || !event.detail)) {
    link.setAttribute('target', '_blank')
    link.setAttribute('rel', 'noopener noreferrer')
  } else if (event.detail) {
    event.preventDefault()
    event.stopPropagation()
  }
}
