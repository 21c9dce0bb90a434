import { lineEnd, lineStart, replace, styler, type Doc } from '../edit'
import type { StyleState, Styler } from '../state'
import { indentationOf } from './code'

/** How far up an opening bracket is looked for. */
const REACH = 50_000

/** Brackets, and the strings and comments in which a bracket does not count. */
const TOKENS =
  /[()[\]{}]|"(?:\\.|[^"\n])*"|(?<!\w)'(?:\\.|[^'\n])*'|`[^`\n]*`|\/\*[^]*?\*\/|(?<!\S)(?:\/\/|# |-- ).*/g

/** Where the line starts that a closing bracket at the end of `code` lines up with. */
const openingLine = (code: string, closer: string): number | undefined => {
  const open: { bracket: string; line: number }[] = []
  /** The current line, and the earlier one that it finishes, as `b) {` does. */
  let [end, line] = [-1, 0]
  for (const { 0: bracket, index } of code.matchAll(TOKENS)) {
    if (index > end) [end, line] = [lineEnd(code, index), lineStart(code, index)]
    if (/^[([{]/.test(bracket)) open.push({ bracket, line })
    else if (/^[)\]}]/.test(bracket)) line = open.pop()?.line ?? line
  }
  const last = open.at(-1)
  return last?.bracket === '([{'[')]}'.indexOf(closer)] ? last?.line : undefined
}

/**
 * Types a closing bracket at the indentation of its opening line. The code begins at `top`, and
 * `start` is past the prefix of a list or quote. With `isPaired`, a closer on the next line is stepped over.
 */
export const closeBracket = (
  doc: Doc,
  closer: string,
  isPaired?: boolean,
  top = 0,
  start = lineStart(doc.text, doc.from),
): Doc | undefined => {
  const { text, from } = doc
  const own = lineStart(text, from)
  if (text.slice(start, from).trim()) return
  const code = text.slice(Math.max(top, lineStart(text, own - REACH)), own)
  const line = openingLine(code, closer)
  if (line === undefined) return
  const indentationAt = (at: number): string =>
    indentationOf(code.slice(Math.min(at + start - own, lineEnd(code, at))))
  const lead = text.slice(own, start) + indentationAt(line)
  if (isPaired && text.startsWith(`\n${lead}${closer}`, from))
    return replace(doc, { from: own, to: from + lead.length + 2 }, lead + closer)
  // A writer who has already moved out has chosen a place.
  const body = indentationAt(lineStart(code, code.trimEnd().length))
  if (from - start < body.length || from - own <= lead.length) return
  return replace(doc, { from: own, to: from }, lead + closer)
}

/** Whether `char` is a closing bracket that may be the first thing on its line. */
export const mayCloseBracket = (char: string, { left }: StyleState): boolean =>
  ')]}'.includes(char) && /[ \t]/.test(left.slice(-1))

export const typeInCode = (char: string, isPaired?: boolean): Styler =>
  styler(
    (doc) => closeBracket(doc, char, isPaired),
    (state) => mayCloseBracket(char, state),
  )
