import { change, replace, select, styler, type Doc } from '@mdinput/text'
import { blockRows, placeBeside } from '../blocks/place'
import { Outline } from '../outline/outline'
import { is, opened } from '../outline/rows'
import { write } from '../outline/write'
import { continuation } from '../structure/lines'
import { gridAt, type Grid } from './grid'
import { layOut, tableMarkup } from './markup'

const align = (doc: Doc, { lines, cells, row, column }: Grid): Doc => {
  const [head, rules, ...body] = cells.map((row) =>
    row.map(({ from, to }) => doc.text.slice(from, to)),
  )
  const rows = layOut([head!, ...body], rules)
  const next = change(
    doc,
    lines.map(({ start, to }, index) => ({ from: start, to, insert: rows[index]! })),
  )
  const [old, moved] = [
    cells[row]![column],
    gridAt(select(next, lines[0]!.start))?.cells[row]?.[column],
  ]
  if (!old || !moved) return next
  const follow = (at: number): number => Math.min(moved.to, moved.from + Math.max(0, at - old.from))
  return select(next, follow(doc.from), follow(doc.to))
}

/** Aligns the table at the caret, makes one of tab-separated lines, or inserts an empty one. */
export const table = /* @__PURE__ */ styler((doc) => {
  const grid = gridAt(doc)
  if (grid) return align(doc, grid)
  const outline = new Outline(doc)
  const rows = doc.from < doc.to ? outline.parts().flat() : []
  const cells = rows.map(({ source }) => {
    const { content, to } = source!.line
    return doc.text.slice(content, to).split('\t')
  })
  // A first line that begins with an empty cell reads as indented code.
  const tabbed =
    cells.some((row) => row[1] !== undefined) &&
    rows.every((row) => is(row, 'text', 'indented', 'heading')) &&
    !rows.every((row) => is(row, 'indented'))
  if (!tabbed) {
    placeBeside(
      outline,
      'table',
      tableMarkup([
        ['', ''],
        ['', ''],
      ]),
    )
    const next = write(outline)
    return select(next, next.from + 2)
  }
  const [first, last] = [rows[0]!, rows.at(-1)!]
  for (const row of outline.between(first, last)) row.gone = true
  outline.unbox(rows.slice(1).flatMap(opened))
  outline.insert(first, 0, blockRows(outline, first.boxes, 'table', tableMarkup(cells)))
  return write(outline)
})

/** Selects the next or the previous cell. Past the last one it adds a row, unless that is empty. */
export const moveInTable = (doc: Doc, step: 1 | -1): Doc | undefined => {
  const grid = doc.text.slice(doc.from, doc.to).includes('\n') ? undefined : gridAt(doc)
  if (!grid) return
  const { lines, cells, row, column } = grid
  const rowThere = row + step === 1 ? row + 2 * step : row + step
  const cell = (row !== 1 && cells[row]![column + step]) || cells[rowThere]?.at(step > 0 ? 0 : -1)
  if (cell) return select(doc, cell.from, cell.to)
  if (step < 0 || (row > 1 && cells[row]!.every(({ from, to }) => from === to))) return
  const last = lines.at(-1)!
  const empty = cells[1]!.map(({ from, to }) => ' '.repeat(to - from)).join(' | ')
  return replace(
    doc,
    { from: last.to, to: last.to },
    `\n${continuation(last.containers)}| `,
    '',
    `${empty} |`,
  )
}
