import {
  BOLD,
  currentDialect,
  escapePoint,
  ITALIC,
  STRIKE,
  tokenize,
  type Token,
} from '@mdinput/core'
import type { Markers } from '@mdinput/text'
import type { Run } from '../model'
import { isEmphasis, piecesOf, withMarkers, type SpanPiece } from './spans'

export type Writing = {
  markers: Markers
  /** The text that the paste goes into, whose definitions make links of brackets. */
  text: string
}

/** Where a line stands, which decides how it breaks and what its start can be taken for. */
export type Line = 'paragraph' | 'heading' | 'cell'

const BREAKS = { paragraph: '\\\n', heading: ' ', cell: '<br>' }
const FORMATS: Record<string, number> = { strong: BOLD, em: ITALIC, del: STRIKE }

/** Text without these can be neither taken for markup nor disturb ours. */
const RISKY = /[*~`[\]<\\$]|&#?\w+;|(?<![a-z\d])_|_(?![a-z\d])|!$|:\/\/|www\./i
const isRisky = (text: string): boolean =>
  RISKY.test(text) || currentDialect().inline.some(({ open }) => open && text.includes(open))

const SIGNS = /[*_~`[\]<\\$!]|&(?=#?\w+;)/g

/** The Markdown, and for each character the formats that it should have, or MARKUP if it is not text. */
type Draft = { source: string; meant: number[] }
const MARKUP = -1

const draftOf = (pieces: SpanPiece[]): Draft => {
  const meant: number[] = []
  let formats = 0
  for (const { text, kind, tag } of pieces) {
    formats ^= FORMATS[tag ?? ''] ?? 0
    for (let count = text.length; count--;) meant.push(kind === 'text' ? formats : MARKUP)
  }
  return { source: pieces.map(({ text }) => text).join(''), meant }
}

const escaped = ({ source, meant }: Draft, places: Set<number>): Draft => ({
  source: source.replace(/[^\w\s]|_/g, (sign, at: number) => (places.has(at) ? `\\${sign}` : sign)),
  meant: meant.flatMap((formats, at) => (places.has(at) ? [MARKUP, MARKUP] : formats)),
})

/** The characters of the text that a parser has taken for markup, or one that spoils each such use. */
const mistaken = ({ source, meant }: Draft, tokens: Token[]): Set<number> => {
  const places = new Set<number>()
  const own = ({ from, to }: { from: number; to: number }, signs: RegExp): number[] =>
    [...source.slice(from, to).matchAll(signs)]
      .map(({ index }) => from + index)
      .filter((at) => meant[at] !== MARKUP)
  for (const token of tokens) {
    const { kind, pair, text, from } = token
    let found: number[] = []
    if (kind === 'open' && !text) {
      // A bare address takes in whatever follows it.
      const address = { from, to: pair!.close.to }
      if (meant.slice(from, address.to).includes(MARKUP)) found = own(address, /[:.@]/g).slice(0, 1)
    } else if (/^[*_~`]/.test(text) && pair) found = own(token, /./g)
    else if (pair?.syntax?.open && text[0] !== '$')
      found = kind === 'open' ? own(token, /[^\w\s]/g).slice(0, 1) : []
    else if (kind === 'close' && text[0] !== '<')
      found = meant[pair!.open.to - 1] === MARKUP ? own(token, /[\]$>]/g).slice(0, 1) : []
    else if (kind !== 'text')
      found = own(
        token,
        text === '![' && meant[from + 1] !== MARKUP
          ? /\[/g
          : text.startsWith('$')
            ? /\$/g
            : /[!$&<[\\]/g,
      ).slice(0, text[0] === '$' ? 9 : 1)
    for (const at of found) places.add(at)
  }
  return places
}

const readsAsMeant = ({ source, meant }: Draft, tokens: Token[], pieces: SpanPiece[]): boolean =>
  // Each of our spans is one, and each letter has its formats.
  tokens.filter(({ pair }) => pair && pair.format & (BOLD | ITALIC | STRIKE)).length >=
    pieces.filter(isEmphasis).length &&
  tokens.filter(({ kind, text }) => kind === 'open' && text === '[').length >=
    pieces.filter(({ twin, text }) => twin && text === '[').length &&
  tokens.every(({ kind, from, to, formats }) => {
    for (let at = from; kind === 'text' && at < to; at++)
      if (
        meant[at] !== MARKUP &&
        /\S/.test(source[at]!) &&
        (formats & (BOLD | ITALIC | STRIKE)) !== meant[at]
      )
        return false
    return true
  })

const everySign = (draft: Draft, signs = SIGNS): Draft =>
  escaped(
    draft,
    new Set(
      [...draft.source.matchAll(signs)]
        .map(({ index }) => index)
        .filter((at) => draft.meant[at] !== MARKUP),
    ),
  )

/** Parsers disagree over a sign that is doubled, touches one of our markers or is struck out. */
const CROWDED = /(?<=[*_~`])[*_~`]|[*_~`](?=[*_~`])|[*_](?<=\W.)(?=[^~]{0,200}~~)|<(?=![a-z])/g

/** Gives a backslash to just those signs that a parser would act on. Nothing if it still reads wrong. */
const withEscapes = (pieces: SpanPiece[], { text }: Writing, all: boolean): string | undefined => {
  const marked = pieces.some((piece) => isEmphasis(piece) || piece.text.endsWith('`'))
  let draft = all || marked ? everySign(draftOf(pieces), all ? SIGNS : CROWDED) : draftOf(pieces)
  for (let round = 0; round < 8; round++) {
    const tokens = tokenize(draft.source, 0, text, true)
    const places = mistaken(draft, tokens)
    if (!places.size) return readsAsMeant(draft, tokens, pieces) ? draft.source : undefined
    draft = escaped(draft, places)
  }
}

/** The parser reads a flood of signs as plain text, so it cannot say which of them matter. */
const LONGEST_CHECKED = 5000

const spelled = (tagged: SpanPiece[], writing: Writing): string => {
  const pieces = tagged.some(isEmphasis) ? withMarkers(tagged, writing.markers) : tagged
  const source = pieces.map(({ text }) => text).join('')
  const risky = pieces.some((piece, index) =>
    piece.kind === 'text' ? isRisky(piece.text) : isEmphasis(piece) && pieces[index + 1]?.tag,
  )
  if (!risky) return source
  if (source.length > LONGEST_CHECKED && source.split(SIGNS).length > LONGEST_CHECKED)
    return everySign(draftOf(pieces)).source
  return (
    withEscapes(pieces, writing, false) ??
    withEscapes(withMarkers(tagged, { strong: '**', emphasis: '*' }), writing, false) ??
    withEscapes(pieces, writing, true) ??
    withEscapes(tagged, writing, false) ??
    withEscapes(tagged, writing, true) ??
    everySign(draftOf(tagged)).source
  )
}

const OUR_TAGS =
  /^<(\/?(strong|em|del|su[bp]|u|ins|kbd|samp|var|q)>|img |a name=|https?:\S+>|[\w.+-]+@[\w.-]+>)/

/** Keeps a line of text from beginning a block. */
const guarded = (line: string): string => {
  if (/^<[a-z/!?]/i.test(line) && !OUR_TAGS.test(line)) return `\\${line}`
  // A footnote's reference would become its definition.
  if (/^\[\^[\w-]+\]:/.test(line)) return line.replace(':', '\\:')
  // A label ends at its first bracket, so one of our links is no definition.
  if (line[0] === '[' && !/^\[(\\.|[^\\[\]`])*\]:/.test(line)) return line
  const at = escapePoint(line)
  return at === undefined ? line : `${line.slice(0, at)}\\${line.slice(at)}`
}

/** Text that is right as it stands, as that of most cells is. */
const isBare = ({ text, spans, kind }: Run): boolean =>
  !kind && !spans[0] && !/^ |[^\S ]| ( |$)/.test(text) && !isRisky(text)

const spelledRuns = (runs: Run[], line: Line, writing: Writing): string => {
  const pieces = piecesOf(runs)
  pieces.forEach((piece, index) => {
    if (piece.kind !== 'break') return
    // A bare address would take the backslash in.
    const afterAddress =
      line === 'paragraph' && /(:\/\/|www\.)[^\s)>]*$/.test(pieces[index - 1]!.text.slice(-2000))
    piece.text = (afterAddress ? ' ' : '') + BREAKS[line]
  })
  return spelled(pieces, writing)
}

/** One paragraph, heading or cell, as a person would have typed it. */
export const writeInline = (runs: Run[], line: Line, writing: Writing): string => {
  const source =
    runs.length === 1 && isBare(runs[0]!) ? runs[0]!.text : spelledRuns(runs, line, writing)
  if (line === 'heading') return source.replace(/(?<=^| )#+$/, '\\$&')
  return line === 'cell' ? source : source.replace(/^[^\p{L}\n].*/gmu, guarded)
}
