import { change, demand, lineStart, styler, type Styler } from '@mdinput/text'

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
