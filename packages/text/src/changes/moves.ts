import { lineEnd, lineStart, type Range } from '../edit'
import { lastWhere } from '../last-where'
import { endOf, invertChange, Mapping, type Change } from './change'

/** A range of the old text that is `target` in the new one, with its words `shift` further on. */
export type Move = Range & { target: Range; shift: number }

/** A line or a patch. It is known by its `words`, which begin at `start`. */
type Segment = Range & { words: string; start: number }

/** A move may renumber or indent a line, or end it another way, so its words leave those parts out. */
function linesTouched(text: string, change: Change): Segment[] {
  const lines: Segment[] = []
  let to = -1
  for (const patch of change) {
    if (patch.from > to) to = lineStart(text, patch.from) - 1
    while (to < endOf(patch)) {
      const from = to + 1
      const line = text.slice(from, (to = lineEnd(text, from)))
      const words = /\p{L}(?:.*[^\s\\])?/u.exec(line) ?? /\S.*/.exec(line)
      if (words) lines.push({ from, to, words: words[0], start: from + words.index })
    }
  }
  return lines
}

const wordsRemoved = (change: Change): Segment[] =>
  change
    .filter(({ removed }) => /\p{L}/u.test(removed))
    .map((patch) => ({ ...patch, to: endOf(patch), words: patch.removed, start: patch.from }))

/** Pairs the pieces that have the same words, in order. */
function pair(old: Segment[], fresh: Segment[]): Move[] {
  const byWords = new Map<string, Segment[]>()
  for (const piece of fresh.reverse())
    (byWords.get(piece.words) ?? byWords.set(piece.words, []).get(piece.words)!).push(piece)
  return old.flatMap(({ from, to, words, start }) => {
    const target = byWords.get(words)?.pop()
    return target ? { from, to, target, shift: target.start - start } : []
  })
}

/** The lines and the dragged words that a change has moved. Its patches only remove and insert them. */
export function movesIn(before: string, after: string, change: Change): Move[] {
  if (!change.some(({ removed }) => removed) || !change.some(({ inserted }) => inserted)) return []
  const [mapping, back] = [new Mapping(change), invertChange(change)]
  const fresh = new Map(linesTouched(after, back).map((line) => [line.start, line]))
  const gone = linesTouched(before, change).filter(({ start, words }) => {
    const at = mapping.position(start, 'after')
    return !(fresh.get(at)?.words === words && !mapping.patchOver(start) && fresh.delete(at))
  })
  const lines = pair(gone, [...fresh.values()])
  return lines.length ? lines : pair(wordsRemoved(change), wordsRemoved(back))
}

/** Where a position has been moved to, if it has. The end of a range goes with the character before it. */
export const movedTo = (moves: Move[], at: number, isEnd: boolean): number | undefined => {
  const move = moves[lastWhere(moves.length, (index) => moves[index]!.from + Number(isEnd) <= at)]
  if (!move || at > move.to) return undefined
  const { from, to } = move.target
  return at === move.from ? from : Math.max(from, Math.min(to, at + move.shift))
}
