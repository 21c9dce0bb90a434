import type { SyntaxNode, Tree } from '@lezer/common'
import { lineEnd, lineStart, type Range } from '@mdinput/text'
import { columns, linesIn, pastSpace, type Container, type Line } from '../structure/lines'
import { blockTree, fenceEnd } from '../structure/tree'
import {
  headOf,
  is,
  newBox,
  shared,
  signOf,
  widthOf,
  type Block,
  type BlockKind,
  type Box,
  type Row,
} from './rows'

const KINDS: Record<string, BlockKind> = {
  Paragraph: 'text',
  Task: 'text',
  ATXHeading: 'heading',
  SetextHeading: 'setext',
  FencedCode: 'fence',
  CodeBlock: 'indented',
  Verbatim: 'math',
  FrontMatter: 'matter',
  Table: 'table',
  HorizontalRule: 'rule',
  LinkReference: 'definition',
  ContainerLine: 'aside',
}

/** The top-level block on one side of a position. Of a list, which may be long, only an item. */
const unit = (tree: Tree, side: 'childBefore' | 'childAfter', at: number): SyntaxNode | null => {
  const node = tree.topNode[side](at)
  return (node?.name.endsWith('List') && node[side](at)) || node
}

/** The lines that a change to `range` can affect, and those that decide how it is written. */
const linesAround = (text: string, range: Range): Line[] => {
  const [start, end] = [lineStart(text, range.from), lineEnd(text, range.to)]
  for (let reach = 256; ; reach *= 4) {
    const tree = blockTree(text, end + reach)
    let next = unit(tree, 'childAfter', end)
    // Numbers count on, and what is indented may have to move out of an item's reach.
    while (next && (next.from <= end || /[ \t\d]/.test(text[lineStart(text, next.from)]!)))
      next = unit(tree, 'childAfter', next.to)
    if (end + reach < text.length && !(next && next.from < end + reach)) continue
    let above = unit(tree, 'childBefore', lineEnd(text, start))
    if (above && above.to >= start) above = unit(tree, 'childBefore', above.from)
    // Of any other block above, only the last line matters.
    const whole = /ListItem|Quote|Footnote|CodeBlock/.test(above?.name ?? '')
    const from = !above ? 0 : whole ? above.from : above.to
    return linesIn(text, tree, { from, to: (next?.from ?? text.length) + 1 })
  }
}

const stepOf = (text: string, list: SyntaxNode): number => {
  const items = list.name[0] === 'O' ? list.getChildren('ListItem') : []
  const number = ({ from, to }: SyntaxNode): number => parseInt(text.slice(from, to))
  return items[1] && items.every((item) => number(item) === number(items[0]!)) ? 0 : 1
}

const readBlock = (text: string, leaf: SyntaxNode): Block => {
  const kind = KINDS[leaf.name.replace(/\d/, '')] ?? 'html'
  const mark = (kind === 'fence' || kind === 'math') && !fenceEnd(leaf) && leaf.firstChild
  return { kind, closer: mark ? text.slice(mark.from, mark.to) : undefined }
}

/** Takes apart the lines around `range`. */
export const readRows = (text: string, range: Range): Row[] => {
  let above: Row | undefined
  let previous: Row | undefined
  return linesAround(text, range).map((line) => {
    const { from, to, start, content, containers, leaf } = line
    const column = (at: number): number => columns(text.slice(from, at))
    const known = previous?.source!.line.leaf?.from === leaf?.from && previous?.block
    let base = 0

    const readBox = ({ kind, node, task, to: end }: Container, depth: number): Box => {
      const { from: at, to: marked } = node.firstChild!
      const marker = text.slice(at, marked).trimEnd()
      const box = newBox(kind, marker, task && task.padEnd(4))
      const beside = above?.boxes[depth]
      const listed = node.prevSibling && signOf(box) && signOf(beside) === signOf(box)
      const before = listed ? beside : undefined
      box.lead = Math.max(0, column(at) - base)
      box.tabs = text.slice(from, end).includes('\t')
      box.fresh = false
      box.source = { at, marker, before }
      if (before) before.source!.after = box
      if (kind !== 'item') return box
      box.gap = Math.min(4, column(end) - column(marked)) || 1
      box.step = before?.step ?? stepOf(text, node.parent!)
      return box
    }

    let boxes = containers.map((container, depth) => {
      const box = (!container.first && above?.boxes[depth]) || readBox(container, depth)
      if (box.kind === 'item') base += widthOf(box)
      else if (box.kind === 'quote')
        base =
          column(container.to - (/\t$/.test(container.text) ? 1 : 0)) + +/\t$/.test(container.text)
      else base = container.first ? column(container.to) : base + widthOf(box)
      return box
    })
    if (line.lazy && above) boxes = above.boxes
    const begins = containers.some(({ first }) => first)
    const block = leaf
      ? known || readBlock(text, leaf)
      : begins
        ? { kind: 'empty' as const }
        : undefined
    // A tab in code is code, and only four columns make a line code.
    const literal = known && is({ block }, 'fence', 'math', 'html', 'matter')
    let at = start
    if (is({ block }, 'indented')) while (column(at) < base + 4 && pastSpace(text, at) > at) at++
    if (literal || is({ block }, 'indented')) while (text[at] === ' ') at++
    else at = pastSpace(text, at)
    const row: Row = {
      boxes,
      block,
      pad: leaf && !(line.lazy && column(at) < base + 4) ? Math.max(0, column(at) - base) : 0,
      marks: is({ block }, 'heading') ? text.slice(at, content) : '',
      body: text.slice((at = Math.max(at, content)), to),
    }
    const plain = headOf(row, block ? shared(above?.boxes, boxes) : boxes.length)
    row.source = { line, boxes, block, above, at, plain, head: text.slice(from, at) }
    if (block && above) above.source!.below = row
    if (block) above = row
    return (previous = row)
  })
}
