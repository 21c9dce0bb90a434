import type { Doc, Range } from '@mdinput/text'
import { lineAt, lineIn, linesIn, type Line } from '../structure/lines'
import { isCode, treeAround } from '../structure/tree'
import { cellsOf, type Cell } from './row'

/** The index of the row of dashes. */
export const RULE = 1

/** A whole table, and the cell in which the selection starts. */
export type Grid = {
  lines: Line[]
  cells: Cell[][]
  row: number
  column: number
}

export const gridAt = ({ text, from, to }: Doc): Grid | undefined => {
  if (isCode(lineIn(text, from).leaf)) return
  const tree = treeAround(text, from)
  const { leaf } = lineAt(text, tree, from)
  if (leaf?.name !== 'Table' || to > leaf.to + 1) return
  const lines = linesIn(text, tree, leaf)
  const cells = lines.map((line) => cellsOf(text, line))
  const row = lines.findIndex((line) => from <= line.to)
  const column = cells[row]!.findIndex(({ edge }) => from <= edge)
  return { lines, cells, row, column: column < 0 ? cells[row]!.length - 1 : column }
}

/** The text of the cell that is nearest to the caret, which from the delimiter row is a header. */
export const nearestCell = (doc: Doc): Range | undefined => {
  const grid = gridAt(doc)
  const cells = grid?.cells[grid.row === 1 ? 0 : grid.row]?.slice(0, grid.cells[1]!.length)
  return cells?.[grid!.column] ?? cells?.at(-1)
}

/** Whether the caret is on a table's delimiter row, or outside the outer pipes of a full row. */
export const isOutsideCells = (doc: Doc): boolean => {
  const { lines, cells, row } = gridAt(doc)!
  const { start, to } = lines[row]!
  const own = cells[row]!
  const before = /^\s*\|/.test(doc.text.slice(start, to)) && !doc.text.slice(start, doc.to).trim()
  const last = own[cells[1]!.length - 1]
  return row === 1 || before || (!!last && doc.from > last.edge)
}
