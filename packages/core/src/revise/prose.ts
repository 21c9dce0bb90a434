import type { Outline } from '../outline/outline'
import { is, newRow, shared, type Point, type Row } from '../outline/rows'
import { escapePoint } from '../structure/lines'
import { tokenize, type Token } from '../structure/tokens'
import type { Spliced } from './splice'

/** A paragraph or a heading, read as inline Markdown with no prefixes. */
export type Prose = {
  rows: Row[]
  /** A heading's closing hashes, or the row that underlines it. */
  closing: string
  underline?: Row
  tokens: Token[]
  /** The positions of its start and end, and of the point that it was read for. */
  from: number
  to: number
  at: number
}

export const rowsOfBlock = ({ rows }: Outline, row: Row): Row[] =>
  row.block ? rows.filter(({ block }) => block === row.block) : [row]

/** Reads the paragraph or heading at a point. Its tokens are counted from `from`. */
export const proseAt = (outline: Outline, { row, offset }: Point, from = 0): Prose => {
  const all = rowsOfBlock(outline, row)
  const underline = is(row, 'setext') ? all.at(-1) : undefined
  const rows = underline ? all.slice(0, -1) : all
  const whole = rows.map(({ body }) => body).join('\n')
  const source = row.marks ? whole.replace(/(^|[ \t]+)#+\s*$/, '') : whole
  const above = rows.slice(0, row === underline ? undefined : rows.indexOf(row))
  const start = above.reduce((sum, { body }) => sum + body.length + 1, 0)
  return {
    ...{ rows, underline, from },
    closing: whole.slice(source.length),
    tokens: tokenize(source, from, outline.doc.text),
    to: from + source.length,
    at: from + Math.min(source.length, start + Math.max(0, offset)),
  }
}

const breaksIn = (text: string): number => text.split('\n').length - 1

/** Keeps a line that has a new start from beginning a block, unless the writer typed that start. */
const protectStart = (outline: Outline, row: Row, old: string, typed: number): void => {
  const start = row.body.search(/\S|$/)
  if (start > 3 || row.body.slice(0, start).includes('\t')) outline.splice(row, 0, start)
  const line = row.body.trimStart()
  const at = escapePoint(line)
  const isTyped = typed > 0 && outline.from.offset - typed <= start + (at ?? 0)
  if (at === undefined || isTyped || row.marks || escapePoint(old) !== undefined) return
  const place = row.body.length - line.length + at
  outline.splice(row, place, place, '\\')
}

/**
 * Spreads new inline Markdown over the rows of a paragraph or heading, and puts the caret in it. Of
 * `rows`, the first ones take the lines up to the caret, and the last ones the rest.
 */
export const fillRows = (outline: Outline, rows: Row[], spliced: Spliced, typed = 0): Row[] => {
  const { caret } = spliced
  // Alone on the first line, a tag would make HTML of the lines below it.
  const source = spliced.source.replace(/^(\s*<\/?[a-z][^<>\n]*>[ \t]*)\n/i, '$1 ')
  const lines = source.split('\n')
  const index = breaksIn(source.slice(0, caret))
  const [first] = rows as [Row]
  const surplus = rows.length - lines.length
  const filled = [...rows]
  if (surplus > 0) for (const row of filled.splice(index + 1, surplus)) row.gone = true
  if (surplus < 0) {
    const added = Array.from({ length: -surplus }, () => newRow(first.boxes, first.block))
    const at = Math.min(index, rows.length - 1)
    outline.insert(rows[at]!, 1, added)
    filled.splice(at + 1, 0, ...added)
  }
  const old = filled.map(({ body }) => body)
  filled.forEach((row, at) => (row.body = lines[at]!))
  outline.select(
    filled[index]!,
    caret - (source.lastIndexOf('\n', caret - 1) + 1) * Number(caret > 0),
  )
  filled.forEach((row, at) => {
    if (row.body !== old[at]) protectStart(outline, row, old[at]!, at === index ? typed : 0)
  })
  return filled
}

/** Mends the block of a line that has lost its first words, or all of them. */
export const mendEmptied = (outline: Outline, prose: Pick<Prose, 'rows' | 'underline'>): void => {
  const { row } = outline.from
  const { rows, underline } = prose
  const kept = outline.rows.filter(({ gone }) => !gone)
  const index = kept.indexOf(row)
  const above = kept.slice(0, index).findLast(({ block }) => block)
  const box = row.boxes.at(-1)
  const opensItem = box?.kind === 'item' && !above?.boxes.includes(box)
  const next = kept.slice(index + 1).find(({ block }) => block && block !== row.block)
  const hasMore = opensItem && !!next?.boxes.includes(box)
  // A space after the marker would widen the item, and leave its other blocks outside it.
  if (opensItem && (hasMore || underline) && !row.marks && !box.task)
    outline.splice(row, 0, row.body.search(/\S|$/))
  if (row.body.trim() || row.marks) return
  if (rows.length > 1) {
    // Only a paragraph of its own can be parted by an empty line.
    const neighbour = rows[rows.indexOf(row) - 1]
    if (!row.boxes[0] && !underline && !/\\$/.test(neighbour?.body ?? '')) return
    if (neighbour) return outline.drop(row, neighbour)
    return outline.drop(row, rows[1]!, 0)
  }
  if (underline) underline.gone = true
  row.block = { kind: 'empty', spaced: hasMore ? false : undefined }
  // An item cannot begin with a blank line.
  if (hasMore) for (const blank of kept.slice(index + 1, kept.indexOf(next!))) blank.gone = true
  // Straight under text, an empty item would read as the underline of a heading.
  const isNested = !!above && shared(above.boxes, row.boxes) === above.boxes.length
  if (opensItem && !box.task && isNested && above === kept[index - 1] && is(above, 'text'))
    outline.insert(row, 0, [newRow([])])
}
