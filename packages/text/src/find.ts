import { change, demand, type Range } from './edit'
import { wordAt } from './segments'
import { joinSelection, splitSelection, type Styler } from './state'

/** How a query is matched. */
export type FindOptions = {
  /** Tells upper case from lower case. Default false. */
  matchCase?: boolean
  /** Matches whole words only. Default false. */
  wholeWord?: boolean
}

/** Scripts that put no spaces between their words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u

const splitsWord = (text: string, at: number): boolean => {
  const [before, after] = [text.slice(Math.max(0, at - 40), at), text.slice(at, at + 40)]
  // An apostrophe between letters is a part of the word, as in "can't".
  if (/\p{L}['’]\p{L}/u.test(before.slice(-2) + after.slice(0, 2))) return true
  // Underscores join `snake_case`, but around a word they are emphasis.
  if (!/[\p{L}\p{N}\p{M}]_*$/u.test(before) || !/^_*[\p{L}\p{N}\p{M}]/u.test(after)) return false
  return !UNSPACED.test(before.slice(-1) + after[0]) || (wordAt(text, at)?.from ?? at) < at
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** An accented letter may be stored as one character or as several. A match never leaves an accent behind. */
const patternFor = (query: string): string => {
  const spellings = query.normalize().replace(/[^]\p{M}*/gu, (letter) => {
    const parts = letter.normalize('NFD')
    return parts === letter ? escaped(letter) : `(?:${escaped(letter)}|${escaped(parts)})`
  })
  return `(?:${escaped(query)}|${spellings})(?![\\u0300-\\u036f\\u3099\\u309a])`
}

/** Where `query` stands in `text`, taken literally. Matches do not overlap. */
export const findMatches = (text: string, query: string, options: FindOptions = {}): Range[] => {
  const matches: Range[] = []
  if (!query) return matches
  const pattern = new RegExp(patternFor(query), options.matchCase ? 'gu' : 'giu')
  for (let match; (match = pattern.exec(text));) {
    const [from, to] = [match.index, pattern.lastIndex]
    if (options.wholeWord && (splitsWord(text, from) || splitsWord(text, to)))
      pattern.lastIndex = from + [...match[0]][0]!.length
    else matches.push({ from, to })
  }
  return matches
}

const demandStrings = (name: string, ...values: unknown[]): void =>
  demand(
    values.every((value) => typeof value === 'string'),
    `${name} needs a query and a replacement, both strings`,
  )

/**
 * Replaces the selected match, or else the next one, wrapping round. Then it selects the match
 * after that, so that pressing again goes on.
 */
export const replaceMatch = (query: string, replacement: string, options?: FindOptions): Styler => {
  demandStrings('replaceMatch', query, replacement)
  return (state) => {
    const { value: text, selectionStart } = joinSelection(state)
    const matches = findMatches(text, query, options)
    const index = Math.max(
      0,
      matches.findIndex((match) => match.to > selectionStart),
    )
    const match = matches[index]
    if (!match) return state
    const next = matches[index + 1] ?? (index ? matches[0]! : { from: match.to, to: match.to })
    const doc = change({ text, ...next }, [{ ...match, insert: replacement }])
    return splitSelection({ value: doc.text, selectionStart: doc.from, selectionEnd: doc.to })
  }
}

/** Replaces every match. The selection stays on the text that it was on. */
export const replaceAll = (query: string, replacement: string, options?: FindOptions): Styler => {
  demandStrings('replaceAll', query, replacement)
  return (state) => {
    const { value: text, selectionStart: from, selectionEnd: to } = joinSelection(state)
    const changes = findMatches(text, query, options).map((at) => ({ ...at, insert: replacement }))
    if (!changes.length) return state
    const doc = change({ text, from, to }, changes)
    return splitSelection({ value: doc.text, selectionStart: doc.from, selectionEnd: doc.to })
  }
}
