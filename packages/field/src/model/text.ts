import type { TextState } from '@mdinput/core'

export type Span = readonly [start: number, end: number]

export const sameSpan = (a: Span, b: Span): boolean => a[0] === b[0] && a[1] === b[1]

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

/** Whether `key`, typed or deleted at `at`, only goes on with some words. That seldom changes a format. */
export const continuesWords = (text: string, at: number, key: string): boolean =>
  /^[\p{L} ,.]$/u.test(key) && /\p{L},? ?$/u.test(text.slice(Math.max(0, at - 3), at))
