import { change, replace, select, styler } from '@mdinput/text'
import type { Replacement, Doc, Range } from '@mdinput/text'
import { toggleFence } from '../blocks/fence'
import { backticksFor } from '../outline/indent'
import { contextAt, emptyPairFormats } from '../structure/context'
import { leavesIn, tokensIn } from '../structure/leaves'
import { CODE, ATOM, type Pair, type Token } from '../structure/tokens'
import { isAddress } from './pieces'
import { spellOut } from './spans'
import { pastPrefix, tidy, wordAround } from './target'

/** A code span in three parts, with `code` as the middle one. */
export const spanFor = (code: string): [string, string, string] => {
  const ticks = backticksFor(code, 1)
  const pad = /^`|`$/.test(code) ? ' ' : ''
  return [ticks + pad, code, pad + ticks]
}

const asCode = (text: string): string =>
  text.replace(/\S(?:.*\S)?/s, (code) => spanFor(code).join(''))

/** What a span shows: one space each side is only padding. */
const contentOf = (text: string, { open, close }: Pair): Range => {
  const pad = /^ .*\S.* $/s.test(text.slice(open.to, close.from)) ? 1 : 0
  return { from: open.to + pad, to: close.from - pad }
}

const removeCode = (doc: Doc, pair: Pair): Doc => {
  const { text } = doc
  const content = contentOf(text, pair)
  const whole = { from: pair.open.from, to: pair.close.to }
  const [from, to] = [doc.from, doc.to].map((at) =>
    Math.max(content.from, Math.min(content.to, at)),
  )
  const [left, right] = [text.slice(content.from, from), text.slice(to, content.to)]
  return from === to
    ? replace(doc, whole, left, '', right)
    : replace(doc, whole, asCode(left), text.slice(from, to), asCode(right))
}

/** Markup that the writer more likely means as code: tags, addresses, `__init__`, `a*b*c`, `$a/$b`. */
const isLiteral = ({ text, from, to }: Doc, pair: Pair): boolean => {
  const { format, open, close } = pair
  if (isAddress(pair)) return true
  if (open.from < from || close.to > to) return false
  return (
    !format ||
    (!/\s/.test(text.slice(from, to)) &&
      (open.text === '__' ||
        !!(format & ATOM) ||
        /\w[*_[]/.test(text.slice(open.from - 1, open.to))))
  )
}

/** The stretches of the selection between markers, each with the code spans that it runs into. */
const stretches = (doc: Doc, tokens: Token[]): Replacement[] => {
  const found: Replacement[] = []
  let current: Replacement | undefined
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    const span = token.pair?.format === CODE ? token.pair : undefined
    const end = span?.close.to ?? token.to
    if (span) index = tokens.indexOf(span.close, index)
    if (token.pair && !span && !isLiteral(doc, token.pair)) {
      if (token.pair.format & ATOM) index = tokens.indexOf(token.pair.close, index)
      current = undefined
      continue
    }
    if (end <= doc.from || token.from >= doc.to) continue
    const [from, to] = span
      ? [token.from, end]
      : [Math.max(doc.from, token.from), Math.min(doc.to, end)]
    const shown = span ? contentOf(doc.text, span) : { from, to }
    if (!current) found.push((current = { from, to, insert: '' }))
    current.to = to
    current.insert += doc.text.slice(shown.from, shown.to)
  }
  return found.filter(({ insert }) => insert.trim())
}

const toggleStretches = (doc: Doc): Doc | undefined => {
  const leaves = leavesIn(doc.text, doc)
  const found = leaves.flatMap(({ tokens }) => stretches(doc, tokens))
  const isProse = ({ pair, formats, from, to }: Token): boolean =>
    !pair &&
    (formats & (CODE | ATOM)) !== CODE &&
    /\S/.test(doc.text.slice(Math.max(from, doc.from), Math.min(to, doc.to)))
  const allCode = !leaves.some(({ tokens }) => tokens.some(isProse))
  const changes = found.map((stretch) =>
    allCode ? stretch : { ...stretch, insert: asCode(stretch.insert) },
  )
  const [first, last] = [changes[0], changes.at(-1)]
  if (!first || !last) return
  const { text } = change(doc, changes)
  const margin = (pattern: RegExp, { insert }: Replacement): number =>
    pattern.exec(insert)![0].length
  return {
    text,
    from: first.from + margin(allCode ? /^\s*/ : /^\s*`+ ?/, first),
    to: last.to + text.length - doc.text.length - margin(allCode ? /\s*$/ : / ?`+\s*$/, last),
  }
}

/** Toggles a code span, or a fence if the selection has several lines or is in one. */
export const code = /* @__PURE__ */ styler((given) => {
  let doc = tidy(given)
  const { text, from, to } = doc
  if (from === to && emptyPairFormats(text, from) & CODE && text.slice(from - 1, to + 1) === '``')
    return replace(doc, { from: from - 1, to: to + 1 }, '')
  const tokens = tokensIn(text, doc)
  const touched = ({ open, close }: Pair): boolean => open.from <= from && to <= close.to
  const span = tokens.find(({ pair }) => pair?.format === CODE && touched(pair))?.pair
  // At the inner end the writer is done with the code, and wants to type on.
  if (span && from === to && from === span.close.from) return select(doc, span.close.to)
  const { inCode, inCodeBlock, inAtom } = contextAt({
    value: text,
    selectionStart: from,
    selectionEnd: to,
  })
  if ((inCode || inAtom) && !inCodeBlock && !span) return
  if (inCodeBlock || (!span && text.slice(from, to).includes('\n'))) return toggleFence(given)
  doc = spellOut(doc)
  if (span) return removeCode(doc, span)
  if (from < to) return toggleStretches(doc) ?? replace(doc, doc, ...spanFor(text.slice(from, to)))
  doc = pastPrefix(doc)
  const word = wordAround(doc)
  const next = word && toggleStretches({ ...doc, ...word })
  if (!next) return replace(doc, doc, '`', '', '`')
  if (doc.from >= word.to) return select(next, doc.from + next.text.length - doc.text.length)
  return select(next, doc.from < word.from ? doc.from : next.from + doc.from - word.from)
})
