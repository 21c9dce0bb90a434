import { clamp, replace, select, type Doc, type Range } from '@mdinput/text'
import { lineIn, type Line } from '../structure/lines'
import { tokenize } from '../structure/tokens'
import { gridAt, RULE } from '../table/grid'
import { cellIn, rowAt } from '../table/row'
import { replaceInCell } from './cell'
import { bodyOf, textStart } from './lines'
import type { Revision } from './splice'
import { visibleRange } from './visible'

/** Empties the part of each cell that is in the range, and leaves the table its shape. */
const clearTable = (doc: Doc, table: Range, options: Revision): Doc => {
  const { cells } = gridAt(select(doc, table.from))!
  return cells
    .toSpliced(RULE, 1)
    .flat()
    .filter(({ from, to }) => from < doc.to && doc.from < to && from < to)
    .reduceRight<Doc>(
      (next, cell) => {
        const own = select(next, Math.max(cell.from, doc.from), Math.min(cell.to, doc.to))
        const tokens = tokenize(next.text.slice(cell.from, cell.to), cell.from, next.text)
        if (!visibleRange(tokens, own)) return select(own, own.from)
        return replaceInCell(own, rowAt(next.text, cell.from)!, '', options)
      },
      select(doc, clamp(doc.from, table)),
    )
}

/** Deletes what is selected of a block that is no prose, and that the selection only reaches into. */
export const trimBlock = (doc: Doc, line: Line, options: Revision): Doc => {
  const { text } = doc
  if (line.leaf!.name === 'Table') return clearTable(doc, line.leaf!, options)
  const body = bodyOf(text, line)
  const onLine = (at: number): number => Math.max(at, textStart(text, lineIn(text, at)))
  const [from, to] = [doc.from, doc.to].map((at) => Math.min(body.to, onLine(clamp(at, body))))
  return replace(doc, { from: from!, to: to! }, '')
}

/** Types at a caret that may be in a cell. */
export const withTyped = (doc: Doc, typed: string, options: Revision): Doc => {
  const row = rowAt(doc.text, doc.from)
  if (!typed) return doc
  return cellIn(doc.text, row, doc.from)
    ? replaceInCell(doc, row!, typed, options)
    : replace(doc, doc, typed)
}
