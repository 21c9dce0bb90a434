/** A piece of text that stands at `from` in the old text and at `to` in the new one. */
export type Anchor = { from: number; to: number; length: number }

/** The most anchors that are in the same order in both texts. They come sorted by `from`. */
const inOrder = (anchors: Anchor[]): Anchor[] => {
  type Chain = { anchor: Anchor; rest?: Chain }
  // For each length, the chain that ends earliest in the new text.
  const chains: Chain[] = []
  for (const anchor of anchors) {
    let [low, high] = [0, chains.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (chains[middle]!.anchor.to < anchor.to) low = middle + 1
      else high = middle
    }
    chains[low] = { anchor, rest: chains[low - 1] }
  }
  const longest: Anchor[] = []
  for (let chain = chains.at(-1); chain; chain = chain.rest) longest.push(chain.anchor)
  return longest.reverse()
}

const placesOf = (text: string, pattern: RegExp): Map<string, number[]> => {
  const places = new Map<string, number[]>()
  for (const { 0: piece, index } of text.matchAll(pattern)) {
    const known = places.get(piece)
    if (known) known.push(index)
    else places.set(piece, [index])
  }
  return places
}

/**
 * What two texts have in common, in pieces that match `pattern`. A piece that both hold equally
 * often is taken to be the same, occurrence by occurrence. Unlike a search for the shortest edit,
 * that takes no longer for ten thousand differences than for two.
 */
export const anchorsBetween = (before: string, after: string, pattern: RegExp): Anchor[] => {
  const anchors: Anchor[] = []
  const later = placesOf(after, pattern)
  for (const [piece, places] of placesOf(before, pattern)) {
    const others = later.get(piece)
    if (others?.length !== places.length) continue
    places.forEach((from, nth) => anchors.push({ from, to: others[nth]!, length: piece.length }))
  }
  return inOrder(anchors.sort((a, b) => a.from - b.from))
}
