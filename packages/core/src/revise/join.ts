import type { Range } from '@mdinput/text'
import type { Outline } from '../outline/outline'
import type { Row } from '../outline/rows'
import type { Token } from '../structure/tokens'
import { rehome } from './between'
import { fillRows, mendEmptied, type Prose } from './prose'
import { splice, type Revision, type Spliced } from './splice'
import { visibleRange } from './visible'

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
export const reviseProse = (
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
export const joinProse = (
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
