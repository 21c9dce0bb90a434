import { change, replace, select, styler, graphemes, type Doc, type Range } from '@mdinput/text'
import { Outline } from '../outline/outline'
import { is, opened } from '../outline/rows'
import { write } from '../outline/write'
import { continuation, lineAt, lineIn, linesIn, type Line } from '../structure/lines'
import { isCode, treeAround } from '../structure/tree'
import { blockRows, placeBeside } from './place'

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{EPres}]|\ufe0f/u

const widthOf = (text: string): number =>
  /[^ -~]/.test(text)
    ? graphemes(text).reduce((sum, char) => sum + (WIDE.test(char) ? 2 : 1), 0)
    : text.length

/** Lines in which the pipes align. `rules` are the cells of the delimiter row. */
const layOut = (rows: string[][], rules: string[] = [], widest = Infinity): string[] => {
  const widths: number[] = []
  for (const row of rows)
    row.forEach((cell, index) => {
      const width = widthOf(cell)
      widths[index] = Math.max(widths[index] ?? 3, width > widest ? 0 : width)
    })
  // Cells past the header's are not shown, and must not become columns.
  const count = rules.length || widths.length
  const pad = (cell: string, index: number): string => {
    const spare = Math.max(0, widths[index]! - widthOf(cell))
    const rule = rules[index] ?? ''
    const left = !rule.endsWith(':') ? 0 : rule[0] === ':' ? spare >> 1 : spare
    return ' '.repeat(left) + cell + ' '.repeat(spare - left)
  }
  const dashes = widths.slice(0, count).map((width, index) => {
    const rule = rules[index] ?? '-'
    return rule[0] + '-'.repeat(width - 2) + rule.at(-1)
  })
  const filled = rows.map((row) =>
    Array.from({ length: Math.max(count, row.length) }, (_, index) => pad(row[index] ?? '', index)),
  )
  return [filled[0]!, dashes, ...filled.slice(1)].map((cells) => `| ${cells.join(' | ')} |`)
}

/** Padding every row to the length of one long cell would bury the text in spaces. */
const WIDEST_PADDED = 80

export const escapePipes = (text: string): string =>
  text.replace(/\\.|\|/g, (sign) => sign.padStart(2, '\\'))

/** A pipe table of these cells, the first row as its header. */
export const tableMarkup = (rows: string[][], rules?: string[]): string =>
  layOut(
    rows.map((row) =>
      row.map((cell) =>
        /[|\n]/.test(cell) ? escapePipes(cell.trim()).replace(/\s*\n\s*/g, '<br>') : cell.trim(),
      ),
    ),
    rules,
    WIDEST_PADDED,
  ).join('\n')

/** The text of each cell of a row. `edge` is the pipe that ends it. */
export const cellsOf = (text: string, { start, to: end }: Line): (Range & { edge: number })[] => {
  const row = text.slice(start, end).trimEnd()
  const skipped = /^\s*\|?/.exec(row)![0].length
  return Array.from(
    row.slice(skipped).matchAll(/(?!$)((?:\\.?|[^\\|])*)\|?/g),
    ({ 1: cell = '', index }) => {
      const at = start + skipped + index
      const from = at + (cell.trim() ? cell.search(/\S/) : Math.min(1, cell.length))
      return { from, to: from + cell.trim().length, edge: at + cell.length }
    },
  )
}

export type Grid = {
  lines: Line[]
  cells: ReturnType<typeof cellsOf>[]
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
