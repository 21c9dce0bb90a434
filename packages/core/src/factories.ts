import { change, demand, lineStart, replace, select, styler, trimmed } from './edit'
import type { Styler } from './state'
import { wordAt } from './structure/segments'

/** Replaces the selection with `text`, and leaves the caret after it. */
export const insert = (text: string): Styler => {
  demand(typeof text === 'string', 'insert needs a string')
  return ({ left, right }) => ({ left: left + text, selection: '', right })
}

/** Toggles a pair of markers around the selection, or the word at the caret. */
export const wrap = (prefix: string, suffix: string = prefix): Styler => {
  demand(typeof prefix === 'string' && typeof suffix === 'string', 'wrap needs one or two strings')
  return styler((given) => {
    const { text } = given
    const selection = trimmed(given)
    const doc = selection.from < selection.to ? selection : select(given, given.to)
    const isWrapped = (from: number, to: number): boolean =>
      from <= to && text.endsWith(prefix, from) && text.startsWith(suffix, to)
    const word =
      doc.from === doc.to &&
      !isWrapped(doc.from, doc.to) &&
      (wordAt(text, doc.from) ?? wordAt(text, doc.from - 1))
    const { from, to } = word || doc
    const [inFrom, inTo] = [from + prefix.length, to - suffix.length]
    const held = text.slice(from, to)
    const next = isWrapped(from, to)
      ? replace(doc, { from: from - prefix.length, to: to + suffix.length }, '', held)
      : isWrapped(inFrom, inTo)
        ? replace(doc, { from, to }, '', text.slice(inFrom, inTo))
        : replace(doc, { from, to }, prefix, held, suffix)
    return word
      ? select(next, Math.max(next.from, Math.min(next.to, next.from + doc.from - from)))
      : next
  })
}

/** Where each selected line begins. Of several lines, blank ones are left out. */
const lineStartsIn = (text: string, from: number, to: number): number[] => {
  const start = lineStart(text, from)
  const found = [...text.slice(start, to).matchAll(/^(?=.*\S)/gm)].map(({ index }) => start + index)
  return found.length ? found : [start]
}

/** Toggles `prefix` at the start of each selected line. */
export const linePrefix = (prefix: string): Styler => {
  demand(typeof prefix === 'string', 'linePrefix needs a string')
  return styler((doc) => {
    const starts = lineStartsIn(doc.text, doc.from, doc.to)
    const missing = starts.filter((at) => !doc.text.startsWith(prefix, at))
    return change(
      doc,
      missing.length
        ? missing.map((from) => ({ from, to: from, insert: prefix }))
        : starts.map((from) => ({ from, to: from + prefix.length, insert: '' })),
    )
  })
}
