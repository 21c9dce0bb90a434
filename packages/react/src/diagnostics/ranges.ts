import { mapPosition, type Patch } from '@mdinput/core'
import { followSpan } from '../field/text'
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

const moved = ({ from, to }: Placed, patch: Patch): readonly [number, number] => {
  const { removed, inserted } = patch
  // A command or an undo is one patch, which may span text that it left as it was.
  if (inserted && from >= patch.from && to <= patch.from + removed.length) {
    const words = removed.slice(from - patch.from, to - patch.from)
    const [start] = followSpan([from, to], patch)
    const at = inserted.indexOf(words, start - patch.from)
    const near = at >= 0 && Math.abs(patch.from + at - start) <= 8
    return near ? [patch.from + at, patch.from + at + words.length] : [0, 0]
  }
  return [mapPosition(from, patch, 'after'), mapPosition(to, patch, 'before')]
}

/** Keeps diagnostics on their text through an edit. One whose text is gone goes with it. */
export const follow = (list: Placed[], patch: Patch): Placed[] => {
  if (list.every(({ to }) => to <= patch.from)) return list
  return list.flatMap((each) => {
    if (each.to <= patch.from) return each
    const [from, to] = moved(each, patch)
    return from < to ? { ...each, from, to } : []
  })
}
