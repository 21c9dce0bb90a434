import { parentOf, scaleOf } from '@mdinput/dom'
import type { Box } from '@mdinput/field'

/** A box in a surface's scrolled content, as pixels from the corner of the window. */
export const onScreen = (element: HTMLElement, { left, top, height }: Box): Box => {
  const frame = element.getBoundingClientRect()
  const scale = scaleOf(element)
  return {
    left: frame.left + (element.clientLeft + left - element.scrollLeft) * scale,
    top: frame.top + (element.clientTop + top - element.scrollTop) * scale,
    height: height * scale,
  }
}

/** An element and the boxes around it that cut off what overflows them, innermost first. */
export const clippersOf = (element: HTMLElement): Element[] => {
  const clippers: Element[] = [element]
  const { body } = element.ownerDocument
  for (let box = parentOf(element); box && box !== body; box = parentOf(box)) {
    const { overflowY, position } = getComputedStyle(box)
    if (/auto|scroll|hidden|clip/.test(overflowY)) clippers.push(box)
    if (position === 'fixed') break
  }
  return clippers
}

/** Whether a line of the element has been scrolled out of sight. */
export const isClipped = (element: HTMLElement, { top, height }: Box): boolean =>
  clippersOf(element).some((clipper) => {
    const frame = clipper.getBoundingClientRect()
    return top + height < frame.top || top > frame.bottom
  })
