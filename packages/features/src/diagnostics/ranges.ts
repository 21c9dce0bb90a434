import { changeBetween, Mapping } from '@mdinput/text'
import type { Diagnostic } from './types'

export type Placed = Required<Diagnostic>

export const SEVERITIES = ['error', 'warning', 'info'] as const

/** Checks diagnostics, and gives each a range inside the text that is wide enough to be seen. */
export const place = (list: readonly Diagnostic[], text: string): Placed[] => {
  if (!Array.isArray(list)) throw new TypeError('mdinput: diagnostics must come as an array.')
  return list.map((each: Diagnostic) => {
    const { from, to, message, severity = 'error' } = each ?? {}
    const valid = Number.isInteger(from) && Number.isInteger(to) && from <= to
    if (!valid || typeof message !== 'string' || !SEVERITIES.includes(severity)) {
      throw new TypeError(
        `mdinput: ${JSON.stringify(each)} is not a diagnostic. Give { from, to, message }, ` +
          `with from <= to, and a severity of ${SEVERITIES.join(', ')} or none.`,
      )
    }
    const clamp = (at: number): number => Math.max(0, Math.min(text.length, at))
    const range = { from: clamp(from), to: clamp(to) }
    if (range.from === range.to) {
      if ((text[range.to] ?? '\n') !== '\n') range.to++
      else range.from = clamp(range.from - 1)
    }
    return { ...range, severity, message }
  })
}

/** Moves diagnostics from the text that they were found in to a later one. */
export const carried = (list: Placed[], before: string, after: string): Placed[] => {
  const mapping = new Mapping(changeBetween(before, after))
  return list.flatMap((each) => {
    const [from, to] = [mapping.position(each.from, 'after'), mapping.position(each.to)]
    const isGone =
      each.from < each.to && mapping.removed(each.from, each.to) === each.to - each.from
    return isGone ? [] : { ...each, from, to }
  })
}
