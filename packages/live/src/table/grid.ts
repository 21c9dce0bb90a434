import { Decoration } from '@codemirror/view'
import type { SyntaxNode } from '@lezer/common'
import { alignmentOf, cellIn, rowAt, type TableRow } from '@mdinput/core'
import type { Range } from '@mdinput/text'
import { isOversizedLine } from '@mdinput/textarea'
import { formatInline } from '../format/inline'
import type { DecorationBuilder } from '../format/decoration-builder'
import { tracksOf } from './columns'

/** A rectangle of cells: a stretch of the text for its rows, and its first and last column. */
type Selected = Range & { left: number; right: number }

const selectedIn = ({ text, ends }: DecorationBuilder, table: Range): Selected | undefined => {
  const [head, anchor] = ends.map((at) => {
    const row = table.from <= at && at <= table.to ? rowAt(text, at) : undefined
    const cell = cellIn(text, row, at)
    return cell && { line: row!.line, edge: cell.edge, column: row!.cells.indexOf(cell) }
  })
  if (!head || !anchor || head.edge === anchor.edge) return undefined
  return {
    from: Math.min(head.line.from, anchor.line.from),
    to: Math.max(head.line.to, anchor.line.to),
    left: Math.min(head.column, anchor.column),
    right: Math.max(head.column, anchor.column),
  }
}

const cellMarks = new Map<string, Decoration>()

/** Shared, so that CodeMirror can tell at once that a cell is as it was. */
const cellMark = (
  isHeader: boolean,
  column: number,
  align: string,
  isSelected: boolean,
): Decoration => {
  const key = `${isHeader} ${column} ${align} ${isSelected}`
  if (!cellMarks.has(key)) {
    const attributes = {
      role: isHeader ? 'columnheader' : 'cell',
      'aria-colindex': String(column + 1),
      'data-md-align': align,
      ...(isSelected && { 'data-md-selected': '' }),
    }
    cellMarks.set(key, Decoration.mark({ class: 'md-live-cell', attributes, inclusive: true }))
  }
  return cellMarks.get(key)!
}

/** A header's `end` is past the hidden row of dashes, as a line needs a box to end in. */
const formatRow = (
  builder: DecorationBuilder,
  row: TableRow,
  alignments: string[],
  end: number,
  selected?: Selected,
): void => {
  const isHeader = row.line.from <= row.table.from
  const { text } = builder
  const { line, cells } = row
  const carets = builder.carets.filter((at) => line.from <= at && at <= line.to)
  const columns = selected && selected.from <= line.from && line.to <= selected.to && selected
  builder.line(line.from, isHeader ? 'md-live-row md-live-header' : 'md-live-row', { role: 'row' })
  if (columns) builder.line(line.from, 'md-live-picked')
  cells.forEach((cell, index) => {
    const from = cells[index - 1]?.edge ?? line.start
    const to = index + 1 < cells.length ? cell.edge : end
    // A space that has just been typed is still text, and an empty cell keeps one for its caret.
    const own = carets.filter((at) => cellIn(text, row, at) === cell)
    const last = cell.from < cell.to ? cell.to : Math.min(cell.edge, cell.to + 1)
    builder.hide({ from, to: Math.min(cell.from, ...own) })
    builder.hide({ from: Math.max(last, ...own), to })
    formatInline(builder, cell)
    const isSelected = !!columns && columns.left <= index && index <= columns.right
    const mark = cellMark(isHeader, index, alignments[index] ?? 'surplus', isSelected)
    if (from < to) builder.cells.push(mark.range(from, to))
  })
}

/** Shows a table as a grid of its own lines, so that a cell is edited as any other text is. */
export const formatTable = (builder: DecorationBuilder, table: SyntaxNode): void => {
  const { text, carets } = builder
  const header = builder.lineOf(table.from)
  const rule = rowAt(text, header.to + 1)
  if (!rule) return
  builder.grids.push({ from: header.from, to: table.to })
  const alignments = rule.cells.map(({ from, to }) => alignmentOf(text.slice(from, to)))
  const style = tracksOf(builder, table, alignments.length)
  // The caret scrolls a wide table. The attribute changes nothing, but tells that to checkers such as axe.
  builder.box(table, 'div', 'md-live-table', { role: 'table', style, contenteditable: 'inherit' })
  // A row that is being typed out, or has a caret outside its cells, shows its pipes.
  const isOpen = (row: TableRow): boolean =>
    !builder.selecting &&
    carets.some((at) => row.line.from <= at && at <= row.line.to && !cellIn(text, row, at))
  const selected = selectedIn(builder, table)
  const headerEnd = isOpen(rule) ? header.to : rule.line.to
  for (const { from, to } of builder.linesOf(table)) {
    const row = rowAt(text, from)
    const oversized = isOversizedLine(text.slice(from, to))
    builder.plain ||= oversized
    if (!row || (row.isRule && !isOpen(row))) continue
    const end = to === header.to ? headerEnd : to
    if (oversized || isOpen(row) || !row.cells.length) formatPipes(builder, row, end)
    else formatRow(builder, row, alignments, end, selected)
  }
  const [main = -1] = carets
  if (table.from <= main && main <= table.to && cellIn(text, rowAt(text, main), main))
    builder.table = { from: table.from, to: table.to }
}

const WHOLE_ROW = /* @__PURE__ */ Decoration.mark({ attributes: { role: 'cell' }, inclusive: true })

const formatPipes = (builder: DecorationBuilder, { line }: TableRow, end: number): void => {
  builder.hide({ from: line.to, to: end })
  builder.line(line.from, 'md-live-pipes', { role: 'row' })
  builder.cells.push(WHOLE_ROW.range(line.from, line.to))
}
