/** One replacement: at `from`, `removed` gave way to `inserted`. */
export type Patch = { from: number; removed: string; inserted: string }

/** How far `same` holds, in shrinking strides: engines compare slices far faster than a loop can. */
const extent = (limit: number, same: (done: number, stride: number) => boolean): number => {
  let done = 0
  for (let stride = 16_384; stride >= 1; stride >>= 2) {
    while (done + stride <= limit && same(done, stride)) done += stride
  }
  return done
}

export const isLowSurrogate = (text: string, at: number): boolean =>
  (text.charCodeAt(at) & 0xfc00) === 0xdc00

/**
 * The smallest patch from `before` to `after`. Where that is ambiguous, as when typing "l" beside
 * "l", `caret` (in `after`) says where the inserted text ends.
 */
export const diff = (before: string, after: string, caret?: number): Patch => {
  const shorter = Math.min(before.length, after.length)
  const prefix = (limit: number): number => {
    const length = extent(limit, (at, n) => before.slice(at, at + n) === after.slice(at, at + n))
    return length > 0 && isLowSurrogate(after, length) ? length - 1 : length
  }
  const suffix = (limit: number): number => {
    const tail = (text: string, at: number, n: number): string =>
      text.slice(text.length - at - n, text.length - at)
    const length = extent(limit, (at, n) => tail(before, at, n) === tail(after, at, n))
    return isLowSurrogate(after, after.length - length) ? length - 1 : length
  }
  let end = caret === undefined ? 0 : suffix(Math.min(shorter, after.length - caret))
  const from = prefix(shorter - end)
  if (from + end < shorter) end = suffix(shorter - from)
  return {
    from,
    removed: before.slice(from, before.length - end),
    inserted: after.slice(from, after.length - end),
  }
}

export const applyPatch = (text: string, { from, removed, inserted }: Patch): string =>
  text.slice(0, from) + inserted + text.slice(from + removed.length)
