import type { EditorView } from '@codemirror/view'
import { parentOf } from '@mdinput/dom'

/** The part of the window in which the text can be seen. */
export function visibleBand({ scrollDOM }: EditorView): { top: number; bottom: number } {
  const { top, bottom } = scrollDOM.getBoundingClientRect()
  return {
    top: Math.max(0, top),
    bottom: Math.min(bottom, scrollDOM.ownerDocument.defaultView!.innerHeight),
  }
}

function* boxesAround({ scrollDOM }: EditorView): Generator<Element> {
  for (let box: Element | null = scrollDOM; box; box = parentOf(box)) yield box
}

/** The scroll offsets of the view and of everything around it, added up. */
export const totalScroll = (view: EditorView): number =>
  [...boxesAround(view)].reduce((sum, { scrollTop }) => sum + scrollTop, 0)

/** Scrolls the view. What it has no room for goes to the boxes around it, and last to the page. */
export function scrollBy(view: EditorView, pixels: number): void {
  for (const box of boxesAround(view)) {
    if (Math.abs(pixels) < 1) return
    const isPage = box === box.ownerDocument.scrollingElement
    if (!isPage && !/auto|scroll/.test(getComputedStyle(box).overflowY)) continue
    const before = box.scrollTop
    box.scrollTo({ top: before + pixels, behavior: 'instant' })
    pixels -= box.scrollTop - before
  }
}
