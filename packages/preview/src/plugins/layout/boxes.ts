import {
  asidesIn,
  change,
  fenceEnd,
  isCode,
  lineEnd,
  lineStart,
  select,
  styler,
  treeAround,
  withAsides,
} from '@mdinput/core'
import type { Doc, Range, Styler } from '@mdinput/core'

const at = (from: number, insert: string) => ({ from, to: from, insert })

/** `end` is that of its first line, and `words` are what follows the colons there. */
type Box = Range & { kind: string; end: number; words: string }

/** The innermost box of one of these kinds that holds the selection. */
export function boxAround({ text, from, to }: Doc, kinds: readonly string[]): Box | undefined {
  const box = asidesIn(text, to).findLast(
    (each) => kinds.includes(each.kind) && each.from <= from && to <= each.to,
  )
  if (!box) return undefined
  const end = lineEnd(text, box.from)
  return { ...box, end, words: text.slice(box.from, end).replace(/^:+/, '').trim().toLowerCase() }
}

/** Puts lines around the top-level blocks that are selected. Each gets whole, so that none is cut in two. */
function enclose(doc: Doc, opening: string, closing = ':::'): Doc | undefined {
  const { text } = doc
  const end = doc.to > doc.from && text[doc.to - 1] === '\n' ? doc.to - 1 : doc.to
  const blocks = []
  for (let node = treeAround(text, end).topNode.firstChild; node; node = node.nextSibling)
    if (node.to >= doc.from && lineStart(text, node.from) <= end) blocks.push(node)
  const [first, last] = [blocks[0], blocks.at(-1)]
  if (!first || !last) {
    const next = change(doc, [{ ...doc, insert: `${opening}\n\n${closing}` }])
    return select(next, doc.from + opening.length + 1)
  }
  const isOpen = isCode(last) && last.name !== 'CodeBlock' && !fenceEnd(last)
  if (first.name === 'FrontMatter' || isOpen) return undefined
  const { from, to } = withAsides(text, { from: lineStart(text, first.from), to: last.to })
  // Only a blank line ends HTML, and keeps a line out of the list or quote before it.
  const isTight = /Paragraph|Heading|Code|Aside/.test(last.name) && text[last.from] !== '<'
  const gap = isTight ? '\n' : '\n\n'
  const next = change(doc, [at(from, `${opening}\n`), at(lineEnd(text, to), gap + closing)])
  const moved = (position: number): number =>
    Math.max(from, Math.min(position, to)) + opening.length + 1
  return select(next, moved(doc.from), moved(doc.to))
}

/** Sets `words` on the box of these kinds at the selection. The same words again take the box away. */
export function toggleBox(doc: Doc, words: string, kinds: readonly string[]): Doc | undefined {
  const { text } = doc
  const box = boxAround(doc, kinds)
  if (!box) return enclose(doc, `::: ${words}`)
  if (box.words !== words)
    return change(doc, [{ from: box.from, to: box.end, insert: `::: ${words}` }])
  const last = lineStart(text, box.to)
  const isClosed = last > box.from && /^[\s>]*:{3,}\s*$/.test(text.slice(last, box.to))
  // Without its lines, the box's text must not run into what stands beside it.
  const joinsAbove = /[^\n]\n$/.test(text.slice(Math.max(0, box.from - 2), box.from))
  const joinsBelow = /^\n[^\n]/.test(text.slice(box.to, box.to + 2))
  const besideBox = (position: number): boolean => text.startsWith(':::', lineStart(text, position))
  const keepsAbove = joinsAbove && !besideBox(box.from - 1)
  const opening = { from: box.from, to: Math.min(text.length, box.end + (keepsAbove ? 0 : 1)) }
  const from = Math.max(opening.to, last - (text[last - 2] === '\n' ? 2 : 1))
  const closing = { from, to: box.to, insert: joinsBelow && !besideBox(box.to + 1) ? '\n' : '' }
  return change(doc, [{ ...opening, insert: '' }, ...(isClosed ? [closing] : [])])
}

export const box = (words: string, kinds: readonly string[]): Styler =>
  styler((doc) => toggleBox(doc, words, kinds))

/** The selection is the first of two columns. */
export const columns: Styler = styler((doc) =>
  enclose(doc, '::: columns\n::: column 6', ':::\n::: column 6\n\n:::\n:::'),
)
