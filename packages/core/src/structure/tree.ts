import { TreeFragment, type SyntaxNode, type Tree } from '@lezer/common'
import { parser, TaskList, type MarkdownParser } from '@lezer/markdown'
import { lineStart } from '../edit'
import { diff } from '../changes/patch'
import { blockSyntax, frontMatterLength, parsing } from './block-syntax'
import { currentMemory } from './memory'
import { stretched } from './stretch'
import { tableSyntax } from './table-syntax'

let blockParser: MarkdownParser | undefined

type Parsed = {
  last?: { text: string; tree: Tree; covered: number }
  fragments: readonly TreeFragment[]
  frontMatter?: number
}

const nothingParsed = (): Parsed => ({ fragments: [] })

/**
 * Ends a fragment two lines before `end`, which is as far as a block looks ahead. Left open, Lezer would
 * back up to a blank line instead, and so reuse nothing of one long list.
 */
const close = (text: string, { from, to, tree, offset }: TreeFragment, end = to): TreeFragment => {
  for (let lines = 0; lines < 3; lines++) end = lineStart(text, end) - 1
  // A footnote goes on after any number of blank lines.
  if (text[end - 1] === '\n') end = lineStart(text, text.slice(0, end).trimEnd().length) - 1
  return new TreeFragment(from, Math.max(from, Math.min(to, end)), tree, offset)
}

/**
 * The GFM block structure of `text`, without inline nodes, valid at least through the line at
 * `upTo`. Blocks that hold that line may be cut short after it.
 */
export const blockTree = (text: string, upTo: number = text.length): Tree => {
  const parsed = currentMemory().slot(nothingParsed)
  const { last } = parsed
  const same = last?.text === text
  // Holding the caller's own string makes the next comparison one of pointers.
  if (same) last.text = text
  if (same && upTo < last.covered) return last.tree
  const frontMatter = frontMatterLength(text)
  // Whether the first line opens front matter depends on lines far below it.
  if (!frontMatter !== !parsed.frontMatter) parsed.fragments = []
  else if (last && !same) {
    const patch = diff(last.text, text)
    const { from, removed, inserted } = patch
    parsed.fragments = TreeFragment.applyChanges(parsed.fragments, [
      { fromA: from, toA: from + removed.length, fromB: from, toB: from + inserted.length },
    ]).map((fragment) => (fragment.to <= from ? close(text, fragment, from) : fragment))
    const covered = last.covered + inserted.length - removed.length
    const tree = Math.max(upTo, from) < covered && stretched(last.tree, last.text, patch)
    if (tree) return (parsed.last = { text, tree, covered }).tree
  }
  parsed.frontMatter = frontMatter
  blockParser ??= parser.configure([tableSyntax, TaskList, blockSyntax])
  parsing.frontMatter = frontMatter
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

/** A block whose text is not Markdown: code, a formula or front matter. */
export const isCode = (node?: SyntaxNode): boolean =>
  /^(FencedCode|CodeBlock|MathBlock|FrontMatter)$/.test(node?.name ?? '')

/** The closing marks of a fence, formula or front matter, if it has them. */
export const fenceEnd = ({ lastChild, from }: SyntaxNode): SyntaxNode | undefined =>
  lastChild?.name === 'CodeMark' && lastChild.from > from ? lastChild : undefined

export const headingLevel = (node?: SyntaxNode): number =>
  Number(/Heading(\d)/.exec(node?.name ?? '')?.[1] ?? 0)
