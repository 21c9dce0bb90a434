import { ALERT_MARKER, CODE, IMAGE, leavesIn, LINK } from '@mdinput/core'
import type { Token } from '@mdinput/core'
import { change, select, styler, wordAt, type Doc, type Range, type Styler } from '@mdinput/text'
import { toggleBox } from './boxes'
import { spanPattern } from './syntax'
import type { Paint } from './values'

type Leaf = Range & { tokens: Token[] }
type Span = Range & { open: Range; close: Range }

/** Takes in each span that a tag would stand halfway through, or in the code of. */
function pastSpans(tokens: Token[], range: Range, name: Paint): Range {
  let { from, to } = range
  for (const { pair, ...token } of tokens) {
    const [open, close] = [pair?.open ?? token, pair?.close ?? token]
    // Its own tags are the command's to replace.
    if (pair?.syntax?.name === name) continue
    if (token.kind === 'text' || close.to <= from || open.from >= to) continue
    const isInside = pair && open.to <= from && to <= close.from
    const fills = open.to === from || to === close.from
    const isSealed = pair && (pair.format & (CODE | IMAGE) || /^<?$/.test(open.text))
    if (!isInside || fills || isSealed)
      [from, to] = [Math.min(from, open.from), Math.max(to, close.to)]
  }
  return from === range.from && to === range.to ? range : pastSpans(tokens, { from, to }, name)
}

/** The part of the selection that is a leaf's text, less the white space at its edges. */
function wordsIn({ text, from, to }: Doc, leaf: Leaf): Range {
  const source = text.slice(leaf.from, leaf.to)
  const least =
    leaf.from + (ALERT_MARKER.test(source) ? /^.*\s*[ \t>]*/.exec(source)![0].length : 0)
  const most = leaf.from + source.trimEnd().length
  const clamp = (position: number): number => Math.max(least, Math.min(most, position))
  const selected = text.slice(clamp(from), clamp(to))
  const start = clamp(to) - selected.trimStart().length
  return { from: start, to: start + selected.trim().length }
}

const spansIn = (text: string, leaf: Leaf, name: Paint): Span[] =>
  Array.from(
    text.slice(leaf.from, leaf.to).matchAll(new RegExp(spanPattern(name), 'gi')),
    (match) => {
      const from = leaf.from + match.index
      const to = from + match[0].length
      const open = { from, to: from + match[0].indexOf('}') + 1 }
      return { from, to, open, close: { from: from + match[0].lastIndexOf('{'), to } }
    },
  )

const withoutTags = (doc: Doc, spans: Span[]): Doc =>
  change(
    doc,
    spans.flatMap(({ open, close }) => [open, close].map((tag) => ({ ...tag, insert: '' }))),
  )

/** A bare address would take a tag after it for a part of itself. */
const endsInAddress = (text: string, { from, tokens }: Leaf, to: number): boolean =>
  !tokens.some(
    ({ pair }) => pair?.close.to === to && pair.close.text && pair.format & (LINK | IMAGE | CODE),
  ) && /https?:\/\/|www\./.test(text.slice(from, to).split(/\s/).at(-1)!)

function paintWords(doc: Doc, leaf: Leaf, name: Paint, value: string): Doc {
  const { text } = doc
  const opener = `{${name}:${value}}`
  const words = wordsIn(doc, leaf)
  const spans = spansIn(text, leaf, name)
  const around = spans.find(({ from, to }) => from <= words.from && words.to <= to)
  if (around)
    return text.slice(around.open.from, around.open.to).toLowerCase() === opener
      ? withoutTags(doc, [around])
      : change(doc, [{ ...around.open, insert: opener }])

  const word = words.from === words.to && (wordAt(text, words.from) ?? wordAt(text, words.from - 1))
  const whole = pastSpans(leaf.tokens, word || words, name)
  // Spans of one kind do not nest, so the new one takes the place of those that it touches.
  const touched = spans.filter((span) => span.from < whole.to && whole.from < span.to)
  const from = Math.min(whole.from, touched[0]?.from ?? Infinity)
  const to = Math.max(whole.to, touched.at(-1)?.to ?? 0)
  const inner = withoutTags(select(doc, from, to), touched)
  const held = inner.text.slice(inner.from, inner.to)
  const closer = `${endsInAddress(text, leaf, to) ? ' ' : ''}{${name}}`
  const next = change(doc, [{ from, to, insert: opener + held + closer }])
  return select(next, from + opener.length, from + opener.length + held.length)
}

/** Colours words within one block as a span, and anything else as a box. */
export const paint = (name: Paint, value: string): Styler =>
  styler((doc) => {
    const [leaf, other] = leavesIn(doc.text, doc).filter(
      ({ from, to }) => doc.from === doc.to || (from < doc.to && to > doc.from),
    )
    return leaf && !other
      ? paintWords(doc, leaf, name, value)
      : toggleBox(doc, `${name} ${value}`, [name])
  })
