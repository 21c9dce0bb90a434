import type { Range } from '@mdinput/text'
import { matchEnd, matchAt, type Search } from './search'

// What links and their definitions have in common.

export const LABEL = /\[(?:[^\\[\]]|\\[^]){1,999}\]/y
export const FOOTNOTE_LABEL = /\[\^(?:[^\\[\] \t\n]|\\[^ \t\n]){1,999}\]/y

/** A label as links and definitions are matched by it. */
export const normalLabel = (label: string): string =>
  label
    .replace(/[ \t\n]+/g, ' ')
    .replace(/^ | $/g, '')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()

export const pastWhiteSpace = (text: string, at: number): number =>
  matchEnd(matchAt(/[ \t\n]*/y, text, at)!)

/** CommonMark lets a parser limit this, which keeps a line of `[a](` linear. */
const MOST_PARENTHESES = 32

/** The address that starts at `from`, with its angle brackets. It may be empty. */
export function addressAt(text: string, from: number): Range | undefined {
  if (text[from] === '<') {
    const match = matchAt(/<(?:[^\\<>\n]|\\[^\n])*>/y, text, from)
    return match ? { from, to: matchEnd(match) } : undefined
  }
  let depth = 0
  let to = from
  for (let code; (code = text.charCodeAt(to)) > 32 && code !== 127; to++) {
    if (code === 92 && /[()\\]/.test(text[to + 1] ?? '')) to++
    else if (code === 40 && ++depth > MOST_PARENTHESES) return
    else if (code === 41 && --depth < 0) break
  }
  return depth > 0 ? undefined : { from, to }
}

const TITLE_ENDS: Record<string, RegExp> = {
  '"': /(?<!\\)(?:\\\\)*"/g,
  "'": /(?<!\\)(?:\\\\)*'/g,
  '(': /(?<!\\)(?:\\\\)*\)/g,
}

/** The title after an address that ends at `at`, with its quotes. */
export function titleAfter(text: string, at: number, search: Search): Range | undefined {
  const from = pastWhiteSpace(text, at)
  const pattern = from > at && TITLE_ENDS[text.charAt(from)]
  const end = pattern && search(pattern, from + 1)
  return end ? { from, to: matchEnd(end) } : undefined
}
