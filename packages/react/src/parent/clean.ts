import { withLineFeeds } from '@mdinput/text'

/** A value as a textarea holds it: line feeds only, and no byte-order mark. */
export const clean = (value: unknown): string => {
  if (typeof value === 'object' && value !== null) {
    throw new TypeError('mdinput: the value must be a string, but it is an object.')
  }
  const text = withLineFeeds(String(value ?? ''))
  return text.startsWith('\uFEFF') ? text.slice(1) : text
}
