import type { Box } from '../field/caret-box'

/** A box in a textarea's scrolled content, as pixels from the corner of the window. */
export const onScreen = (textarea: HTMLTextAreaElement, { left, top, height }: Box): Box => {
  const frame = textarea.getBoundingClientRect()
  return {
    left: frame.left + textarea.clientLeft + left - textarea.scrollLeft,
    top: frame.top + textarea.clientTop + top - textarea.scrollTop,
    height,
  }
}

/** The textarea and the boxes around it that cut off what overflows them, innermost first. */
export const clippersOf = (textarea: HTMLTextAreaElement): HTMLElement[] => {
  const clippers: HTMLElement[] = [textarea]
  for (let box = textarea.parentElement; box && box !== document.body; box = box.parentElement) {
    const { overflowY, position } = getComputedStyle(box)
    if (/auto|scroll|hidden|clip/.test(overflowY)) clippers.push(box)
    if (position === 'fixed') break
  }
  return clippers
}

/** Whether a line of the textarea has been scrolled out of sight. */
export const isClipped = (textarea: HTMLTextAreaElement, { top, height }: Box): boolean =>
  clippersOf(textarea).some((clipper) => {
    const frame = clipper.getBoundingClientRect()
    return top + height < frame.top || top > frame.bottom
  })
