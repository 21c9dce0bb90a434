import { clamp } from '@mdinput/text'
import { lineIn, pastSpace, type Line } from '../structure/lines'
import { fenceEnd, isCode } from '../structure/tree'
import { cellIn, columnCount, rowAt, type TableRow } from '../table/row'
import { bodyOf, isClosingLine, isUnderline, textStart } from './lines'

/** How a caret has moved: `along` the text by a key, `vertically` by a key, or `aimed` at a place. */
export type Motion = { from: number; way: 'along' | 'vertically' | 'aimed' }

/** A stretch of a line in which the caret may rest. */
type Stop = { from: number; to: number }

const point = (at: number): Stop => ({ from: at, to: at })

const stopsInRow = (text: string, row: TableRow): Stop[] => {
  const { cells, line, isRule } = row
  if (isRule) return []
  // The end of a short row is where its missing cells are typed.
  return cells.length < columnCount(text, row) ? [...cells, point(line.to)] : cells
}

/** Where on a line typing breaks no block. Before a fence and after it, typing begins a paragraph. */
const stopsIn = (text: string, line: Line, { way }: Motion): Stop[] => {
  const { leaf, to } = line
  const row = rowAt(text, line.from)
  if (row) return stopsInRow(text, row)
  if (isUnderline(line)) return []
  if (isClosingLine(text, line)) return [point(to)]
  const start = pastSpace(text, line.start)
  if (
    leaf?.name === 'HorizontalRule' ||
    (leaf?.name === 'ContainerLine' && !/\w/.test(text.slice(start, to)))
  )
    return [point(start)]
  const opens = leaf && isCode(leaf) && leaf.from === start && fenceEnd(leaf) && leaf.to > to
  if (!opens) return [{ from: textStart(text, line), to }]
  if (leaf.name === 'FrontMatter') return []
  const language = { from: leaf.firstChild!.to, to }
  const isEditable = way !== 'vertically' && (leaf.name === 'FencedCode' || language.from < to)
  return isEditable ? [point(start), language] : [point(start)]
}

/** The place nearest to `at` in which a caret can rest, so that it is seen and typing breaks no block. */
export const restingPlace = (text: string, at: number, motion: Motion): number => {
  const line = lineIn(text, at)
  const stops = stopsIn(text, line, motion)
  if (stops.some(({ from, to }) => from <= at && at <= to)) return at
  const { from, way } = motion
  const forward = way === 'aimed' ? !line.from : from < at
  const onward = forward
    ? stops.find((stop) => stop.from > at)?.from
    : stops.findLast((stop) => stop.to < at)?.to
  const cell = cellIn(text, rowAt(text, at), at)
  const nearest =
    stops[0] && clamp(at, cell ?? stops.findLast((stop) => stop.from <= at) ?? stops[0])
  if (nearest !== undefined && way !== 'along') return nearest
  if (onward !== undefined) return onward
  // Home and End stop at the outer stops of a line, and only a step from there leaves it.
  if (nearest !== undefined && (forward ? from < nearest : from > nearest)) return nearest
  const next = forward ? line.to + 1 : line.from - 1
  if (next >= 0 && next <= text.length) return restingPlace(text, next, { from: at, way: 'along' })
  return nearest ?? clamp(at, bodyOf(text, line))
}
