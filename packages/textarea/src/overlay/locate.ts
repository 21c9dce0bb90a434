import { scaleOf } from '@mdinput/dom'
import type { Box } from '@mdinput/field'
import { lineEnd } from '@mdinput/text'
import { boxIn } from '../surface/caret-box'
import type { Sheet } from './sheet'

/** Where a position is drawn, from the heights above its chunk and a layout of that chunk alone. */
export const locate = (pre: HTMLElement, sheet: Sheet, position: number): Box => {
  const { chunk, index, from } = sheet.placeOf(position)
  sheet.measure(0, (_, at) => at >= index)
  const { element } = chunk
  const atEmptyEnd = position === sheet.text.length && lineEnd(sheet.text, position - 1) < position
  // A mark after the text gives an empty last line a box.
  const end = atEmptyEnd
    ? (chunk.drawn ? element.lastElementChild : element)?.appendChild(new Text('\u200b'))
    : undefined
  element.hidden = false
  const box = boxIn(pre, element, position - from)
  const chunkTop =
    (element.getBoundingClientRect().top - pre.getBoundingClientRect().top) / scaleOf(pre) -
    pre.clientTop +
    pre.scrollTop
  element.hidden = !chunk.drawn
  end?.remove()
  const top =
    parseFloat(getComputedStyle(pre).paddingTop) + sheet.above(index).height + box.top - chunkTop
  return { left: box.left - (parseFloat(sheet.element.style.left) || 0), top, height: box.height }
}
