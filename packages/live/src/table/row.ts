import { cellsOf, lineIn, type Line } from '@mdinput/core'
import { lineEnd, type Range } from '@mdinput/text'

/** The text of a cell. `edge` is the pipe that ends it, or the end of its row. */
export type Cell = Range & { edge: number }

export type Row = { line: Line; table: Range; cells: Cell[]; isRule: boolean }

/** One line of a table. Unlike core's grid, it costs the same however long the table is. */
export const rowAt = (text: string, at: number): Row | undefined => {
  const line = lineIn(text, at)
  const table = line.leaf
  if (table?.name !== 'Table') return undefined
  const isRule = line.from === lineEnd(text, table.from) + 1
  return { line, table, isRule, cells: cellsOf(text, line) }
}

/** The cell whose two pipes a position is between. The row of dashes has none. */
export const cellIn = (text: string, row: Row | undefined, at: number): Cell | undefined => {
  if (!row || row.isRule) return undefined
  const { line, cells } = row
  const opening = line.start + /^(?:\s*\|)?/.exec(text.slice(line.start, line.to))![0].length
  return at < opening ? undefined : cells.find(({ edge }) => at <= edge)
}

export const clamp = (at: number, { from, to }: Range): number => Math.max(from, Math.min(to, at))
