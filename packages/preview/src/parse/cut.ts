import type { SyntaxNode, Tree } from '@lezer/common'
import { lineEnd, lineStart } from '@mdinput/text'
import { hash } from '../shared/hash'

/** A top-level block with the blank lines after it, or some items of a long list or rows of a long table. */
export type Cut = {
  from: number
  to: number
  node: SyntaxNode
  /** Set if it is only a part of its block. */
  parts?: SyntaxNode[]
  /** Whether it goes on with the list or table before it, and whether the next does so. */
  continues: boolean
  joins: boolean
}

const PARTS = { least: 12, most: 64 }
const SHORT = 200
/** Each part of a table is padded to its width. */
const LONGEST_RULE = 1000

const canSplit = (node: SyntaxNode): boolean => {
  if (node.to - node.from < SHORT) return false
  const rule = node.name === 'Table' && node.getChild('TableDelimiter')
  return rule ? rule.to - rule.from < LONGEST_RULE : node.name.endsWith('List')
}

/** Cuts a text from `from` on, which has to be the start of a cut. A partial tree's last block is left out. */
export function* cutsOf(text: string, tree: Tree, from: number, isWhole: boolean): Generator<Cut> {
  // The line's own text decides, so that an edit moves no later cut.
  const beginsCut = (part: SyntaxNode, count: number): boolean =>
    count >= PARTS.most ||
    (count >= PARTS.least &&
      (hash(text.slice(part.from, lineEnd(text, part.from))) >>> 8) % 16 === 0)

  for (let node = tree.topNode.childAfter(from), next; node; node = next) {
    let continues = node.from < from
    let parts: SyntaxNode[] = []
    if (canSplit(node))
      for (let part = node.childAfter(from); part; part = part.nextSibling) {
        if (beginsCut(part, parts.length)) {
          const to = lineStart(text, part.from)
          yield { from, to, node, parts, continues, joins: true }
          ;[from, continues, parts] = [to, true, []]
        }
        parts.push(part)
      }
    next = node.nextSibling
    if (!next && !isWhole) return
    const to = next ? lineStart(text, next.from) : text.length
    yield { from, to, node, parts: continues ? parts : undefined, continues, joins: false }
    from = to
  }
}
