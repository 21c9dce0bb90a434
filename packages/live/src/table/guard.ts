import { EditorSelection, Transaction } from '@codemirror/state'
import type { SelectionRange, TransactionSpec } from '@codemirror/state'
import { escapePipes } from '@mdinput/core'
import { lineEnd, lineStart, type Range } from '@mdinput/text'
import { look } from '../format/look'
import { safeFilter } from '../format/safe-filter'
import { reading } from '../format/settings'
import { cellIn, clamp, rowAt } from './row'

type Edit = Range & { insert: string }

/** An edit as it has to be to leave the pipes alone. Undefined if it is not within one table's cells. */
const withinCells = (text: string, edit: Edit, selected: SelectionRange): Edit[] | undefined => {
  const [first, last] = [selected.from, selected.to].map((at) => rowAt(text, at))
  const [start, end] = [cellIn(text, first, selected.from), cellIn(text, last, selected.to)]
  if (!start || !end || first!.table.from !== last!.table.from) return undefined
  // In a cell with no pipe after it, the writer is typing the row out.
  const closed = text[start.edge] === '|' && text[edit.from - 1] !== '\\'
  const insert = closed ? escapePipes(edit.insert).replaceAll('\n', '<br>') : edit.insert
  const own = { from: Math.min(start.from, selected.from), to: Math.max(start.to, selected.from) }
  if (start.edge === end.edge) own.to = Math.max(own.to, selected.to)
  const edits = [{ from: clamp(edit.from, own), to: clamp(edit.to, own), insert }]
  for (let at = lineStart(text, selected.from); at <= selected.to; at = lineEnd(text, at) + 1) {
    const row = rowAt(text, at)!
    for (const { from, to, edge } of row.isRule ? [] : row.cells)
      if (edge > start.edge && from < selected.to)
        edits.push({ from, to: Math.min(to, selected.to), insert: '' })
  }
  return edits
}

const guard = (tr: Transaction, text: string): Transaction | TransactionSpec => {
  const { selection } = tr.startState
  const edits: Edit[][] = []
  let differs = false
  tr.changes.iterChanges((from, to, _from, _to, inserted) => {
    const edit = { from, to, insert: inserted.toString() }
    const selected = selection.ranges.find((range) => range.from <= to && from <= range.to)
    const guarded = (selected && withinCells(text, edit, selected)) ?? [edit]
    differs ||= JSON.stringify(guarded) !== JSON.stringify([edit])
    edits.push(guarded)
  })
  if (!differs) return tr
  const changes = tr.startState.changes(edits.flat())
  const carets = edits.map(([edit]) =>
    EditorSelection.cursor(changes.mapPos(edit!.from, -1) + edit!.insert.length),
  )
  const userEvent = tr.annotation(Transaction.userEvent)
  return { changes, selection: EditorSelection.create(carets), userEvent, scrollIntoView: true }
}

/** The pipes of a grid cannot be seen, so typing and deleting in its cells never touch them. */
export const guardPipes = /* @__PURE__ */ safeFilter((tr) => {
  const typed = ['input.type', 'input.paste', 'delete'].some((name) => tr.isUserEvent(name))
  if (!tr.docChanged || !typed || tr.isUserEvent('input.type.compose')) return tr
  return tr.startState.field(look).table ? reading(tr.startState, (text) => guard(tr, text)) : tr
})
