// The clipboard's plain text is what the copying program says that the writer saw.

/** What programs add to plain text in place of formatting: markers, addresses, fences. */
const ADDED =
  /(?<=^|\t)[ >"]*(?:(?:[-*+•]|\(?(?:\d+(?:\.\d+)*|([a-z])\1?|[ivxlcdm]+)[.)]|\d+(?:\.\d+)+|\d+(?=\t)|o)\s+)+(?:\[x\])?|^\s*```.*|\]\([^\s)]*(?: "[^"\n]*")?\)|<(?:https?|mailto|tel):[^\s>]*>|[[(]https?:[^\s\])]*[\])]|\[\^[\w-]+\]|\[![a-z]+\]/gim

/** Letters and digits, in one case and form: styles change the case, and formulas the form. */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}\s]+/gu, '')
    .match(/\S+/g) ?? []

/** Whether `seen` has all the words of the plain text, in their order and as far apart. It may have more. */
export const keepsWords = (seen: string, plain: string): boolean => {
  if (seen.replace(/\s+/g, ' ').trim() === plain.replace(/\s+/g, ' ').trim()) return true
  const words = wordsOf(seen)
  const letters = words.join('')
  const starts = new Uint8Array(letters.length + 1)
  words.reduce((at, word) => ((starts[at] = 1), at + word.length), 0)
  let done = 0
  for (const word of wordsOf(plain.replace(ADDED, (added) => (added[0] === ']' ? '' : ' ')))) {
    const at = letters.indexOf(word, done)
    if (at < 0 || (at === done && !starts[at])) return false
    done = at + word.length
  }
  return true
}

const squeezed = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** The plain text, less whatever of the hidden text has come along in it. */
export const withoutHidden = (plain: string, hidden: string[], seen: string): string => {
  if (!hidden[0]) return plain
  const shown = squeezed(seen)
  const given = squeezed(plain)
  return [...new Set(hidden.flatMap((text) => [text, ...text.split(/\n\s*\n/)]).map(squeezed))]
    .filter((text) => given.includes(text) && !shown.includes(text))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, text) => {
      const pattern = text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll(' ', '\\s+')
      return rest.replace(new RegExp(pattern, 'g'), '')
    }, plain)
}
