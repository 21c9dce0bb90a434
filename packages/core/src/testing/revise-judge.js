// Judges a deletion or a copy by micromark (through remark), which shares no code with the Stylers.
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

const parser = unified()
  .use([remarkParse, remarkGfm, [remarkMath, { singleDollarTextMath: true }]])
  .freeze()
const withMatter = parser().use(remarkFrontmatter).freeze()

const MARKS = { strong: 'bold', b: 'bold', emphasis: 'italic', em: 'italic', i: 'italic' }
Object.assign(MARKS, { delete: 'struck', del: 'struck' })
const isLetter = (char) => /[\p{L}\p{N}]/u.test(char)

/** Every character that a reader sees, with its formats, its link, its block and its offset. */
export function readShown(source) {
  const root = (/^---\n[^]*\n---$/m.test(source) ? withMatter : parser).parse(source)
  const urls = new Map()
  const define = (node) => {
    if (node.type === 'definition' && !urls.has(node.identifier))
      urls.set(node.identifier, node.url)
    node.children?.forEach(define)
  }
  define(root)
  const chars = []
  const add = (value, { position }, context) => {
    const slice = position ? source.slice(position.start.offset, position.end.offset) : ''
    const plain = slice.replace(/&#?\w+;/g, (entity) => ' '.repeat(entity.length))
    let done = context.skip?.exec(plain)?.[0].length ?? 0
    for (const char of value.replace(/\s/g, '')) {
      const index = plain.indexOf(char, done)
      if (index >= 0) done = index + char.length
      const offset = index < 0 ? undefined : position.start.offset + index
      chars.push({ ...context, char, offset })
    }
  }
  const inline = (node, context) => {
    const { type, children = [], position } = node
    const url = node.url ?? urls.get(node.identifier)
    if (type === 'text') return add(node.value, node, context)
    if (/^inline/.test(type))
      return add(node.value, node, { ...context, marks: [...context.marks, type], skip: /^[`$]+/ })
    if (type === 'html' && !/^<(br|img)/.test(node.value)) return
    if (/^(image|footnoteReference|html)/.test(type))
      return chars.push({
        ...context,
        char: `⟦${url ?? node.value ?? type}⟧`,
        offset: position.start.offset,
      })
    const isBare = type === 'link' && !/[[<]/.test(source[position?.start.offset] ?? '')
    let inner = { ...context, marks: [...context.marks, MARKS[type] ?? []].flat() }
    if (/^link/.test(type)) Object.assign(inner, { url, isBare })
    for (const child of children) {
      const [, closes, tag] = (child.type === 'html' && /^<(\/?)(\w+)>$/.exec(child.value)) || []
      const { marks } = inner
      if (!MARKS[tag]) inline(child, inner)
      else if (!closes) inner = { ...inner, marks: [...marks, MARKS[tag]] }
      else
        inner = { ...inner, marks: marks.filter((_, at) => at !== marks.lastIndexOf(MARKS[tag])) }
    }
  }
  const walk = (node, path, top) => {
    const { type, position } = node
    const kind = [...path, type + (node.depth ?? '')].join(' ')
    const block = { kind, type, top, from: position.start.offset, to: position.end.offset }
    const context = { block, marks: [] }
    // A task that has no text reads as a bullet with brackets.
    if (path[0] && /^\[[ x]\]$/.test(source.slice(block.from, block.to).trim())) return
    if (/^(paragraph|heading|tableCell)$/.test(type)) inline(node, context)
    else if (/^(code|math|yaml)$/.test(type))
      add(node.value, node, { ...context, skip: /^(?:(?:```|~~~|\$\$|---).*)?/ })
    else if (type === 'html')
      add(node.value.replace(/<[^]*?>/g, ''), node, { ...context, isSource: true })
    else if (type === 'thematicBreak')
      chars.push({ ...context, char: '⟦rule⟧', offset: block.from })
    else
      for (const child of node.children ?? []) {
        const own = type === 'list' ? [node.ordered ? 'numbers' : 'bullets'] : []
        if (/quote|footnote/.test(type)) own.push(type)
        walk(child, [...path, ...own], /^table/.test(type) && top.type === 'table' ? top : child)
      }
  }
  walk(root, [], root)
  return chars
}

/** A mark may let go of the punctuation at its edge, as it does for bold. */
const lookOf = ({ char, marks, url, isBare }) => {
  const own = isLetter(char) ? marks : marks.filter((mark) => /^inline/.test(mark))
  // A bare address that is edited within leads to what it says.
  return `${[...new Set(own)].sort()} ${isBare ? '' : (url ?? '')}`
}

const looksAlike = (a, b) =>
  lookOf(a) === lookOf(b) ||
  (a.isBare && b.url === a.url && lookOf(a) === lookOf({ ...b, isBare: true }))

/** Why `got` is not the `wanted` characters, if it is not. A block in `touched` may have become another. */
function faultIn(wanted, got, touched) {
  for (let index = 0; index < Math.max(wanted.length, got.length); index++) {
    const [a, b] = [wanted[index], got[index]]
    if (a?.char !== b?.char) return `shows ${b?.char} in the place of ${a?.char}`
    if (a.isTyped) continue
    if (!looksAlike(a, b)) return `${a.char} was (${lookOf(a)}), and is (${lookOf(b)})`
    // What is left of an item whose first line has gone may have to move up a level.
    const [old, now] = [a, b].map(({ block }) =>
      block.kind.replace(/(?:(?:bullets|numbers) )+/g, 'list '),
    )
    if (old !== now && !touched.includes(a.block)) return `a ${old} became a ${now}`
  }
}

export const SELECTIONS = {
  'in a format': (first, last, held) =>
    first.block === last.block &&
    held.every((char) => lookOf(char) === lookOf(first) && lookOf(char) !== ' '),
  'across formats': (first, last, held) =>
    first.block === last.block && held.some((char) => lookOf(char) !== lookOf(first)),
  // Within a table, a selection is a rectangle of cells.
  'across blocks': (first, last) =>
    first.block !== last.block &&
    !(first.block.type === 'tableCell' && first.block.top === last.block.top),
}

/** A selection whose ends are in visible text, half of the time at the edges of words. */
function pickSelection(chars, kind, random) {
  for (let tries = 0; tries < 300; tries++) {
    let start = random(chars.length)
    let end = Math.min(chars.length - 1, start + random(kind === 'across blocks' ? 200 : 40))
    const touch = (a, b) => a && b && a.offset + a.char.length === b.offset
    if (random(2)) while (touch(chars[start - 1], chars[start])) start--
    if (random(2)) while (touch(chars[end], chars[end + 1])) end++
    const [first, last] = [chars[start], chars[end]]
    const isVisible = (char) =>
      char && char.offset !== undefined && !char.isSource && char.char[0] !== '⟦'
    if (
      isVisible(first) &&
      isVisible(last) &&
      SELECTIONS[kind](first, last, chars.slice(start, end + 1))
    )
      return { start, end, from: first.offset, to: last.offset + last.char.length }
  }
}

/** The lines above and below the top-level blocks that a selection touches, and their next neighbours. */
const outside = (source, from, to) => [
  source.slice(0, Math.max(0, source.lastIndexOf('\n\n', from))).trimEnd(),
  source.slice(to).replace(/^[^]*?(?:\n\n(?=[\p{L}#])|$)/u, ''),
]

export const REVISIONS = {
  delete: (core, doc, chars, picked) => judgeReplacing(core, doc, chars, picked, ''),
  type: (core, doc, chars, picked) => judgeReplacing(core, doc, chars, picked, 'Z'),
  copy(core, doc, chars, { start, end }) {
    const { text, markdown } = core.copyVisible(doc)
    const held = chars.slice(start, end + 1)
    const wanted = held.map(({ char }) => char).join('')
    if (!markdown) return text.replace(/\s/g, '') === wanted ? undefined : `copies ${text}`
    // The text of a footnote is not part of a copy of its mark.
    if (wanted.includes('⟦footnote')) return undefined
    const blocks = held.map(({ block }) => block)
    const fault = faultIn(
      held,
      readShown(text),
      blocks[0] === blocks.at(-1) ? blocks : blocks.filter(({ kind }) => kind.includes(' ')),
    )
    return fault && `${fault}: ${JSON.stringify(text)}`
  },
}

function judgeReplacing(core, { text, from, to }, chars, { start, end }, typed) {
  const state = core.splitSelection({ value: text, selectionStart: from, selectionEnd: to })
  const next = core.joinSelection(
    core.firstOf(core.replaceVisible(typed), core.insert(typed))(state),
  )
  const wanted = chars.toSpliced(
    start,
    end - start + 1,
    ...(typed ? [{ char: typed, isTyped: true }] : []),
  )
  const [first, last] = [chars[start].block, chars[end].block]
  const [above, below] = outside(
    text,
    first.top.position.start.offset,
    last.top.position.end.offset,
  )
  const fault =
    faultIn(wanted, readShown(next.value), [first, last]) ??
    (next.value.startsWith(above) && next.value.endsWith(below)
      ? undefined
      : 'changes bytes elsewhere') ??
    (next.value.slice(0, next.selectionEnd).endsWith(typed) ? undefined : 'loses the caret')
  const caret = next.selectionEnd
  return (
    fault &&
    `${fault}: ${JSON.stringify(`${next.value.slice(Math.max(0, caret - 100), caret)}‸${next.value.slice(caret, caret + 100)}`)}`
  )
}

/** Makes `count` revisions of one kind, each in a selection of one kind. Gives those that break the rule. */
export function tryRevisions(core, { revision, selection, nextText, random, count }) {
  const faults = []
  for (let made = 0; made < count;) {
    const text = nextText()
    const chars = readShown(text)
    for (let turn = 0; turn < 4 && made < count; turn++) {
      const picked = pickSelection(chars, selection, random)
      if (!picked) break
      made++
      const { from, to } = picked
      const fault = REVISIONS[revision](core, { text, from, to }, chars, picked)
      const marked = `${text.slice(Math.max(0, from - 80), from)}«${text.slice(from, to)}»${text.slice(to, to + 80)}`
      if (fault) faults.push({ marked, fault })
    }
  }
  return faults
}
