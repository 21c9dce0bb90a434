import type { Range } from '@mdinput/text'
import { IMAGE, type Token } from '../structure/tokens'

/**
 * The range, with each end moved out of an escape. Undefined if the writer is editing source: an end
 * is within a marker, a tag or an entity, or nothing but markers is selected.
 */
export const visibleRange = (tokens: Token[], given: Range): Range | undefined => {
  let { from, to } = given
  for (const token of tokens) {
    const holds = (at: number): boolean => token.from < at && at < token.to
    if (token.kind === 'text' || !(holds(from) || holds(to))) continue
    const isEscape = token.kind === 'sign' && token.text[0] === '\\'
    const isBreak = /^[ \t]*\\?\n\s*$/.test(token.text)
    if (!isEscape && !isBreak) return undefined
    if (holds(from)) from = token.from
    if (holds(to)) to = isBreak ? token.to : token.from
  }
  const takesText = tokens.some(({ kind, pair, ...token }) =>
    pair
      ? kind === 'open' && pair.format === IMAGE && from <= token.from && pair.close.to <= to
      : token.from < to && from < token.to,
  )
  return takesText && from < to ? { from, to } : undefined
}
