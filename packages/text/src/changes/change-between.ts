import { anchorsBetween, type Anchor } from './anchors'
import { endOf, type Change } from './change'
import { diff, isLowSurrogate, type Patch } from './patch'

/** A way to cut texts into pieces that can be matched. */
type Grain = {
  piece: RegExp
  /** About how long a piece is. */
  size: number
  /** A character that may be part of the same piece as its neighbour. */
  joins?: RegExp
  /** The share that has to match, where pieces are so small that some always do. */
  least?: number
}

/** In the order in which they are tried. Numbers and markers come last: commands change those. */
const GRAINS: Grain[] = [
  // Most commands keep every letter, even where they split a word.
  { piece: /\p{L}/gu, size: 1, least: 1 },
  // Lines, from their first letter to their last.
  { piece: /\p{L}(?:.*\p{L})?/gu, size: 32, joins: /./ },
  { piece: /\p{L}[\p{L}\p{M}\p{N}]*/gu, size: 6, joins: /[\p{L}\p{Cs}]/u },
  { piece: /\p{L}/gu, size: 1, least: 0.6 },
  { piece: /[^]/gu, size: 1, least: 0.6 },
]

/** How many pieces may be read in all. What is left then stays in larger patches. */
const BUDGET = 500_000
/** Longer stretches are matched only by lines and words. */
const MOST_BY_CHARACTER = 2000

/** How far a patch is moved to begin at a line or a word. */
const REACH = 200

const seamAt = (text: string, at: number): number =>
  at === 0 || text[at - 1] === '\n' ? 2 : /\p{L}{2}/u.test(text.slice(at - 1, at + 1)) ? 0 : 1

/**
 * "other⏎" put before "one" could as well be "ther⏎o" put after its "o". Of such equal patches, this
 * takes the one that ends at the caret, or else one that begins a line or a word.
 */
const settled = (before: string, after: string, last: Patch, caret: number): Patch => {
  const { removed, inserted } = last
  const text = inserted ? after : before
  const length = inserted.length + removed.length
  const first = diff(before, after, 0).from
  let from = caret - inserted.length
  if (!(first <= from && from <= last.from) || isLowSurrogate(text, from)) {
    from = last.from
    for (let at = from - 1; at >= Math.max(first, last.from - REACH); at--)
      if (!isLowSurrogate(text, at) && seamAt(text, at) > seamAt(text, from)) from = at
  }
  const moved = text.slice(from, from + length)
  return { from, removed: removed && moved, inserted: inserted && moved }
}

/** How much of each end of a text lies outside the pieces that a patch touches. */
const margins = (text: string, patch: Patch, { joins }: Grain): [head: number, tail: number] => {
  let [from, to] = [patch.from, endOf(patch)]
  while (joins?.test(text.charAt(from - 1))) from--
  while (joins?.test(text.charAt(to))) to++
  return [from, text.length - to]
}

const anchorsOf = (old: string, fresh: string, { piece, least }: Grain): Anchor[] => {
  const anchors = anchorsBetween(old, fresh, piece)
  if (!least || !anchors.length) return anchors
  const fewest = Math.min(...[old, fresh].map((text) => text.match(piece)?.length ?? 0))
  return anchors.length >= least * fewest ? anchors : []
}

/**
 * The small patches that turn `before` into `after`, found in bounded time. `caret`, in `after`,
 * says where an insertion ends if that is ambiguous.
 */
export const changeBetween = (before: string, after: string, caret = NaN): Change => {
  const patches: Patch[] = []
  let budget = BUDGET

  /** `old` stands at `from` in the old text, and `fresh` at `to` in the new one. */
  const compare = (old: string, fresh: string, from: number, to: number): void => {
    if (old === fresh) return
    const whole = diff(old, fresh)
    const add = (patch: Patch): void => void patches.push({ ...patch, from: from + patch.from })
    if (!whole.removed || !whole.inserted) return add(settled(old, fresh, whole, caret - to))
    for (const grain of GRAINS) {
      const [head, tail] = margins(old, whole, grain)
      const [oldEnd, freshEnd] = [old.length - tail, fresh.length - tail]
      const cost = (oldEnd + freshEnd - 2 * head) / grain.size
      if (cost > budget || (grain.least && cost > MOST_BY_CHARACTER)) continue
      budget -= cost
      const anchors = anchorsOf(old.slice(head, oldEnd), fresh.slice(head, freshEnd), grain)
      if (!anchors.length) continue
      let [oldAt, freshAt] = [head, head]
      const compareUpTo = (oldStop: number, freshStop: number): void =>
        compare(
          old.slice(oldAt, oldStop),
          fresh.slice(freshAt, freshStop),
          from + oldAt,
          to + freshAt,
        )
      for (const anchor of anchors) {
        compareUpTo(head + anchor.from, head + anchor.to)
        oldAt = head + anchor.from + anchor.length
        freshAt = head + anchor.to + anchor.length
      }
      return compareUpTo(oldEnd, freshEnd)
    }
    // Words that a command has repeated pair with nothing, but the old text may still be there whole.
    const { removed, inserted } = whole
    const at = /\p{L}{2}/u.test(removed) ? inserted.indexOf(removed) : -1
    if (at < 0) return add(whole)
    add({ from: whole.from, removed: '', inserted: inserted.slice(0, at) })
    add({ from: endOf(whole), removed: '', inserted: inserted.slice(at + removed.length) })
  }

  compare(before, after, 0, 0)
  return patches
}
