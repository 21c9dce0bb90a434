import type { Markers, Range, StyleOptions } from '@mdinput/text'
import { partsOf, sourceOf } from '../inline/pieces'
import { allPlans, MOST_PARSED, spellingIn, type Plan } from '../inline/plans'
import { look } from '../inline/rewrite'
import { spellings } from '../inline/spellings'
import { write } from '../inline/write'
import { CODE, hasLetter, LINK, MARKS, tokenize, type Pair, type Token } from '../structure/tokens'
import { cut, rejoin, relinked } from './cut'

/** Inline Markdown, and a caret in it. */
export type Spliced = { source: string; caret: number }

export type Splice = {
  /** The whole document, which has the link definitions. */
  text: string
  typed: string
  markers?: Markers
  /** Lets signs that come together be markup, as they are for a writer who corrects a typo. */
  allowsNewMarkup?: boolean
}

export type Revision = StyleOptions & Pick<Splice, 'allowsNewMarkup'>

const NOWHERE = { from: -1, to: -1 }

/** An address is a link only by how it looks, so one may come and go. */
const reading = (tokens: Token[]): string =>
  look(
    tokens.flatMap((token) => (token.text ? { ...token, formats: token.formats & MARKS } : [])),
  ).replace(/\s/g, '')

export const shownLength = (tokens: Token[]): number =>
  sourceOf(tokens.filter(({ pair }) => !pair)).length

/** The place after `shown` visible characters. Among the markers there, it is within `formats` if it can be. */
export const placeAfter = (tokens: Token[], shown: number, formats: number): number => {
  const places: [at: number, formats: number][] = shown ? [] : [[0, 0]]
  for (const { pair, kind, from, to, formats } of tokens) {
    if (pair && !shown) places.push([to, kind === 'open' ? formats : formats & ~pair.format])
    if (pair) continue
    if (!shown) break
    if (shown <= to - from) places.push([from + shown, formats])
    shown -= to - from
    if (shown < 0) break
  }
  return (places.find(([, own]) => own === formats) ?? places[0])?.[0] ?? tokens.at(-1)?.to ?? 0
}

/** The marks that have a marker between the last letter before `seam` and the first one after it, innermost first. */
const marksNear = (tokens: Token[], { from, to }: Range): Pair[] => {
  const words = tokens.filter(({ pair, text }) => !pair && hasLetter(text))
  const reaches = (start: number, end: number): boolean =>
    !words.some((word) =>
      hasLetter(word.text.slice(Math.max(0, start - word.from), Math.max(0, end - word.from))),
    )
  const isNear = (marker: Token): boolean => reaches(marker.to, from) && reaches(to, marker.from)
  return tokens.flatMap(({ kind, pair }) =>
    kind === 'close' && pair!.format & MARKS && (isNear(pair!.open) || isNear(pair!.close))
      ? pair!
      : [],
  )
}

/** Has the inline writer put markers around what some spans of one format hold. */
const rewrap = (tokens: Token[], pairs: Pair[], choose: () => readonly string[]): Token[] => {
  // The new markers open and close in turn.
  let markers = 0
  const parts = partsOf(tokens, NOWHERE, false, new Set(pairs))
  const written = write(parts, (pair) => (pair ? undefined : (choose() as [string, string])))
  return relinked(
    written.flatMap(
      ({ text, tokens }) =>
        tokens ?? { ...pairs[0]!.open, text, kind: markers++ % 2 ? 'close' : 'open' },
    ),
  )
}

/** Sets of places for backslashes: each sign near the caret, then each kind of sign, then all. */
const escapesToTry = (tokens: Token[], caret: number): number[][] => {
  let inAddress = false
  const signs = tokens
    .flatMap(({ kind, text, from, formats, pair }) => {
      if (pair?.format === LINK && !pair.open.text.endsWith('[')) inAddress = kind === 'open'
      if (kind !== 'text' || formats & CODE || inAddress) return []
      return Array.from(text.matchAll(/[!-/:-@[-`{-~]/g), (sign) => ({
        sign: sign[0],
        at: from + sign.index,
      }))
    })
    .sort((a, b) => Math.abs(a.at - caret) - Math.abs(b.at - caret))
  const placesOf = (chosen: typeof signs): number[] => chosen.map(({ at }) => at)
  return [
    ...signs.slice(0, 6).map(({ at }) => [at]),
    ...[...new Set(signs.map(({ sign }) => sign))].map((kind) =>
      placesOf(signs.filter(({ sign }) => sign === kind)),
    ),
    placesOf(signs.filter(({ sign }) => /[^.,;?'"()-]/.test(sign))),
  ]
}

const escaped = ({ source, caret }: Spliced, places: number[]): Spliced => ({
  source: places
    .toSorted((a, b) => b - a)
    .reduce((text, at) => `${text.slice(0, at)}\\${text.slice(at)}`, source),
  caret: caret + places.filter((at) => at < caret).length,
})

const formatsAfter = (tokens: Token[]): number =>
  tokens
    .reduce<number[]>(
      (open, { kind, pair }) =>
        !pair ? open : kind === 'open' ? [...open, pair.format] : open.slice(0, -1),
      [],
    )
    .reduce((all, format) => all | format, 0)

/**
 * Replaces the visible text in a range of some inline tokens, so that every other letter keeps its
 * formats. As for bold, each way of writing the result is parsed until one reads as meant.
 */
export const splice = (given: Token[], range: Range, request: Splice): Spliced => {
  const { text, typed, markers } = request
  const { left, right } = cut(given, range)
  const formats = formatsAfter(left)
  const own: Token[] =
    formats & CODE
      ? [{ ...NOWHERE, kind: 'text', text: typed, formats }]
      : tokenize(typed, -typed.length - 1, text)
  const before = [...left, ...own.filter(({ text }) => text)]
  const takesWords = given.some(
    ({ from, to, text }) =>
      from < range.to &&
      /\S/.test(text.slice(Math.max(0, range.from - from), range.to - from)) &&
      to > range.from,
  )
  const kept = rejoin({ left: before, right }, takesWords && !request.allowsNewMarkup)
  const shown = shownLength(before)
  const spliced = (tokens: Token[]): Spliced => ({
    source: sourceOf(tokens),
    caret: placeAfter(tokens, shown, formats),
  })
  const meant = reading(kept)
  const tried = new Set<string>()
  const reads = ({ source }: Spliced): boolean =>
    !tried.has(source) && (tried.add(source), reading(tokenize(source, 0, text)) === meant)
  const plain = spliced(kept)
  if (reads(plain)) return plain

  const near = (tokens: Token[]): Pair[] =>
    marksNear(tokens, {
      from: placeAfter(tokens, shownLength(left), formats),
      to: placeAfter(tokens, shown, formats),
    })
  let mostRuns = 0
  const writtenBy = (plan: Plan): Token[] => {
    let runs = 0
    const all = new Set(near(kept).map(({ format }) => format))
    const tokens = [...all].reduce((tokens, format) => {
      const pairs = near(tokens).filter((pair) => pair.format === format)
      if (!pairs[0]) return tokens
      const ways = spellings(format, markers, [pairs[0].open.text, pairs[0].close.text])
      return rewrap(tokens, pairs, () => spellingIn(plan, runs++, ways))
    }, kept)
    mostRuns = Math.max(mostRuns, runs)
    return tokens
  }
  // Signs that the writer types are Markdown, and may be meant to complete what is there.
  const mayEscape =
    !request.allowsNewMarkup && !/[!-/:-@[-`{-~]/.test(typed.replace(/[.,;?'"]/g, ''))
  let first: Spliced | undefined
  for (const plan of allPlans()) {
    if (plan.choices.slice(mostRuns).some(Boolean) || (plan.escapes && !mayEscape)) continue
    const tokens = writtenBy(plan)
    const way = spliced(tokens)
    first ??= way
    for (const places of plan.escapes ? escapesToTry(tokens, way.caret) : [[]]) {
      const next = escaped(way, places)
      if (reads(next)) return next
      if (tried.size * way.source.length > MOST_PARSED) return first
    }
  }
  return first!
}
