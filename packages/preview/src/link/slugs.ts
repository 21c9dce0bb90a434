/** A heading's id as GitHub makes it. github-slugger spells these classes out, in 4 kB. */
export const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{Alpha}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-')

/** Gives each heading of one document an id that no other has: `a`, `a-1`, `a-2`. */
export function uniqueSlugs(): (text: string) => string {
  const repeats = new Map<string, number>()
  return (text) => {
    const base = slugOf(text)
    let slug = base
    while (repeats.has(slug))
      slug = `${base}-${repeats.set(base, repeats.get(base)! + 1).get(base)}`
    repeats.set(slug, 0)
    return slug
  }
}
