import type { Box } from '@mdinput/field'

/** A box in a surface's scrolled content, as pixels from the corner of the window. */
export const onScreen = (element: HTMLElement, { left, top, height }: Box): Box => {
  const frame = element.getBoundingClientRect()
  return {
    left: frame.left + element.clientLeft + left - element.scrollLeft,
    top: frame.top + element.clientTop + top - element.scrollTop,
    height,
  }
}

/** The surface and the boxes around it that cut off what overflows them, innermost first. */
export const clippersOf = (element: HTMLElement): HTMLElement[] => {
  const clippers: HTMLElement[] = [element]
  for (let box = element.parentElement; box && box !== document.body; box = box.parentElement) {
    const { overflowY, position } = getComputedStyle(box)
    if (/auto|scroll|hidden|clip/.test(overflowY)) clippers.push(box)
    if (position === 'fixed') break
  }
  return clippers
}

/** Whether a line of the surface has been scrolled out of sight. */
export const isClipped = (element: HTMLElement, { top, height }: Box): boolean =>
  clippersOf(element).some((clipper) => {
    const frame = clipper.getBoundingClientRect()
    return top + height < frame.top || top > frame.bottom
  })
