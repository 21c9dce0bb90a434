import { applyPatch, diff, lineStart } from '@mdinput/core'
import type { Group } from './groups'

/** The one piece that an edit lies in: the index of its group, where it starts, and its new text. */
export type Edit = { index: number; offset: number; text: string }

/**
 * Finds an edit that leaves every cut standing. A cut's probe follows from how its line begins and
 * from whether it has a `|`, and the line's first letter settles the beginning.
 */
export function editIn(groups: Group[], before: string, after: string): Edit | undefined {
  const patch = diff(before, after)
  const { from, removed, inserted } = patch
  const lead = before.slice(lineStart(before, from), from)
  if (before === after || /[\n|]/.test(removed + inserted) || !/\p{L}/u.test(lead)) return
  let start = 0
  for (let index = 0; index < groups.length; index++) {
    const { length, members } = groups[index]!
    if (from <= start + length) {
      if (members.length > 1 || members[0]!.piece.isBatch) return
      return {
        index,
        offset: start,
        text: applyPatch(members[0]!.piece.text, { ...patch, from: from - start }),
      }
    }
    // This piece may be waiting for the very end that is being typed.
    if (members.some(({ piece }) => piece.sought.size > 0)) return
    start += length
  }
}
