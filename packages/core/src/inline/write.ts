import { flank } from '../parser/flanking'
import { CODE, LINK, type Pair } from '../structure/tokens'
import { piecesOf, sourceOf, type Part, type InlinePiece, type Span } from './pieces'
import { isShortcut } from './spans'
import type { Spelling } from './spellings'

export type Written = Pick<InlinePiece, 'text'> & Partial<InlinePiece>

/** Picks the spelling of the next new run, or of a pair that is already there. */
export type Choose = (pair?: Pair) => Spelling | undefined

const OPENING = /^[\p{Ps}\p{Pi}"']+$/u
const CLOSING = /^\p{P}*[\p{Pe}\p{Pf}"']$/u

const isSpan = (part?: Part): part is Span => !!part && 'pair' in part

const hasText = ({ kind, tokens }: InlinePiece): boolean =>
  kind === 'word' || (kind === 'atom' && !!(tokens[0]!.formats & (CODE | LINK)))

const isWanted = (part: Part): boolean => {
  const content = piecesOf(part).filter(({ kind }) => !/space|open|close/.test(kind))
  return content.length > 0 && content.every((piece) => piece.wanted)
}

const isSpace = (part?: Part): boolean => !isSpan(part) && part?.kind === 'space'

const edgeOf = (part: Part | undefined, side: 0 | -1): string | undefined =>
  (isSpan(part) ? (side ? part.close : part.open) : part)?.text.at(side)

/** Writes `parts` out, with markers around each run of wanted ones. */
export const write = (parts: Part[], choose: Choose): Written[] => {
  const inside = (part: Part): Written[] => {
    if (!isSpan(part)) return [part]
    const [open, close] = choose(part.pair) ?? [part.open.text, part.close.text]
    return [
      { ...part.open, text: open },
      ...part.children.flatMap(inside),
      { ...part.close, text: close },
    ]
  }
  const apart = (part: Part): Written[] => {
    if (!isSpan(part)) return [part]
    const [open, close] = inside({ ...part, children: [] }) as [Written, Written]
    const children = write(part.children, choose)
    const label = isShortcut(part.pair) && part.source
    if (label && sourceOf(children) !== label) close.text = `][${label}]`
    return [open, ...children, close]
  }
  /** A marker between a letter and punctuation is plain text, so it has to move inwards. */
  const blocked = (index: number, side: 0 | -1): boolean =>
    flank(edgeOf(parts[index], side)) === 1 &&
    !flank(edgeOf(parts[index + (side ? 1 : -1)], side ? 0 : -1))

  const written: Written[][] = []
  for (let index = 0; index < parts.length;) {
    if (!isWanted(parts[index]!)) {
      written.push(apart(parts[index++]!))
      continue
    }
    let end = index
    for (let next = index; next < parts.length; next++) {
      if (isWanted(parts[next]!)) end = next
      else if (!isSpace(parts[next]) || !(parts[next] as InlinePiece).wanted) break
    }
    const [open, close] = choose()!
    const yields = (at: number, side: 0 | -1): boolean => {
      const part = parts[at]!
      if (isSpace(part)) return true
      return open[0] !== '<' && blocked(at, side) && (isSpan(part) || !hasText(part))
    }
    let [first, last] = [index, end]
    while (first <= last && yields(first, 0)) first++
    while (first <= last && yields(last, -1)) last--
    // Brackets and quotes stay on the same side of the markers as their partners.
    const matches = (at: number, pattern: RegExp): boolean =>
      !isSpan(parts[at]) && pattern.test((parts[at] as InlinePiece).text)
    if (
      first < last &&
      (first > index || last < end) &&
      matches(index, OPENING) &&
      matches(end, CLOSING)
    ) {
      if (first === index && !isSpace(parts[first + 1])) first++
      if (last === end && !isSpace(parts[last - 1])) last--
    }
    const run = parts.slice(first, last + 1)
    const only = run.length === 1 && run[0]
    const within =
      only && isSpan(only) && !isShortcut(only.pair) && !(only.open.wanted && only.close.wanted)
    written.push(
      parts.slice(index, first).flatMap(apart),
      within || !run.length
        ? run.flatMap(apart)
        : [{ text: open }, ...run.flatMap(inside), { text: close }],
      parts.slice(Math.max(first, last + 1), end + 1).flatMap(apart),
    )
    index = end + 1
  }
  return written.flat()
}
