import { change, replace, select, styler, type Doc, type Range, type Styler } from '@mdinput/text'
import { withSyntax } from '../structure/containers'
import { contextAt } from '../structure/context'
import { leavesIn, tokensIn } from '../structure/leaves'
import { CODE, formatOf, IMAGE, pairsAround, type Pair, type Token } from '../structure/tokens'
import type { InlineSyntax } from '../syntax/definition'
import { toggleMark } from './marks'
import { isAddress } from './pieces'
import { pastPrefix, tidy, wordAround } from './target'

/** The stretches of plain words in a range, each within one line and between the same markers. */
const wordsIn = ({ text, from, to }: Doc, tokens: Token[]): Range[] => {
  const found: Range[] = []
  let sealedTo = 0
  for (const token of tokens) {
    const { pair, kind } = token
    if (kind === 'open' && (pair!.format & (CODE | IMAGE) || isAddress(pair!)))
      sealedTo = pair!.close.to
    if ((kind !== 'text' && kind !== 'sign') || token.from < sealedTo) continue
    const last = found.at(-1)
    if (last?.to === token.from) last.to = token.to
    else found.push({ from: token.from, to: token.to })
  }
  return found
    .map((range) => tidy({ text, from: Math.max(from, range.from), to: Math.min(to, range.to) }))
    .filter((range) => range.from < range.to)
}

/** Toggles a literal syntax, as `code` does a code span. */
const toggleAtom = (syntax: InlineSyntax): Styler =>
  styler((given) => {
    const { open, close } = syntax as Required<InlineSyntax>
    let doc = tidy(given)
    const { text, from, to } = doc
    if (from === to && text.endsWith(open, from) && text.startsWith(close, to))
      return replace(doc, { from: from - open.length, to: to + close.length }, '')
    const isOwn = (pair?: Pair): pair is Pair => pair?.syntax?.name === syntax.name
    const tokens = tokensIn(text, doc)
    const own = tokens.filter(
      ({ pair }) => isOwn(pair) && pair.open.from <= to && from <= pair.close.to,
    )
    // At the inner end the writer is done with it, and wants to type on.
    if (from === to && own[1]?.from === from) return select(doc, own[1].to)
    if (own[0] && !wordsIn(doc, tokens)[0])
      return change(
        doc,
        own.map((marker) => ({ ...marker, insert: '' })),
      )

    const { inCodeBlock } = contextAt({ value: text, selectionStart: from, selectionEnd: to })
    if (inCodeBlock || pairsAround(tokens, doc).some(({ format }) => format & (CODE | IMAGE)))
      return
    if (from === to) doc = pastPrefix(doc)
    const range = from < to ? doc : { ...doc, ...wordAround(doc) }
    if (range.from === range.to) return replace(doc, doc, open, '', close)
    const stretches = leavesIn(text, range).flatMap((leaf) => wordsIn(range, leaf.tokens))
    const [first, last] = [stretches[0], stretches.at(-1)]
    if (!first || !last) return
    const next = change(
      doc,
      stretches.map((each) => ({ ...each, insert: open + text.slice(each.from, each.to) + close })),
    )
    const end = last.to + next.text.length - text.length
    if (from < to) return select(next, first.from + open.length, end - close.length)
    return select(next, doc.from >= last.to ? end : doc.from + open.length)
  })

/** Toggles a syntax of the app's. One that only a pattern describes has no markers to write. */
export const toggleInline = (syntax: InlineSyntax): Styler =>
  withSyntax(syntax, (state, options) =>
    !syntax.open
      ? state
      : (syntax.role === 'mark' ? toggleMark(formatOf(syntax)) : toggleAtom(syntax))(
          state,
          options,
        ),
  )
