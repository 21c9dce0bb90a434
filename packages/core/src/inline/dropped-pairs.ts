import type { Range } from '@mdinput/text'
import { MARKS, type Pair, type Token } from '../structure/tokens'

/**
 * The marker pairs that have to be written again, and the range that they cover with the selection.
 * Those are the pairs of `format` that it overlaps. When the format is being added, a pair that is only
 * spaces away counts too, so that `**a** «b»` becomes `**a b**`.
 */
export const pairsToDrop = (
  tokens: Token[],
  range: Range,
  { format, on, apart }: { format: number; on: boolean; apart?: boolean },
): [Set<Pair>, Range] => {
  let { from, to } = range
  const bridges = ({ pair, kind, text }: Token, at: number, side: number): boolean =>
    pair
      ? !!(pair.format & MARKS)
      : kind === 'text' && !(side < 0 ? text.slice(0, at) : text.slice(Math.max(0, at))).trim()
  if (on && !apart) {
    for (const token of tokens.filter((token) => token.from < range.from).reverse())
      if (bridges(token, range.from - token.from, -1)) from = token.from
      else break
    for (const token of tokens.filter((token) => token.to > range.to))
      if (bridges(token, range.to - token.from, 1)) to = token.to
      else break
  }
  const dropped = new Set<Pair>()
  const reach = { ...range }
  for (const { kind, pair } of tokens) {
    if (kind !== 'open' || pair!.format !== format) continue
    const { open, close } = pair!
    if (close.to <= Math.min(from, reach.from) || open.from >= Math.max(to, reach.to)) continue
    dropped.add(pair!)
    reach.from = Math.min(reach.from, open.from)
    reach.to = Math.max(reach.to, close.to)
  }
  return [dropped, reach]
}
