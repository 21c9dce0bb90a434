import { EditorSelection } from '@codemirror/state'
import type { Command } from '@codemirror/view'
import { look } from '../format/look'
import { reading } from '../format/settings'
import { cellIn, clamp, rowAt, type Row } from './row'

/** The next line up or down that can be seen, and its row if it is still in the table. */
const beyond = (text: string, { line }: Row, forward: boolean): [at: number, row?: Row] => {
  const at = forward ? line.to + 1 : line.from - 1
  if (at < 0 || at > text.length) return [clamp(at, line)]
  const row = rowAt(text, at)
  return row?.isRule ? beyond(text, row, forward) : [at, row]
}

/**
 * Where a caret goes that has landed among a grid's hidden pipes. `from` is where it came from, if
 * it moved along the text; otherwise it goes to the nearest cell.
 */
export const intoCell = (text: string, at: number, from?: number): number => {
  const row = rowAt(text, at)
  if (!row?.cells.length) return at
  const { cells, line } = row
  const forward = from !== undefined && from < at
  const leave = (): number => {
    const [next, other] = beyond(text, row, forward)
    return (forward ? other?.cells[0]?.from : other?.cells.at(-1)?.to) ?? next
  }
  if (row.isRule) return leave()
  if (cells.some((cell) => cell.from <= at && at <= cell.to)) return at
  const nearest = cellIn(text, row, at) ?? (at < cells[0]!.from ? cells[0]! : cells.at(-1)!)
  // The end of a short row is where its missing cells are typed.
  const columns = rowAt(text, row.table.from)!.cells.length
  if (at === line.to && cells.length < columns) return at
  if (from === undefined) return clamp(at, nearest)
  const next = forward
    ? cells.find((cell) => cell.from > at)?.from
    : cells.findLast((cell) => cell.to < at)?.to
  // Home and End stop at the row's outer cells, and only a step from there leaves it.
  const edge = clamp(at, nearest)
  return next ?? ((forward ? from < edge : from > edge) ? edge : leave())
}

/** Up and down keep to the column, however the other cells wrap. */
export const alongColumn =
  (forward: boolean): Command =>
  (view) => {
    const { main, ranges } = view.state.selection
    if (!view.state.field(look).table || !main.empty || ranges.length > 1) return false
    const usual = view.moveVertically(main, forward).head
    const target = reading(view.state, (text) => {
      const row = rowAt(text, main.head)
      const cell = cellIn(text, row, main.head)
      if (!row || !cell) return undefined
      if (usual !== main.head && cell.from <= usual && usual <= cell.to) return undefined
      const [at, next] = beyond(text, row, forward)
      const other = next?.cells[row.cells.indexOf(cell)]
      if (!other) return next?.line.to ?? at
      return usual >= other.from && usual <= other.to
        ? usual
        : clamp(other.from + main.head - cell.from, other)
    })
    if (target === undefined) return false
    view.dispatch({ selection: EditorSelection.cursor(target), scrollIntoView: true })
    return true
  }
