import type { SyntaxNode, Tree } from '@lezer/common'
import { lineEnd, lineStart, type Range } from '@mdinput/text'
import { isSyntaxLine } from './containers'
import { blockTree, pathAt } from './tree'

export type ContainerKind = 'quote' | 'item' | 'footnote'

/** A quote, list item or footnote, and the stretch of one line's prefix that belongs to it. */
export type Container = Range & {
  kind: ContainerKind
  node: SyntaxNode
  text: string
  /** An item's task box with its space, or ''. */
  task: string
  /** Whether the container begins on this line. */
  first: boolean
}

export type Line = Range & {
  /** Outermost first. */
  containers: Container[]
  /** Where the containers' prefix ends. */
  start: number
  /** Where the text begins, after any task box or heading marks. */
  content: number
  /** The paragraph, fence, table or the like that the line is part of. */
  leaf?: SyntaxNode
  blank: boolean
  /** Continues a paragraph without the prefix of all its containers. */
  lazy: boolean
}

const KINDS: Record<string, ContainerKind> = {
  Quote: 'quote',
  ListItem: 'item',
  Footnote: 'footnote',
}

/** After five spaces an item holds code, and only the first is the marker's. */
const AFTER_MARKER = /^([ \t]{1,4}(?![ \t\n])|[ \t]|)(\[[ xX]\](?:[ \t]|(?![^\n])))?/

export const FOOTNOTE_INDENT = 4

/** How wide a prefix is, with its tabs. */
export const columns = (text: string): number => {
  if (!text.includes('\t')) return text.length
  return [...text].reduce((column, char) => column + (char === '\t' ? 4 - (column % 4) : 1), 0)
}

/** Where the run of spaces and tabs at `at` ends. */
export const pastSpace = (text: string, at: number): number => {
  while (text[at] === ' ' || text[at] === '\t') at++
  return at
}

export const lineAt = (text: string, tree: Tree, at: number): Line => {
  const [from, to] = [lineStart(text, at), lineEnd(text, at)]
  const end = from + text.slice(from, to).trimEnd().length
  const containers: Container[] = []
  let start = from
  let lazy = false
  let leaf: SyntaxNode | undefined
  for (const node of pathAt(tree, end, -1)) {
    const kind = KINDS[node.name]
    if (!kind && !/Mark$|List$/.test(node.name)) leaf ??= node
    if (!kind || leaf || lazy) continue
    const first = node.from >= from
    let [stop, task] = [start, '']
    if (kind === 'quote') {
      stop += /^[ \t]*>[ \t]?|/.exec(text.slice(start, to))![0].length
      lazy = stop === start
    } else {
      const marked = node.firstChild!.to
      const [, gap = '', box = ''] = AFTER_MARKER.exec(text.slice(marked, marked + 9))!
      const above = lineStart(text, node.from)
      const width =
        kind === 'item'
          ? columns(text.slice(above, marked) + (gap || ' '))
          : columns(text.slice(above, node.from)) + FOOTNOTE_INDENT
      const short = (): boolean => columns(text.slice(from, stop)) < width
      if (kind === 'item') task = box
      if (first) stop = kind === 'item' ? marked + gap.length : pastSpace(text, marked)
      else while (short() && pastSpace(text, stop) > stop) stop++
      lazy = !first && stop < end && short()
    }
    if (lazy) continue
    containers.push({
      kind,
      node,
      task,
      first,
      from: start,
      to: stop,
      text: text.slice(start, stop),
    })
    start = stop
  }
  const inner = containers.at(-1)
  const marks = leaf?.name.startsWith('ATX')
    ? /^[ \t]*#+[ \t]*/.exec(text.slice(start, to))?.[0]
    : inner?.first && inner.task
  const content = start + (marks || '').length
  return { from, to, containers, start, content, leaf, lazy, blank: start >= end }
}

export const lineIn = (text: string, at: number): Line => lineAt(text, blockTree(text, at), at)

/** The lines of a range. One that ends at the start of a line does not take that line. */
export const linesIn = (text: string, tree: Tree, { from, to }: Range): Line[] => {
  const lines = [lineAt(text, tree, from)]
  for (let next; (next = lines.at(-1)!.to + 1) < to;) lines.push(lineAt(text, tree, next))
  return lines
}

/** The prefix that keeps a new line inside `containers`: all but the quote marks turn to spaces. */
export const continuation = (containers: Container[]): string =>
  containers
    .map(({ kind, text, node }) => {
      if (kind === 'footnote') return ' '.repeat(FOOTNOTE_INDENT)
      // A blank line has none of its item's indentation.
      if (!text) return ' '.repeat(node.firstChild!.to - node.from + 1)
      return text.replace(/[^>\s]$/, '$& ').replace(/[^>\t]/g, ' ')
    })
    .join('')

/** Without the marker or the line that stood before it, such a text would begin a block. */
const BLOCK_START =
  /^(?:\d{1,9}(?=[.)](?:\s|$))|(?=(?:[-+*]|#{1,6}|\[[ x]\])(?:\s|$)|>|=+\s*$|[:|\s]*-[-:|\s]*$|([*_])(?:\s*\1){2,}\s*$|~~~|`{3,}[^`]*$|\[[^\]]+\]:))/i

/** Where a backslash keeps a line's text from being read as a block's marker, if it needs one. */
export const escapePoint = (text: string): number | undefined =>
  BLOCK_START.exec(text)?.[0].length ??
  (/^[!-/:-@[-`{-~]/.test(text) && isSyntaxLine(text.split('\n', 1)[0]!) ? 0 : undefined)
