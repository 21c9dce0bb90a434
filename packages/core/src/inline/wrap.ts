import { demand, firstOf, joinSelection, orInCode, replace, select, styler } from '@mdinput/text'
import { trimmed, wordAt, type Doc, type Markers, type Styler } from '@mdinput/text'
import { withSyntax } from '../structure/containers'
import { leavesIn, tokensIn } from '../structure/leaves'
import { currentDialect } from '../structure/memory'
import type { Pair } from '../structure/tokens'
import { code } from './code'
import { bold, italic, strikethrough, underline } from './marks'
import { toggleInline } from './own-syntax'

/** Knows nothing of Markdown, so it serves in code, and for markers that go around whole blocks. */
const wrapText = (prefix: string, suffix: string): Styler =>
  styler((given) => {
    const { text } = given
    const selection = trimmed(given)
    const doc = selection.from < selection.to ? selection : select(given, given.to)
    const isWrapped = (from: number, to: number): boolean =>
      from <= to && text.endsWith(prefix, from) && text.startsWith(suffix, to)
    const word =
      doc.from === doc.to &&
      !isWrapped(doc.from, doc.to) &&
      (wordAt(text, doc.from) ?? wordAt(text, doc.from - 1))
    const { from, to } = word || doc
    const [inFrom, inTo] = [from + prefix.length, to - suffix.length]
    const held = text.slice(from, to)
    const next = isWrapped(from, to)
      ? replace(doc, { from: from - prefix.length, to: to + suffix.length }, '', held)
      : isWrapped(inFrom, inTo)
        ? replace(doc, { from, to }, '', text.slice(inFrom, inTo))
        : replace(doc, { from, to }, prefix, held, suffix)
    return word
      ? select(next, Math.max(next.from, Math.min(next.to, next.from + doc.from - from)))
      : next
  })

/** Markers that only work within one block: signs other than a fence's, and the tags of inline elements. */
const INLINE =
  /^(?!```|~~~|\$\$|:::)[^\s\p{L}\p{N}<]+$|^<(?:a|abbr|b|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|su[bp]|u)\b[^<>\n]*>$/u

const BUILT_IN: Record<string, Styler> = {
  '*': italic,
  _: italic,
  '**': bold,
  __: bold,
  '~~': strikethrough,
  '`': code,
  '<u>': underline,
}

/** Whether the selection reaches past the words of one block, or has a part of a wrapped span. */
const needsParser = (given: Doc, prefix: string, suffix: string): boolean => {
  const { text, from, to } = given.from < given.to ? trimmed(given) : given
  const leaves = leavesIn(text, { from, to })
  const spans = tokensIn(text, { from, to }).flatMap(({ kind, text, pair }) =>
    kind === 'open' && text === prefix && pair!.open.from < to && from < pair!.close.to
      ? pair!
      : [],
  )
  const isWhole = ({ open, close }: Pair): boolean =>
    (from === open.to && to === close.from) ||
    (from === open.from && to === close.to) ||
    (from === to && !/\s/.test(text.slice(open.to, close.from)))
  const leavesBlock = from < to && leaves.some((leaf) => from < leaf.from || to > leaf.to)
  return leavesBlock || spans.some((span) => span.close.text === suffix && !isWhole(span))
}

/**
 * Toggles a pair of markers around the selection, or the word at the caret. Inline markers, such as `==`
 * or `<kbd>`, split and span blocks as bold's do.
 */
export const wrap = (prefix: string, suffix: string = prefix): Styler => {
  demand(typeof prefix === 'string' && typeof suffix === 'string', 'wrap needs one or two strings')
  const asText = wrapText(prefix, suffix)
  if (!INLINE.test(prefix) || !/^\S+$/.test(suffix)) return asText
  const markers = { emphasis: prefix[0], strong: prefix[0]!.repeat(2) } as Markers
  const builtIn = suffix === prefix.replace('<', '</') ? BUILT_IN[prefix] : undefined
  const where =
    (toggle: Styler): Styler =>
    (state, options) => {
      const { value: text, selectionStart: from, selectionEnd: to } = joinSelection(state)
      const given = builtIn && /[*_]/.test(prefix) ? { ...options, markers } : options
      return needsParser({ text, from, to }, prefix, suffix) ? toggle(state, given) : state
    }
  const asFormat: Styler = (state, options) => {
    if (builtIn) return where(builtIn)(state, options)
    const own = { name: prefix, role: 'mark', open: prefix, close: suffix } as const
    const syntax = currentDialect().inline.find(({ open }) => open === prefix) ?? own
    return withSyntax(syntax, where(toggleInline(syntax)))(state, options)
  }
  return orInCode(firstOf(asFormat, asText), asText)
}
