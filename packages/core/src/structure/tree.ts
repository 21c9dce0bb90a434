import { TreeFragment, type SyntaxNode, type Tree } from '@lezer/common'
import {
  parser,
  Table,
  TaskList,
  type BlockParser,
  type InlineParser,
  type MarkdownParser,
} from '@lezer/markdown'
import { lineStart } from '../edit'
import { diff } from '../changes/patch'
import { currentMemory } from './memory'
import { stretched } from './stretch'

/** A list level counts twice. Past this depth a line is plain text, so no walk can overflow. */
const MAX_DEPTH = 64

const limits: BlockParser = {
  name: 'Limits',
  before: 'Blockquote',
  parse(cx, line) {
    if (cx.depth < MAX_DEPTH) return false
    cx.addElement(cx.elt('Paragraph', cx.lineStart + line.pos, cx.lineStart + line.text.length))
    cx.nextLine()
    return true
  },
  // To CommonMark, "- " under a line of text underlines a heading. To the writer it begins a list.
  endLeaf: (_, line) => line.next < 50 && /^([-*+]|1[.)])[ \t]+$/.test(line.text.slice(line.pos)),
}

/** Inline syntax is read apart, and only where it is needed. */
const skipInline: InlineParser = { name: 'Skip', before: 'Escape', parse: (cx) => cx.end }

let blockParser: MarkdownParser | undefined

type Parsed = {
  last?: { text: string; tree: Tree; covered: number }
  fragments: readonly TreeFragment[]
}

const nothingParsed = (): Parsed => ({ fragments: [] })

/**
 * Ends a fragment two lines before `end`, which is as far as a block looks ahead. Left open, Lezer would
 * back up to a blank line instead, and so reuse nothing of one long list.
 */
const close = (text: string, { from, to, tree, offset }: TreeFragment, end = to): TreeFragment => {
  for (let lines = 0; lines < 3; lines++) end = lineStart(text, end) - 1
  return new TreeFragment(from, Math.max(from, Math.min(to, end)), tree, offset)
}

/**
 * The GFM block structure of `text`, without inline nodes, valid at least through the line at
 * `upTo`. Blocks that hold that line may be cut short after it.
 */
export const blockTree = (text: string, upTo: number = text.length): Tree => {
  const parsed = currentMemory().slot(nothingParsed)
  const { last } = parsed
  if (last?.text === text) {
    // Holding the caller's own string makes the next comparison one of pointers.
    last.text = text
    if (upTo < last.covered) return last.tree
  } else if (last) {
    const patch = diff(last.text, text)
    const { from, removed, inserted } = patch
    parsed.fragments = TreeFragment.applyChanges(parsed.fragments, [
      { fromA: from, toA: from + removed.length, fromB: from, toB: from + inserted.length },
    ]).map((fragment) => (fragment.to <= from ? close(text, fragment, from) : fragment))
    const covered = last.covered + inserted.length - removed.length
    const tree = Math.max(upTo, from) < covered && stretched(last.tree, last.text, patch)
    if (tree) return (parsed.last = { text, tree, covered }).tree
  }
  blockParser ??= parser.configure([
    Table,
    TaskList,
    { parseBlock: [limits], parseInline: [skipInline] },
  ])
  const parse = blockParser.startParse(text, parsed.fragments)
  if (upTo < text.length - 1) parse.stopAt(Math.max(0, upTo) + 1)
  let tree: Tree | null
  do tree = parse.advance()
  while (!tree)
  const stopped = parse.parsedPos < text.length
  const whole = new TreeFragment(0, stopped ? parse.parsedPos : text.length, tree, 0)
  const fresh = stopped ? close(text, whole) : whole
  parsed.fragments = [fresh, ...parsed.fragments.filter((fragment) => fragment.to > fresh.to)]
  parsed.last = { text, tree, covered: stopped ? parse.parsedPos - 1 : Infinity }
  return tree
}

/** A tree in which the top-level block at `at` is whole, to its last item. */
export const treeAround = (text: string, at: number): Tree => {
  for (let reach = 256; ; reach *= 4) {
    const tree = blockTree(text, at + reach)
    const next = tree.topNode.childAfter(at)?.nextSibling
    if (next || at + reach >= text.length) return tree
  }
}

/** The nodes that hold `at`, outermost first. */
export const pathAt = (tree: Tree, at: number, side: -1 | 1): SyntaxNode[] => {
  const path: SyntaxNode[] = []
  for (let node = tree.resolve(at, side); node.parent; node = node.parent) path.unshift(node)
  return path
}

export const isCode = (node?: SyntaxNode): boolean =>
  node?.name === 'FencedCode' || node?.name === 'CodeBlock'

/** The closing marks of a fence, if it has them. */
export const fenceEnd = ({ lastChild, from }: SyntaxNode): SyntaxNode | undefined =>
  lastChild?.name === 'CodeMark' && lastChild.from > from ? lastChild : undefined

export const headingLevel = (node?: SyntaxNode): number =>
  Number(/Heading(\d)/.exec(node?.name ?? '')?.[1] ?? 0)
