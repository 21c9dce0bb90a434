import { change, demand, select, styler } from '@mdinput/text'
import type { Doc, Replacement, Styler } from '@mdinput/text'
import { Outline } from '../outline/outline'
import { write } from '../outline/write'
import { continuation } from '../structure/lines'
import { goTo, inTable } from './cells'
import { gridAt, RULE, type Grid } from './grid'
import { openingPipe, type Cell } from './row'

/** How a table's column is aligned. */
export type ColumnAlignment = 'left' | 'center' | 'right'

export const alignmentOf = (rule: string): ColumnAlignment | '' =>
  rule.endsWith(':') ? (rule[0] === ':' ? 'center' : 'right') : rule[0] === ':' ? 'left' : ''

const insertion = (at: number, insert: string): Replacement => ({ from: at, to: at, insert })

const withRowAfter = (doc: Doc, { lines, cells }: Grid, row: number, column: number): Doc => {
  const empty = cells[RULE]!.map(({ from, to }) => ` ${' '.repeat(to - from)} |`).join('')
  const prefix = continuation(lines[RULE]!.containers)
  const next = change(doc, [insertion(lines[row]!.to, `\n${prefix}|${empty}`)])
  return goTo(next, lines[0]!, row + 1, column)
}

/** Adds a row above the selected ones. The header has to stay first. */
export const addRowAbove = /* @__PURE__ */ inTable((doc, { grid, top }) =>
  top ? withRowAfter(doc, grid, top - 1, grid.column) : undefined,
)

/** Adds a row below the selected ones. */
export const addRowBelow = /* @__PURE__ */ inTable((doc, { grid, bottom }) =>
  withRowAfter(doc, grid, bottom || RULE, grid.column),
)

/** Removes the selected rows, other than the header. */
export const removeRow = /* @__PURE__ */ inTable((doc, { grid: { lines }, top, bottom, left }) => {
  if (!bottom) return undefined
  const first = top || RULE + 1
  const next = change(doc, [{ from: lines[first]!.from - 1, to: lines[bottom]!.to, insert: '' }])
  return goTo(next, lines[0]!, first, left)
})

/** Removes the table at the caret, and leaves a line to type on. */
export const removeTable = /* @__PURE__ */ styler((doc) => {
  if (!gridAt(select(doc, doc.from))) return undefined
  const outline = new Outline(select(doc, doc.from), gridAt(select(doc, doc.from))!.lines[0]!.leaf)
  const [first, ...rest] = outline.parts()[0]!
  for (const row of rest) row.gone = true
  outline.select(Object.assign(first, { body: '', pad: 0, block: { kind: 'empty' } }))
  return write(outline)
})

/** Enter: goes to the cell below. Past the last row it adds one, and from an empty one it leaves. */
export const nextRow = /* @__PURE__ */ inTable((doc, { grid }) => {
  const { lines, cells, row, column } = grid
  const below = (row || RULE) + 1
  if (below < lines.length) return goTo(doc, lines[0]!, below, column)
  if (!row || cells[row]!.some(({ from, to }) => from < to))
    return withRowAfter(doc, grid, below - 1, 0)
  const { from, to, containers } = lines[row]!
  const prefix = continuation(containers)
  // With no blank line between, what is typed next would be one more row.
  const insert = `${prefix.trimEnd()}\n${prefix}`
  return select(change(doc, [{ from, to, insert }]), from + insert.length)
})

const addColumn = (offset: 0 | 1): Styler =>
  inTable((doc, { grid: { lines, cells, row }, left, right }) => {
    const { text } = doc
    const index = Math.min(offset ? right : left, cells[RULE]!.length - 1) + offset
    const changes = lines.flatMap((line, at) => {
      const content = at === RULE ? ' --- ' : '     '
      const before: Cell | undefined = cells[at]![index - 1]
      if (!index) {
        const pipe = openingPipe(text, line)
        return insertion(pipe ?? line.start, pipe === undefined ? `|${content}| ` : `|${content}`)
      }
      if (!before) return []
      return text[before.edge] === '|'
        ? insertion(before.edge + 1, `${content}|`)
        : insertion(before.edge, ` |${content}|`)
    })
    return goTo(change(doc, changes), lines[0]!, row, index)
  })

/** Adds a column before the selected ones. */
export const addColumnBefore = /* @__PURE__ */ addColumn(0)
/** Adds a column after the selected ones. */
export const addColumnAfter = /* @__PURE__ */ addColumn(1)

const withoutColumn = (doc: Doc, column: number): Doc => {
  const { text } = doc
  const { lines, cells, row } = gridAt(select(doc, doc.from))!
  const changes = lines.flatMap((line, at) => {
    const [before, cell] = [cells[at]![column - 1], cells[at]![column]]
    if (!cell) return []
    const from = before?.edge ?? openingPipe(text, line) ?? line.start
    if (cells[at]!.length < 2) return { from, to: cell.edge, insert: '|  ' }
    // With one cell left, only a closing pipe keeps it a row.
    const open = cells[at]!.length === 2 && text[cells[at]![1]!.edge] !== '|'
    const removal = { from, to: cell.edge, insert: open && before ? '|' : '' }
    return open && !before ? [removal, insertion(line.to, ' |')] : removal
  })
  return goTo(change(doc, changes), lines[0]!, row, column)
}

/** Removes the selected columns, unless they are all that the table has. */
export const removeColumn = /* @__PURE__ */ inTable((doc, { grid, left, right }) => {
  if (right - left + 1 >= grid.cells[RULE]!.length) return undefined
  for (let count = left; count <= right; count++) doc = withoutColumn(doc, left)
  return doc
})

/** Aligns the selected columns, or takes that alignment away if the first has it. */
export const alignColumn = (wanted: ColumnAlignment): Styler => {
  demand(/^(left|center|right)$/.test(wanted), "alignColumn needs 'left', 'center' or 'right'")
  return inTable((doc, { grid, left: first, right: last }) => {
    const rules = grid.cells[RULE]!.slice(first, last + 1)
    if (!rules[0]) return undefined
    const next = alignmentOf(doc.text.slice(rules[0].from, rules[0].to)) === wanted ? '' : wanted
    const left = next === 'left' || next === 'center' ? ':' : ''
    const right = next === 'right' || next === 'center' ? ':' : ''
    return change(
      doc,
      rules.map(({ from, to }) => {
        const dashes = '-'.repeat(Math.max(1, to - from - left.length - right.length))
        return { from, to, insert: left + dashes + right }
      }),
    )
  })
}
