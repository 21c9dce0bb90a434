import type { Doc } from '@mdinput/text'
import { escapePoint } from '../structure/lines'
import { indent } from './indent'
import { number } from './number'
import type { Outline } from './outline'
import { headOf, is, prefixOf, shared, together, type Box, type Point, type Row } from './rows'
import { space } from './space'

/** An item that something has interrupted cannot go on, so what is left of it moves out. */
const endItems = (rows: Row[]): void => {
  const ended = new Set<Box>()
  let above: Box[] = []
  for (const row of rows) {
    if (!row.block) continue
    for (const box of above.slice(shared(above, row.boxes)))
      if (box.kind !== 'quote') ended.add(box)
    if (row.boxes.some((box) => ended.has(box)))
      row.boxes = row.boxes.filter((box) => !ended.has(box))
    above = row.boxes
  }
}

/** Keeps the characters at the edges of a line of text from gaining a meaning in their new place. */
const protect = (outline: Outline, row: Row, above?: Row, below?: Row): void => {
  const { body, source, block } = row
  const wasWith = (other?: Row): boolean => !!other && other.source!.block === source!.block
  // With no line after it, the backslash of a hard break would show.
  const broke = source && wasWith(source.below) && outline.doc.text.endsWith(body, source.line.to)
  if (broke && !together(row, below) && /(?<!\\)(\\\\)*\\$/.test(body))
    outline.splice(row, body.length - 1, body.length)
  const exposed =
    source?.block !== block ||
    (!together(above, row) && (wasWith(source!.above) || source!.head.includes('['))) ||
    (source!.line.lazy && headOf(row, Infinity) !== source!.plain)
  const start = body.search(/\S|$/)
  const at = exposed && row.pad < 4 ? escapePoint(row.body.slice(start)) : undefined
  if (at !== undefined) outline.splice(row, start + at, start + at, '\\')
}

/** At the very top, dashes would open front matter for any later line of dashes to close. */
const avoidFrontMatter = ({ doc, window }: Outline, [top, ...rest]: Row[]): void => {
  const arrived = !window.from && is(top, 'rule') && top!.source?.line.from !== 0
  if (arrived && (rest.some(({ body }) => body === '---') || doc.text.includes('\n---', window.to)))
    top!.body = '***'
}

/** Turns the indentation back into tabs, and the gap after a marker if it ends at a tab stop. */
const tabbed = (head: string): string =>
  head.replace(/ {2,}/g, (run: string, from: number) => {
    const to = from + run.length
    const tabs = (to >> 2) - (from >> 2)
    return tabs && !(from && to % 4) ? '\t'.repeat(tabs) + ' '.repeat(to % 4) : run
  })

const spell = (row: Row, open: number, continues: boolean, typed: boolean): string => {
  const { source, boxes } = row
  const head = headOf(row, open, typed)
  if (source?.plain === head && (!source.line.lazy || (continues && row.block === source.block)))
    return source.head
  if (!boxes.some(({ tabs }) => tabs)) return head
  // The spaces that begin a line of code are code.
  const end = continues ? prefixOf(row, open).length : head.length
  return tabbed(head.slice(0, end)) + head.slice(end)
}

/**
 * The one way from rows back to text. It renumbers, re-indents and re-spaces what a command has
 * disturbed, and writes every other line exactly as it was.
 */
export const write = (outline: Outline): Doc => {
  const { doc, window } = outline
  let rows = outline.rows.filter(({ gone }) => !gone)
  endItems(rows)
  number(rows)
  rows = space(indent(rows), outline.from.row)
  avoidFrontMatter(outline, rows)

  const next = { text: '', from: 0, to: 0 }
  let start = window.from
  let above: Row | undefined
  const lines = rows.map((row, index) => {
    if (is(row, 'text')) protect(outline, row, rows[index - 1], rows[index + 1])
    const open = row.block ? shared(above?.boxes, row.boxes) : Infinity
    const head = spell(row, open, together(above, row), !!row.block && row === outline.from.row)
    const line = head + row.body
    const place = ({ offset, column = Infinity, pastEnd }: Point): number => {
      if (pastEnd) return line.length + 1
      const inBody = offset >= 0 || (offset >= -row.pad && !row.marks && !head.includes('\t'))
      return inBody
        ? Math.min(line.length, Math.max(0, head.length + offset))
        : Math.min(column, head.length)
    }
    for (const end of ['from', 'to'] as const)
      if (outline[end].row === row) next[end] = start + place(outline[end])
    if (row.block) above = row
    start += line.length + 1
    return line
  })
  next.text = doc.text.slice(0, window.from) + lines.join('\n') + doc.text.slice(window.to)
  next.to = Math.min(next.text.length, Math.max(next.from, next.to))
  return next
}
