import type { Range } from '@mdinput/text'
import { spanFor } from '../inline/code'
import { isAddress, sourceOf } from '../inline/pieces'
import { isShortcut } from '../inline/spans'
import { hrefOf } from '../parser/addresses'
import { ATOM, CODE, LINK, MARKS, type Pair, type Token } from '../structure/tokens'

/** What is left of some inline text on each side of a deletion. A span may open on one side and close on the other. */
export type Remains = { left: Token[]; right: Token[] }

/** Gives tokens their places, pairs and formats anew, after some have been added or removed. */
export const relinked = (given: Token[]): Token[] => {
  const open: Token[] = []
  let at = 0
  return given.map((old) => {
    const token = { ...old, from: at, to: (at += old.text.length) }
    const outer = open.at(-1)?.formats ?? 0
    token.formats = token.kind === 'open' ? outer | old.pair!.format : outer
    if (token.kind === 'open') open.push(token)
    if (token.kind === 'close') {
      const partner = open.pop()!
      token.pair = partner.pair = { ...partner.pair!, open: partner, close: token }
    }
    return token
  })
}

const covers = ({ from, to }: Range, inner: Range): boolean => from <= inner.from && inner.to <= to

/** Whether a span goes with the range, and so cannot lend its format to what is typed there. */
const goesWhole = ({ format, open, close }: Pair, range: Range): boolean =>
  format & MARKS
    ? covers(range, { from: open.from, to: close.to })
    : covers(range, { from: open.to, to: close.from }) &&
      (range.from < open.to || range.to > close.from)

/** The markers that keep a link pointing where it did, once the range has changed its text or its neighbours. */
const lastingMarkers = (pair: Pair, tokens: Token[], range: Range): string[] | undefined => {
  const { open, close } = pair
  if (range.to < open.from || range.from > close.to) return
  const label = sourceOf(tokens.slice(tokens.indexOf(open) + 1, tokens.indexOf(close)))
  const isCut = range.from < close.from && range.to > open.to
  if (isShortcut(pair)) return isCut ? [open.text, `][${label.replace(/\s+/g, ' ')}]`] : undefined
  if (!isAddress(pair) || !isCut) return
  if (!covers({ from: open.from, to: close.to }, range)) return ['[', `](${hrefOf(label)})`]
  // Within an address, the writer is correcting it. Without its scheme, the brackets would show.
  return range.from <= open.to + label.search(/[:@]/) ? ['', ''] : undefined
}

/**
 * Takes the visible text of a range out of some tokens, and keeps the markers of every span that may
 * still hold something. The two sides meet where the first of that text was.
 */
export const cut = (tokens: Token[], range: Range): Remains => {
  const remains: Remains = { left: [], right: [] }
  const markers = new Map<Pair, string[] | undefined>()
  let side = remains.left
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    const { pair, kind, text, from, to } = token
    if (from >= range.to && (text || from > range.to || kind === 'open')) side = remains.right
    if (!pair) {
      if (to <= range.from || from >= range.to) side.push(token)
      else {
        if (from < range.from) side.push({ ...token, text: text.slice(0, range.from - from) })
        side = remains.right
        if (to > range.to) side.push({ ...token, text: text.slice(range.to - from) })
      }
    } else if (kind === 'open' && goesWhole(pair, range)) {
      index = tokens.indexOf(pair.close, index)
      side = remains.right
    } else {
      if (kind === 'open') markers.set(pair, lastingMarkers(pair, tokens, range))
      side.push({ ...token, text: markers.get(pair)?.[Number(kind === 'close')] ?? text })
    }
  }
  return remains
}

const isBlank = ({ pair, text }: Token): boolean => !pair && !text.trim()

/** Removes the markers of each span at the seam that has only white space left. */
const withoutEmptySpans = ({ left, right }: Remains): Remains => {
  const all = [...left, ...right]
  const isFiller = (token: Token): boolean => !!token.pair || isBlank(token)
  const from = left.findLastIndex((token) => !isFiller(token)) + 1
  const end = right.findIndex((token) => !isFiller(token))
  const near = all.slice(from, end < 0 ? undefined : left.length + end)
  // A link may never have had any text, and so may one that holds only such a link.
  const lost = ({ open, close }: Pair): boolean => {
    const [first, last] = [open, close].map(({ from, kind }) =>
      near.findIndex((token) => token.from === from && token.kind === kind),
    )
    return (
      first! >= 0 &&
      last! >= 0 &&
      sourceOf(near.slice(first! + 1, last)).length < close.from - open.to
    )
  }
  const stays = ({ pair }: Token): boolean => !pair || !lost(pair)
  return { left: left.filter(stays), right: right.filter(stays) }
}

const areAlike = (a: Pair, b: Pair): boolean =>
  a.format === b.format &&
  a.syntax === b.syntax &&
  (a.format === CODE || (!!a.open.text && !!a.close.text && a.close.text === b.close.text))

/** Makes one span of two that are alike and now touch, as their markers would run together. */
const merged = (tokens: Token[], seam: number): [Token[], number] => {
  let at = seam
  while (tokens[at]?.kind === 'close') at++
  while (tokens[at - 1]?.kind === 'open') at--
  const [close, open] = [tokens[at - 1], tokens[at]]
  const touch = close?.kind === 'close' && open?.kind === 'open'
  return touch && areAlike(close.pair!, open.pair!)
    ? merged(tokens.toSpliced(at - 1, 2), at - 1)
    : [tokens, seam]
}

/** A code span needs backticks that suit its text, and a formula may not begin or end with a space. */
const withSoundLiterals = (tokens: Token[]): Token[] => {
  const sound = [...tokens]
  for (const { kind, pair } of tokens) {
    if (kind !== 'open' || !(pair!.format & CODE)) continue
    const { open, close, format } = pair!
    const [first, last] = [sound.indexOf(open), sound.indexOf(close)]
    const code = sourceOf(sound.slice(first + 1, last))
    if (format & ATOM) {
      if (open.text !== '$') continue
      const [, before = '', inner = '', after = ''] = /^(\s*)(.*?)(\s*)$/s.exec(code)!
      const words = (text: string): Token => ({ ...open, kind: 'text', pair: undefined, text })
      sound.splice(first, last - first + 1, words(before), open, words(inner), close, words(after))
    } else if (
      open.text !== close.text ||
      /^`|`$/.test(code) ||
      code.match(/`+/g)?.includes(open.text)
    )
      [open.text, , close.text] = spanFor(code)
  }
  return sound.filter(({ pair, text }) => pair || text)
}

/** A bare address would take in the words that now touch it, so it gets markers. */
const fenceAddress = (tokens: Token[], seam: number): void => {
  const isBare = (token?: Token): boolean => token?.pair?.format === LINK && !token.text
  const [before, after] = [sourceOf(tokens.slice(0, seam)), sourceOf(tokens.slice(seam))]
  const ends = tokens[seam - 1]?.kind === 'close' && !/^[.,:;!?)*_~]*(\s|$)/.test(after)
  const begins = tokens[seam]?.kind === 'open' && /[^\s(*_~]$/.test(before)
  for (const token of [ends && tokens[seam - 1], begins && tokens[seam]]) {
    if (!token || !isBare(token)) continue
    const { open, close } = token.pair!
    const address = sourceOf(tokens.slice(tokens.indexOf(open), tokens.indexOf(close)))
    const href = hrefOf(address)
    ;[open.text, close.text] = href === address ? ['<', '>'] : ['[', `](${href})`]
  }
}

/** The two sides as one list of tokens, whose links, code and formulas are whole. Marks may still need other markers. */
export const rejoin = (remains: Remains, keepsAddresses: boolean): Token[] => {
  const { left, right } = withoutEmptySpans(remains)
  const [joined, seam] = merged([...left, ...right], left.length)
  const tokens = relinked(joined)
  if (keepsAddresses) fenceAddress(tokens, seam)
  return relinked(withSoundLiterals(tokens))
}
