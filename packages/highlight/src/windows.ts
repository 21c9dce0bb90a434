const WHOLE = 3000
const SHORTEST = 600
const LONGEST = 1500

const cutAfter = (text: string, from: number): number => {
  const ahead = text.slice(from + SHORTEST, from + LONGEST)
  if (from + LONGEST >= text.length) return text.length
  // Best is a blank line before unindented text, where a string or comment is seldom open.
  for (const seam of [/\n\n(?=\S)/, /\n/, / /]) {
    const found = seam.exec(ahead)
    if (found) return from + SHORTEST + found.index + found[0].length
  }
  return from + LONGEST
}

/** How far a window of code may grow to take in the end of a comment or a string. */
const LONGEST_IN_CODE = 6000

/** What may run over lines in most languages, and then what can hide an opener within one line. */
const SPANS =
  /\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)|("""|'''|`)[^]*?(?:(?<!\\)\1|$)|(["'])(?:\\.|(?!\2).)*\2?|(?:\/\/|# |-- ).*/g

/** Moves a cut out of a comment or a string, whose second half would be read as code. */
const pastSpans = (text: string, from: number, cut: number): number => {
  const ahead = text.slice(from, from + LONGEST_IN_CODE)
  for (const { index, 0: span } of ahead.matchAll(SPANS)) {
    const end = index + span.length
    if (from + index >= cut || end === LONGEST_IN_CODE) break
    cut = Math.max(cut, from + end)
  }
  return cut
}

/**
 * Cuts a long block into ranges that are tokenized apart, as far as `upTo`. That bounds the work
 * of a keystroke, and the harm of Prism's quadratic patterns on runs of `[` or `*`.
 */
export const windowsOf = (
  text: string,
  upTo = text.length,
  isCode = false,
): [from: number, to: number][] => {
  if (text.length <= WHOLE) return [[0, text.length]]
  const windows: [number, number][] = []
  for (let from = 0; from < Math.min(upTo, text.length);) {
    const cut = cutAfter(text, from)
    const to = isCode ? pastSpans(text, from, cut) : cut
    windows.push([from, to])
    from = to
  }
  return windows
}
