import {
  change,
  lineEnd,
  lineStart,
  replace,
  type Replacement,
  type Doc,
  type Range,
} from '../edit'
import { continuation, lineAt, type Line } from '../structure/lines'
import { blockTree } from '../structure/tree'

export const lineIn = (text: string, at: number): Line => lineAt(text, blockTree(text, at), at)

/** Puts a blank line above the line at `at` if the block above would swallow it. */
const keepApart = (doc: Doc, at: number): Doc => {
  const { text } = doc
  if (at > text.length) return doc
  const { from, to, start, leaf, lazy, blank, containers } = lineIn(text, at)
  const swallowed =
    leaf &&
    leaf.from < from &&
    !blank &&
    !leaf.name.includes('Code') &&
    (lazy ||
      !/Paragraph|Task/.test(leaf.name) ||
      /^\s*(\d+[.)]|[-*+])(\s|$)/.test(text.slice(start, to)))
  // An empty item cannot interrupt a paragraph; a dash there even makes it a heading.
  const inner = containers.at(-1)
  const underlines =
    blank &&
    inner?.item &&
    inner.first &&
    !inner.node.prevSibling &&
    from > 0 &&
    inner.node.parent!.prevSibling?.name === 'Paragraph' &&
    inner.node.parent!.prevSibling.to === from - 1
  // An item or quote that is empty now will take in this line as soon as it has text.
  const above =
    from > 0 && leaf?.name === 'Paragraph' && !inner?.first ? lineIn(text, from - 1) : undefined
  const exposed = above?.blank && above.containers.at(-1)?.first
  if (!swallowed && !underlines && !exposed) return doc
  const prefix = continuation(containers.filter(({ first }) => !first)).trimEnd()
  return change(doc, [{ from, to: from, insert: `${prefix}\n` }])
}

/** Makes changes, then adds the blank lines that the lines of `range` need to stand apart. */
export const changeLines = (doc: Doc, changes: Replacement[], range: Range): Doc => {
  const next = change(doc, changes)
  const moved = change({ ...doc, ...range }, changes)
  const end = lineEnd(next.text, moved.to)
  return keepApart(keepApart(next, end + 1), lineStart(next.text, moved.from))
}

/** Replaces `range` with a block on lines of its own, in the same containers, and selects it. */
export const placeBlock = (doc: Doc, range: Range, block: string): Doc => {
  const { text } = doc
  const line = lineIn(text, range.from)
  const prefix = continuation(line.containers)
  const gap = `\n${prefix.trimEnd()}\n${prefix}`
  const from = Math.max(range.from, line.start)
  const end = lineEnd(text, Math.max(from, range.to))
  const [before, after] = [
    text.slice(line.start, from).trimEnd(),
    text.slice(Math.max(from, range.to), end).trimStart(),
  ]
  const hasText = (at: number): boolean =>
    /[^\s>]/.test(text.slice(lineStart(text, at), lineEnd(text, at)))
  const crowded =
    line.from > 0 && hasText(line.from - 1) && !line.containers.some(({ first }) => first)
  const head = text.slice(line.from, line.start)
  return replace(
    doc,
    { from: line.from, to: end - after.length },
    before ? head + before + gap : crowded ? gap.slice(1) : head,
    block.replace(/\n(?=(.?))/g, (_, next) => `\n${next ? prefix : prefix.trimEnd()}`),
    after ? gap : end < text.length && hasText(end + 1) ? `\n${prefix.trimEnd()}` : '',
  )
}

/** Where a new block goes without cutting into one: before a line at its very start, else after. */
export const besideBlock = ({ text, from, to }: Doc): Range => {
  const line = lineAt(text, blockTree(text, to + 20_000), Math.max(from, to - 1))
  const { leaf } = line
  const starts = from === to && to <= line.start && (!leaf || leaf.from >= line.from)
  const at = starts
    ? line.start
    : leaf && leaf.name !== 'Paragraph'
      ? Math.max(line.to, leaf.to)
      : line.to
  return { from: at, to: at }
}
