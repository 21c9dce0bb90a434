import { change, select, type Doc, type Range } from '@mdinput/text'
import { tokensIn } from '../structure/leaves'
import { ATOM, IMAGE, LINK, pairsAround, type Pair } from '../structure/tokens'
import { isAddress, sourceOf } from './pieces'

/** This runs on Enter, so only this much is read each side of the caret in a long paragraph. */
const REACH = 600

/** `[label]` and `[label][]`, whose text is also their reference. */
export const isShortcut = ({ close }: Pair): boolean => /^\](\[\])?$/.test(close.text)

/** The outermost span, of these formats if any are given, or the tag or escape that `at` is inside. */
export const spanAt = (text: string, at: number, formats?: number): Range => {
  const caret = { from: at, to: at }
  const tokens = tokensIn(text, caret)
  const pair = pairsAround(tokens, caret).find(({ format }) => !formats || format & formats)
  if (pair) return { from: pair.open.from, to: pair.close.to }
  return tokens.find(({ kind, from, to }) => kind !== 'text' && from < at && at < to) ?? caret
}

/** Writes out the label of each shortcut link that `range` reaches into, so that its text can change. */
export const spellOut = (doc: Doc, range: Range = doc): Doc => {
  const changes = tokensIn(doc.text, range, REACH).flatMap(({ kind, pair }) => {
    if (kind !== 'close' || !isShortcut(pair!)) return []
    const { open, close } = pair!
    if (range.to <= open.from || range.from >= close.to) return []
    const label = doc.text.slice(open.to, close.from).replace(/\s*\n[\s>]*/g, ' ')
    return { from: close.from + 1, to: close.to, insert: `[${label}]` }
  })
  const next = change(doc, changes)
  return doc.from === doc.to ? select(next, next.from) : next
}

/** Where a line can break: what to take out, and the markers that close and reopen the spans there. */
export type Cut = Range & {
  closers: string
  openers: string
  /** Whether even a plain line break at the caret would do harm. Inside a tag it does none. */
  moved: boolean
}

/** The break nearest to the caret that leaves every span whole. */
export const cutAt = ({ text, from: caret }: Doc): Cut => {
  const tokens = tokensIn(text, { from: caret, to: caret }, REACH)
  let at = caret
  const inside = tokens.find(
    ({ kind, from, to, text }) => kind !== 'text' && from < at && at < to && /[^\s>]/.test(text),
  )
  if (inside) at = inside.kind === 'open' ? inside.from : inside.to
  const back = (): number =>
    at - /[ \t]*(?:\\?\n[ \t>]*)?$/.exec(text.slice(Math.max(0, at - 200), at))![0].length
  const forth = (): number =>
    at + /^[ \t]*(?:\\?\n[ \t>]*)?/.exec(text.slice(at, at + 200))![0].length
  const around = pairsAround(tokens, { from: at, to: at })
  const whole = around.find(
    (pair) => pair.format & (IMAGE | ATOM) || (isAddress(pair) && pair.open.text),
  )
  if (whole) at = back() <= whole.open.to ? whole.open.from : whole.close.to
  const open = around
    .slice(0, whole && around.indexOf(whole))
    .reverse()
    .filter((pair) => {
      // A bare address may be two that the writer is parting.
      if (pair.format === LINK && !pair.open.text) return false
      // At the edge of a span, the break goes outside it.
      if (forth() >= pair.close.from) at = pair.close.to
      else if (back() <= pair.open.to) at = pair.open.from
      else return true
    })
  const closers = sourceOf(open.map(({ close }) => close))
  const openers = sourceOf(open.reverse().map((pair) => pair.open))
  return {
    from: closers ? back() : at,
    to: closers ? forth() : at,
    closers,
    openers,
    moved: at !== caret && inside?.text[0] !== '<',
  }
}
