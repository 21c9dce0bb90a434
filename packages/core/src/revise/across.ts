import { select, type Doc, type Range } from '@mdinput/text'
import { Outline } from '../outline/outline'
import { isProse, opened, type Row } from '../outline/rows'
import { write } from '../outline/write'
import { lineIn } from '../structure/lines'
import { rehome, removeRows } from './between'
import { joinProse, reviseProse } from './join'
import { proseAt, rowsOfBlock, type Prose } from './prose'
import type { Revision } from './splice'

const hasText = ({ tokens }: Prose, from: number, to: number): boolean =>
  tokens.some((token) => !token.pair && token.to > from && token.from < to)

/** The blocks at the two ends of a selection, once all that lies wholly within it has been removed. */
type Ends = {
  upper: Row[]
  lower: Row[]
  /** The text of each, if it is a paragraph or a heading. An upper block that has gone leaves an empty line. */
  first?: Prose
  last?: Prose
  isUpperGone: boolean
  isLowerGone: boolean
  /** Whether some line between them had to stay. */
  areParted: boolean
  /** The blank line just above the lower block. */
  gap?: Row
}

const removeBetween = (outline: Outline): Ends => {
  const { doc, from: start, to: end } = outline
  const [upper, lower] = [start, end].map(({ row }) => rowsOfBlock(outline, row)) as [Row[], Row[]]
  const isUpperGone =
    !isProse(start.row) && doc.from <= (start.row.source!.line.leaf?.from ?? Infinity)
  const isLowerGone = !isProse(end.row) && doc.to >= (end.row.source!.line.leaf?.to ?? 0)
  const between = outline.between(upper.at(-1)!, lower[0]!).slice(1, -1)
  const rows = [isUpperGone ? upper.slice(1) : [], between, isLowerGone ? lower : []].flat()
  const kept = removeRows(outline, rows, isLowerGone ? end.row.source!.below : end.row)
  if (isUpperGone) {
    const row = Object.assign(upper[0]!, { body: '', pad: 0, block: { kind: 'empty' } })
    outline.from = { row, offset: 0 }
  }
  const first = isProse(outline.from.row) ? proseAt(outline, outline.from) : undefined
  const last = isProse(end.row) ? proseAt(outline, end, (first?.to ?? 0) + 1) : undefined
  const gap = between.at(-1)?.block ? undefined : between.at(-1)
  return { upper, lower, first, last, isUpperGone, isLowerGone, areParted: !!kept[0], gap }
}

/** Replaces a selection whose ends are in two blocks. Any end that is not in prose is at its block's edge by now. */
export const reviseBlocks = (doc: Doc, typed: string, options: Revision): Doc => {
  const reach = (at: number): Range => lineIn(doc.text, at).leaf ?? select(doc, at)
  const outline = new Outline(doc, { from: reach(doc.from).from, to: reach(doc.to).to })
  outline.to = outline.pointAt(doc.to)
  const { upper, lower, first, last, isUpperGone, isLowerGone, areParted, gap } =
    removeBetween(outline)
  const { from: start, to: end } = outline
  const [head] = upper as [Row]
  const isEmptied = !!first && !hasText(first, first.from, first.at)
  const lowerStays = last ? hasText(last, last.at, last.to) : !isLowerGone
  const holdsLower =
    !!last && opened(head).some((box) => box.kind === 'item' && end.row.boxes.includes(box))
  const hasPlaceToType = !typed || (isUpperGone && !!last)

  // With nothing left of the first block, the last one keeps its kind, as in a word processor.
  if (isEmptied && lowerStays && !holdsLower && hasPlaceToType) {
    for (const row of upper) row.gone = true
    if (last) reviseProse(outline, last, { from: last.from, to: last.at }, typed, options)
    else outline.select(lower[0]!)
    rehome(outline)
    return write(outline)
  }
  // Whole lines go with their markers.
  if (isEmptied && !lowerStays && !isUpperGone && doc.from <= head.source!.line.from) {
    head.marks = ''
    outline.unbox(opened(head), [head])
  }
  if (first && last && !areParted) {
    joinProse(outline, first, last, typed, options)
    return write(outline)
  }
  if (gap && lowerStays) gap.gone = false
  if (last && lowerStays) reviseProse(outline, last, { from: last.from, to: last.at }, '', options)
  else if (last) for (const row of lower) row.gone = true
  if (first) reviseProse(outline, first, { from: first.at, to: first.to }, typed, options)
  else outline.select(start.row, start.offset)
  rehome(outline, head)
  return write(outline)
}
