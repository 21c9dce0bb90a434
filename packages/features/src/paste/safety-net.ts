// The clipboard's plain text is what the copying program says that the writer saw.

/** What programs add to plain text in place of formatting: markers, addresses, fences. */
const ADDED =
  /(?<=^|\t)[ >"]*(?:(?:[-*+•]|\(?(?:\d+(?:\.\d+)*|([a-z])\1?|[ivxlcdm]+)[.)]|\d+(?:\.\d+)+|(?:\d+|\S)(?=\t)|o)\s+)+(?:\[x\])?|^\s*```.*|\]\([^\s)]*(?: "[^"\n]*")?\)|<(?:https?|mailto|tel):[^\s>]*>|[[(]https?:[^\s\])]*[\])]|\[\^[\w-]+\]|\[![a-z]+\]/gim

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
  const holds = (text: string): boolean => {
    let done = 0
    return text.split('\0').every((part) =>
      wordsOf(part).every((word, index) => {
        const at = letters.indexOf(word, done)
        const glued = index && at === done && !starts[at]
        done = at + word.length
        return at >= 0 && !glued
      }),
    )
  }
  // A word may go on after a link's address, or may not.
  return holds(plain) || holds(plain.replace(ADDED, (added) => (added[0] === ']' ? '\0' : ' ')))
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

/** How far ahead in the plain text a run is looked for. A short one would be found by chance. */
const reachOf = ({ length }: string): number => length + (length < 8 ? 20 : 5000)

/**
 * WebKit's HTML lacks the space at which a line wrapped after a span. Given each run of text in
 * turn, the result tells whether the plain text has just one space between it and the run before.
 */
export const spaceFinder = (given: string): ((run: string) => boolean) => {
  const plain = given.replaceAll('\u00a0', ' ')
  let [done, follows] = [0, false]
  return (text) => {
    const run = text.replaceAll('\u00a0', ' ').trim()
    if (!run) return false
    const at = plain.slice(done, done + reachOf(run)).indexOf(run)
    const spaced = follows && at === 1 && plain[done] === ' '
    follows = at >= 0
    if (follows) done += at + run.length
    return spaced
  }
}
