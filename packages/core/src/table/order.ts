import { change, demand, select, type Doc, type Styler } from '@mdinput/text'
import { tokenize } from '../structure/tokens'
import { fillRow, inTable, valueOf, type CellRange } from './cells'
import { gridAt, RULE } from './grid'

/** The numbers below `count`, with those from `first` to `last` moved by a step. */
const shifted = (count: number, first: number, last: number, step: number): number[] => {
  const order = Array.from({ length: count }, (_, index) => index)
  order.splice(first + step, 0, ...order.splice(first, last - first + 1))
  return order
}

/** Puts each end of the selection where it was in its cell, which `move` gives the new place of. */
const following = (
  doc: Doc,
  next: Doc,
  { grid }: CellRange,
  move: (row: number, column: number) => [number, number],
): Doc => {
  const { cells } = gridAt(select(next, grid.lines[0]!.start))!
  const [from, to] = [doc.from, doc.to].map((at) => {
    const { row, column } = gridAt(select(doc, at)) ?? grid
    const [newRow, newColumn] = move(row, column)
    const [old, cell] = [grid.cells[row]?.[column], cells[newRow]?.[newColumn]]
    return old && cell ? Math.min(cell.to, cell.from + Math.max(0, at - old.from)) : next.from
  })
  return select(next, Math.min(from!, to!), Math.max(from!, to!))
}

const withRows = (doc: Doc, range: CellRange, order: number[]): Doc => {
  const { lines } = range.grid
  const changes = lines.map(({ start, to }, row) => {
    const source = lines[order[row]!]!
    return { from: start, to, insert: doc.text.slice(source.start, source.to) }
  })
  return following(doc, change(doc, changes), range, (row, column) => [order.indexOf(row), column])
}

const demandStep = (name: string, step: number): void =>
  demand(step === 1 || step === -1, `${name} needs 1 or -1`)

/** Moves the selected rows one down, or with -1 one up. The header stays first. */
export const moveRow = (step: 1 | -1): Styler => {
  demandStep('moveRow', step)
  return inTable((doc, range) => {
    const { grid, top, bottom } = range
    if (!top || top + step <= RULE || bottom + step >= grid.lines.length) return undefined
    return withRows(doc, range, shifted(grid.lines.length, top, bottom, step))
  })
}

/** Moves the selected columns one on, or with -1 one back, with their alignment. */
export const moveColumn = (step: 1 | -1): Styler => {
  demandStep('moveColumn', step)
  return inTable((doc, range) => {
    const { text } = doc
    const { grid, left, right } = range
    const count = grid.cells[RULE]!.length
    if (left + step < 0 || right + step >= count) return undefined
    const order = shifted(count, left, right, step)
    const changes = grid.lines.flatMap((line, row) => {
      const cells = grid.cells[row]!
      const isBoxed =
        text[cells[0]!.edge] === '|' && /^\s*\|.*\|\s*$/.test(text.slice(line.start, line.to))
      if (!isBoxed || cells.length < count) {
        const values = order.map((old, at) => (old === at ? undefined : valueOf(text, cells[old])))
        return fillRow(text, line, cells, values)
      }
      // Each cell takes its padding along, so that pipes which lined up still do.
      const startOf = (column: number): number =>
        (cells[column - 1]?.edge ?? text.indexOf('|', line.start)) + 1
      const insert = order.map((old) => text.slice(startOf(old), cells[old]!.edge)).join('|')
      return { from: startOf(0), to: cells[count - 1]!.edge, insert }
    })
    return following(doc, change(doc, changes), range, (row, column) => [
      row,
      order.indexOf(column),
    ])
  })
}

/** A price, a percentage or any other number with a sign or a unit beside it. */
const NUMBER = /^([-−+]?)\p{Sc}?\s?(\d{1,3}(?:,\d{3})+|\d+)(\.\d+)?\s?[%\p{Sc}]?$/u

const numberIn = (words: string): number => {
  const [, sign, whole, fraction = ''] = NUMBER.exec(words) ?? []
  return whole ? Number(whole.replaceAll(',', '') + fraction) * (/[-−]/.test(sign!) ? -1 : 1) : NaN
}

/** Sorts the rows by what the column at the caret shows. Numbers go by their value, and empty cells last. */
export const sortRows = (direction: 'ascending' | 'descending'): Styler => {
  demand(/^(a|de)scending$/.test(direction), "sortRows needs 'ascending' or 'descending'")
  return inTable((doc, range) => {
    const { cells, column } = range.grid
    const shown = cells.map((row) =>
      tokenize(valueOf(doc.text, row[column]), 0, doc.text)
        .map(({ kind, text }) => (kind === 'text' ? text : ''))
        .join('')
        .trim(),
    )
    const { compare } = new Intl.Collator(undefined, { numeric: true })
    const isNumeric = shown.slice(RULE + 1).every((words) => !words || !isNaN(numberIn(words)))
    const byValue = (a: string, b: string): number =>
      Number(!a) - Number(!b) ||
      (direction === 'ascending' ? 1 : -1) *
        (isNumeric ? numberIn(a) - numberIn(b) || 0 : compare(a, b))
    const body = [...cells.keys()].slice(RULE + 1).sort((a, b) => byValue(shown[a]!, shown[b]!))
    return withRows(doc, range, [0, RULE, ...body])
  })
}
