import { replace, select, type Doc, type Range } from '@mdinput/text'
import { look } from '../inline/rewrite'
import { spellings } from '../inline/spellings'
import { emptyPairFormats } from '../structure/context'
import { tokensIn } from '../structure/leaves'
import { MARKS, pairsAround, tokenize, type Token } from '../structure/tokens'

/** Past this length a paragraph is read in windows, which cannot be compared. */
const LONGEST = 4000

const within = (tokens: Token[], { from, to }: Range): Token[] =>
  tokens
    .filter((token) =>
      token.text ? token.to > from && token.from < to : from <= token.from && token.to <= to,
    )
    .map((token) => ({
      ...token,
      text: token.text.slice(Math.max(0, from - token.from), to - token.from),
    }))

/** Where a bare address begins and ends is no part of it: its edges have no width. */
const reading = (tokens: Token[]): string =>
  look(tokens.filter(({ text }) => text)).replace(/[\s>]/g, '')

/**
 * Puts inline Markdown into a line. Whether its markers work depends on what they touch, so it tries
 * other markers, then spaces around it, until both it and its neighbours read as they did apart.
 */
export const amongWords = (given: Doc, markdown: string): Doc => {
  const { text } = given
  const around = tokensIn(text, given)
  // Within a marker, an escape or an entity there is no room.
  const cut = around.find(
    ({ kind, from, to }) => kind !== 'text' && kind !== 'gap' && from < given.from && given.to < to,
  )
  const doc = cut ? select(given, cut.to) : given
  if (markdown.length > LONGEST) return replace(doc, doc, markdown)
  const active = pairsAround(around, doc).reduce(
    (formats, { format, open }) => formats | (open.to <= doc.from ? format & MARKS : 0),
    doc.from === doc.to ? emptyPairFormats(text, doc.from) & MARKS : 0,
  )
  const tokens = tokenize(markdown, 0, text)
  const meant = reading([
    ...within(around, { from: 0, to: doc.from }),
    ...tokens.map((token) => ({ ...token, formats: token.formats | active })),
    ...within(around, { from: doc.to, to: Infinity }),
  ])
  const spelled = (way: 'own' | 'stars' | 'html'): string =>
    tokens
      .map(({ text, pair, kind }) => {
        if (!pair || !(pair.format & MARKS)) return text
        if (pair.format & active) return ''
        if (way === 'html') return spellings(pair.format).at(-1)![+(kind === 'close')]
        return way === 'stars' ? text.replaceAll('_', '*') : text
      })
      .join('')
  const [own, stars, html] = [spelled('own'), spelled('stars'), spelled('html')]
  const ways = [own, stars, html, ` ${own}`, `${own} `, ` ${own} `].map((way) =>
    replace(doc, doc, way),
  )
  const reads = (next: Doc): boolean =>
    reading(tokensIn(next.text, { from: doc.from, to: next.to })) === meant
  return ways.find(reads) ?? ways[0]!
}
