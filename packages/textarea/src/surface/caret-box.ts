import { parentOf, scaleOf, windowOf } from '@mdinput/dom'
import type { Box } from '@mdinput/field'

/** All that decides where a glyph falls, apart from the width. */
const TEXT_STYLES = `font-family font-size font-weight font-style font-stretch font-kerning
  font-variant-caps font-variant-ligatures font-variant-numeric font-variant-east-asian
  font-feature-settings font-variation-settings font-size-adjust font-optical-sizing line-height
  letter-spacing word-spacing tab-size text-align text-indent text-transform text-rendering
  white-space overflow-wrap word-break line-break hyphens direction unicode-bidi
  padding-top padding-right padding-bottom padding-left`.split(/\s+/)

/** Gives `layer` the text styles of the textarea, and returns them as one string to compare. */
export const copyTextStyles = (textarea: HTMLTextAreaElement, layer: HTMLElement): string => {
  const styles = getComputedStyle(textarea)
  // Chromium rounds a line height of 1.43 and its value in pixels differently, and lines drift.
  const lineHeight = textarea.computedStyleMap?.().get('line-height')?.toString()
  const values = TEXT_STYLES.map(
    (name) => (name === 'line-height' && lineHeight) || styles.getPropertyValue(name),
  )
  TEXT_STYLES.forEach((name, index) =>
    layer.style.setProperty(name, values[index] ?? '', 'important'),
  )
  return values.join()
}

/** The box of a position in `container`'s text, relative to the scrolled content of `layer`. */
export const boxIn = (layer: HTMLElement, container: Element, offset: number): Box => {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT)
  const range = document.createRange()
  let rect: DOMRect | undefined
  for (let node; !rect && (node = walker.nextNode() as Text | null); offset -= node.length) {
    if (offset >= node.length) continue
    // A collapsed range has no box at the start of a line, so take the character after it.
    range.setStart(node, offset)
    range.setEnd(node, offset + 1)
    // There WebKit gives an empty box at the end of the line before, and then the real one.
    const rects = [...range.getClientRects()]
    rect = rects.find(({ width }) => width > 0) ?? rects[0]
  }
  if (!rect) {
    range.selectNodeContents(container)
    const last = [...range.getClientRects()].at(-1)
    rect =
      last && offset >= 0
        ? new DOMRect(last.right, last.top, 0, last.height)
        : container.getBoundingClientRect()
  }
  const origin = layer.getBoundingClientRect()
  const scale = scaleOf(layer)
  return {
    left: (rect.left - origin.left) / scale - layer.clientLeft + layer.scrollLeft,
    top: (rect.top - origin.top) / scale - layer.clientTop + layer.scrollTop,
    height: rect.height / scale,
  }
}

/** A textarea tells nobody where its caret is, so lay out a copy of the text up to there. */
export const mirrorBox = (textarea: HTMLTextAreaElement, position: number): Box => {
  const mirror = document.createElement('div')
  const end = textarea.value.indexOf('\n', position)
  mirror.style.cssText = `all:initial;position:fixed;top:0;left:0;visibility:hidden;box-sizing:border-box;width:${textarea.clientWidth}px`
  copyTextStyles(textarea, mirror)
  mirror.textContent = `${end < 0 ? textarea.value : textarea.value.slice(0, end)}\u200b`
  textarea.ownerDocument.body.append(mirror)
  const box = boxIn(mirror, mirror, position)
  mirror.remove()
  return box
}

/** Whether the window, or a box that scrolls, hides the top or the foot of the textarea. */
const isCutOff = (textarea: HTMLTextAreaElement): boolean => {
  const { top, bottom } = textarea.getBoundingClientRect()
  for (let box = parentOf(textarea); box; box = parentOf(box)) {
    const frame = box.scrollHeight > box.clientHeight && box.getBoundingClientRect()
    if (frame && (top < frame.top || bottom > frame.bottom)) return true
  }
  return top < 0 || bottom > windowOf(textarea).innerHeight
}

/** Browsers scroll to the caret for typing, but not for a selection that a script has set. */
export const reveal = (textarea: HTMLTextAreaElement, locate: () => Box): void => {
  const { clientHeight, clientWidth } = textarea
  const tall = textarea.scrollHeight > clientHeight
  const wide = textarea.scrollWidth > clientWidth
  const cutOff = textarea.matches(':focus') && isCutOff(textarea)
  if (!tall && !wide && !cutOff) return
  const { left, top, height } = locate()
  const margin = Math.min(height, clientHeight / 4)
  const nearest = (scroll: number, from: number, to: number, size: number): number =>
    Math.min(from - margin, Math.max(scroll, to + margin - size))
  if (tall) textarea.scrollTop = nearest(textarea.scrollTop, top, top + height, clientHeight)
  if (wide) textarea.scrollLeft = nearest(textarea.scrollLeft, left, left, clientWidth)
  if (!cutOff) return
  // Negative margins narrow the textarea down to the caret's row, for whatever scrolls around it.
  // One more row is left below, as the field may be about to grow.
  const above = top - textarea.scrollTop - margin
  textarea.style.scrollMarginBlock = `${-above}px ${above + height + 3 * margin - clientHeight}px`
  textarea.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
  textarea.style.scrollMarginBlock = ''
}
