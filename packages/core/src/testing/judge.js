// Judges inline formatting by micromark (through remark), which shares no code with the Stylers.
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

const parser = unified().use(remarkParse).use(remarkGfm).freeze()
const MARKS = { strong: 'bold', emphasis: 'italic', delete: 'strikethrough' }
const TAGS = {
  strong: 'bold',
  b: 'bold',
  em: 'italic',
  i: 'italic',
  del: 'strikethrough',
  u: 'underline',
}
const isLetter = (char) => /[\p{L}\p{N}]/u.test(char)

/** The letters of a document with their formats and offsets, and all else that a reader sees. */
export function read(source) {
  const letters = []
  let shape = ''
  let blocks = 0
  const walk = (node, context) => {
    const { type, children } = node
    if (type === 'text' || type === 'inlineCode') {
      // remark gives no position to the addresses that it finds after parsing.
      let at = node.position?.start.offset
      const slice = node.position ? source.slice(at, node.position.end.offset) : ''
      const plain = slice.replace(/&#?\w+;/g, (entity) => ' '.repeat(entity.length))
      let done = 0
      for (const char of node.value) {
        shape += char
        if (!isLetter(char)) continue
        const index = plain.indexOf(char, done)
        if (index >= 0) done = index + char.length
        const formats = [...new Set(context.formats)].sort()
        const offset = index < 0 ? undefined : at + index
        letters.push({ ...context, char, formats, offset, code: type === 'inlineCode' })
      }
      return
    }
    const visible = !MARKS[type]
    const name = type.replace('Reference', '')
    if (visible)
      shape += `⟦${[name, node.url, node.identifier, node.depth, node.checked, node.alt, node.value]}:`
    const inner = {
      formats: [...context.formats, ...(visible ? [] : [MARKS[type]])],
      block: /paragraph|heading|tableCell/.test(type) ? ++blocks : context.block,
      span: node.position?.start.offset,
    }
    for (const child of children ?? []) {
      const [, closing, tag] = (child.type === 'html' && /^<(\/?)(\w+)>$/.exec(child.value)) || []
      if (!TAGS[tag] || !inner.block) walk(child, inner)
      else if (!closing) inner.formats = [...inner.formats, TAGS[tag]]
      else inner.formats = inner.formats.filter((_, at, all) => at !== all.lastIndexOf(TAGS[tag]))
    }
    if (visible) shape += '⟧'
  }
  walk(parser.parse(source), { formats: [] })
  return { letters, shape }
}

export const meaning = ({ letters, shape }) => ({
  shape,
  formats: letters.map(({ formats }) => formats.join()).join(' '),
})

/** What the rule asks for: if every selected letter has the format none does, else all do. */
export function expected(before, { from, to }, format) {
  const isSelected = ({ offset }) => from <= offset && offset < to
  const selected = before.letters.filter(isSelected)
  const on = !selected.every(({ formats }) => formats.includes(format))
  const letters = before.letters.map((letter) => {
    if (!isSelected(letter)) return letter
    const others = letter.formats.filter((other) => other !== format)
    return { ...letter, formats: on ? [...others, format].sort() : others }
  })
  return meaning({ letters, shape: before.shape })
}
