import { clamp, replace, select, styler } from '@mdinput/text'
import type { Doc, Range, StyleState, Styler } from '@mdinput/text'
import { keepsShape } from '../fit/shape'
import { leavesIn } from '../structure/leaves'
import { lineIn, type Line } from '../structure/lines'
import { IMAGE, type Token } from '../structure/tokens'
import { isCode } from '../structure/tree'
import { cellIn, rowAt } from '../table/row'
import { cellAround, isBeingTyped, replaceInCell } from './cell'
import { bodyOf, isGap, isText, isUnderline, lineBeside, textStart, type Side } from './lines'
import { revise, unlessPlain } from './replace'
import { splice, type Revision } from './splice'
import { visibleRange } from './visible'

/** Where the caret enters a line from one side. */
const entryOf = (text: string, line: Line, side: Side): number => {
  if (isText(line) && !isUnderline(line)) return side < 0 ? line.to : line.content
  const body = bodyOf(text, line)
  return side < 0 || !line.leaf ? body.to : body.from
}

const stepTo = (doc: Doc, line: Line, side: Side): Doc =>
  line.leaf?.name === 'HorizontalRule'
    ? select(doc, line.leaf.from, line.leaf.to)
    : select(doc, entryOf(doc.text, line, side))

const stepOut = (doc: Doc, { leaf }: Line, side: Side): Doc => {
  const next = lineBeside(doc.text, lineIn(doc.text, side < 0 ? leaf!.from : leaf!.to), side)
  return next ? stepTo(doc, next, side) : doc
}

/** Removes a blank line, unless the blocks on its two sides need it. */
const withoutGap = (doc: Doc, gap: Line): Doc | undefined => {
  const { text } = doc
  const range =
    gap.to < text.length ? { from: gap.from, to: gap.to + 1 } : { from: gap.from - 1, to: gap.to }
  const next = replace(doc, range, '')
  const [above, below] = ([-1, 1] as const).map((side) => lineBeside(text, gap, side)?.leaf?.name)
  const mergesTables = above === 'Table' && below === 'Table'
  return !mergesTables && keepsShape({ text, ...range }, next) ? next : undefined
}

const withinBlock = (
  doc: Doc,
  upper: Line,
  lower: Line,
  side: Side,
  options: Revision,
): Doc | undefined => {
  const { text } = doc
  const gap = { from: upper.to, to: textStart(text, lower) }
  if (isText(upper)) return revise({ text, ...gap }, '', options)
  if (upper.leaf!.name === 'Table') return doc
  const body = bodyOf(text, upper)
  if (body.from <= gap.from && gap.to <= body.to) return replace(doc, gap, '')
  if (side < 0 && body.from === body.to) return replace(doc, upper.leaf!, '')
  const inside = clamp(doc.from, body)
  return inside === doc.from ? stepOut(doc, upper, side) : select(doc, inside)
}

/** The key is at the start or the end of a line. It joins only texts that the writer can see. */
const acrossLines = (doc: Doc, line: Line, side: Side, options: Revision): Doc | undefined => {
  const { text } = doc
  let other = lineBeside(text, line, side)
  if (isUnderline(line) && side < 0) return undefined
  if (other && side > 0 && isUnderline(other)) other = lineBeside(text, other, side)
  if (!other) return doc
  if (line.leaf && line.leaf.from === other.leaf?.from) {
    const [upper, lower] = side < 0 ? [other, line] : [line, other]
    return withinBlock(doc, upper, lower, side, options)
  }
  if (isGap(line)) {
    const target = stepTo(doc, other, side)
    const next = withoutGap(doc, line)
    const shift = next && side > 0 ? line.from - line.to - 1 : 0
    return select(next ?? doc, target.from + shift, target.to + shift)
  }
  if (isGap(other)) {
    const next = withoutGap(doc, other)
    if (next) return select(next, doc.from - (side < 0 ? other.to + 1 - other.from : 0))
    other = lineBeside(text, other, side)!
  }
  const isWords = (each: Line): boolean => isText(each) || !each.leaf
  if (!isWords(line) || !isWords(other)) return stepTo(doc, other, side)
  const [upper, lower] = side < 0 ? [other, line] : [line, other]
  return revise({ text, from: entryOf(text, upper, -1), to: lower.content }, '', options)
}

/** The picture, formula or line break that ends, or with `side` 1 begins, at a position. */
const drawingAt = (tokens: Token[], at: number, side: Side): Range | undefined => {
  const token = tokens.find(({ from, to, text }) => text && (side < 0 ? to : from) === at)
  if (!token?.pair)
    return token?.kind === 'gap' && /^<(img|br)\b/i.test(token.text) ? token : undefined
  const { format, syntax, open, close } = token.pair
  const isDrawn = format === IMAGE || (syntax && !syntax.tag && !syntax.atomic)
  return isDrawn && token === (side < 0 ? close : open)
    ? { from: open.from, to: close.to }
    : undefined
}

const deleteRange = (doc: Doc, side: Side, options: Revision): Doc | undefined => {
  const { text } = doc
  const caret = select(doc, side < 0 ? doc.to : doc.from)
  const at = caret.from
  const line = lineIn(text, at)
  const row = rowAt(text, at)
  const cell = cellIn(text, row, at)
  const start =
    at < textStart(text, line) || line.containers.at(-1)?.kind === 'footnote'
      ? line.from
      : textStart(text, line)
  const own = cell ? cellAround(cell, caret) : { from: start, to: line.to }
  if (at === (side < 0 ? own.from : own.to)) {
    if (!cell) return acrossLines(caret, line, side, options)
    const body = bodyOf(text, line)
    return at === (side < 0 ? body.from : body.to) ? stepOut(caret, line, side) : caret
  }
  const range = select(doc, clamp(doc.from, own), clamp(doc.to, own))
  const [leaf] = isCode(line.leaf)
    ? []
    : leavesIn(text, range, 600).filter(({ to }) => to >= range.to)
  const drawing = leaf && drawingAt(leaf.tokens, at, side)
  if (drawing) return select(doc, drawing.from, drawing.to)
  if (cell && !isBeingTyped(text, row!, cell)) return replaceInCell(range, row!, '', options)
  const visible = leaf && !row && visibleRange(leaf.tokens, range)
  if (!visible) return replace(doc, range, '')
  const { source, caret: offset } = splice(leaf.tokens, visible, { ...options, text, typed: '' })
  return replace(doc, leaf, source.slice(0, offset), '', source.slice(offset))
}

/** Most keys delete within a word, and need no parse. */
const mayTouchMarkup = ({ left, selection, right }: StyleState): boolean =>
  !/^[\p{L}\p{N}][\p{L}\p{N} ]*$/u.test(
    (left.at(-1) ?? '\n') + selection + right.slice(0, 1).replace('\n', ''),
  )

/**
 * Backspace (-1) or Delete (1) at a caret. The selection is what the key would take from the source.
 * It declines where that is right.
 */
export const deleteBeside = (side: Side): Styler =>
  styler(
    (doc, options) =>
      unlessPlain(doc, '', deleteRange(doc, side, { ...options, allowsNewMarkup: true })),
    mayTouchMarkup,
  )
