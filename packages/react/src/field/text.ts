import { mapPosition, withLineFeeds, type Patch, type TextState } from '@mdinput/core'
import type { Span } from '../history/steps'

export { lineEnd, lineStart, withLineFeeds } from '@mdinput/core'

/** A value as a textarea holds it: line feeds only, and no byte-order mark. */
export const clean = (value: unknown): string => {
  if (typeof value === 'object' && value !== null) {
    throw new TypeError('mdinput: the value must be a string, but it is an object.')
  }
  const text = withLineFeeds(String(value ?? ''))
  return text.startsWith('\uFEFF') ? text.slice(1) : text
}

export const spanOf = (text: Omit<TextState, 'value'>): Span => [
  text.selectionStart,
  text.selectionEnd,
]

export const stateOf = (value: string, [start, end]: Span): TextState => {
  const clamp = (position: number): number => Math.max(0, Math.min(value.length, position || 0))
  return {
    value,
    selectionStart: clamp(Math.min(start, end)),
    selectionEnd: clamp(Math.max(start, end)),
  }
}

/** A change at both ends of a document is one patch over the caret, so look for its text there. */
const follow = (position: number, patch: Patch, side: 'before' | 'after'): number => {
  const { from, removed, inserted } = patch
  const offset = position - from
  if (offset <= 0 || offset >= removed.length) return mapPosition(position, patch, side)
  for (const [back, ahead] of [
    [32, 32],
    [8, 8],
    [8, 0],
    [0, 8],
    [3, 3],
  ] as const) {
    const lead = Math.min(back, offset)
    const around = removed.slice(offset - lead, offset + ahead)
    const found = [
      inserted.indexOf(around, offset - lead),
      inserted.lastIndexOf(around, offset - lead),
    ]
      .filter((at) => at >= 0)
      .map((at) => at + lead)
      .sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset))[0]
    if (found !== undefined) return from + found
  }
  return from + Math.min(offset, inserted.length)
}

/** Keeps a selection on its text through somebody else's change. */
export const followSpan = ([start, end]: Span, patch: Patch): Span => [
  follow(start, patch, 'after'),
  follow(end, patch, start === end ? 'after' : 'before'),
]

export const countLineBreaks = (text: string, to = text.length): number => {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** Whether `key`, typed or deleted at `at`, only goes on with some words. That seldom changes a format. */
export const continuesWords = (text: string, at: number, key: string): boolean =>
  /^[\p{L} ,.]$/u.test(key) && /\p{L},? ?$/u.test(text.slice(Math.max(0, at - 3), at))
