import { lastWhere } from '../last-where'
import type { Patch } from './patch'

/** Patches in order and not overlapping, each placed in the text from before any of them. */
export type Change = readonly Patch[]

/** Which end of new text a position takes, when the text goes in right on it or replaces it. */
export type Side = 'before' | 'after'

export const endOf = ({ from, removed }: Patch): number => from + removed.length

export const growthOf = ({ removed, inserted }: Patch): number => inserted.length - removed.length

export const shifted = (change: Change, by: number): Change =>
  change.map((patch) => ({ ...patch, from: patch.from + by }))

/** What becomes of `text`, or of a stretch of it that holds every patch. */
export const applyChange = (text: string, change: Change, from = 0, to = text.length): string => {
  let result = ''
  for (const patch of change) {
    result += text.slice(from, patch.from) + patch.inserted
    from = endOf(patch)
  }
  return result + text.slice(from, to)
}

export const invertChange = (change: Change): Change => {
  let shift = 0
  return change.map((patch) => {
    const from = patch.from + shift
    shift += growthOf(patch)
    return { from, removed: patch.inserted, inserted: patch.removed }
  })
}

/** Patches that lie close together, and the stretch that they cover. */
export type Cluster = { from: number; to: number; patches: Patch[] }

/** Gathers patches, given in order, that touch, or whose gap `bridges` accepts. */
export const clustersOf = (
  patches: readonly Patch[],
  bridges?: (from: number, to: number) => boolean,
): Cluster[] => {
  const clusters: Cluster[] = []
  for (const patch of patches) {
    let last = clusters.at(-1)
    if (!last || (patch.from > last.to && !bridges?.(last.to, patch.from)))
      clusters.push((last = { from: patch.from, to: patch.from, patches: [] }))
    last.to = Math.max(last.to, endOf(patch))
    last.patches.push(patch)
  }
  return clusters
}

/** One change with the effect of both. `between` is the text after `first` and before `second`. */
export const composeChanges = (first: Change, second: Change, between: string): Change => {
  // Turned round, the first change is placed in the same text as the second.
  const backwards = new Set(invertChange(first))
  const all = [...backwards, ...second].sort((a, b) => a.from - b.from)
  let shift = 0
  return clustersOf(all).flatMap(({ from, to, patches }) => {
    const undone = patches.filter((patch) => backwards.has(patch))
    const done = patches.filter((patch) => !backwards.has(patch))
    const patch = {
      from: from + shift,
      removed: applyChange(between, undone, from, to),
      inserted: applyChange(between, done, from, to),
    }
    shift += patch.removed.length - (to - from)
    return patch.removed === patch.inserted ? [] : patch
  })
}

/** Says where positions are after a change. One serves any number of them. */
export class Mapping {
  /** The patches again, placed in the new text. */
  #placed: Change

  constructor(private change: Change) {
    this.#placed = invertChange(change)
  }

  position(at: number, side: Side = 'before'): number {
    const index = this.#lastFrom(at)
    const [patch, placed] = [this.change[index], this.#placed[index]]
    if (!patch || !placed) return at
    if (at > endOf(patch) || (at === endOf(patch) && patch.removed))
      return endOf(placed) + at - endOf(patch)
    const precedes = at === patch.from && patch.removed
    return precedes || side === 'before' ? placed.from : endOf(placed)
  }

  /** As `position`, but inside replaced text it keeps its offset, as a caret should. */
  caret(at: number, side: Side): number {
    const index = this.#lastFrom(at)
    const [patch, placed] = [this.change[index], this.#placed[index]]
    return patch && placed && patch.from < at && at < endOf(patch)
      ? Math.min(placed.from + at - patch.from, endOf(placed))
      : this.position(at, side)
  }

  /** The patch that removes the character at a position. */
  patchOver(at: number): Patch | undefined {
    const patch = this.change[this.#lastFrom(at)]
    return patch && at < endOf(patch) ? patch : undefined
  }

  /** How many of a range's characters are removed. */
  removed(from: number, to: number): number {
    let count = 0
    for (let index = Math.max(0, this.#lastFrom(from)); index < this.change.length; index++) {
      const patch = this.change[index]!
      if (patch.from >= to) break
      count += Math.max(0, Math.min(to, endOf(patch)) - Math.max(from, patch.from))
    }
    return count
  }

  /** The index of the last patch that starts at or before a position, or -1. */
  #lastFrom(at: number): number {
    return lastWhere(this.change.length, (index) => this.change[index]!.from <= at)
  }
}
