import type { SyntaxNode } from '@lezer/common'
import { blockTree, currentDialect, definedIn, inlineRange, tokenize } from '@mdinput/core'
import type { Memory } from '@mdinput/text'

const TAGS = /<!--[^]*?-->|<\/?[a-z][\w-]*(?:\s[^<>]*)?\/?>|&#?\w+;/gi

/** A block's text without the markup, which holds letters and digits that the reader never sees. */
const wordsOf = (node: SyntaxNode, source: string, text: string): string =>
  node.name === 'HTMLBlock'
    ? source.replace(TAGS, ' ')
    : node.name.endsWith('Text')
      ? source
      : tokenize(source, 0, text)
          .map((token) => (token.kind === 'text' ? token.text : token.pair ? '' : ' '))
          .join('')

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

const countIn = (words: string): number => {
  let count = 0
  const take = (more: number): string => {
    count += more
    return ' '
  }
  const spaced = words
    .replace(IDEOGRAPH, () => take(1))
    .replace(UNSPACED, (run) => take(countUnspaced(run)))
  return count + spaced.split(BREAK).filter((word) => WORDLIKE.test(word)).length
}

/** In characters. A long text is counted in steps of this much, so that keys get through in between. */
const STEP = 32_000

/** Makes a function that counts words, and recounts only the blocks that are new since its last call. */
export const wordCounter = (memory: Memory): ((text: string) => Generator<void, number>) => {
  let known = new Map<string, number>()
  let { dialect } = memory
  return function* (text) {
    if (dialect !== (dialect = memory.withParseCache(currentDialect))) known.clear()
    for (let parsed = STEP; parsed < text.length; parsed += STEP)
      yield void memory.withParseCache(() => blockTree(text, parsed))
    const tree = memory.withParseCache(() => blockTree(text))
    const seen = new Map<string, number>()
    let total = 0
    const countFrom = (from: number): void =>
      tree.iterate({
        from,
        to: from + STEP,
        enter({ name, node }) {
          const isLiteral = /^(?:HTMLBlock|CodeText|VerbatimText)$/.test(name)
          const range = isLiteral ? node : inlineRange(node)
          if (!range) return true
          if (node.from < from || node.from >= from + STEP) return false
          const source = text.slice(range.from, range.to)
          const key = `${isLiteral || definedIn(source, text)} ${source}`
          const count = known.get(key) ?? countIn(wordsOf(node, source, text))
          // An edit may end this count early, and the next one goes on from what it found.
          for (const counts of [known, seen]) counts.set(key, count)
          total += count
          return false
        },
      })
    for (let from = 0; from < text.length; from += STEP) {
      if (from) yield
      memory.withParseCache(() => countFrom(from))
    }
    known = seen
    return total
  }
}
