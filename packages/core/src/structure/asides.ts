import { lineEnd, lineStart, type Range } from '../edit'
import { ASIDE_LINE } from './block-syntax'
import { blockTree } from './tree'

/** From an aside's opening colons to the end of its closing line, or of the text. */
export type Aside = Range & { kind: string }

/** The asides that begin by `upTo`, outermost first. */
export const asidesIn = (text: string, upTo = text.length): Aside[] => {
  const asides: Aside[] = []
  const open: Aside[] = []
  for (let from = text.indexOf(':::'); from >= 0 && (from <= upTo || open[0]);) {
    const to = lineEnd(text, from)
    const line = ASIDE_LINE.exec(text.slice(from, to))
    // Asking for twice as much each time keeps the parses few.
    if (
      line &&
      blockTree(text, 2 ** Math.ceil(Math.log2(to))).resolve(from, 1).name === 'AsideLine'
    ) {
      if (line[1])
        asides.push((open[open.length] = { from, to: text.length, kind: line[1].toLowerCase() }))
      else if (open[0]) open.pop()!.to = to
    }
    from = text.indexOf(':::', to)
  }
  return asides
}

/** The kind of the innermost aside at a position, its own two lines included. */
export const asideKindAt = (text: string, at: number): string | null =>
  asidesIn(text, at).findLast(({ from, to }) => from <= at && at <= to)?.kind ?? null

/** `range`, widened to all of each aside whose first or last line it touches. */
export const withAsides = (text: string, range: Range): Range => {
  let { from, to } = range
  const [start, end] = [lineStart(text, from), lineEnd(text, to)]
  if (!text.slice(start, end).includes(':::')) return range
  for (const aside of asidesIn(text, end)) {
    if (![aside.from, aside.to].some((at) => start <= at && at <= end)) continue
    from = Math.min(from, aside.from)
    to = Math.max(to, aside.to)
  }
  return { from, to }
}
