import { textOf, type Block, type Item } from '../model'
import { LEVEL_INDENT } from './lists'
import type { Page, Rule } from './page'
import { points } from './styles'

// Word writes a list as paragraphs, each with its list and level in a style and its marker as text.

const ROMAN = /^m{0,3}(c[md]|d?c{0,3})(x[cl]|l?x{0,3})(i[xv]|v?i{0,3})$/
const DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 }

const fromRoman = (numeral: string): number =>
  [...numeral].reduce((sum, letter, index) => {
    const value = DIGITS[letter]!
    return sum + (value < (DIGITS[numeral[index + 1] ?? ''] ?? 0) ? -value : value)
  }, 0)

/** The number that a marker stands for. `i.` may be first or ninth: its level's format or its turn tells. */
const numberOf = (marker: string, format: string, previous: number): number | undefined => {
  const [, digits, letters] =
    /^[([]?(?:(?:\d+\.)*(\d{1,9})|([a-z]+))[.)\]:-]?$/.exec(marker.toLowerCase()) ?? []
  if (digits) return Number(digits)
  if (!letters)
    return /^\(?\p{L}{1,3}[.)、]$/u.test(marker) && !/[a-z]/i.test(marker)
      ? previous + 1
      : undefined
  const alpha = /^(.)\1*$/.test(letters)
    ? parseInt(letters[0]!, 36) - 9 + 26 * (letters.length - 1)
    : undefined
  const roman = ROMAN.test(letters) ? fromRoman(letters) : undefined
  if (!alpha || !roman) return alpha ?? roman
  if (/alpha|roman/.test(format)) return format.includes('alpha') ? alpha : roman
  return alpha === previous + 1 || (/^[cdlm]$/.test(letters) && roman !== previous + 1)
    ? alpha
    : roman
}

/** Takes the marker out of a paragraph, and gives its text. */
const takeMarker = (paragraph: Element, page: Page): string | undefined => {
  const walker = paragraph.ownerDocument.createTreeWalker(paragraph)
  for (let node; (node = walker.nextNode());) {
    const parts: ChildNode[] = []
    if (node.nodeType === Node.COMMENT_NODE && node.nodeValue!.startsWith('[if !supportLists]'))
      for (
        let next = node.nextSibling;
        next && next.nodeType !== Node.COMMENT_NODE;
        next = next.nextSibling
      )
        parts.push(next)
    else if (node.nodeType === Node.ELEMENT_NODE) {
      const style = page.styles.of(node as Element)
      if (style['mso-list'] === 'ignore' || style['mso-special-format']) parts.push(node as Element)
    } else if (node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim()) return
    if (!parts[0]) continue
    for (const part of parts) part.remove()
    return parts
      .map((part) => part.textContent)
      .join('')
      .replace(/\s+/g, ' ')
      .trim()
  }
}

export const BULLET = /^\s*[•·▪◦‣●○■](\s*)/

/** A bullet that was typed, or that a program has turned into text. */
export const asTypedItem = (block: Block): Block => {
  if (block.type !== 'paragraph' || !BULLET.test(block.runs[0]?.text ?? '')) return block
  const text = textOf(block.runs)
  const [marker, space] = BULLET.exec(text)!
  let { length } = marker
  if (!space || text.trim().includes('\n')) return block
  for (const run of block.runs) {
    const cut = Math.min(length, run.text.length)
    run.text = run.text.slice(cut)
    length -= cut
  }
  return { type: 'item', blocks: [block], level: 1, indent: LEVEL_INDENT }
}

export const readWordItem: Rule = ({ element, tag, style, look }, page) => {
  const [, list, given = 1] = /(l\d+) level(\d+)/.exec(style['mso-list'] ?? '') ?? []
  if (
    !(/^(p|div|h\d)$/.test(tag) || (list && tag === 'pre')) ||
    !(list || page.office) ||
    element.querySelector('p, div, table')
  )
    return
  const marker = takeMarker(element, page)
  if (marker === undefined && !(list && tag === 'p')) return
  const level = Number(given)
  const levelStyle = page.styles.ofLevel(list ?? '', level)
  const format = levelStyle['mso-level-number-format'] ?? ''
  const key = `${list} ${level}`
  const previous = page.counts.get(key) ?? 0
  const read = marker ? numberOf(marker, format, previous) : undefined
  // The symbol fonts have their bullets where other fonts have letters, which come in their turn.
  const isBullet =
    !marker ||
    (/^(bullet|image)$/.test(format) && marker.length < 3) ||
    (/^\D$/u.test(marker) && !/alpha|roman/.test(format) && read !== 1 && read !== previous + 1) ||
    !/[\p{L}\p{N}]/u.test(marker)
  const number = isBullet ? undefined : read
  // A heading's number, and a marker with words in it, are a part of the text.
  if (tag[0] === 'h' || !(isBullet || number !== undefined)) {
    if (isBullet) page.skip(marker ?? '')
    else element.prepend(`${marker} `)
    return
  }
  if (number !== undefined) page.counts.set(key, number)
  page.counts.delete(`${list} ${level + 1}`)
  page.endParagraph()
  page.skip(marker ?? '')
  const margin = style['margin-left'] ?? style.margin?.split(' ')[3]
  const item: Item = {
    type: 'item',
    blocks: page.blocksIn(element, tag === 'pre' ? { ...look, keeps: undefined } : look),
    level,
    number,
    path: /\d\.\d/.test(marker ?? '') ? marker : undefined,
    list: list ?? 'slide',
    indent: points(margin) ?? points(levelStyle['margin-left']) ?? level * LEVEL_INDENT,
  }
  page.add(item)
  return true
}
