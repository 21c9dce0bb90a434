import type { SyntaxNode } from '@lezer/common'
import {
  breakCode,
  change,
  closeBracket,
  indentationOf,
  lineEnd,
  mayCloseBracket,
  removeLevel,
  replace,
  styler,
} from '@mdinput/text'
import type { Doc, Edit, StyleOptions, Styler, TextState } from '@mdinput/text'
import { continuation, lineIn, pastSpace, type Line } from '../structure/lines'
import { blockTree, fenceEnd, isCode } from '../structure/tree'
import { infoLength, isUnknownWord } from './fence-info'

// What keys do in and at the edges of a block of code.

const marksOf = (text: string, fence: SyntaxNode): string =>
  text.slice(fence.from, fence.firstChild!.to)

/** Whether a fence has no end yet, or has taken the opening marks of a later fence for its end. */
export const isUnclosed = (text: string, fence: SyntaxNode): boolean => {
  const tree = blockTree(text)
  const whole = tree.resolve(fence.from, 1).parent!
  const last = tree.resolve(text.trimEnd().length, -1)
  const { 0: mark, length } = marksOf(text, fence)
  const opensAnother = new RegExp(`\\n[ \\t>]*[${mark}]{${length},}[^\\s${mark}]`)
  return (
    !fenceEnd(whole) ||
    (/Fenced|Verbatim/.test(last.name) && !fenceEnd(last)) ||
    opensAnother.test(text.slice(whole.from, whole.to))
  )
}

/** A line break, and what lines the next line up with a fence's opening marks. */
const breakIn = (text: string, fence: SyntaxNode): string => {
  const { containers, content } = lineIn(text, fence.from)
  return `\n${continuation(containers)}${' '.repeat(Math.max(0, fence.from - content))}`
}

/** Gives what follows the first `kept` characters after a fence's opening marks a line of its own. */
const breakInfo = (doc: Doc, fence: SyntaxNode, kept: number): Doc => {
  const from = fence.firstChild!.to + kept
  return change(doc, [{ from, to: pastSpace(doc.text, from), insert: breakIn(doc.text, fence) }])
}

/** Enter after code that was written straight after opening marks, where it would never be shown. */
export const breakAfterMarks = (
  doc: Doc,
  { leaf, from, to }: Line,
  options: StyleOptions,
): Doc | undefined => {
  if (leaf?.name !== 'FencedCode' || leaf.from < from || doc.from < to) return
  const info = doc.text.slice(leaf.firstChild!.to, to)
  const kept = infoLength(info)
  if (kept === info.length || !isUnclosed(doc.text, leaf)) return
  const next = breakInfo(doc, leaf, kept)
  const { start, containers } = lineIn(next.text, next.from)
  return breakCode(next, options, start, continuation(containers))
}

/** Whether the marks that end a line are a part of its code: in a string, escaped, or after a comment's sign. */
export const isAboutMarks = (line: string, marks: string): boolean => {
  const code = line.slice(0, -marks.length)
  const isOpen = (quote: string): boolean => code.split(quote).length % 2 === 0
  const isQuoted = isOpen('`') || (/["']$/.test(code) && isOpen(code.at(-1)!))
  // A compiler underlines with tildes.
  return (
    marks[0] === '~' ||
    isQuoted ||
    /^\s*([*/#>!-]+|\d+\.)\s+$|\\$/.test(code) ||
    code.includes(marks)
  )
}

/** The last of a fence's closing marks, typed after indentation or at the end of the code. */
const closeFence = (doc: Doc, line: Line, fence: SyntaxNode, char: string): Doc | undefined => {
  const { text, from } = doc
  const marks = marksOf(text, fence)
  const typed = text.slice(line.start, from) + char
  if (!typed.endsWith(marks) || text.slice(from, line.to).trim()) return
  const code = typed.slice(0, -marks.length)
  const closer = breakIn(text, fence) + marks
  if (!code.trim()) {
    let above = lineIn(text, line.from - 1)
    while (above.blank) above = lineIn(text, above.from - 1)
    const previous = text.slice(above.start, above.to)
    // More indentation than Enter gives is the writer's own, for an example of a fence.
    const isOwn = code.length > indentationOf(previous).length && !/[([{]\s*$/.test(previous)
    return isOwn || !code ? undefined : replace(doc, { from: line.from - 1, to: from }, closer)
  }
  if (isAboutMarks(typed, marks) || !isUnclosed(text, fence)) return
  const next = replace(doc, { from: line.start + code.trimEnd().length, to: from }, closer)
  const info = text.slice(fence.firstChild!.to, lineEnd(text, fence.from))
  return isUnknownWord(info) ? breakInfo(next, fence, 0) : next
}

/** Words after closing marks would open the fence again. */
const leaveFence = (doc: Doc, line: Line, fence: SyntaxNode, char: string): Doc | undefined => {
  const end = fenceEnd(fence)?.to ?? Infinity
  if (end >= doc.from || !char.trim()) return
  return replace(doc, { from: end, to: doc.from }, `\n${continuation(line.containers)}${char}`)
}

/** Types a character that ends something in a fence. `isPaired` says that brackets close themselves. */
export const typeInFence = (char: string, isPaired?: boolean): Styler =>
  styler(
    (doc) => {
      const line = lineIn(doc.text, doc.from)
      const { leaf: fence, start } = line
      if (fence?.name !== 'FencedCode' || fence.from >= line.from || doc.from < start) return
      if ((fenceEnd(fence)?.from ?? Infinity) < doc.from) return leaveFence(doc, line, fence, char)
      if (!')]}'.includes(char)) return closeFence(doc, line, fence, char)
      const top = lineEnd(doc.text, fence.from) + 1
      // A diff's lines begin with signs, which hide their indentation.
      if (doc.text.slice(fence.from, top).includes('diff')) return
      return closeBracket(doc, char, isPaired, top, start)
    },
    (state) => mayCloseBracket(char, state) || /(```|~~~)( .)?$/.test(state.left.slice(-4) + char),
  )

export const removeCodeLevel: Edit = (doc, options) => {
  const { leaf, start, from } = lineIn(doc.text, doc.from)
  const isInside = isCode(leaf) && leaf!.name !== 'CodeBlock' && leaf!.from < from
  return isInside ? removeLevel(doc, options, start) : undefined
}

/** Whether the caret is between a fence's opening marks and its closing ones, if it has any. */
export const isInFence = ({ value, selectionEnd: caret }: TextState): boolean => {
  const { leaf } = lineIn(value, caret)
  if (!leaf || !/Fenced|Verbatim/.test(leaf.name) || caret <= leaf.from) return false
  return caret <= (fenceEnd(leaf)?.from ?? Infinity)
}
