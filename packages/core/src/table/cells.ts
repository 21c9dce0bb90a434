import { change, select, styler } from '@mdinput/text'
import type { Doc, Replacement, Styler } from '@mdinput/text'
import { readFragment } from '../fit/fragment'
import { continuation, escapePoint, linesIn, type Line } from '../structure/lines'
import { gridAt, RULE, type Grid } from './grid'
import { escapePipes } from './markup'
import { cellIn, cellsOf, openingPipe, rowAt, type Cell } from './row'

/** A rectangle of cells, with both ends included. Rows are counted as lines, so the row of dashes is one. */
export type CellRange = { grid: Grid; top: number; bottom: number; left: number; right: number }

const rangeIn = (doc: Doc, grid: Grid): CellRange => {
  const { lines, cells, row, column } = grid
  const end = lines.findIndex(({ to }) => doc.to <= to)
  // A selection of whole lines ends at the start of the next one.
  const bottom =
    end < 0 ? lines.length - 1 : end > row && doc.to <= lines[end]!.start ? end - 1 : end
  const found = cells[bottom]!.findIndex(({ edge }) => doc.to <= edge)
  const other = found < 0 ? cells[bottom]!.length - 1 : found
  const [left, right] = [Math.min(column, other), Math.max(column, other)]
  return { grid, top: row, bottom: bottom === RULE ? 0 : bottom, left, right }
}

/** The rectangle between the ends of a selection, if those are in two cells of one table. */
export const selectedCells = (doc: Doc): CellRange | undefined => {
  const { text, from, to } = doc
  const first = from < to ? rowAt(text, from) : undefined
  const last = first && rowAt(text, to)
  const [start, end] = [cellIn(text, first, from), cellIn(text, last, to)]
  if (!start || !end || start.edge === end.edge || first!.table.from !== last!.table.from) return
  return rangeIn(doc, gridAt(doc)!)
}

/** A Styler for the cell at the caret, or for the selected cells. None of these touches any other. */
export const inTable = (edit: (doc: Doc, range: CellRange) => Doc | undefined): Styler =>
  styler((doc) => {
    const grid = gridAt(select(doc, doc.from))
    return grid && grid.row !== RULE ? edit(doc, rangeIn(doc, grid)) : undefined
  })

/** Puts the caret at the end of a cell, or of the nearest one, in the table that starts at `table`. */
export const goTo = (doc: Doc, table: Line, row: number, column: number): Doc => {
  const { cells } = gridAt(select(doc, table.start)) ?? { cells: [] }
  const own = cells[row < cells.length ? row : cells.length > 2 ? cells.length - 1 : 0]
  return select(doc, (own?.[column] ?? own?.at(-1))?.to ?? doc.from)
}

export const rowsIn = ({ top, bottom }: Pick<CellRange, 'top' | 'bottom'>): number[] =>
  Array.from({ length: bottom - top + 1 }, (_, index) => top + index).filter((row) => row !== RULE)

export const valueOf = (text: string, cell?: Cell): string =>
  cell ? text.slice(cell.from, cell.to) : ''

/** The Markdown of each cell of a rectangle, with its pipes still escaped. */
export const valuesOf = (text: string, range: CellRange): string[][] =>
  rowsIn(range).map((row) =>
    Array.from({ length: range.right - range.left + 1 }, (_, index) =>
      valueOf(text, range.grid.cells[row]![range.left + index]),
    ),
  )

const ENDS_IN_ESCAPE = /(?<!\\)(\\\\)*\\$/

/**
 * The changes that give some cells of a row new Markdown, by column. The row gets the cells that it
 * lacks, and the outer pipes without which it would now have fewer cells, or be no row.
 */
export const fillRow = (
  text: string,
  line: Line,
  cells: Cell[],
  values: readonly (string | undefined)[],
): Replacement[] => {
  const last = cells.at(-1)
  const isClosed = !last || text[last.edge] === '|'
  const added = Array.from(values.slice(cells.length), (value) => ` ${value ?? ''} |`).join('')
  const grows =
    values.slice(cells.length).some(Boolean) || (!!added && line.leaf!.from >= line.from)
  const changes: Replacement[] = []
  const first = values[0]?.trim()
  const beginsBlock =
    first !== undefined && (/^(<|$)/.test(first) || escapePoint(`${first} `) !== undefined)
  const opens = beginsBlock && openingPipe(text, line) === undefined
  if (opens) changes.push({ from: line.start, to: line.start, insert: '| ' })
  cells.forEach((cell, column) => {
    const value = values[column]
    if (value === undefined) return
    const takesPipe = cell.to === cell.edge && ENDS_IN_ESCAPE.test(value)
    changes.push({ from: cell.from, to: cell.to, insert: takesPipe ? `${value} ` : value })
  })
  const emptied = values[cells.length - 1]?.trim() === ''
  const end = (isClosed || !(grows || emptied || opens) ? '' : ' |') + (grows ? added : '')
  const at = last && isClosed ? last.edge + 1 : line.to
  return end ? [...changes, { from: at, to: at, insert: end }] : changes
}

/** Writes values into a table from a cell on, and adds the rows and columns that they need. */
export const fillCells = (
  doc: Doc,
  grid: Grid,
  top: number,
  left: number,
  rows: string[][],
): Doc => {
  const { text } = doc
  const { lines, cells } = grid
  const columns = cells[RULE]!.length
  const width = rows.reduce((most, { length }) => Math.max(most, left + length), columns)
  const placed = (values: string[]): (string | undefined)[] => [...Array(left), ...values]
  const byLine = new Map(
    rows.map((values, index) => [top || !index ? top + index : index + 1, placed(values)]),
  )
  const widened = (row: number, filler: string): void => {
    const own = byLine.get(row) ?? []
    byLine.set(
      row,
      Array.from({ length: width }, (_, at) => own[at] ?? (at < columns ? undefined : filler)),
    )
  }
  if (width > columns) lines.forEach((_, row) => widened(row, row === RULE ? '---' : ' '))
  const prefix = continuation(lines[RULE]!.containers)
  const end = lines.at(-1)!.to
  let below = ''
  const changes = [...byLine].flatMap(([row, values]) => {
    if (lines[row]) return fillRow(text, lines[row], cells[row]!, values)
    below += `\n${prefix}|${Array.from({ length: width }, (_, at) => ` ${values[at] ?? ''} |`).join('')}`
    return []
  })
  return change(doc, [...changes, { from: end, to: end, insert: below }])
}

/** Empties a rectangle. Its first cell gets `typed`, and the caret. */
export const clearCells = (doc: Doc, range: CellRange, typed = ''): Doc => {
  const { grid, top, left } = range
  const rows = valuesOf(doc.text, range).map((row) => row.map(() => ''))
  rows[0]![0] = asCell(typed)
  return goTo(fillCells(doc, grid, top, left, rows), grid.lines[0]!, top, left)
}

export const asCell = (markdown: string): string => escapePipes(markdown).replaceAll('\n', '<br>')

/** Spreads rows of Markdown over the table at the caret, from the first selected cell on. */
export const pasteCells = (rows: string[][]): Styler =>
  inTable((doc, { grid, top, left }) => {
    const values = rows.map((row) => row.map((value) => asCell(value.trim())))
    const bottom = top || !rows[1] ? top + rows.length - 1 : rows.length
    const next = fillCells(doc, grid, top, left, values)
    return goTo(next, grid.lines[0]!, bottom, left + rows.at(-1)!.length - 1)
  })

/** The cells of some Markdown that is one table and nothing else. */
export const cellsIn = (markdown: string): string[][] | undefined => {
  const { text, tree } = readFragment(markdown.trim(), true)
  const table = tree.topNode.firstChild
  if (table?.name !== 'Table' || table.nextSibling) return undefined
  return linesIn(text, tree, table)
    .toSpliced(RULE, 1)
    .map((line) => cellsOf(text, line).map((cell) => valueOf(text, cell)))
}
