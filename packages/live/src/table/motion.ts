import { EditorSelection, type Extension } from '@codemirror/state'
import { EditorView, type Command } from '@codemirror/view'
import { cellIn, paragraphBeyond, rowAt, type Cell, type TableRow } from '@mdinput/core'
import type { Field } from '@mdinput/field'
import { clamp } from '@mdinput/text'
import { look } from '../format/look'
import { reading } from '../format/settings'

type Side = -1 | 1

/** The next line up or down that can be seen, and its row if it is still in the table. */
const beyond = (text: string, { line }: TableRow, side: Side): [at?: number, row?: TableRow] => {
  const at = side > 0 ? line.to + 1 : line.from - 1
  if (at < 0 || at > text.length) return []
  const row = rowAt(text, at)
  return row?.isRule ? beyond(text, row, side) : [at, row]
}

type CellPosition = { row: TableRow; cell: Cell; column: number }

const placeAt = (text: string, at: number): CellPosition | undefined => {
  const row = rowAt(text, at)
  const cell = cellIn(text, row, at)
  return cell && { row: row!, cell, column: row!.cells.indexOf(cell) }
}

const holds = ({ from, to }: Cell, at: number): boolean => from <= at && at <= to

/** A command for the one caret, if its head is in a cell. `move` gives the new head, or true if it has done the work. */
const inCell =
  (
    extend: boolean,
    move: (view: EditorView, text: string, place: CellPosition) => number | boolean,
  ): Command =>
  (view) => {
    const { main, ranges } = view.state.selection
    if (!view.state.field(look).table || ranges[1] || (!extend && !main.empty)) return false
    const head = reading(view.state, (text) => {
      const place = placeAt(text, main.head)
      return place ? move(view, text, place) : false
    })
    if (typeof head === 'boolean') return head
    const selection = EditorSelection.single(extend ? main.anchor : head, head)
    view.dispatch({ selection, scrollIntoView: true, userEvent: 'select.edge' })
    return true
  }

/** Up and Down keep to the column, however the other cells wrap. With Shift they select its cells. */
export const alongColumn = (field: Field, side: Side, extend: boolean): Command =>
  inCell(extend, (view, text, { row, cell, column }) => {
    const { main } = view.state.selection
    const usual = view.moveVertically(EditorSelection.cursor(main.head, main.assoc), side > 0).head
    const topOf = (at: number): number => view.coordsAtPos(at)?.top ?? 0
    const staysInCell = holds(cell, usual) && Math.abs(topOf(usual) - topOf(main.head)) > 4
    if (staysInCell && holds(cell, main.anchor)) return usual
    const [at, next] = beyond(text, row, side)
    if (at === undefined) return extend || field.write(paragraphBeyond(side)) || true
    const other = next?.cells[column]
    if (!other) return next?.line.to ?? at
    if (extend) return holds(other, main.anchor) ? main.anchor : side > 0 ? other.to : other.from
    return holds(other, usual) ? usual : clamp(other.from + main.head - cell.from, other)
  })

/** Past the edge of a cell, Shift+Left and Shift+Right select a column at a time. */
export const acrossColumns = (arrow: Side): Command =>
  inCell(true, (view, text, { row, cell, column }) => {
    const { anchor, head } = view.state.selection.main
    const side = view.textDirectionAt(head) ? -arrow : arrow
    const isInside = side > 0 ? head < cell.to : head > cell.from
    if (rowAt(text, anchor)?.table.from !== row.table.from) return false
    if (isInside && placeAt(text, anchor)?.cell.edge === cell.edge) return false
    const other = row.cells[column + side]
    return !other || (holds(other, anchor) ? anchor : side > 0 ? other.to : other.from)
  })

/** In pixels. */
const MARGIN = 24

/** A wide table scrolls by itself, which CodeMirror does not know. */
export const followCaretInTable = (): Extension =>
  EditorView.scrollHandler.of((view, { head }) => {
    const { node } = view.domAtPos(head)
    const table = (node instanceof Element ? node : node.parentElement)?.closest('.md-live-table')
    if (!table || table.scrollWidth <= table.clientWidth) return false
    const range = document.createRange()
    range.setStart(node, view.domAtPos(head).offset)
    const [caret = (node instanceof Element ? node : node.parentElement!).getBoundingClientRect()] =
      range.getClientRects()
    const { left, right } = table.getBoundingClientRect()
    table.scrollLeft += Math.min(
      caret.left - left - MARGIN,
      Math.max(0, caret.right - right + MARGIN),
    )
    return false
  })
