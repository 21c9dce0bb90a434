import { diffArrays } from 'diff'
import { wordsIn } from '../shared/text'

/** `ahead` is old text that a stream has not reached yet. */
export type Part = { kind: 'same' | 'removed' | 'added' | 'ahead'; text: string }

/** Past this many differing words, a search would hold up typing, and nobody could read its result. */
const MOST_EDITS = 600

/** Compares two texts word by word. Changes with only a space between them are joined, to be read as a phrase. */
export function wordDiff(old: string, text: string, isArriving: boolean): Part[] {
  const runs = diffArrays(wordsIn(old), wordsIn(text), { maxEditLength: MOST_EDITS }) ?? [
    { value: [old], removed: true, added: false },
    { value: [text], removed: false, added: true },
  ]
  const parts: Part[] = []
  let [removed, added] = ['', '']
  const close = (isLast: boolean): void => {
    const isAhead = isLast && isArriving
    const space = !isAhead && removed.endsWith(' ') && added.endsWith(' ') ? ' ' : ''
    const cut = (words: string): string => words.slice(0, words.length - space.length)
    if (!isAhead) parts.push({ kind: 'removed', text: cut(removed) })
    parts.push({ kind: 'added', text: cut(added) }, { kind: 'same', text: space })
    if (isAhead) parts.push({ kind: 'ahead', text: removed })
    removed = added = ''
  }
  runs.forEach((run, index) => {
    const words = run.value.join('')
    const isSame = !run.added && !run.removed
    const joins = words === ' ' && index > 0 && index < runs.length - 1
    if (isSame && !joins) {
      close(false)
      parts.push({ kind: 'same', text: words })
    } else {
      if (!run.added) removed += words
      if (!run.removed) added += words
    }
  })
  close(true)
  return parts.filter((part) => part.text)
}
