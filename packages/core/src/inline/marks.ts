import { change, replace, select, styler, withLetter, type Replacement, type Doc } from '../edit'
import type { Markers, Styler } from '../state'
import { flank } from '../structure/inline-parser'
import { leavesIn, tokensIn } from '../structure/leaves'
import {
  BOLD,
  CODE,
  IMAGE,
  ITALIC,
  STRIKE,
  UNDERLINE,
  pairsAround,
  sharedFormats,
} from '../structure/tokens'
import { sourceOf } from './pieces'
import { rewrite } from './rewrite'
import { spellings } from './spellings'
import { pastPrefix, tidy, wordAround } from './target'

const toggleRange = (doc: Doc, format: number, markers?: Markers): Doc | undefined => {
  const leaves = leavesIn(doc.text, doc)
  const tokens = leaves.flatMap((leaf) => leaf.tokens)
  const sealed = pairsAround(tokens, doc).some(
    ({ format, open, close }) =>
      format & (CODE | IMAGE) && (doc.from > open.from || doc.to < close.to),
  )
  if (sealed) return
  const on = !((sharedFormats(tokens, doc) ?? 0) & format)
  const changes: Replacement[] = []
  let [from, to, shift] = [doc.from, doc.to, 0]
  for (const leaf of leaves) {
    const written = rewrite(doc.text, leaf, doc, { format, on, markers })
    if (!written) continue
    const insert = sourceOf(written)
    const selected = written.map(({ selected, kind }) => selected && kind !== 'space')
    const offset = (index: number): number =>
      leaf.from + shift + sourceOf(written.slice(0, index)).length
    const growth = insert.length - (leaf.to - leaf.from)
    if (doc.from >= leaf.from) from = offset(selected.indexOf(true))
    to = doc.to <= leaf.to ? offset(selected.lastIndexOf(true) + 1) : to + growth
    shift += growth
    changes.push({ ...leaf, insert })
  }
  return changes.length ? select(change(doc, changes), from, to) : undefined
}

const toggleWord = (doc: Doc, format: number, markers?: Markers): Doc | undefined => {
  const word = wordAround(doc)
  const next = word && toggleRange({ ...doc, ...word }, format, markers)
  return next && select(next, Math.min(next.to, next.from + doc.from - word.from))
}

/** Where there is no word: an empty pair to type in, or the end of the format at the caret. */
const toggleEmpty = (doc: Doc, format: number, markers?: Markers): Doc | undefined => {
  const { text, from: at } = doc
  for (const { kind, pair, from, to } of tokensIn(text, doc)) {
    if (pair?.format === format && at === (kind === 'open' ? from : to))
      return select(doc, kind === 'open' ? to : from)
    if (from < at && at < to && kind !== 'text') return
  }
  const probe = replace(doc, doc, '', 'x')
  const formats = sharedFormats(tokensIn(probe.text, probe), probe)
  if (formats === undefined || formats & (CODE | IMAGE)) return
  if (formats & format) return withLetter(doc, (doc) => toggleRange(doc, format, markers))
  const cramped = [text[at - 1], text[at]].some((char) => char === '_' || !flank(char))
  const [open, close] = spellings(format, markers).find(([open]) => !cramped || open[0] !== '_')!
  return replace(doc, doc, open, '', close)
}

const toggleMark = (format: number): Styler =>
  styler((given, { markers }) => {
    const selection = tidy(given)
    if (selection.from < selection.to) return toggleRange(selection, format, markers)
    const caret = pastPrefix(selection)
    return (wordAround(caret) ? toggleWord : toggleEmpty)(caret, format, markers)
  })

export const bold = /* @__PURE__ */ toggleMark(BOLD)
export const italic = /* @__PURE__ */ toggleMark(ITALIC)
export const strikethrough = /* @__PURE__ */ toggleMark(STRIKE)
export const underline = /* @__PURE__ */ toggleMark(UNDERLINE)
