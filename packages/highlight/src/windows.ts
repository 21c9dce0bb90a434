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

/**
 * Cuts a long block into ranges that are tokenized apart, as far as `upTo`. That bounds the work
 * of a keystroke, and the harm of Prism's quadratic patterns on runs of `[` or `*`.
 */
export const windowsOf = (text: string, upTo = text.length): [from: number, to: number][] => {
  if (text.length <= WHOLE) return [[0, text.length]]
  const windows: [number, number][] = []
  for (let from = 0; from < Math.min(upTo, text.length);) {
    const to = cutAfter(text, from)
    windows.push([from, to])
    from = to
  }
  return windows
}
