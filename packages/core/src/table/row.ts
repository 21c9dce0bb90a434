import { lineEnd, type Range } from '@mdinput/text'
import { lineIn, type Line } from '../structure/lines'

/** The text of a cell. `edge` is the pipe that ends it, or the end of its row. */
export type Cell = Range & { edge: number }

export type TableRow = { line: Line; table: Range; cells: Cell[]; isRule: boolean }

export const cellsOf = (text: string, { start, to: end }: Line): Cell[] => {
  const row = text.slice(start, end).trimEnd()
  const skipped = /^\s*\|?/.exec(row)![0].length
  return Array.from(
    row.slice(skipped).matchAll(/(?!$)((?:\\.?|[^\\|])*)\|?/g),
    ({ 1: cell = '', index }) => {
      const at = start + skipped + index
      const from = at + (cell.trim() ? cell.search(/\S/) : Math.min(1, cell.length))
      const edge = text[at + cell.length] === '|' ? at + cell.length : end
      return { from, to: from + cell.trim().length, edge }
    },
  )
}

/** One line of a table. Unlike `gridAt`, it costs the same however long the table is. */
export const rowAt = (text: string, at: number): TableRow | undefined => {
  const line = lineIn(text, at)
  const table = line.leaf
  if (table?.name !== 'Table') return undefined
  const isRule = line.from === lineEnd(text, table.from) + 1
  return { line, table, isRule, cells: cellsOf(text, line) }
}

/** The cell whose two pipes a position is between. The row of dashes has none. */
export const cellIn = (text: string, row: TableRow | undefined, at: number): Cell | undefined => {
  if (!row || row.isRule) return undefined
  const { line, cells } = row
  const opening = line.start + /^(?:\s*\|)?/.exec(text.slice(line.start, line.to))![0].length
  return at < opening ? undefined : cells.find(({ edge }) => at <= edge)
}

/** Where a row's first pipe is, if it starts with one. */
export const openingPipe = (text: string, { start, to }: Line): number | undefined => {
  const spaces = /^\s*(?=\|)/.exec(text.slice(start, to))?.[0]
  return spaces === undefined ? undefined : start + spaces.length
}

export const columnCount = (text: string, { table }: TableRow): number =>
  cellsOf(text, lineIn(text, table.from)).length
