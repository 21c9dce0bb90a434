import type { Range } from '@mdinput/text'
import { hrefOf } from '../parser/addresses'
import { flank } from '../parser/flanking'
import { CODE, IMAGE, LINK, hasLetter, type Pair, type Token } from '../structure/tokens'

/** The smallest stretch of source that a marker can go beside. */
export type InlinePiece = {
  text: string
  /** An `atom` is a code span, image, bare address, escape or entity: markers stay outside it. */
  kind: 'word' | 'punctuation' | 'space' | 'atom' | 'open' | 'close'
  selected: boolean
  /** Whether it should end up between new markers. */
  wanted: boolean
  tokens: Token[]
}

/** `source` is what stood between its two ends. */
export type Span = {
  pair: Pair
  source: string
  open: InlinePiece
  close: InlinePiece
  children: Part[]
}
export type Part = InlinePiece | Span

export const isAddress = ({ format, open }: Pair): boolean => format === LINK && open.text !== '['

export const sourceOf = (parts: { text: string }[]): string =>
  parts.map(({ text }) => text).join('')

const PARTS = /\s+|[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{Cf}]*|[^\s\p{L}\p{N}]+/gu

/**
 * Arranges tokens as a tree, without the markers of the `dropped` pairs. What those held stays
 * wanted unless it is selected; what is selected is wanted if `on`.
 */
export const partsOf = (tokens: Token[], range: Range, on: boolean, dropped: Set<Pair>): Part[] => {
  const root: Part[] = []
  const stack = [root]
  let depth = 0
  const piece = (
    kind: InlinePiece['kind'],
    text: string,
    at: Range,
    tokens: Token[],
  ): InlinePiece => {
    const selected = range.from <= at.from && at.to <= range.to
    return { kind, text, selected, wanted: selected ? on : depth > 0, tokens }
  }
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    const { kind, pair, text } = token
    const parts = stack.at(-1)!
    if (!pair) {
      if (kind !== 'text') {
        parts.push(piece(kind === 'gap' ? 'space' : 'atom', text, token, [token]))
        continue
      }
      const cuts = [token.from, range.from, range.to, token.to].map((at) =>
        Math.max(token.from, Math.min(token.to, at)),
      )
      let from = token.from
      for (const end of cuts) {
        for (const part of text.slice(from - token.from, end - token.from).match(PARTS) ?? []) {
          const kind = hasLetter(part) ? 'word' : flank(part) > 1 ? 'space' : 'punctuation'
          const at = { from, to: (from += part.length) }
          parts.push(piece(kind, part, at, [{ ...token, text: part }]))
        }
      }
    } else if (dropped.has(pair)) depth += kind === 'open' ? 1 : -1
    else if (kind === 'close') stack.pop()
    else {
      const { open, close, format } = pair
      const inner = { from: open.to, to: close.from }
      const cut = [range.from, range.to].some((at) => inner.from < at && at < inner.to)
      const address = isAddress(pair)
      const whole = format & (CODE | IMAGE) || (address && !cut)
      const held = tokens.slice(index, tokens.indexOf(close, index) + 1)
      const source = sourceOf(held.slice(1, -1))
      if (whole) {
        parts.push(piece('atom', sourceOf(held), inner, held))
        index += held.length - 1
        continue
      }
      // Markers would break an address, so formatting part of one spells the link out.
      const href = address && `](${hrefOf(source)})`
      const children: Part[] = []
      parts.push({
        pair,
        source,
        children,
        open: piece('open', href ? '[' : open.text, open, [open]),
        close: piece('close', href || close.text, close, [close]),
      })
      stack.push(children)
    }
  }
  return root
}

export const piecesOf = (part: Part): InlinePiece[] =>
  'pair' in part ? [part.open, ...part.children.flatMap(piecesOf), part.close] : [part]
