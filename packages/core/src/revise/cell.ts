import { change, clamp, select, type Doc, type Range } from '@mdinput/text'
import { tokenize } from '../structure/tokens'
import { asCell, fillRow } from '../table/cells'
import { escapePipes } from '../table/markup'
import { cellIn, cellsOf, columnCount, openingPipe, type Cell, type TableRow } from '../table/row'
import { lineIn } from '../structure/lines'
import { splice, type Revision, type Spliced } from './splice'
import { visibleRange } from './visible'

/** Whether the writer is typing out a row, pipes and all. */
export const isBeingTyped = (text: string, row: TableRow, cell: Cell): boolean =>
  text[cell.edge] !== '|' &&
  row.line.from > row.table.from &&
  (row.cells.length < columnCount(text, row) ||
    (row.line.to >= row.table.to && openingPipe(text, row.line) !== undefined))

/** A cell's text, with any spaces that the writer has typed between it and the selection. */
export const cellAround = (cell: Cell, { from, to }: Range): Cell => ({
  ...cell,
  from: Math.min(cell.from, from),
  to: Math.max(cell.to, Math.min(cell.edge, to)),
})

/** Gives a cell new Markdown, in which nothing can end the cell or its row. */
const withCell = (doc: Doc, row: TableRow, own: Cell, { source, caret }: Spliced): Doc => {
  const column = row.cells.findIndex(({ edge }) => edge === own.edge)
  const values = [...Array<undefined>(column), escapePipes(source)]
  const changes = fillRow(doc.text, row.line, row.cells.with(column, own), values)
  const pipe = changes[0]!.to === row.line.start && changes[0]!.insert === '| ' ? 2 : 0
  const next = change(doc, changes)
  const at = own.from + pipe + escapePipes(source.slice(0, caret)).length
  // In a cell that is now empty, the caret goes where the grid draws it.
  const now = cellsOf(next.text, lineIn(next.text, at))[column]
  return select(next, source || !now ? at : now.from)
}

/** Replaces what is selected of one cell. */
export const replaceInCell = (doc: Doc, row: TableRow, typed: string, options: Revision): Doc => {
  const { text } = doc
  const own = cellAround(cellIn(text, row, doc.from)!, doc)
  const source = text.slice(own.from, own.to)
  let [from, to] = [doc.from, doc.to].map((at) => clamp(at, own) - own.from) as [number, number]
  // A pipe and its backslash are one character, even in code.
  for (const { index, 0: sign } of from < to ? source.matchAll(/\\./g) : []) {
    if (sign === '\\|' && from === index + 1) from--
    if (sign === '\\|' && to === index + 1) to++
  }
  const tokens = from < to ? tokenize(source, 0, text) : []
  const range = visibleRange(tokens, { from, to })
  const inserted = typed === '|' && source[from - 1] === '\\' ? typed : asCell(typed)
  const spliced = range
    ? splice(tokens, range, { ...options, text, typed: inserted })
    : { source: source.slice(0, from) + inserted + source.slice(to), caret: from + inserted.length }
  return withCell(doc, row, own, spliced)
}
