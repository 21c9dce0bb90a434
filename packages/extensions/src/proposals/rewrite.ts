import { activeFormats, fit, insert, type Styler } from 'mdinput/core'

const laterLines = (text: string): string[] =>
  text
    .split('\n')
    .slice(1)
    .filter((line) => /[^\s>]/.test(line))

/** The quote marks and the indentation that all of some lines begin with. */
const prefixOf = (lines: string[]): string =>
  lines
    .map((line) => /^[\s>]*/.exec(line)![0])
    .reduce((shortest, each) => (each.length < shortest.length ? each : shortest))

/**
 * Replaces the selection with a rewrite of it. One that has the shape of the old source goes in as it is.
 * Any other is fitted to its place, as a paste is, so that it stays in its list item, quote or cell.
 */
export const rewriteTo =
  (text: string): Styler =>
  (state, options) => {
    const old = state.selection
    const [before, after] = [laterLines(old), laterLines(text)]
    const count = (source: string): number => source.split(/[|\n]/).length
    const prefix = before[0] && prefixOf(before)
    const hasOldShape =
      prefix !== undefined
        ? after.every((line) => line.startsWith(prefix))
        : count(text) <= count(old) && text.includes('\n') === old.includes('\n')
    // A heading has one line, and a paste at its start would go above it.
    const isInHeading = activeFormats(state).has('heading')
    if (isInHeading && !old.includes('\n') && /^.*\S/.test(state.right))
      return insert(text.replace(/\s*\n\s*/g, ' '))(state, options)
    return (old && hasOldShape ? insert(text) : fit(text))(state, options)
  }
