import { lineEnd, lineStart, replace, select, styler, type Doc, type Styler } from '@mdinput/text'
import { insertBeside } from '../fit/lines'
import { keepsShape } from '../fit/shape'
import { isAboutMarks } from '../keys/fences'
import { lineIn, pastSpace, type Line } from '../structure/lines'
import { fenceEnd } from '../structure/tree'
import { cellIn, openingPipe, rowAt } from '../table/row'
import { isBeingTyped, replaceInCell } from './cell'
import { isClosingLine, isGap, isText, lineBeside, type Side } from './lines'
import { unlessPlain } from './replace'

/** Whether the writer may be adding to the block above by hand: a row, an item or a quoted line. */
const continuesByHand = (text: string, gap: Line, typed: string): boolean => {
  const above = lineBeside(text, gap, -1)
  if (above?.leaf?.name !== 'Table')
    return /^[\s\d!-/:-@[-`{-~]/.test(typed) && !!(above?.containers[0] ?? /^[-=\s]/.test(typed))
  const isLast = !lineBeside(text, gap, 1)?.leaf
  return typed[0] === '|' || (isLast && openingPipe(text, above) === undefined)
}

/** Text on a blank line gets a paragraph of its own, if it would otherwise change a block beside it. */
const onBlankLine = (doc: Doc, gap: Line, typed: string): Doc | undefined => {
  if (doc.from < gap.to || !typed.trim() || continuesByHand(doc.text, gap, typed)) return
  const probe = replace(doc, doc, 'x')
  const line = lineIn(probe.text, probe.to)
  // A heading that is underlined would take the text into its own.
  const isSafe = /^(Paragraph|Task|CodeBlock)$/.test(line.leaf?.name ?? '') && !line.lazy
  return isSafe && keepsShape(doc, probe) ? undefined : insertBeside(doc, typed)
}

/** Typing a fence's closing marks just above its closing line steps over that line. */
const overCloser = (doc: Doc, { leaf, start, to }: Line, typed: string): Doc | undefined => {
  const { text, from } = doc
  const closer = leaf && /Fenced|Verbatim/.test(leaf.name) && leaf.from < start && fenceEnd(leaf)
  if (!closer || from < to || lineEnd(text, to + 1) < closer.to || closer.from < to) return
  const [line, marks] = [text.slice(start, from) + typed, text.slice(closer.from, closer.to)]
  const code = line.slice(0, -marks.length).trimEnd()
  if (!line.endsWith(marks) || (code && (leaf.name === 'Verbatim' || isAboutMarks(line, marks))))
    return
  const gone = code
    ? { from: start + code.length, to }
    : { from: lineStart(text, from), to: to + 1 }
  const next = replace(doc, gone, '')
  return select(next, closer.to + next.text.length - text.length)
}

/** The same, for a key that would otherwise close the fence a second time. */
export const typeOverCloser = (typed: string): Styler =>
  styler(
    (doc) => overCloser(doc, lineIn(doc.text, doc.from), typed),
    () => '`~'.includes(typed),
  )

/** Whether the caret is just outside a block whose first or last line can take no text. */
const isBesideBlock = ({ text, from }: Doc, line: Line, typed: string): boolean => {
  const { leaf } = line
  if (!leaf || isText(line) || (/CodeBlock|Table|FrontMatter/.test(leaf.name) && from <= leaf.from))
    return false
  if (from <= leaf.from) return from >= line.start && !/^[\s!-/:-@[-`{-~]/.test(typed)
  const closes = from === line.to && isClosingLine(text, line)
  return closes && !!typed.trim() && typed !== text[pastSpace(text, line.start)]
}

const typeAt = (doc: Doc, typed: string): Doc | undefined => {
  const { text, from } = doc
  const line = lineIn(text, from)
  const row = rowAt(text, from)
  const cell = cellIn(text, row, from)
  if (cell)
    return isBeingTyped(text, row!, cell) && !typed.includes('\n')
      ? undefined
      : replaceInCell(doc, row!, typed, {})
  if (typed.includes('\n')) return
  if (isGap(line)) return onBlankLine(doc, line, typed)
  return isBesideBlock(doc, line, typed) ? insertBeside(doc, typed) : overCloser(doc, line, typed)
}

/**
 * Types at a caret so that no block breaks: a cell keeps its pipes, and text beside a table or a fence
 * begins a paragraph. It declines where the text can go into the source as it is.
 */
export const typeVisible = (typed: string): Styler =>
  styler(
    (doc) => unlessPlain(doc, typed, typeAt(doc, typed)),
    ({ left, selection }) => !selection && !/^\p{L}[\p{L} ]+$/u.test((left.at(-1) ?? '\n') + typed),
  )

/** Opens a paragraph before the first block (-1) or after the last (1), if that block is no text. */
export const paragraphBeyond = (side: Side): Styler =>
  styler((doc) => {
    const line = lineIn(doc.text, side < 0 ? 0 : doc.text.length)
    if (!line.leaf || isText(line) || (side < 0 && line.leaf.name === 'FrontMatter')) return
    return insertBeside(select(doc, side < 0 ? 0 : doc.text.length), '')
  })
