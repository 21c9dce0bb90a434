import { lineStart, select, trimmed, graphemes, wordAt, type Doc, type Range } from '@mdinput/text'
import { tokensIn } from '../structure/leaves'
import { lineAt } from '../structure/lines'
import { ATOM, MARKS, pairsAround, type Token } from '../structure/tokens'
import { blockTree } from '../structure/tree'
import { isAddress } from './pieces'

/** The edge of the character, as a reader counts them, that `at` may be in the middle of. */
const snap = (text: string, at: number, side: -1 | 1): number => {
  if (!/[^\0-\x7f]/.test(text[at] ?? '')) return at
  let edge = Math.max(lineStart(text, at), at - 200)
  for (const { length } of graphemes(text.slice(edge, at + 40))) {
    if (edge + length > at) return edge < at && side > 0 ? edge + length : edge
    edge += length
  }
  return at
}

/** The selection without edge whitespace, and with whole characters. */
export const tidy = (doc: Doc): Doc => {
  const { text, from, to } = trimmed(doc)
  return from < to
    ? { text, from: snap(text, from, -1), to: snap(text, to, 1) }
    : select(doc, doc.to)
}

/** Moves a caret out of a line's markers, where inline markup would undo the block. */
export const pastPrefix = (doc: Doc): Doc => {
  const { content } = lineAt(doc.text, blockTree(doc.text, doc.to), doc.from)
  return doc.from < content ? select(doc, content, Math.max(content, doc.to)) : doc
}

/** The markers that follow one another from `at`, in one direction. */
export const markersAt = (
  text: string,
  at: number,
  kind: 'open' | 'close',
  way: 1 | -1,
): Token[] => {
  const tokens = tokensIn(text, { from: at, to: at })
  return (way > 0 ? tokens : tokens.reverse()).filter((token) => {
    const next = token.kind === kind && token.pair!.format & MARKS
    if (!next || (way > 0 ? token.from : token.to) !== at) return false
    at += way * token.text.length
    return true
  })
}

const wordTouching = (text: string, at: number): Range | undefined => {
  const caret = { from: at, to: at }
  const tokens = tokensIn(text, caret, 600)
  const address = pairsAround(tokens, caret).find(
    (pair) => isAddress(pair) || (pair.format & ATOM && !pair.open.text),
  )
  if (address) return { from: address.open.to, to: address.close.from }
  for (const side of [at, at - 1]) {
    const token = tokens.find(({ kind, from, to }) => kind === 'text' && from <= side && side < to)
    const word = token && wordAt(token.text, side - token.from)
    if (!word) continue
    const [from, to] = [token.from + word.from, token.from + word.to]
    if (from <= at && at <= to) return { from, to }
  }
}

/** The word or bare address that the caret is in or touches, if need be through markers. */
export const wordAround = ({ text, from: at }: Doc): Range | undefined =>
  wordTouching(text, at) ??
  wordTouching(
    text,
    markersAt(text, at, 'close', -1).at(-1)?.from ??
      markersAt(text, at, 'open', 1).at(-1)?.to ??
      at,
  )
