import { Tree, TreeBuffer } from '@lezer/common'
import { lineEnd, lineStart } from '../edit'
import type { Patch } from '../patch'

/** Moves the nodes after `at` by `delta`, and lengthens those that hold it. */
const stretch = (node: Tree | TreeBuffer, at: number, delta: number): Tree | TreeBuffer => {
  const length = node.length + delta
  if (node instanceof TreeBuffer) {
    // Each node is four numbers: type, start, end and size. A long paste outgrows 16 bits.
    const buffer = Uint32Array.from(node.buffer, (value, index) =>
      value >= at && (index % 4) % 3 ? value + delta : value,
    )
    return new TreeBuffer(buffer as unknown as Uint16Array, length, node.set)
  }
  const { positions } = node
  const children = node.children.map((child, index) => {
    const offset = at - positions[index]!
    return offset > 0 && offset <= child.length ? stretch(child, offset, delta) : child
  })
  const moved = positions.map((position) => (position >= at ? position + delta : position))
  return new Tree(node.type, children, moved, length, node.propValues)
}

/**
 * The tree after an edit that cannot change any block, as most typing cannot. Parsing again would
 * read all of a long paragraph or fence.
 */
export const stretched = (tree: Tree, before: string, patch: Patch): Tree | undefined => {
  const { from, removed, inserted } = patch
  const start = lineStart(before, from)
  const { name, from: first, to } = tree.resolve(from, -1)
  const safe =
    // What a line is has been settled by its first letter, unless it may be a table's header.
    /^[\s>*+\-\d.)]*\p{L}/u.test(before.slice(start, from)) &&
    !/[\n|]/.test(inserted + removed + before.slice(start, lineEnd(before, from))) &&
    from + removed.length <= to &&
    // These may begin a link definition, or its title.
    (name === 'CodeText' || (name === 'Paragraph' && !/[["'(]/.test(before[first]!)))
  return safe ? (stretch(tree, from, inserted.length - removed.length) as Tree) : undefined
}
