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
