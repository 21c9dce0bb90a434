import { change, lineEnd, lineStart, replace, styler, type Doc, type Edit } from '../edit'
import { codeLanguage, type StyleOptions, type Styler } from '../state'

// What keys do in code: in a fence, and in a text that is all one language.

/** A Styler for Markdown, with the one that takes its place under the `language` option. */
export const orInCode =
  (markdown: Styler, code: Styler = (state) => state): Styler =>
  (state, options = {}) =>
    (codeLanguage(options) ? code : markdown)(state, options)

const indentUnit = ({ tabSize = 2, insertSpaces = true }: StyleOptions): string =>
  insertSpaces ? ' '.repeat(tabSize) : '\t'

export const indentationOf = (line: string): string => /^[ \t]*/.exec(line)![0]

/** A line break that keeps the indentation after `start`, and adds a level after a bracket. */
export const breakCode = (
  doc: Doc,
  options: StyleOptions,
  start = lineStart(doc.text, doc.from),
  prefix = '',
): Doc => {
  const before = doc.text.slice(start, doc.from)
  const indentation = indentationOf(before)
  const lineBreak = `\n${prefix}${indentation}`
  // A line that stays empty keeps none of the indentation that it was given.
  if (indentation === before && doc.to === lineEnd(doc.text, doc.to))
    return replace(doc, { from: start, to: doc.to }, lineBreak)
  const bracket = '([{'.indexOf(before.trimEnd().at(-1) ?? ' ')
  if (bracket < 0) return replace(doc, doc, lineBreak)
  const closes = doc.text[doc.to] === ')]}'[bracket]
  return replace(doc, doc, lineBreak + indentUnit(options), '', closes ? lineBreak : '')
}

/** Backspace in the spaces after `start` goes back to the last tab stop. */
export const removeLevel = (
  doc: Doc,
  { tabSize = 2 }: StyleOptions,
  start = lineStart(doc.text, doc.from),
): Doc | undefined => {
  const spaces = /^(?:[ \t]*\t)?( +)$/.exec(doc.text.slice(start, doc.from))?.[1]!.length ?? 0
  const count = ((spaces - 1) % tabSize) + 1
  return count > 1 ? replace(doc, { from: doc.from - count, to: doc.to }, '') : undefined
}

export const backspaceInCode = /* @__PURE__ */ styler(
  removeLevel,
  ({ left, selection }) => !selection && left.endsWith('  '),
)

/** Moves lines in or out by a level. `starts` are where their own indentation begins. */
export type Shift = (doc: Doc, options: StyleOptions, starts: number[]) => Doc

export const push: Shift = (doc, options, starts) => {
  const insert = indentUnit(options)
  if (doc.from === doc.to) return replace(doc, doc, insert)
  return change(
    doc,
    starts.map((from) => ({ from, to: from, insert })),
  )
}

export const pull: Shift = (doc, { tabSize = 2 }, starts) => {
  const changes = starts.map((from) => {
    const { length } = /^\t|^ */.exec(doc.text.slice(from, from + tabSize))![0]
    return { from, to: from + length, insert: '' }
  })
  // Even with nothing to remove the key is taken, so that one press too many does not leave.
  return change(doc, changes)
}

/** The selected lines, whole. A selection that ends where a line begins does not take that line. */
const wholeLines = ({ text, from, to }: Doc): [start: number, end: number] => [
  lineStart(text, from),
  lineEnd(text, Math.max(from, to - 1)),
]

export const shiftLines = (shift: Shift): Styler =>
  styler((doc, options) => {
    const [start, end] = wholeLines(doc)
    const filled = doc.text.slice(start, end).matchAll(/[^\n]+/g)
    return shift(
      doc,
      options,
      Array.from(filled, ({ index }) => start + index),
    )
  })

export const moveLines =
  (step: 1 | -1): Edit =>
  (doc) => {
    const { text } = doc
    const [start, end] = wholeLines(doc)
    if (step < 0 ? !start : end === text.length) return
    const [from, middle, to] =
      step < 0 ? [lineStart(text, start - 1), start - 1, end] : [start, end, lineEnd(text, end + 1)]
    const swapped = `${text.slice(middle + 1, to)}\n${text.slice(from, middle)}`
    const by = step < 0 ? from - start : to - end
    return { ...replace(doc, { from, to }, swapped), from: doc.from + by, to: doc.to + by }
  }
