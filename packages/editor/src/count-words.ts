/** Syntax that holds letters or digits which the reader never sees. */
const MARKUP = new RegExp(
  [
    /^[\s>]*(?:```|~~~).*/,
    /^\s*\[[^\]^][^\]]*\]:\s.*/,
    /^[\s>]*(?:(?:[-+*]|\d{1,9}[.)])\s+)+(?:\[[ xX]\]\s)?/,
    /\]\([^()]*(?:\([^()]*\)[^()]*)?\)|\]\[[^[\]]*\]|\[\^[^[\]]*\]/,
    /<\/?[a-zA-Z][\w-]*(?:\s[^<>]*)?\/?>|&#?\w+;/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

/** Word processors count each of these as a word. */
const IDEOGRAPH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]\p{M}*/gu
/** These scripts have words but no spaces, so finding them takes a dictionary. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]+/gu
const BREAK = /[\s|—–、。，；：！？（）「」\u1361]+/
const WORDLIKE = /[\p{L}\p{N}]/u

let segmenter: Intl.Segmenter | undefined

const countUnspaced = (run: string): number => {
  if (typeof Intl.Segmenter !== 'function') return 1
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' })
  let count = 0
  for (const { isWordLike } of segmenter.segment(run)) if (isWordLike) count++
  return count
}

const countLine = (line: string): number => {
  let count = 0
  const take = (words: number): string => {
    count += words
    return ' '
  }
  const spaced = line
    .replace(MARKUP, ' ')
    .replace(IDEOGRAPH, () => take(1))
    .replace(UNSPACED, (run) => take(countUnspaced(run)))
  return count + spaced.split(BREAK).filter((word) => WORDLIKE.test(word)).length
}

/** Makes a function that counts words, and recounts only the lines that are new since its last call. */
export const wordCounter = (): ((text: string) => number) => {
  let known = new Map<string, number>()
  return (text) => {
    const seen = new Map<string, number>()
    let total = 0
    for (const line of text.split('\n')) {
      const count = known.get(line) ?? seen.get(line) ?? countLine(line)
      seen.set(line, count)
      total += count
    }
    known = seen
    return total
  }
}
