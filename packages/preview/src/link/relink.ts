import type { Fragment } from './fragment'
import type { Linked } from './link'

/** The fragment at `offset` gave way to another, and what stood at `end` or later moved by `delta`. */
export type Swap = { old: Fragment; next: Fragment; offset: number; end: number; delta: number }

const standsAlone = ({ notes, parts }: Fragment): boolean =>
  notes.size === 0 && parts.every(({ anchors }) => anchors.length === 0)

const shapeOf = ({ parts }: Fragment): string =>
  parts.map(({ node, spaced }) => `${'tagName' in node && node.tagName} ${spaced}`).join()

/** What `link` would give after a swap, if neither fragment has a bearing on the rest. */
export function relink(
  linked: Linked,
  { old, next, offset, end, delta }: Swap,
): Linked | undefined {
  if (!standsAlone(old) || !standsAlone(next) || shapeOf(old) !== shapeOf(next)) return
  const first = linked.blocks.findIndex((block) => block.offset! >= offset)
  // A part of a long list or table is not a block of its own.
  if (old.parts.some(({ node }, index) => linked.blocks[first + index]?.node !== node)) return

  const move = (at: number): number => (at >= end ? at + delta : at)
  const blocks = linked.blocks.map((block, index) => {
    if (index < first) return block
    const part = first < 0 ? undefined : next.parts[index - first]
    if (part) return { ...block, node: part.node, offset: offset + part.offset }
    return { ...block, offset: block.offset && move(block.offset), tasks: block.tasks.map(move) }
  })
  const headings = linked.headings.map((heading) =>
    heading.offset < end ? heading : { ...heading, offset: heading.offset + delta },
  )
  return { blocks, headings }
}
