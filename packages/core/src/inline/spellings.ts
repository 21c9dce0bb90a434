import type { Markers } from '@mdinput/text'
import { BOLD, ITALIC, markOf, STRIKE } from '../structure/tokens'

export type Spelling = readonly [open: string, close: string]

/** The ways to write a format, best first. The last is HTML, which works anywhere, if it has a tag. */
export const spellings = (
  format: number,
  markers: Markers = {},
  existing?: Spelling,
): Spelling[] => {
  const own = markOf(format)
  if (own) return [[own.open!, own.close!]]
  const [tag, ...marks] =
    format === BOLD
      ? ['strong', markers.strong ?? '**', '**', '__']
      : format === ITALIC
        ? ['em', markers.emphasis ?? '_', '*', '_']
        : format === STRIKE
          ? ['del', '~~']
          : ['u']
  const all: Spelling[] = [...marks.map((mark) => [mark, mark] as const), [`<${tag}>`, `</${tag}>`]]
  if (existing) all.unshift(existing)
  return all.filter(([open], index) => all.findIndex(([other]) => other === open) === index)
}
