import { diff } from './changes/patch'
import { withCaret } from './memory'
import { splitSelection, type StyleOptions, type StyleState, type Styler } from './state'

/** A part of a text, by offsets as `selectionStart` counts them. */
export type Range = {
  /** Its start. */
  from: number
  /** Its end, which is not included. */
  to: number
}

/** The whole text, with LF line ends, and the selection in it. */
export type Doc = Range & { text: string }

export type Replacement = Range & { insert: string }

/** A Styler that works on positions. It declines by returning nothing. */
export type Edit = (doc: Doc, options: StyleOptions) => Doc | undefined

export const lineStart = (text: string, at: number): number =>
  at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0

export const lineEnd = (text: string, at: number): number => {
  const end = text.indexOf('\n', at)
  return end < 0 ? text.length : end
}

export const countLineBreaks = (text: string, to = text.length): number => {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) count++
  return count
}

export const clamp = (at: number, { from, to }: Range): number => Math.max(from, Math.min(to, at))

export const select = ({ text }: { text: string }, from: number, to = from): Doc => ({
  text,
  from,
  to,
})

/** Makes changes that do not overlap. The selection stays on the text that it was on. */
export const change = (doc: Doc, changes: Replacement[]): Doc => {
  let text = ''
  let done = 0
  let { from, to } = doc
  for (const next of changes.sort((a, b) => a.from - b.from || a.to - b.to)) {
    text += doc.text.slice(done, next.from) + next.insert
    done = next.to
    if (doc.from > next.from || doc.from === done) from = text.length + Math.max(0, doc.from - done)
    if (doc.to > next.from) to = text.length + Math.max(0, doc.to - done)
  }
  return { text: text + doc.text.slice(done), from, to: Math.max(from, to) }
}

/** Replaces `range` with the three parts, and selects the middle one. */
export const replace = (doc: Doc, range: Range, left: string, selected = '', right = ''): Doc => {
  const from = range.from + left.length
  const text = doc.text.slice(0, range.from) + left + selected + right + doc.text.slice(range.to)
  return { text, from, to: from + selected.length }
}

/** The selection without the whitespace at its edges. */
export const trimmed = (doc: Doc): Doc => {
  const selected = doc.text.slice(doc.from, doc.to)
  const from = doc.to - selected.trimStart().length
  return select(doc, from, from + selected.trim().length)
}

/**
 * Runs `edit` as if a letter stood at the caret. Empty markup parses as something else (`****` is
 * a divider), and what matters is how it will read once the writer types.
 */
export const withLetter = (doc: Doc, edit: (doc: Doc) => Doc | undefined): Doc | undefined => {
  const next = edit(replace(doc, doc, '', 'x'))
  return next && replace(next, next, '')
}

/** Throws unless a factory was given what it needs. */
export const demand = (valid: boolean, message: string): void => {
  if (!valid) throw new TypeError(`mdinput: ${message}`)
}

const toLf = (text: string): string => text.replaceAll('\r\n', '\n')

/** Carries an edit of the LF text over to the original, whose other line ends stay as they are. */
const restoreCrlf = (original: string, before: string, after: Doc): Doc => {
  const offset = (text: string, position: number): number => {
    let at = 0
    while (position-- > 0) at += text.startsWith('\r\n', at) ? 2 : 1
    return at
  }
  const { from, removed, inserted } = diff(before, after.text)
  const text =
    original.slice(0, offset(original, from)) +
    inserted.replaceAll('\n', '\r\n') +
    original.slice(offset(original, from + removed.length))
  return { text, from: offset(text, after.from), to: offset(text, after.to) }
}

/** Makes a Styler of an Edit. `mayApply` lets a key decline before the text is even joined. */
export const styler =
  (edit: Edit, mayApply?: (state: StyleState) => boolean): Styler =>
  (state, options = {}) => {
    if (mayApply?.(state) === false) return state
    const original = state.left + state.selection + state.right
    const crlf = original.includes('\r')
    const length = (end: number): number => (crlf ? toLf(original.slice(0, end)).length : end)
    const doc = {
      text: crlf ? toLf(original) : original,
      from: length(state.left.length),
      to: length(original.length - state.right.length),
    }
    const next = withCaret(doc.from, () => edit(doc, options))
    if (!next) return state
    const { text, from, to } =
      doc.text.length < original.length ? restoreCrlf(original, doc.text, next) : next
    return splitSelection({ value: text, selectionStart: from, selectionEnd: to })
  }

/** The text with its CRLF and CR line ends as a textarea holds them. */
export const withLineFeeds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text

/** Whether `key`, typed or deleted at `at`, only goes on with some words. That seldom changes a format. */
export const continuesWords = (text: string, at: number, key: string): boolean =>
  /^[\p{L} ,.]$/u.test(key) && /\p{L},? ?$/u.test(text.slice(Math.max(0, at - 3), at))

/** A slice keeps the whole string it was cut from alive. Joining and cutting again makes a copy. */
export const copyOf = (text: string): string => ` ${text}`.slice(1)
