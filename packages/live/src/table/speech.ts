import { Transaction, type EditorState, type Extension } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { cellIn, rowAt, tokenize } from '@mdinput/core'
import type { Field } from '@mdinput/field'
import { look } from '../format/look'
import { reading } from '../format/settings'
import { label, type LiveLabelName } from '../labels'

/** The caret's cell, counted from 1 with the header as a row, and the size of its table. */
type CellPlace = {
  table: number
  name: string
  row: number
  column: number
  rows: number
  columns: number
}

const placeIn = (state: EditorState): CellPlace | undefined => {
  const { table, paused } = state.field(look)
  if (!table || paused) return undefined
  const { doc, selection } = state
  return reading(state, (text) => {
    const [header, own] = [table.from, selection.main.head].map((at) => rowAt(text, at))
    const cell = cellIn(text, own, selection.main.head)
    if (!header || !own || !cell) return undefined
    const column = own.cells.indexOf(cell)
    const { from = 0, to = 0 } = header.cells[column] ?? {}
    const words = tokenize(text.slice(from, to), 0, text).filter(({ kind }) => kind === 'text')
    // The row of dashes is a line, but no row.
    const rowOf = (at: number): number => doc.lineAt(at).number - doc.lineAt(table.from).number || 1
    return {
      table: table.from,
      name: words.map((word) => word.text).join(''),
      row: rowOf(cell.from),
      column: column + 1,
      rows: rowOf(table.to),
      columns: header.cells.length,
    }
  })
}

const resizeOf = (before: CellPlace, now: CellPlace): LiveLabelName | undefined => {
  if (now.rows !== before.rows) return now.rows > before.rows ? 'rowAdded' : 'rowRemoved'
  if (now.columns === before.columns) return undefined
  return now.columns > before.columns ? 'columnAdded' : 'columnRemoved'
}

/** Says which cell the caret has come to, and what has happened to the table's rows and columns. */
export const speakCells = (field: Field): Extension => {
  let last: CellPlace | undefined
  return EditorView.updateListener.of(({ state, changes, transactions }) => {
    if (state.field(look).paused || !transactions.length) return
    const now = placeIn(state)
    const before = last && changes.mapPos(last.table) === now?.table ? last : undefined
    last = now
    if (!now || transactions.some((tr) => tr.annotation(Transaction.remote))) return
    const resize = before && resizeOf(before, now)
    if (!resize && before?.row === now.row && before.column === now.column) return
    const { labels } = field.options
    const cell = label(labels, now.name ? 'namedCell' : 'cell', now)
    field.speak(resize ? `${label(labels, resize)} ${cell}` : cell)
  })
}
