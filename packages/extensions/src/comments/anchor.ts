import type { TextRange } from 'mdinput/core'

/** Where a thread belongs, as JSON. Store it as it is: only `version` and `quote` are for an app to read. */
export type CommentAnchor = {
  /** The format, now 1. Every later release reads it. */
  version: number
  /** The text that the thread is about. */
  quote: string
  /** The text just before the quote. */
  before: string
  /** The text just after the quote. */
  after: string
  /** If the quote occurs elsewhere too: how often, and the most of each context that any of those shares. */
  others?: {
    /** How many other occurrences there are. */
    count: number
    /** The longest end of `before` that another occurrence has. */
    before: number
    /** The longest start of `after` that another occurrence has. */
    after: number
  }
  /** If not even the context tells them apart: which it is of how many. */
  twin?: {
    /** Which of them it is, from 0. */
    index: number
    /** How many occurrences have the same context. */
    count: number
  }
}

type Match = { from: number; before: number; after: number }

const VERSION = 1

/** The lengths of context that are tried, until each side is unique. */
const CONTEXTS = [48, 160, 512]

/** In characters: how much has to match in all, and how much more than for another occurrence. */
const [EVIDENCE, LEAD] = [24, 8]

/** In scripts with spaces, a quote that has become part of a longer word is another word. */
const LETTER = /[\p{sc=Latin}\p{sc=Cyrl}\p{sc=Grek}\d]/u

/** Wrapping a paragraph again loses no anchor. */
const unwrapped = (text: string): string => text.replaceAll('\n', ' ')

/** Each occurrence of the quote, with how much of each context it has. */
function matchesIn(source: string, anchor: CommentAnchor): Match[] {
  const [text, quote, before, after] = [source, anchor.quote, anchor.before, anchor.after].map(
    unwrapped,
  ) as [string, string, string, string]
  const matches: Match[] = []
  for (let from = text.indexOf(quote); from >= 0; from = text.indexOf(quote, from + 1)) {
    const match = { from, before: 0, after: 0 }
    const end = from + quote.length
    while (
      match.before < before.length &&
      text[from - match.before - 1] === before.at(-match.before - 1)
    )
      match.before++
    while (match.after < after.length && text[end + match.after] === after[match.after])
      match.after++
    matches.push(match)
  }
  return matches
}

const hasAllContext = (match: Match, { before, after }: CommentAnchor): boolean =>
  match.before === before.length && match.after === after.length

/** Makes the anchor of a range, for a thread that the app creates by itself. */
export function anchorAt(text: string, from: number, to: number): CommentAnchor {
  const quote = text.slice(from, to)
  if (!quote || from < 0)
    throw new RangeError('mdinput: an anchor needs a range with some text in it.')
  let anchor!: CommentAnchor
  for (const length of CONTEXTS) {
    const [before, after] = [
      text.slice(Math.max(0, from - length), from),
      text.slice(to, to + length),
    ]
    // Some databases refuse half of an emoji.
    anchor = {
      version: VERSION,
      quote,
      before: before.replace(/^[\udc00-\udfff]/u, ''),
      after: after.replace(/[\ud800-\udbff]$/u, ''),
    }
    const others = matchesIn(text, anchor).filter((match) => match.from !== from)
    if (!others[0]) return anchor
    const most = (side: 'before' | 'after'): number =>
      others.reduce((max, each) => Math.max(max, each[side]), 0)
    anchor.others = { count: others.length, before: most('before'), after: most('after') }
    if (Math.max(anchor.others.before, anchor.others.after) + LEAD <= length) return anchor
  }
  const twins = matchesIn(text, anchor).filter((match) => hasAllContext(match, anchor))
  const index = twins.findIndex((match) => match.from === from)
  return twins[1] ? { ...anchor, twin: { index, count: twins.length } } : anchor
}

const isSound = (anchor: Partial<CommentAnchor> | null | undefined): boolean =>
  anchor?.version === VERSION &&
  [anchor.quote, anchor.before, anchor.after].every((each) => typeof each === 'string') &&
  anchor.quote !== ''

/** Whether a match with a changed context is still the anchor's own, and not one of its look-alikes. */
function isConvincing(text: string, match: Match, count: number, anchor: CommentAnchor): boolean {
  const { quote, before, after, others } = anchor
  const isJoined = (edge = '', was = '', is = ''): boolean =>
    LETTER.test(edge) && !LETTER.test(was) && LETTER.test(is)
  if (isJoined(quote[0], before.at(-1), text[match.from - 1])) return false
  if (isJoined(quote.at(-1), after[0], text[match.from + quote.length])) return false
  const needed = Math.min(EVIDENCE, quote.length + Math.max(before.length, after.length) / 2)
  if (quote.length + match.before + match.after < needed) return false
  if (!others) return count === 1 || match.before + match.after >= LEAD
  const leads = (side: 'before' | 'after', by: number): boolean =>
    match[side] >= Math.min(others[side] + by, Math.max(anchor[side].length, others[side] + 1))
  const isClear = leads('before', LEAD) || leads('after', LEAD)
  // If one has been deleted, its neighbour has inherited the context on one side.
  const isOwn = (side: 'before' | 'after'): boolean =>
    leads(side, 1) || (count === others.count + 1 && others[side] < LEAD)
  return isClear && isOwn('before') && isOwn('after')
}

/** Finds an anchor in a text that may have been edited since. Null if it is lost, damaged or from a newer release. */
export function findAnchor(text: string, anchor: CommentAnchor): TextRange | null {
  if (!isSound(anchor)) return null
  const rangeAt = (from: number): TextRange => ({ from, to: from + anchor.quote.length })
  const matches = matchesIn(text, anchor)
  if (anchor.twin) {
    const twins = matches.filter((match) => hasAllContext(match, anchor))
    const own = twins.length === anchor.twin.count && twins[anchor.twin.index]
    return own ? rangeAt(own.from) : null
  }
  const score = ({ before, after }: Match): number => before + after
  const [best, next] = matches.sort((a, b) => score(b) - score(a))
  if (!best || (next && score(next) === score(best))) return null
  const isOwn = hasAllContext(best, anchor) || isConvincing(text, best, matches.length, anchor)
  return isOwn ? rangeAt(best.from) : null
}
