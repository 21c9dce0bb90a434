const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

const distance = (name: string, query: string): number => {
  const at = name.indexOf(query)
  if (at < 0) return Infinity
  if (at === 0) return name === query ? 0 : 1
  return /[\s_-]/.test(name.charAt(at - 1)) ? 2 : Infinity
}

/** The items with a name that is the query, starts with it, or has a word that does, in that order. */
export const rank = <Item>(
  items: readonly Item[],
  query: string,
  namesOf: (item: Item) => string[],
): Item[] => {
  const folded = fold(query)
  return items
    .map((item) => {
      // The first name is the one that is shown, so it wins over the others.
      const distances = namesOf(item).map((name, at) => distance(fold(name), folded) + (at && 1.5))
      return { item, distance: Math.min(...distances) }
    })
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance)
    .map(({ item }) => item)
}
