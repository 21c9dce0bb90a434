import { scaleOf } from '@mdinput/dom'
import type { Range } from '@mdinput/text'
import type { PageSurface } from '../host/feature'
import { onScreen } from './anchor'

/** Where a range is drawn, in the viewport. One of several rows is as wide as the text. */
export function rectAt(surface: PageSurface, { from, to }: Range): DOMRect {
  const { element } = surface
  // A hidden field has no layout, and neither has jsdom.
  if (!element?.clientWidth) return new DOMRect()
  const first = onScreen(element, surface.boxAt(from))
  const last = from < to ? onScreen(element, surface.boxAt(to)) : first
  const top = Math.min(first.top, last.top)
  const height = last.top + last.height - top
  if (last.top < first.top + first.height / 2)
    return new DOMRect(
      Math.min(first.left, last.left),
      top,
      Math.abs(last.left - first.left),
      height,
    )
  const { paddingLeft, paddingRight } = getComputedStyle(element)
  const { left } = onScreen(element, { left: parseFloat(paddingLeft), top: 0, height: 0 })
  const width = element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)
  return new DOMRect(left, top, width * scaleOf(element), height)
}
