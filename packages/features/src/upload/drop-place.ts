import { scaleOf } from '@mdinput/dom'
import { lastWhere } from '@mdinput/text'
import type { Host, Point } from '@mdinput/ui'

/** `isBelow` says that the pointer is under all of the text, where a file gets a paragraph of its own. */
export type DropPlace = { at: number; isBelow?: boolean }

/** The part of a word on one side of a position. Scripts with no spaces can be cut anywhere. */
const WORD = /^[^\s|\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}。、]*/u

const LONGEST_WORD = 80

const nearestWordEdge = (text: string, at: number): number => {
  const before = text
    .slice(Math.max(0, at - LONGEST_WORD), at)
    .split('')
    .reverse()
    .join('')
  const [back, on] = [before, text.slice(at, at + LONGEST_WORD)].map(
    (side) => WORD.exec(side)![0].length,
  ) as [number, number]
  return back < on ? at - back : at + on
}

/** Browsers do not all say what is under the pointer in a textarea, so this asks where positions are drawn. */
function positionAtPoint({ surface, field }: Host, { clientX, clientY }: Point): number {
  const element = surface.element!
  const { left, top } = element.getBoundingClientRect()
  const scale = scaleOf(element)
  const x = (clientX - left) / scale - element.clientLeft + element.scrollLeft
  const y = (clientY - top) / scale - element.clientTop + element.scrollTop
  const last = (count: number, passes: (at: number) => boolean): number =>
    Math.max(0, lastWhere(count, passes))
  const rowEnd = last(field.state.value.length + 1, (at) => surface.boxAt(at).top - 2 <= y)
  const row = surface.boxAt(rowEnd)
  const isAbove = (at: number): boolean => surface.boxAt(at).top < row.top - row.height / 2
  const rowStart = lastWhere(rowEnd, isAbove) + 1
  const way = row.left < surface.boxAt(rowStart).left ? -1 : 1
  const isBefore = (offset: number): boolean =>
    way * (surface.boxAt(rowStart + offset).left - x) <= 0
  return rowStart + last(rowEnd - rowStart + 1, isBefore)
}

/** Where a file would land. Nothing if the pointer is not over the text, as on the toolbar. */
export function dropPlaceAt(host: Host, point: Point): DropPlace | undefined {
  const { surface, field, editor } = host
  const { clientX: x, clientY: y } = point
  const box = surface.scroller?.getBoundingClientRect()
  const root = surface.element?.getRootNode() as Document | undefined
  if (!box || !(box.left < x && x < box.right && box.top < y && y < box.bottom)) return undefined
  // A hidden pane keeps its box, under the preview.
  if (root?.elementFromPoint?.(x, y)?.closest('.md-pane-preview')) return undefined
  const { value } = field.read()
  const at = surface.positionAtPoint?.(point) ?? positionAtPoint(host, point)
  const isBelow = !value.includes('\n', at + 1) && y > editor.rectAt(value.length).bottom + 4
  // After a space, as in an empty item, the writer has left room for it.
  return isBelow
    ? { at: value.length, isBelow: !value.endsWith(' ') }
    : { at: nearestWordEdge(value, at) }
}
