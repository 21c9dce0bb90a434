/** Finds a global pattern at or after an offset. */
export type Search = (pattern: RegExp, from: number) => RegExpExecArray | null

/** It remembers its last answer for each pattern, so that many searches cost one pass. */
export function searchIn(text: string): Search {
  const known = new Map<RegExp, [from: number, found: RegExpExecArray | null]>()
  return (pattern, from) => {
    const [start = Infinity, last = null] = known.get(pattern) ?? []
    if (start <= from && (!last || last.index >= from)) return last
    const found = matchAt(pattern, text, from)
    known.set(pattern, [from, found])
    return found
  }
}

/** Tries a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}

export const matchEnd = (match: RegExpExecArray): number => match.index + match[0].length
