import type { Range, Markers } from '@mdinput/text'
import type { Leaf } from '../structure/leaves'
import { escapePoint } from '../structure/lines'
import { MARKS, tokenize, type Pair, type Token } from '../structure/tokens'
import { pairsToDrop } from './dropped-pairs'
import { isAddress, partsOf, piecesOf, sourceOf, type InlinePiece } from './pieces'
import { allPlans, HTML, MOST_PARSED, spellingIn } from './plans'
import { spellings, type Spelling } from './spellings'
import { write, type Written } from './write'

/** Turns `format` on or off. With `apart`, a new span is not merged with a neighbour of the same format. */
export type Request = { format: number; on: boolean; markers?: Markers; apart?: boolean }

/**
 * Describes what a reader sees: the text, each letter's formats, and the edges of links. Two sources
 * render alike if this gives the same string for both.
 */
export const look = (tokens: Token[]): string =>
  tokens
    .map(({ kind, text, formats, pair }) => {
      if (pair) return pair.format & MARKS ? '' : `\0${pair.format}`
      if (kind === 'sign') return text.replace(/^\\/, '')
      return kind === 'gap' ? text : text.replace(/[\p{L}\p{N}]/gu, `$&\0${formats}`)
    })
    .join('')

/** Removing a marker can leave text such as `1. ` at the start of a line, where it needs a backslash. */
const escapeLineStarts = (written: Written[], text: string, inHeading: boolean): Written[] =>
  written.map((piece, index) => {
    const from = piece.tokens?.[0]!.from ?? 0
    const exposed =
      !inHeading && /[*_~>]/.test(text[from - 1] ?? '') && /^(word|punc)/.test(piece.kind ?? '')
    if (!exposed || (index && !written[index - 1]!.text.includes('\n'))) return piece
    const at = escapePoint(sourceOf(written.slice(index, index + 3)))
    return at === undefined
      ? piece
      : { ...piece, text: `${piece.text.slice(0, at)}\\${piece.text.slice(at)}` }
  })

/**
 * Sets or clears a format on a range within one paragraph, heading or cell. Whether a marker works
 * depends on the markers near it. So this tries one spelling after another (`_`, then `*`, then
 * backslashes, then HTML), parses each, and returns the first that renders as intended.
 */
export const rewrite = (
  text: string,
  leaf: Leaf,
  range: Range,
  request: Request,
): Written[] | undefined => {
  const { format, on, markers } = request
  const [dropped, reach] = pairsToDrop(leaf.tokens, range, request)
  const parts = partsOf(leaf.tokens, range, on, dropped)
  const pieces = parts.flatMap(piecesOf)
  const isContent = ({ kind }: InlinePiece): boolean => !/space|open|close/.test(kind)
  if (!pieces.some((piece) => piece.selected && isContent(piece))) return
  for (const piece of pieces) {
    const { from, to } = piece.tokens[0]!
    // Format the spaces between the selection and a neighbouring span too, so that the two merge.
    if (on && !isContent(piece) && reach.from <= from && to <= reach.to && piece.kind === 'space')
      piece.wanted = true
  }
  const meant = look(
    pieces.flatMap(({ tokens, selected }) =>
      selected
        ? tokens.map((token) => ({
            ...token,
            formats: on ? token.formats | format : token.formats & ~format,
          }))
        : tokens,
    ),
  )
  const spellingOf = ({ open, close }: Pair): Spelling => [open.text, close.text]
  const [model] = dropped
  const ours = spellings(
    format,
    markers,
    model && (model.open.text[0] !== '<' || !on) ? spellingOf(model) : undefined,
  )
  const hasWords = pieces.some(
    ({ selected, kind, tokens }) => selected && (kind === 'word' || tokens[1]),
  )
  const near = ({ from, to }: Token): boolean => to >= reach.from - 2 && from <= reach.to + 2
  const original = text.slice(leaf.from, leaf.to)
  const reads = (source: string, strict: boolean): string => look(tokenize(source, 0, text, strict))
  // The result should render in stricter parsers too, unless the original already does not.
  const strictToo = reads(original, true) === look(leaf.tokens)
  const besideAddress = leaf.tokens.some(
    (token) =>
      token.pair &&
      isAddress(token.pair) &&
      !token.text &&
      (token.from === range.from || token.to === range.to),
  )
  const tried = new Set<string>()
  let mostAsked = 0

  for (const plan of allPlans()) {
    const { escapes, choices } = plan
    // Punctuation alone is not worth HTML or backslashes.
    if (on && !hasWords && (escapes || choices.includes(HTML))) continue
    // Skip a plan that differs only for markers that this text does not have.
    if (choices.slice(mostAsked).some(Boolean)) continue
    let asked = 0
    let written = write(parts, (pair) => {
      if (pair && !(pair.format & MARKS && (near(pair.open) || near(pair.close)))) return
      let ways = pair ? spellings(pair.format, markers, spellingOf(pair)) : ours
      // Parsers disagree on whether an underscore is part of an address.
      if (!pair && besideAddress) ways = ways.filter(([open]) => open[0] !== '_')
      return spellingIn(plan, asked++, ways)
    })
    mostAsked = Math.max(mostAsked, asked)
    if (escapes)
      written = written.map((piece) =>
        piece.kind === 'punctuation'
          ? { ...piece, text: piece.text.replace(/[*_~\\]/g, '\\$&') }
          : piece,
      )
    written = escapeLineStarts(written, text, !leaf.paragraph)
    const source = sourceOf(written)
    if (tried.has(source)) continue
    tried.add(source)
    if (reads(source, false) === meant && (!strictToo || reads(source, true) === meant))
      return source === original ? undefined : written
    if (tried.size * source.length > MOST_PARSED) return
  }
}
