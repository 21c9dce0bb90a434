import { Tree } from '@lezer/common'
import { lineEnd, lineStart, type Patch } from '@mdinput/text'
import type { Dialect } from '../syntax/dialect'

/** A node's children as trees, and where they start. Lezer packs small ones into buffers. */
const childrenOf = (tree: Tree): [children: readonly Tree[], positions: readonly number[]] => {
  if (tree.children.every((child) => child instanceof Tree)) return [tree.children, tree.positions]
  const [children, positions]: [Tree[], number[]] = [[], []]
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) {
    children.push(node.toTree())
    positions.push(node.from)
  }
  return [children, positions]
}

/** Moves the nodes after `at` by `delta`, and lengthens those that hold it. */
const stretch = (tree: Tree, at: number, delta: number): Tree => {
  const [children, positions] = childrenOf(tree)
  return new Tree(
    tree.type,
    children.map((child, index) => {
      const offset = at - positions[index]!
      return offset > 0 && offset <= child.length ? stretch(child, offset, delta) : child
    }),
    positions.map((position) => (position >= at ? position + delta : position)),
    tree.length + delta,
    tree.propValues,
  )
}

/**
 * The tree after an edit that cannot change any block, as most typing cannot. Parsing again would
 * read all of a long paragraph or fence.
 */
export const stretched = (
  tree: Tree,
  before: string,
  patch: Patch,
  { blocks }: Dialect,
): Tree | undefined => {
  const { from, removed, inserted } = patch
  const start = lineStart(before, from)
  const { name, from: first, to } = tree.resolve(from, -1)
  const line = inserted + removed + before.slice(start, lineEnd(before, from))
  const next =
    before.slice(start, from) +
    inserted +
    before.slice(from + removed.length, lineEnd(before, from))
  const words = [next.trim(), next.replace(/^[\s>*+\-\d.)]*/, '').trim()]
  const safe =
    // What a line is has been settled by its first letter, unless it may be a table's header.
    /^[\s>*+\-\d.)]*\p{L}/u.test(before.slice(start, from)) &&
    !/[\n|]/.test(line) &&
    from + removed.length <= to &&
    (name === 'CodeText' ||
      name === 'VerbatimText' ||
      // These may begin a link definition, or its title.
      (name === 'Paragraph' && !/[["'(]/.test(before[first]!))) &&
    // A syntax of the app's may begin or end with a word.
    !blocks.some(({ open, close }) => words.some((own) => open.test(own) || own.search(close) >= 0))
  return safe ? stretch(tree, from, inserted.length - removed.length) : undefined
}
