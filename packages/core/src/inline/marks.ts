import { change, replace, select, styler, withLetter } from '@mdinput/text'
import type { Replacement, Doc, Styler } from '@mdinput/text'
import { flank } from '../parser/flanking'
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
import { rewrite, type Request } from './rewrite'
import { spellings } from './spellings'
import { markersAt, pastPrefix, tidy, wordAround } from './target'

type Toggle = (doc: Doc, request: Omit<Request, 'on'>) => Doc | undefined

const toggleRange: Toggle = (doc, request) => {
  const leaves = leavesIn(doc.text, doc)
  const tokens = leaves.flatMap((leaf) => leaf.tokens)
  const sealed = pairsAround(tokens, doc).some(
    ({ format, open, close }) =>
      format & (CODE | IMAGE) && (doc.from > open.from || doc.to < close.to),
  )
  if (sealed) return
  const on = !((sharedFormats(tokens, doc) ?? 0) & request.format)
  const changes: Replacement[] = []
  let [from, to, shift] = [doc.from, doc.to, 0]
  for (const leaf of leaves) {
    const written = rewrite(doc.text, leaf, doc, { ...request, on })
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

/** At the inner end of a span the writer is done with the format, and wants to type on without. */
const stepOut: Toggle = (doc, request) => {
  const probe = replace(doc, doc, '', 'x')
  const closers = markersAt(probe.text, probe.to, 'close', 1)
  const closer = closers.find(({ pair }) => pair!.format === request.format)
  if (!closer) return
  const filled = closer.pair!.open.to < doc.from && /\S/.test(doc.text[doc.from - 1]!)
  return filled && closer === closers[0]
    ? select(doc, doc.from + closer.text.length)
    : withLetter(doc, (doc) => toggleRange(doc, request))
}

/** Takes the span whose outer edge the caret is at, or else the word that it is in or touches. */
const toggleBeside: Toggle = (doc, request) => {
  const { text, from: at } = doc
  const closers = markersAt(text, at, 'close', -1)
  const openers = markersAt(text, at, 'open', 1)
  const pair = [...closers, ...openers].find(({ pair }) => pair!.format === request.format)?.pair
  const range = pair ? { from: pair.open.to, to: pair.close.from } : wordAround(doc)
  if (!range) return toggleEmpty(doc, request)
  // From the end of the new span a second press takes all of it, so it must not grow.
  const after = at >= range.to
  const next = toggleRange({ ...doc, ...range }, { ...request, apart: after })
  if (!next) return
  if (at < range.from) return select(next, Math.min(at, next.from))
  if (!after) return select(next, Math.min(next.to, next.from + at - range.from))
  const limit = next.text.length - (text.length - at)
  const passed = markersAt(next.text, next.to, 'close', 1).findLast(({ to }) => to <= limit)
  return select(next, passed?.to ?? next.to)
}

/** Where there is no word: an empty pair to type in, or a gap in the format at the caret. */
const toggleEmpty: Toggle = (doc, request) => {
  const { text, from: at } = doc
  const { format, markers } = request
  if (tokensIn(text, doc).some(({ kind, from, to }) => from < at && at < to && kind !== 'text'))
    return
  const probe = replace(doc, doc, '', 'x')
  const formats = sharedFormats(tokensIn(probe.text, probe), probe)
  if (formats === undefined || formats & (CODE | IMAGE)) return
  if (formats & format) return withLetter(doc, (doc) => toggleRange(doc, request))
  const cramped = [text[at - 1], text[at]].some((char) => char === '_' || !flank(char))
  const ways = spellings(format, markers)
  const [open, close] = ways.find(([open]) => !cramped || open[0] !== '_') ?? ways[0]!
  return replace(doc, doc, open, '', close)
}

export const toggleMark = (format: number): Styler =>
  styler((given, { markers }) => {
    const request = { format, markers }
    const selection = tidy(given)
    if (selection.from < selection.to) return toggleRange(selection, request)
    const caret = pastPrefix(selection)
    return stepOut(caret, request) ?? toggleBeside(caret, request)
  })

/** Toggles bold on the selection, or on the word at the caret. */
export const bold = /* @__PURE__ */ toggleMark(BOLD)
/** Toggles italic on the selection, or on the word at the caret. */
export const italic = /* @__PURE__ */ toggleMark(ITALIC)
/** Toggles `~~` on the selection, or on the word at the caret. */
export const strikethrough = /* @__PURE__ */ toggleMark(STRIKE)
/** Toggles `<u>` on the selection, or on the word at the caret. */
export const underline = /* @__PURE__ */ toggleMark(UNDERLINE)
