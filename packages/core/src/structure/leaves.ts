import type { SyntaxNode } from '@lezer/common'
import type { Range } from '@mdinput/text'
import { blockTree, isCode } from './tree'
import { tokenize, type Token } from './tokens'

/** The inline content of a paragraph, heading or table cell, or a window on a very long one. */
export type Leaf = Range & { tokens: Token[]; paragraph: boolean }

/** Where to cut a window so that a span is least likely to cross the cut. */
const BREAKS = ['\n', '. ', ' ']

const narrow = (text: string, leaf: Range, { from, to }: Range, reach: number): Range => {
  if (leaf.to - leaf.from <= 4 * reach) return leaf
  const cut = (start: number): number => {
    const stretch = text.slice(start, start + reach / 2)
    const mark = BREAKS.find((mark) => stretch.includes(mark))
    return mark ? start + stretch.indexOf(mark) + mark.length - 1 : start
  }
  return {
    from: from - reach > leaf.from ? cut(from - reach) : leaf.from,
    to: to + reach < leaf.to ? cut(to + reach / 2) : leaf.to,
  }
}

/** Where a block's inline content stands, less the block's own marks. Undefined if it has none. */
export const inlineRange = (node: SyntaxNode): Range | undefined => {
  const { name, from, to } = node
  if (name === 'Task') return { from: from + 4, to }
  if (!name.includes('Heading')) return /^Para|Cell/.test(name) ? { from, to } : undefined
  const start = name[0] === 'A' ? Math.min(to, node.firstChild!.to + 1) : from
  const lastMark = node.lastChild!.from
  return { from: start, to: lastMark >= start ? lastMark : to }
}

/** The leaves that `range` touches. Of a long one, about `reach` characters each side are read. */
export const leavesIn = (text: string, range: Range, reach = 4000): Leaf[] => {
  const leaves: Leaf[] = []
  blockTree(text, range.to).iterate({
    from: range.from,
    to: range.to,
    enter({ name, node }) {
      const content = inlineRange(node)
      if (!content) return !isCode(node)
      const window = narrow(text, content, range, reach)
      leaves.push({
        ...window,
        paragraph: name === 'Paragraph',
        tokens: tokenize(text.slice(window.from, window.to), window.from, text),
      })
      return false
    },
  })
  return leaves
}

export const tokensIn = (text: string, range: Range, reach?: number): Token[] =>
  leavesIn(text, range, reach).flatMap((leaf) => leaf.tokens)
