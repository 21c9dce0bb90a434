const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

/** Compares arrays, plain objects and patterns by content, and everything else by identity. */
export function sameData(a: unknown, b: unknown, ignored: readonly string[] = []): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => sameData(item, b[i], ignored))
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b)
  // A React element leads to its owner, and from there to the whole app.
  if (!isPlain(a) || !isPlain(b) || '$$typeof' in a) return false
  for (const key in a)
    if (!ignored.includes(key) && !sameData(a[key], b[key], ignored)) return false
  for (const key in b)
    if (!(key in a) && b[key] !== undefined && !ignored.includes(key)) return false
  return true
}
