import { change, select, styler, type Doc, type Styler } from '@mdinput/text'
import { Outline } from '../outline/outline'
import { opened, type Row } from '../outline/rows'
import { write } from '../outline/write'
import { lineIn, type Line } from '../structure/lines'
import { clearCells, selectedCells } from '../table/cells'
import { cellIn, rowAt } from '../table/row'
import { reviseBlocks } from './across'
import { replaceInCell } from './cell'
import { reviseProse } from './join'
import { bodyOf, isText } from './lines'
import { proseAt } from './prose'
import type { Revision } from './splice'
import { trimBlock, withTyped } from './trim'
import { visibleRange } from './visible'

/** Whether a position is within the markers of a quote, an item or a heading, which then show. */
const isInPrefix = (text: string, { from, content }: Line, at: number): boolean =>
  at < content && /\S/.test(text.slice(from, at)) && /\S/.test(text.slice(at, content))

const reviseLeaf = (doc: Doc, line: Line, typed: string, options: Revision): Doc | undefined => {
  const { text, from, to } = doc
  const leaf = line.leaf
  if (!leaf) return
  const row = rowAt(text, from)
  const isWhole = from <= leaf.from && to >= leaf.to
  if (row && !isWhole) {
    const [start, end] = [cellIn(text, row, from), cellIn(text, rowAt(text, to), to)]
    if (start && end) return replaceInCell(doc, row, typed, options)
    return row.isRule || !text.slice(from, to).trim() || (!start && !end && to - from < 2)
      ? undefined
      : withTyped(trimBlock(doc, line, options), typed, options)
  }
  if (!isText(line)) {
    const body = bodyOf(text, line)
    // On the line of a fence's marks, the writer is editing those.
    if (isWhole || to <= line.to || (body.from <= from && to <= body.to && !line.containers[0]))
      return
    return withTyped(trimBlock(doc, line, options), typed, options)
  }
  if (from < line.content && to <= line.content) return
  const outline = new Outline(doc, leaf)
  const prose = proseAt(outline, outline.from)
  const range = { from: prose.at, to: proseAt(outline, outline.pointAt(to)).at }
  if (!visibleRange(prose.tokens, range)) return
  if (from <= line.from && from < line.content && leaf.from >= line.from && range.to === prose.to) {
    const [head] = prose.rows as [Row]
    if (head.marks) Object.assign(head, { marks: '', block: { kind: 'text' } })
    if (!head.source!.below?.boxes.some((box) => opened(head).includes(box)))
      outline.unbox(opened(head), prose.rows)
  }
  reviseProse(outline, prose, range, typed, options)
  return write(outline)
}

/** What `replaceVisible` does. Undefined means that the selection is to be edited as source. */
export const revise = (doc: Doc, typed: string, options: Revision): Doc | undefined => {
  const { text, from, to } = doc
  if (from === to || to - from === text.length) return
  const cells = selectedCells(doc)
  if (cells) return clearCells(doc, cells, typed)
  const [first, last] = [lineIn(text, from), lineIn(text, to)]
  if (first.from === last.from && [from, to].some((at) => isInPrefix(text, first, at))) return
  if (first.from === last.from || (first.leaf && first.leaf.from === last.leaf?.from))
    return reviseLeaf(doc, first, typed, options)

  // A table, code or HTML that is only partly selected loses that part, and is joined to nothing.
  const isPartial = (line: Line, at: number): boolean =>
    !!line.leaf && !isText(line) && line.leaf.from < at && at < line.leaf.to
  let next = doc
  if (isPartial(last, to)) next = { ...trimBlock(doc, last, options), from, to: last.leaf!.from }
  if (!isPartial(first, from) && (isText(first) || !first.leaf || from <= first.leaf.from))
    return reviseBlocks(next, typed, options)
  const rest = reviseBlocks({ ...next, from: first.leaf!.to }, '', options)
  const own = select(rest, from, first.leaf!.to)
  return withTyped(trimBlock(own, lineIn(rest.text, from), options), typed, options)
}

/** Undefined if `next` is just what replacing the selection in the source gives. */
export const unlessPlain = (doc: Doc, typed: string, next?: Doc): Doc | undefined => {
  const plain = change(doc, [{ from: doc.from, to: doc.to, insert: typed }])
  return next?.text === plain.text && next.from === next.to && next.to === doc.from + typed.length
    ? undefined
    : next
}

/**
 * Replaces the letters that the writer sees as selected with some text. Every other letter
 * keeps its formats and its link, and every other block its type. It declines where editing the
 * source does the same, and where the selection is of markers.
 */
export const replaceVisible = (typed: string): Styler =>
  styler((doc, options) => {
    const isOneLine = !typed.includes('\n')
    const next = revise(doc, isOneLine ? typed : '', options)
    return unlessPlain(doc, typed, next && !isOneLine ? withTyped(next, typed, options) : next)
  })
