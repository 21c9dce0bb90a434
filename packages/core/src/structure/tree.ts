import { Tree, TreeFragment, type SyntaxNode } from '@lezer/common'
import { lineEnd, lineStart, diff, currentMemory, type Range, type Patch } from '@mdinput/text'
import { parsing } from '../parser/block-state'
import { blockParser } from '../parser/blocks'
import { matchEnd, matchAt, searchIn } from '../parser/search'
import { currentDialect } from './memory'
import { stretched } from './stretch'

type Parsed = {
  last?: { text: string; tree: Tree; covered: number; top: number; halfTyped: number }
  fragments: readonly TreeFragment[]
  /** An edit near a match of one of these can change a block far above it. */
  awaited: Set<RegExp>
  restarts: number
}

const nothingParsed = (): Parsed => ({ fragments: [], awaited: new Set(), restarts: 0 })

/** Where the caret's line starts, if all that it holds is a list marker under a line of text. */
export const halfTypedLine = (text: string, caret: number): number => {
  const before = /[^\n]\n([ \t>\d.)*+-]*)$/.exec(
    text.slice(Math.max(0, caret - 200), Math.max(0, caret)),
  )
  const line = before && before[1] + text.slice(caret, caret + 200).split('\n', 1)[0]!
  return line && /^[ \t>]*(?:-|(?:[-*+]|1[.)])[ \t]+)$/.test(line) ? caret - before[1]!.length : -1
}

/** The sign of a definition, or of a table's delimiter row. */
const SPLITS_PARAGRAPH = /\]:|-[ :]*\||[|:] *-/

/** Definitions, a paragraph and a table under it are read in one go, so none is reused without the others. */
const withNeighbours = (text: string, range: Range): Range => {
  const end = lineEnd(text, lineEnd(text, lineEnd(text, range.to) + 1) + 1)
  const start = Math.max(0, range.from - 2000)
  const from = start + Math.max(0, text.slice(start, range.from).lastIndexOf('\n\n'))
  if (!SPLITS_PARAGRAPH.test(text.slice(from, end))) return range
  const gap = text.slice(range.to, range.to + 2000).indexOf('\n\n')
  return { from, to: gap < 0 ? Math.min(text.length, range.to + 2000) : range.to + gap + 1 }
}

/**
 * Ends a fragment two lines before `end`, which is as far as a block looks ahead. Left open, Lezer would
 * back up to a blank line instead, and so reuse nothing of one long list.
 */
const close = (text: string, { from, to, tree, offset }: TreeFragment, end = to): TreeFragment => {
  for (let lines = 0; lines < 3; lines++) end = lineStart(text, end) - 1
  end = withNeighbours(text, { from: end, to: end }).from
  // A footnote goes on after any number of blank lines.
  if (text[end - 1] === '\n') end = lineStart(text, text.slice(0, end).trimEnd().length) - 1
  return new TreeFragment(from, Math.max(from, Math.min(to, end)), tree, offset)
}

/** Forgets what is known about a range of `text`, which grows by `growth`. */
const forget = (parsed: Parsed, text: string, range: Range, growth = 0): void => {
  const { from } = range
  const { to } = withNeighbours(text, range)
  parsed.fragments = TreeFragment.applyChanges(parsed.fragments, [
    { fromA: from, toA: to, fromB: from, toB: to + growth },
  ]).map((fragment) => (fragment.to <= from ? close(text, fragment, from) : fragment))
}

/** Whether a patch makes or removes a match of a pattern, or changes whether one ends its line. */
const disturbs = (pattern: RegExp, before: string, after: string, patch: Patch): boolean => {
  const matchesIn = (text: string, length: number): string => {
    const start = lineStart(text, lineStart(text, patch.from) - 1)
    const lines = text.slice(start, lineEnd(text, patch.from + length) + 1)
    const endsLine = (match: RegExpExecArray) => !!matchAt(/[ \t]*$/my, lines, matchEnd(match))
    return Array.from(lines.matchAll(new RegExp(pattern)), endsLine).join()
  }
  return matchesIn(before, patch.removed.length) !== matchesIn(after, patch.inserted.length)
}

/**
 * The block structure of `text` in the current dialect, without inline nodes, valid at least through
 * the line at `upTo`. Blocks that hold that line may be cut short after it.
 */
export const blockTree = (text: string, upTo: number = text.length): Tree => {
  const memory = currentMemory()
  const dialect = currentDialect()
  const parsed = memory.slot(nothingParsed)
  const { last, awaited } = parsed
  const halfTyped = halfTypedLine(text, memory.caret)
  const same = last?.text === text && last.halfTyped === halfTyped
  // Holding the caller's own string makes the next comparison one of pointers.
  if (same) last.text = text
  if (same && upTo < last.covered) return last.tree
  const top = same ? last.top : (dialect.top?.pattern.exec(text)?.[0].length ?? 0)
  if (last && !same) {
    const patch = diff(last.text, text)
    const { from, removed, inserted } = patch
    const growth = inserted.length - removed.length
    if (!top !== !last.top || [...awaited].some((end) => disturbs(end, last.text, text, patch))) {
      parsed.restarts++
      parsed.fragments = []
      awaited.clear()
    } else {
      const lineAt = (from: number): Range => ({ from, to: from + 1 })
      if (last.halfTyped >= 0) forget(parsed, last.text, lineAt(last.halfTyped))
      if (removed || inserted)
        forget(parsed, last.text, { from, to: from + removed.length }, growth)
      if (halfTyped >= 0) forget(parsed, text, lineAt(halfTyped))
      const covered = last.covered + growth
      const isSettled = Math.max(halfTyped, last.halfTyped) < 0 && Math.max(upTo, from) < covered
      const tree = isSettled && stretched(last.tree, last.text, patch, dialect)
      if (tree) return (parsed.last = { text, tree, covered, top, halfTyped }).tree
    }
  }
  parsing.state = { text, dialect, search: searchIn(text), top, halfTyped, awaited }
  const parse = blockParser().startParse(text, parsed.fragments)
  if (upTo < text.length - 1) parse.stopAt(Math.max(0, upTo) + 1)
  let tree: Tree | null
  do tree = parse.advance()
  while (!tree)
  parsing.state = undefined!
  const stopped = parse.parsedPos < text.length
  const whole = new TreeFragment(0, stopped ? parse.parsedPos : text.length, tree, 0)
  const fresh = stopped ? close(text, whole) : whole
  parsed.fragments = [fresh, ...parsed.fragments.filter((fragment) => fragment.to > fresh.to)]
  parsed.last = { text, tree, covered: stopped ? parse.parsedPos - 1 : Infinity, top, halfTyped }
  return tree
}

/** How many edits have had to be parsed from the top, since they may change any block. */
export const restartCount = (): number => currentMemory().slot(nothingParsed).restarts

/** A tree in which the top-level block at `at` is whole, to its last item. */
export const treeAround = (text: string, at: number): Tree => {
  for (let reach = 256; ; reach *= 4) {
    const tree = blockTree(text, at + reach)
    const next = tree.topNode.childAfter(at)?.nextSibling
    if (next || at + reach >= text.length) return tree
  }
}

/** Trees are reused from edit to edit, so each is searched once. */
const searched = new WeakMap<Tree, Record<string, number[]>>()

/** Where all the blocks of one kind start. */
export const startsOf = (tree: Tree, name: string): number[] => {
  if (tree.type.is('LeafBlock')) return tree.type.name === name ? [0] : []
  const known = searched.get(tree) ?? searched.set(tree, {}).get(tree)!
  return (known[name] ??= tree.children.flatMap((child, index) =>
    child instanceof Tree ? startsOf(child, name).map((at) => at + tree.positions[index]!) : [],
  ))
}

/** The nodes that hold `at`, outermost first. */
export const pathAt = (tree: Tree, at: number, side: -1 | 1): SyntaxNode[] => {
  const path: SyntaxNode[] = []
  for (let node = tree.resolve(at, side); node.parent; node = node.parent) path.unshift(node)
  return path
}

/** A block whose text is not Markdown: code, front matter, or a verbatim syntax such as a formula. */
export const isCode = (node?: SyntaxNode): boolean =>
  /^(FencedCode|CodeBlock|Verbatim|FrontMatter)$/.test(node?.name ?? '')

/** The closing marks of a fence, formula or front matter, if it has them. */
export const fenceEnd = ({ lastChild, from }: SyntaxNode): SyntaxNode | undefined =>
  lastChild?.name === 'CodeMark' && lastChild.from > from ? lastChild : undefined

export const headingLevel = (node?: SyntaxNode): number =>
  Number(/Heading(\d)/.exec(node?.name ?? '')?.[1] ?? 0)
