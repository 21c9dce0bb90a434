/** The words, spaces and signs of a text, also in scripts that have no spaces. */
export const wordsIn = (text: string): string[] =>
  Array.from(
    new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text),
    (each) => each.segment,
  )

/** The start of a text, on one line. */
export function excerptOf(text: string): string {
  const letters = [...text.slice(0, 200).replace(/\s+/g, ' ').trim()]
  return letters.length > 60 ? `${letters.slice(0, 60).join('')}…` : letters.join('')
}

/** Tells two texts apart without keeping either. It is FNV-1a, and stored data depends on it. */
export function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return `${text.length}:${(hash >>> 0).toString(36)}`
}
