import { Decoration } from '@codemirror/view'
import type { SyntaxNode } from '@lezer/common'
import { lineEnd } from '@mdinput/text'
import { isOversizedLine } from '@mdinput/textarea'
import { formatInline, tokensOf } from '../format/inline'
import type { Sketch } from '../format/sketch'
import { alignmentOf } from './edits'
import { cellIn, rowAt, type Cell, type Row } from './row'

/** The widths of the columns come from this many rows, so that a long table costs no more. */
const SAMPLED_ROWS = 20
/** In characters. */
const [NARROWEST, WIDEST] = [6, 48]

/** In ems: a letter on the wide side, a cell's padding, and the width below which a table scrolls. */
const [LETTER, PADDING, LEAST] = [0.62, 2.5, 7]

const lengthOf = (sketch: Sketch, cell: Cell): number =>
  cell.to - cell.from > 10 * WIDEST
    ? WIDEST
    : tokensOf(sketch, cell).reduce(
        // Letters beyond these are about twice as wide.
        (sum, { kind, text }) =>
          sum + (kind === 'text' ? text.replace(/[^\0-\u2e7f]/g, '..').length : 0),
        0,
      )

/** Each row is a grid of its own, so all get the same tracks. Revealing a marker moves none. */
const tracksOf = (sketch: Sketch, table: SyntaxNode, count: number): string => {
  const widths = Array<number>(count).fill(NARROWEST)
  for (let at = table.from, rows = 0; at <= table.to && rows < SAMPLED_ROWS; rows++) {
    const row = rowAt(sketch.text, at)
    for (const [index, cell] of row && !row.isRule ? row.cells.slice(0, count).entries() : [])
      widths[index] = Math.min(WIDEST, Math.max(widths[index]!, lengthOf(sketch, cell)))
    at = lineEnd(sketch.text, at) + 1
  }
  // In steps, so that not every letter moves the columns. Not in `ch`, which a bold header widens.
  const tracks = widths.map((width) => Math.round(Math.ceil(width / 4) * 4 * LETTER + PADDING))
  const total = tracks.reduce((sum, width) => sum + width)
  const columns = tracks.map((width) => `minmax(${Math.min(width, LEAST)}em, ${width}fr)`)
  return `--_columns: ${columns.join(' ')}; --_width: ${total}em`
}

/** A header's `end` is past the hidden row of dashes, as a line needs a box to end in. */
const formatRow = (sketch: Sketch, row: Row, alignments: string[], end: number): void => {
  const isHeader = row.line.from <= row.table.from
  const { text, carets } = sketch
  const { line, cells } = row
  sketch.line(line.from, isHeader ? 'md-live-row md-live-header' : 'md-live-row', { role: 'row' })
  cells.forEach((cell, index) => {
    const from = cells[index - 1]?.edge ?? line.start
    const to = index + 1 < cells.length ? cell.edge : end
    // A space that has just been typed is still text, and an empty cell keeps one for its caret.
    const own = carets.filter((at) => cellIn(text, row, at) === cell)
    const last = cell.from < cell.to ? cell.to : Math.min(cell.edge, cell.to + 1)
    sketch.hide({ from, to: Math.min(cell.from, ...own) })
    sketch.hide({ from: Math.max(last, ...own), to })
    formatInline(sketch, cell)
    const attributes = {
      role: isHeader ? 'columnheader' : 'cell',
      'aria-colindex': String(index + 1),
      'data-md-align': alignments[index] ?? 'surplus',
    }
    const mark = Decoration.mark({ class: 'md-live-cell', attributes, inclusive: true })
    if (from < to) sketch.cells.push(mark.range(from, to))
  })
}

/** Shows a table as a grid of its own lines, so that a cell is edited as any other text is. */
export const formatTable = (sketch: Sketch, table: SyntaxNode): void => {
  const { text, carets } = sketch
  const header = sketch.lineOf(table.from)
  const rule = rowAt(text, header.to + 1)
  if (!rule) return
  sketch.grids.push({ from: header.from, to: table.to })
  const alignments = rule.cells.map(({ from, to }) => alignmentOf(text.slice(from, to)))
  const style = tracksOf(sketch, table, alignments.length)
  sketch.box(table, 'div', 'md-live-table', { role: 'table', style })
  // A row that is being typed out, or has a caret outside its cells, shows its pipes.
  const isOpen = (row: Row): boolean =>
    !sketch.selecting &&
    carets.some((at) => row.line.from <= at && at <= row.line.to && !cellIn(text, row, at))
  const headerEnd = isOpen(rule) ? header.to : rule.line.to
  for (const { from, to } of sketch.linesOf(table)) {
    const row = rowAt(text, from)
    const oversized = isOversizedLine(text.slice(from, to))
    sketch.plain ||= oversized
    if (!row || (row.isRule && !isOpen(row))) continue
    const end = to === header.to ? headerEnd : to
    if (oversized || isOpen(row) || !row.cells.length) formatPipes(sketch, row, end)
    else formatRow(sketch, row, alignments, end)
  }
  const [main = -1] = carets
  if (table.from <= main && main <= table.to && cellIn(text, rowAt(text, main), main))
    sketch.table = { from: table.from, to: table.to }
}

const WHOLE_ROW = /* @__PURE__ */ Decoration.mark({ attributes: { role: 'cell' }, inclusive: true })

const formatPipes = (sketch: Sketch, { line }: Row, end: number): void => {
  sketch.hide({ from: line.to, to: end })
  sketch.line(line.from, 'md-live-pipes', { role: 'row' })
  sketch.cells.push(WHOLE_ROW.range(line.from, line.to))
}
