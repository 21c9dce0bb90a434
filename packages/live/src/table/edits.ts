import { continuation, gridAt } from '@mdinput/core'
import type { Grid, Line } from '@mdinput/core'
import { change, select, styler, type Doc, type Replacement, type Styler } from '@mdinput/text'
import type { Cell } from './row'

export type Alignment = 'left' | 'center' | 'right'

/** The row of dashes. */
const RULE = 1

export const alignmentOf = (rule: string): Alignment | '' =>
  rule.endsWith(':') ? (rule[0] === ':' ? 'center' : 'right') : rule[0] === ':' ? 'left' : ''

/** A Styler for the table at the caret. None of these touches a cell that it is not about. */
const inTable = (edit: (doc: Doc, grid: Grid) => Doc | undefined): Styler =>
  styler((doc) => {
    const grid = gridAt(select(doc, doc.from))
    return grid && grid.row !== RULE ? edit(doc, grid) : undefined
  })

/** Puts the caret at the end of a cell, or of the nearest one, in the table that starts at `table`. */
const goTo = (doc: Doc, table: Line, row: number, column: number): Doc => {
  const { cells } = gridAt(select(doc, table.start)) ?? { cells: [] }
  const own = cells[row < cells.length ? row : cells.length > 2 ? cells.length - 1 : 0]
  return select(doc, (own?.[column] ?? own?.at(-1))?.to ?? doc.from)
}

const insertion = (at: number, insert: string): Replacement => ({ from: at, to: at, insert })

const withRowAfter = (doc: Doc, { lines, cells }: Grid, row: number, column: number): Doc => {
  const empty = cells[RULE]!.map(({ from, to }) => ` ${' '.repeat(to - from)} |`).join('')
  const prefix = continuation(lines[RULE]!.containers)
  const next = change(doc, [insertion(lines[row]!.to, `\n${prefix}|${empty}`)])
  return goTo(next, lines[0]!, row + 1, column)
}

export const addRowAbove = /* @__PURE__ */ inTable((doc, grid) =>
  grid.row ? withRowAfter(doc, grid, grid.row - 1, grid.column) : undefined,
)

export const addRowBelow = /* @__PURE__ */ inTable((doc, grid) =>
  withRowAfter(doc, grid, grid.row || RULE, grid.column),
)

export const removeRow = /* @__PURE__ */ inTable((doc, { lines, row, column }) => {
  if (!row) return undefined
  const next = change(doc, [{ from: lines[row]!.from - 1, to: lines[row]!.to, insert: '' }])
  return goTo(next, lines[0]!, row, column)
})

/** Enter: goes to the cell below. Past the last row it adds one, and from an empty one it leaves. */
export const nextRow = /* @__PURE__ */ inTable((doc, grid) => {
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

/** Where a row's first pipe is, if it starts with one. */
const openingPipe = (text: string, { start, to }: Line): number | undefined => {
  const spaces = /^\s*(?=\|)/.exec(text.slice(start, to))?.[0]
  return spaces === undefined ? undefined : start + spaces.length
}

const addColumn = (offset: 0 | 1): Styler =>
  inTable((doc, { lines, cells, row, column }) => {
    const { text } = doc
    const index = Math.min(column, cells[RULE]!.length - 1) + offset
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

export const addColumnBefore = /* @__PURE__ */ addColumn(0)
export const addColumnAfter = /* @__PURE__ */ addColumn(1)

export const removeColumn = /* @__PURE__ */ inTable((doc, { lines, cells, row, column }) => {
  const { text } = doc
  if (cells[RULE]!.length < 2) return undefined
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
})

/** Aligns the column at the caret, or takes that alignment away if it has it. */
export const align = (wanted: Alignment): Styler =>
  inTable((doc, { cells, column }) => {
    const rule = cells[RULE]![column]
    if (!rule) return undefined
    const old = doc.text.slice(rule.from, rule.to)
    const next = alignmentOf(old) === wanted ? '' : wanted
    const left = next === 'left' || next === 'center' ? ':' : ''
    const right = next === 'right' || next === 'center' ? ':' : ''
    const dashes = '-'.repeat(Math.max(1, old.length - left.length - right.length))
    return change(doc, [{ from: rule.from, to: rule.to, insert: left + dashes + right }])
  })
