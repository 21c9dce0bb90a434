import { change, clamp, replace, select, styler } from '@mdinput/text'
import type { Doc, Range, StyleOptions, Styler } from '@mdinput/text'
import { Outline } from '../outline/outline'
import { isProse, opened, type Point, type Row } from '../outline/rows'
import { write } from '../outline/write'
import { lineIn, type Line } from '../structure/lines'
import { tokenize, type Token } from '../structure/tokens'
import { clearCells, selectedCells } from '../table/cells'
import { gridAt, RULE } from '../table/grid'
import { cellIn, rowAt } from '../table/row'
import { rehome, removeRows } from './between'
import { replaceInCell } from './cell'
import { bodyOf, isText, textStart } from './lines'
import { fillRows, mendEmptied, proseAt, rowsOfBlock, type Prose } from './prose'
import { splice, type Splice, type Spliced } from './splice'
import { visibleRange } from './visible'

export type Revision = StyleOptions & Pick<Splice, 'allowsNewMarkup'>

/** Empties the part of each cell that is in the range, and leaves the table its shape. */
const clearTable = (doc: Doc, table: Range, options: Revision): Doc => {
  const { cells } = gridAt(select(doc, table.from))!
  return cells
    .toSpliced(RULE, 1)
    .flat()
    .filter(({ from, to }) => from < doc.to && doc.from < to && from < to)
    .reduceRight<Doc>(
      (next, cell) => {
        const own = select(next, Math.max(cell.from, doc.from), Math.min(cell.to, doc.to))
        const tokens = tokenize(next.text.slice(cell.from, cell.to), cell.from, next.text)
        if (!visibleRange(tokens, own)) return select(own, own.from)
        return replaceInCell(own, rowAt(next.text, cell.from)!, '', options)
      },
      select(doc, clamp(doc.from, table)),
    )
}

/** Deletes what is selected of a block that is no prose, and that the selection only reaches into. */
const trimBlock = (doc: Doc, line: Line, options: Revision): Doc => {
  const { text } = doc
  if (line.leaf!.name === 'Table') return clearTable(doc, line.leaf!, options)
  const body = bodyOf(text, line)
  const onLine = (at: number): number => Math.max(at, textStart(text, lineIn(text, at)))
  const [from, to] = [doc.from, doc.to].map((at) => Math.min(body.to, onLine(clamp(at, body))))
  return replace(doc, { from: from!, to: to! }, '')
}

/** A heading has one line. Any span that runs on from it brings its lines along, and the rest stays below. */
const firstLineOf = (prose: Prose): Prose => {
  let depth = 0
  let lines = 1
  const tokens: Token[] = []
  for (const token of prose.tokens) {
    const isLater = token.from >= prose.at
    if (isLater && !depth && /^ *\\?\n/.test(token.text)) break
    lines += token.text.split('\n').length - 1
    if (token.pair) depth += token.kind === 'open' ? 1 : -1
    if (isLater) token.text = token.text.replace(/ *\\?\n/g, ' ')
    tokens.push(token)
  }
  return { ...prose, tokens, rows: prose.rows.slice(0, lines) }
}

const spliceOf = (
  outline: Outline,
  parts: Prose[],
  range: Range,
  typed: string,
  options: Revision,
): Spliced => {
  const tokens = parts.flatMap((part) => part.tokens)
  const request = { ...options, typed, text: outline.doc.text }
  return splice(tokens, visibleRange(tokens, range) ?? range, request)
}

/** Replaces a range within one paragraph or heading. */
const reviseProse = (
  outline: Outline,
  prose: Prose,
  range: Range,
  typed: string,
  options: Revision,
): void => {
  const spliced = spliceOf(outline, [prose], range, typed, options)
  const source = spliced.source + (spliced.source.trim() ? prose.closing : '')
  const rows = fillRows(outline, prose.rows, { ...spliced, source }, typed.length)
  mendEmptied(outline, { ...prose, rows })
}

/** Gives the first block what is left of the text of the last one. */
const joinProse = (
  outline: Outline,
  first: Prose,
  given: Prose,
  typed: string,
  options: Revision,
): void => {
  const [head] = first.rows as [Row]
  const last = head.marks ? firstLineOf(given) : given
  const spliced = spliceOf(outline, [first, last], { from: first.at, to: last.at }, typed, options)
  const upTo = first.rows.indexOf(outline.from.row)
  const upper = upTo < 0 ? first.rows : first.rows.slice(0, upTo + 1)
  const from = last.rows.indexOf(outline.to.row)
  const lower = head.marks || from < 0 ? [] : last.rows.slice(from + 1)
  for (const row of [...first.rows, ...last.rows, first.underline, last.underline])
    if (row) row.gone = true
  for (const row of [...upper, ...lower])
    Object.assign(row, { gone: false, block: head.block, boxes: head.boxes })
  if (head.marks && given.underline)
    for (const row of given.rows.slice(last.rows.length)) row.block = { kind: 'text' }
  const rows = fillRows(outline, [...upper, ...lower], spliced, typed.length)
  const underline = first.underline && { ...first.underline, gone: false, source: undefined }
  if (underline) outline.insert(rows.at(-1)!, 1, [underline])
  rehome(outline, head)
  mendEmptied(outline, { rows, underline })
}

const isTypable = ({ row }: Point): boolean => isProse(row)

/** Replaces a selection whose ends are in two blocks. Any end that is not in prose is at its block's edge by now. */
const reviseBlocks = (doc: Doc, typed: string, options: Revision): Doc => {
  const reach = (at: number): Range => lineIn(doc.text, at).leaf ?? select(doc, at)
  const outline = new Outline(doc, { from: reach(doc.from).from, to: reach(doc.to).to })
  outline.to = outline.pointAt(doc.to)
  const { from: start, to: end } = outline
  const [upper, lower] = [start, end].map(({ row }) => rowsOfBlock(outline, row)) as [Row[], Row[]]
  const [startLine, endLine] = [start, end].map(({ row }) => row.source!.line) as [Line, Line]
  const first = isTypable(start) ? proseAt(outline, start) : undefined
  const last = isTypable(end) ? proseAt(outline, end, (first?.to ?? 0) + 1) : undefined
  const takesUpper = !first && doc.from <= (startLine.leaf?.from ?? Infinity)
  const takesLower = !last && doc.to >= (endLine.leaf?.to ?? 0)
  const [top, bottom] = [outline.rows.indexOf(upper.at(-1)!), outline.rows.indexOf(lower[0]!)]
  const between = outline.rows.slice(top + 1, bottom)
  // The line on which the selection starts is kept to type on.
  const blocks = [takesUpper ? upper.slice(1) : [], between, takesLower ? lower : []].flat()
  const kept = removeRows(outline, blocks, takesLower ? end.row.source!.below : end.row)
  if (takesUpper) Object.assign(upper[0]!, { body: '', pad: 0, block: { kind: 'empty' } })
  const own =
    first ?? (takesUpper ? proseAt(outline, { row: upper[0]!, offset: 0 }, -1) : undefined)
  const [head] = upper as [Row]
  if (takesUpper) outline.select(head)
  outline.to = end

  const isBlank = (prose: Prose, from: number, to: number): boolean =>
    prose.tokens.every((token) => token.pair || token.to <= from || token.from >= to)
  const staysBelow = last ? !isBlank(last, last.at, last.to) : !takesLower
  const nests = opened(head).some((box) => box.kind === 'item' && end.row.boxes.includes(box))
  const isEmptied = !!own && isBlank(own, own.from, own.at)
  // With nothing left of the first block, the last one keeps its kind, as in a word processor.
  const yields = isEmptied && staysBelow && !(nests && last) && (!typed || (!first && !!last))
  if (yields) for (const row of upper) row.gone = true
  else if (isEmptied && !staysBelow && doc.from <= startLine.from && first) {
    head.marks = ''
    outline.unbox(opened(head), [head])
  }
  if (own && last && !yields && !kept[0]) joinProse(outline, own, last, typed, options)
  else {
    const gap = between.at(-1)
    if (gap && !gap.block && staysBelow && !yields) gap.gone = false
    if (last && !staysBelow && !yields) for (const row of lower) row.gone = true
    else if (last)
      reviseProse(outline, last, { from: last.from, to: last.at }, yields ? typed : '', options)
    else if (yields) outline.select(lower[0]!)
    if (own && !yields) reviseProse(outline, own, { from: own.at, to: own.to }, typed, options)
    else if (!own) outline.select(start.row, start.offset)
    rehome(outline, yields ? undefined : head)
  }
  return write(outline)
}

/** Whether a position is within the markers of a quote, an item or a heading, which then show. */
const isInPrefix = (text: string, { from, content }: Line, at: number): boolean =>
  at < content && /\S/.test(text.slice(from, at)) && /\S/.test(text.slice(at, content))

const reviseLeaf = (doc: Doc, line: Line, typed: string, options: Revision): Doc | undefined => {
  const { text, from, to } = doc
  const leaf = line.leaf
  if (!leaf) return
  const row = rowAt(text, from)
  const isWhole = from <= leaf.from && to >= leaf.to
  if (row && !isWhole) {
    const [start, end] = [cellIn(text, row, from), cellIn(text, rowAt(text, to), to)]
    if (start && end) return replaceInCell(doc, row, typed, options)
    return row.isRule || !text.slice(from, to).trim() || (!start && !end && to - from < 2)
      ? undefined
      : withTyped(clearTable(doc, leaf, options), typed, options)
  }
  if (!isText(line)) {
    const body = bodyOf(text, line)
    // On the line of a fence's marks, the writer is editing those.
    if (isWhole || to <= line.to || (body.from <= from && to <= body.to && !line.containers[0]))
      return
    return withTyped(trimBlock(doc, line, options), typed, options)
  }
  if (from < line.content && to <= line.content) return
  const outline = new Outline(doc, leaf)
  const prose = proseAt(outline, outline.from)
  const range = { from: prose.at, to: proseAt(outline, outline.pointAt(to)).at }
  if (!visibleRange(prose.tokens, range)) return
  if (from <= line.from && from < line.content && leaf.from >= line.from && range.to === prose.to) {
    const [head] = prose.rows as [Row]
    if (head.marks) Object.assign(head, { marks: '', block: { kind: 'text' } })
    if (!head.source!.below?.boxes.some((box) => opened(head).includes(box)))
      outline.unbox(opened(head), prose.rows)
  }
  reviseProse(outline, prose, range, typed, options)
  return write(outline)
}

const withTyped = (doc: Doc, typed: string, options: Revision): Doc => {
  const row = rowAt(doc.text, doc.from)
  if (!typed) return doc
  return cellIn(doc.text, row, doc.from)
    ? replaceInCell(doc, row!, typed, options)
    : replace(doc, doc, typed)
}

/** What `replaceVisible` does. Undefined means that the selection is to be edited as source. */
export const revise = (doc: Doc, typed: string, options: Revision): Doc | undefined => {
  const { text, from, to } = doc
  if (from === to || to - from === text.length) return
  const cells = selectedCells(doc)
  if (cells) return clearCells(doc, cells, typed)
  const [first, last] = [lineIn(text, from), lineIn(text, to)]
  if (first.from === last.from && [from, to].some((at) => isInPrefix(text, first, at))) return
  if (first.from === last.from || (first.leaf && first.leaf.from === last.leaf?.from))
    return reviseLeaf(doc, first, typed, options)

  // A table, code or HTML that is only partly selected loses that part, and is joined to nothing.
  const isPartial = (line: Line, at: number): boolean =>
    !!line.leaf && !isText(line) && line.leaf.from < at && at < line.leaf.to
  let next = doc
  if (isPartial(last, to)) next = { ...trimBlock(doc, last, options), from, to: last.leaf!.from }
  if (!isPartial(first, from) && (isText(first) || !first.leaf || from <= first.leaf.from))
    return reviseBlocks(next, typed, options)
  const rest = reviseBlocks({ ...next, from: first.leaf!.to }, '', options)
  const own = select(rest, from, first.leaf!.to)
  return withTyped(trimBlock(own, lineIn(rest.text, from), options), typed, options)
}

/** Undefined if `next` is just what replacing the selection in the source gives. */
export const unlessPlain = (doc: Doc, typed: string, next?: Doc): Doc | undefined => {
  const plain = change(doc, [{ from: doc.from, to: doc.to, insert: typed }])
  return next?.text === plain.text && next.from === next.to && next.to === doc.from + typed.length
    ? undefined
    : next
}

/**
 * Replaces the letters that the writer sees as selected with some text. Every other letter
 * keeps its formats and its link, and every other block its type. It declines where editing the
 * source does the same, and where the selection is of markers.
 */
export const replaceVisible = (typed: string): Styler =>
  styler((doc, options) => {
    const isOneLine = !typed.includes('\n')
    const next = revise(doc, isOneLine ? typed : '', options)
    return unlessPlain(doc, typed, next && !isOneLine ? withTyped(next, typed, options) : next)
  })
