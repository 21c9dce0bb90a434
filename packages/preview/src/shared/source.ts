import { withLineFeeds } from '@mdinput/text'

/** The text that every offset refers to: LF line ends, no byte order mark, and no NUL. */
export function cleanSource(markdown: unknown): string {
  if (markdown === null || markdown === undefined) return ''
  if (typeof markdown !== 'string')
    throw new TypeError(`mdinput: expected Markdown as a string, but got ${typeof markdown}.`)
  return withLineFeeds(markdown.replace(/^\uFEFF/, '')).replaceAll('\0', '\uFFFD')
}

/** Turns an offset in the clean source into one in the text as it was given. */
export function offsetIn(markdown: string, offset: number): number {
  let result = markdown.startsWith('\uFEFF') ? offset + 1 : offset
  for (const { index } of markdown.matchAll(/\r\n/g)) {
    if (index >= result) break
    result++
  }
  return result
}

/** In a code span or a formula, one space each side is only padding. */
export const unpadded = (code: string): string =>
  /^[ \n]/.test(code) && /[ \n]$/.test(code) && /[^ \n]/.test(code) ? code.slice(1, -1) : code
