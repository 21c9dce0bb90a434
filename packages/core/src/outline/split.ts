import { cutAt } from '../inline/spans'
import { pastSpace } from '../structure/lines'
import type { Outline } from './outline'
import { is, opened, together, type Row } from './rows'

/** Parts a row at the caret, and gives the row on which the second half begins. */
export const splitRow = (outline: Outline): Row => {
  const { text } = outline.doc
  const cut = cutAt(outline.doc)
  const [from, to] = [outline.pointAt(cut.from), outline.pointAt(pastSpace(text, cut.to))]
  // At the start of a later line there is nothing to leave behind.
  if (from.offset <= 0 && !opened(from.row)[0] && from.row.body) {
    outline.select(from.row)
    return from.row
  }
  const row = from.row === to.row ? outline.split(to.row, Math.max(0, to.offset)) : to.row
  from.row.body = from.row.body.slice(0, from.offset) + cut.closers
  row.body = cut.openers + row.body
  if (!is(row, 'text')) row.block = { kind: 'text' }
  if (!row.body && !together(row, outline.rows[outline.rows.indexOf(row) + 1]))
    row.block = { kind: 'empty' }
  outline.select(row, cut.openers.length)
  return row
}
