import type { SyntaxNode } from '@lezer/common'
import { lineEnd, lineStart } from '@mdinput/text'
import { blockTree, headingLevel } from './tree'

/** A heading with the blocks under it, or a list item with more than one block. */
export type Section = {
  /** The start of its first line. */
  from: number
  /** The end of the heading, or of the item's first block. */
  headEnd: number
  /** The end of its last line that is not blank. It is worked out when it is read. */
  readonly to: number
}

const HOLDERS = /^(Document|Quote|BulletList|OrderedList|ListItem)$/

const closes = (next: SyntaxNode, level: number): boolean => (headingLevel(next) || 7) <= level

/** The block after a node, past the `>` marks that stand between the blocks of a quote. */
const blockAfter = ({ nextSibling: next }: SyntaxNode): SyntaxNode | null =>
  next?.name.endsWith('Mark') ? blockAfter(next) : next

function endOf(text: string, { from, name }: SyntaxNode): number {
  // The tree at hand may stop short of the section's end.
  let node = blockTree(text, text.length).resolve(from, 1)
  while (node.name !== name && node.parent) node = node.parent
  const level = headingLevel(node)
  for (let next; level && (next = blockAfter(node)) && !closes(next, level);) node = next
  let end = node.to
  while (end > from && /[\s>]/.test(text[end - 1]!)) end--
  return Math.min(lineEnd(text, end), lineEnd(text, node.to))
}

/** The sections that begin between two positions, outer ones first. An outline or a fold is made of them. */
export function sectionsIn(text: string, from: number, to: number): Section[] {
  const sections: Section[] = []
  // Far enough to know what follows a heading on the last line.
  blockTree(text, Math.min(text.length, to + 2000)).iterate({
    from,
    to,
    enter({ name, node }) {
      const level = headingLevel(node)
      const head = level ? node : name === 'ListItem' && blockAfter(node.firstChild!)
      const body = head && blockAfter(head)
      const start = body ? lineStart(text, node.from) : -1
      if (head && body && start >= from && !(level && closes(body, level)))
        sections.push({
          from: start,
          headEnd: lineEnd(text, head.to),
          get to() {
            return endOf(text, node)
          },
        })
      return HOLDERS.test(name)
    },
  })
  return sections
}
