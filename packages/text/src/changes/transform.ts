import { endOf, growthOf, type Change } from './change'
import type { Patch } from './patch'

/**
 * `change` as it has to be after `other`, where both were made in one text. Neither removes what the
 * other has put in. `first` says whose text comes first where both insert at one place.
 */
export const transform = (change: Change, other: Change, first: boolean): Change => {
  if (!other.length) return change
  const result: Patch[] = []
  const add = (patch: Patch): void => {
    const last = result.at(-1)
    if (last && endOf(last) === patch.from) {
      last.removed += patch.removed
      last.inserted += patch.inserted
    } else if (patch.removed || patch.inserted) result.push(patch)
  }
  /** The next patch of `other` that does not lie wholly behind, and the growth of those that do. */
  let [index, shift] = [0, 0]
  const pass = (at: number, ties: boolean): Patch | undefined => {
    for (let next; (next = other[index]); index++) {
      if (endOf(next) > at || (next.from === at && !ties)) return next
      shift += growthOf(next)
    }
    return undefined
  }
  for (const { from, removed, inserted } of change) {
    const near = pass(from, !first)
    const isWithin = near && (near.from < from || (near.from === from && !first))
    add({
      from: shift + (isWithin ? near.from + near.inserted.length : from),
      removed: '',
      inserted,
    })
    const end = from + removed.length
    for (let at = from; at < end;) {
      const next = pass(at, true)
      if (next && next.from <= at) at = endOf(next)
      else {
        const stop = Math.min(end, next?.from ?? end)
        add({ from: at + shift, removed: removed.slice(at - from, stop - from), inserted: '' })
        at = stop
      }
    }
  }
  return result
}
