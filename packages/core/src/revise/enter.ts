import { firstOf, insert, replace, select, styler } from '@mdinput/text'
import type { Doc, StyleOptions, Styler } from '@mdinput/text'
import { enter, softBreak } from '../keys/enter'
import { breakAfterMarks, isUnclosed } from '../keys/fences'
import { verbatimSyntaxOf } from '../structure/containers'
import { continuation, lineIn, type Line } from '../structure/lines'
import { blockTree } from '../structure/tree'
import { cellIn, rowAt } from '../table/row'
import { addRowBelow, nextRow } from '../table/shape'
import { isUnderline, lineBeside } from './lines'
import { replaceVisible } from './replace'
import { typeVisible } from './type'

/** Closes a fence that has just been opened above other text, which would otherwise be code. */
const closeFence = (doc: Doc, line: Line, options: StyleOptions): Doc | undefined => {
  const { text, from } = doc
  const { leaf, containers } = line
  if (!leaf || !/Fenced|Verbatim/.test(leaf.name) || leaf.from < line.from || from < line.to) return
  const marks = text.slice(leaf.from, leaf.firstChild!.to)
  if (leaf.name === 'Verbatim' && marks.search(verbatimSyntaxOf(text, leaf)!.syntax.close)) return
  const whole = blockTree(text).resolve(leaf.from, 1).parent!
  if (!/[^\s>]/.test(text.slice(from, whole.to))) return
  if (!isUnclosed(text, leaf)) return
  const start = `\n${continuation(containers)}${' '.repeat(leaf.from - line.content)}`
  const next = breakAfterMarks(doc, line, options) ?? replace(doc, doc, start)
  return replace(next, next, '', '', start + marks)
}

/** A break at either end of a heading's text leaves the heading whole. */
const besideHeading = (doc: Doc, line: Line): Doc | undefined => {
  const { text, from } = doc
  const prefix = continuation(line.containers)
  const below = from === line.to ? lineBeside(text, line, 1) : undefined
  if (below && isUnderline(below)) return replace(doc, select(doc, below.to), `\n${prefix}`)
  const atStart = line.leaf?.name[0] === 'A' && from === line.content && from < line.to
  if (!atStart || line.containers.at(-1)?.first) return
  return replace(
    doc,
    { from: line.from, to: from },
    `${prefix.trimEnd()}\n${text.slice(line.from, from)}`,
  )
}

const atBlockEdge = /* @__PURE__ */ styler((doc, options) => {
  const line = lineIn(doc.text, doc.from)
  return closeFence(doc, line, options) ?? besideHeading(doc, line)
})

const withoutSelection: Styler = (state, options) =>
  firstOf(replaceVisible(''), insert(''))(state, options)

const lineBreak =
  (inCell: Styler, inText: Styler): Styler =>
  (state, options) => {
    const text = state.left + state.selection + state.right
    const at = state.left.length
    const end = at + state.selection.length
    const row = rowAt(text, at)
    // At the very end of a table, the writer is typing its rows out.
    if (row && !row.isRule && end < row.table.to)
      return (cellIn(text, row, at) ? inCell : addRowBelow)(state, options)
    if (!state.selection) return firstOf(atBlockEdge, inText)(state, options)
    // An item that only becomes empty by losing the selection is not meant to end.
    const isPlain = replaceVisible('')(state, options) === state
    const next = isPlain ? state : withoutSelection(state, options)
    return firstOf(inText, insert('\n'))(next, options)
  }

const breakCell: Styler = (state, options) =>
  firstOf(replaceVisible('<br>'), typeVisible('<br>'), insert('<br>'))(state, options)

/** Enter in formatted text. In a cell it goes to the row below. */
export const visibleEnter = /* @__PURE__ */ lineBreak(nextRow, enter)

/** Shift+Enter in formatted text. In a cell it writes `<br>`. */
export const visibleSoftBreak = /* @__PURE__ */ lineBreak(breakCell, softBreak)
