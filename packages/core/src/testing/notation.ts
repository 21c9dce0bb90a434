import type { StyleOptions, StyleState, Styler } from '@mdinput/text'
import { describe, expect, test } from 'vitest'

/** Reads `‸` as the caret, `«…»` as the selection and `⏎` as a line break. */
export const parse = (marked: string): StyleState => {
  const [left = '', selection = '', right = ''] = marked
    .replaceAll('⏎', '\n')
    .replace('‸', '«»')
    .split(/[«»]/)
  return { left, selection, right }
}

export const show = ({ left, selection, right }: StyleState): string =>
  `${left}${selection ? `«${selection}»` : '‸'}${right}`.replaceAll('\n', '⏎')

/** Without `after`, the Styler has to decline. */
export const check = (
  styler: Styler,
  before: string,
  after?: string,
  options?: StyleOptions,
): void => {
  const state = parse(before)
  const next = styler(state, options)
  expect(next === state ? undefined : show(next)).toBe(after)
}

/** One test of a Styler for each row. */
export const table = (
  name: string,
  styler: Styler,
  rows: [before: string, after?: string][],
): void =>
  void describe(name, () =>
    test.each(rows)('%s → %s', (before, after) => check(styler, before, after)),
  )
