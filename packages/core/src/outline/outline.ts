import { lineStart, type Doc, type Range } from '@mdinput/text'
import { tokensIn } from '../structure/leaves'
import { readRows } from './read'
import { is, newRow, together, type Block, type Box, type Point, type Row } from './rows'

/** Rows that can only be taken together: a block, or a line of text with those its spans reach. */
export type Part = [Row, ...Row[]]

/** The selection less a line that it only meets: one at whose end it starts, or at whose start it ends. */
export const taken = ({ text, from, to }: Doc): Range => {
  if (to - from > 1 && text[from] === '\n') from++
  return { from, to: to > from && text[to - 1] === '\n' ? to - 1 : to }
}

/** A tag alone on a line, or one of a block, would begin HTML if its paragraph began there. */
const HTML_START = /^<\/?[a-z][^<>]*>\s*$/i

/** The lines around a selection as rows, for a block command to rearrange. */
export class Outline {
  rows: Row[]
  from: Point
  to: Point
  /** The stretch of the text that the rows stand for. */
  readonly window: Range
  #tied = new Map<Block, Set<number>>()

  constructor(
    readonly doc: Doc,
    reach: Range = doc,
  ) {
    const { text, from, to } = doc
    this.rows = readRows(text, { from: Math.min(from, reach.from), to: Math.max(to, reach.to) })
    this.window = { from: this.rows[0]!.source!.line.from, to: this.rows.at(-1)!.source!.line.to }
    const pastEnd = to > from && lineStart(text, to) === to
    this.from = this.pointAt(from)
    this.to = { ...this.pointAt(pastEnd ? to - 1 : to), pastEnd }
  }

  pointAt(at: number): Point {
    const row = this.rows.find(({ source }) => source && at <= source.line.to)!
    return { row, offset: at - row.source!.at, column: at - row.source!.line.from }
  }

  /** Whether a span runs from the row above into this one. */
  #isTied(row: Row): boolean {
    const { line, block } = row.source!
    if (!this.#tied.has(block!)) {
      const starts = new Set<number>()
      const { from, to } = line.leaf!
      const clamp = (at: number): number => Math.max(from, Math.min(to, at))
      let depth = 0
      for (const token of tokensIn(this.doc.text, {
        from: clamp(this.doc.from),
        to: clamp(this.doc.to),
      })) {
        if (depth || /[^\s>\\]/.test(token.text))
          for (const { index } of token.text.matchAll(/\n/g)) starts.add(token.from + index + 1)
        if (token.pair) depth += token.kind === 'open' ? 1 : -1
      }
      this.#tied.set(block!, starts)
    }
    return this.#tied.get(block!)!.has(line.from) || HTML_START.test(row.body)
  }

  /** The parts that a range touches. Where it holds only blank lines, one of them to type on. */
  parts({ from, to }: Range = taken(this.doc)): Part[] {
    const { rows } = this
    const joined = (index: number): boolean =>
      together(rows[index - 1], rows[index]) &&
      (!is(rows[index], 'text') || this.#isTied(rows[index]!))
    let index = rows.findIndex(({ source }) => from <= source!.line.to)
    const first = rows[index]!
    while (joined(index)) index--
    const parts: Part[] = []
    for (let row; (row = rows[index]); index++) {
      if (joined(index)) parts.at(-1)!.push(row)
      else if (row.source!.line.from > to) break
      else if (row.block) parts.push([row])
    }
    if (parts[0]) return parts
    first.block = { kind: 'empty' }
    this.select(first)
    return [[first]]
  }

  /** The rows from one to another, both included. */
  between(first: Row, last: Row): Row[] {
    return this.rows.slice(this.rows.indexOf(first), this.rows.indexOf(last) + 1)
  }

  insert(beside: Row, side: 0 | 1, rows: Row[]): void {
    const at = this.rows.indexOf(beside) + side
    this.rows = this.rows.slice(0, at).concat(rows, this.rows.slice(at))
  }

  /** Replaces a stretch of a row's body. The selection stays on its text. */
  splice(row: Row, from: number, to: number, insert = ''): void {
    row.body = row.body.slice(0, from) + insert + row.body.slice(to)
    for (const point of [this.from, this.to])
      if (point.row === row && point.offset > from)
        point.offset = Math.max(point.offset, to) - to + from + insert.length
  }

  /** Removes a row. A selection that ended on it ends at `offset` in `heir`. */
  drop(row: Row, heir: Row, offset = heir.body.length): void {
    row.gone = true
    for (const point of [this.from, this.to])
      if (point.row === row) Object.assign(point, { row: heir, offset })
  }

  /** Moves the end of a row to a new row of its block, and gives that. */
  split(row: Row, at: number): Row {
    const next = newRow(row.boxes, row.block, row.body.slice(at))
    row.body = row.body.slice(0, at)
    this.insert(row, 1, [next])
    for (const point of [this.from, this.to])
      if (point.row === row && point.offset > at)
        Object.assign(point, { row: next, offset: point.offset - at })
    return next
  }

  /** Makes a paragraph of a heading, or of some lines of a longer paragraph. */
  toText(part: Part): Row[] {
    const [first] = part
    const rows = is(first, 'setext') ? part.slice(0, -1) : part
    if (rows !== part) this.drop(part.at(-1)!, rows.at(-1)!)
    if (first.marks) this.splice(first, first.body.search(/(^|[ \t]+)#+\s*$|$/), first.body.length)
    const block: Block = { kind: first.body || rows[1] ? 'text' : 'empty' }
    for (const row of rows) Object.assign(row, { block, marks: '' })
    return rows
  }

  /** Takes boxes away from around their rows. */
  unbox(boxes: Iterable<Box>, rows: Row[] = this.rows): void {
    const gone = new Set(boxes)
    for (const row of rows)
      if (row.boxes.some((box) => gone.has(box)))
        row.boxes = row.boxes.filter((box) => !gone.has(box))
  }

  /** Puts each of these rows, and the rest of its item, into a new item. */
  handOver(items: Map<Row, Box>): void {
    const heirs = new Map<Box, Box>()
    for (const row of this.rows) {
      if (items.has(row)) heirs.set(row.boxes.at(-1)!, items.get(row)!)
      if (row.boxes.some((box) => heirs.has(box)))
        row.boxes = row.boxes.map((box) => heirs.get(box) ?? box)
    }
  }

  /** Makes neighbouring lines that have lost their markers one paragraph again. */
  merge(parts: Part[]): void {
    const heirs = new Map(parts.map(([{ block }]) => [block, block]))
    let above: Row | undefined
    for (const row of this.rows.filter(({ gone }) => !gone)) {
      const freed = is(row, 'text') && heirs.has(row.block)
      if (freed && above && together(above, { ...row, block: above.block }))
        heirs.set(row.block, above.block)
      if (freed) row.block = heirs.get(row.block)
      above = freed ? row : undefined
    }
  }

  select(row: Row, offset = 0): void {
    this.from = { row, offset }
    this.to = { row, offset }
  }
}

/** Whether blank lines part an item from its neighbour. */
export const isLoose = ({ rows }: Outline, item: Box): boolean => {
  const later = item.source!.before ? item : item.source!.after
  const index = later ? rows.findIndex(({ boxes }) => boxes.includes(later)) : 0
  return index > 0 && !rows[index - 1]!.block
}
