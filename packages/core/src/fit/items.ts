import type { SyntaxNode } from '@lezer/common'
import { lineStart, replace, select, type Doc } from '@mdinput/text'
import { isLoose, Outline } from '../outline/outline'
import { isItem, newRow, opened, type Box, type Row } from '../outline/rows'
import { write } from '../outline/write'
import { blockRows } from '../blocks/place'
import { columns, lineAt } from '../structure/lines'
import { blocksOf, closed, readFragment, withoutBlankEdges, type Fragment } from './fragment'

export const isList = (node?: SyntaxNode | null): boolean => !!node?.name.endsWith('List')

const dedent = (line: string, width: number): string =>
  line.replace(/^[ \t]+/, (space) => ' '.repeat(Math.max(0, columns(space) - width)))

/** An item's task box, and its lines without their marker and indentation. */
const contentOf = ({ text, tree }: Fragment, item: SyntaxNode): [string, string[]] => {
  const { to, task } = lineAt(text, tree, item.from).containers[0]!
  const width = columns(text.slice(lineStart(text, item.from), to))
  const [first = '', ...rest] = text
    .slice(to + task.length, item.to)
    .trimEnd()
    .split('\n')
  return [task && task.padEnd(4), [first, ...rest.map((line) => dedent(line, width))]]
}

/** Makes the items that a fragment begins with items of the list at the caret, if there is one. */
export const asSiblings = (given: Doc, fragment: Fragment): Doc | undefined => {
  const outline = new Outline(replace(given, given, ''))
  const { row, offset } = outline.from
  const host = row.boxes.at(-1)
  const blocks = blocksOf(fragment)
  if (!isItem(host) || !row.block || !isList(blocks[0])) return
  const other = blocks.find((block) => !isList(block))
  const items = blocks
    .slice(0, other && blocks.indexOf(other))
    .flatMap((list) => list.getChildren('ListItem'))
  const outer = row.boxes.slice(0, -1)
  const begins = opened(row).includes(host)
  const empty = begins && !row.body.trim() && !row.marks
  const loose = isLoose(outline, host)
  const gap = (): Row[] => (loose ? [newRow([])] : [])

  let box = host
  const rows = items.flatMap((item, index) => {
    const [own, lines] = contentOf(fragment, item)
    const isText = item.firstChild!.nextSibling?.name === 'Paragraph'
    const task = own || (host.task && isText ? '[ ] ' : '')
    // An empty item is filled, and keeps whatever stands below it.
    box =
      empty && index === items.length - 1
        ? Object.assign(host, { task })
        : { ...host, task, fresh: true, source: undefined }
    const [boxes, block] = [[...outer, box], { kind: 'raw' as const }]
    return [...(index ? gap() : []), ...lines.map((line) => newRow(boxes, block, line))]
  })
  const before = empty || (begins && offset <= 0)
  if (other) {
    const rest = withoutBlankEdges(fragment.text.slice(lineStart(fragment.text, other.from)))
    // Between two items, a block outside them would cut the list in two.
    const inside = host.source!.after || (before && !empty) || outer[0]
    const boxes: Box[] = inside ? [...outer, box] : outer
    for (const each of blockRows(outline, boxes, 'raw', closed(readFragment(rest, true))))
      rows.push(each)
  }
  outline.select(rows.at(-1)!, Infinity)
  row.gone = empty
  if (before) outline.insert(row, 0, empty ? rows : rows.concat(gap()))
  else {
    const last = outline.rows.findLast(({ boxes, block }) => block && boxes.includes(host))!
    outline.insert(last, 1, gap().concat(rows))
  }
  const next = write(outline)
  return select(next, next.to)
}
