import type { SyntaxNode, Tree } from '@lezer/common'
import {
  itemsAfter,
  numbered,
  numbering,
  numberOf,
  renumber,
  respell,
  siblingItem,
  stepOf,
  type Respelling,
} from '../blocks/items'
import { change, type Doc, type Edit } from '../edit'
import { columns, lineAt, markerOf, type Container } from '../structure/lines'
import { treeAround } from '../structure/tree'

type Selected = {
  tree: Tree
  containers: Container[]
  depth: number
  items: SyntaxNode[]
  rest: SyntaxNode[]
}

/** The sibling items that the selection touches, at the shallowest level that holds all of it. */
const selectedItems = (doc: Doc): Selected => {
  const { text, from, to } = doc
  const tree = treeAround(text, to)
  const { containers } = lineAt(text, tree, from)
  const end = from + text.slice(from, to).trimEnd().length
  const depth = containers.findLastIndex(
    ({ item, node }) => item && end <= lineAt(text, tree, node.parent!.to).to,
  )
  const first = containers[depth]?.node
  const later = first ? itemsAfter(first) : []
  const items = first ? [first, ...later.filter((item) => item.from < end)] : []
  return { tree, containers, depth, items, rest: later.slice(items.length - 1) }
}

const sublistOf = (item: SyntaxNode): SyntaxNode | undefined => {
  let last = item.lastChild
  while (last?.name === 'QuoteMark') last = last.prevSibling
  return last?.getChildren('ListItem').at(-1)
}

/** Makes the selected items children of the item above them. */
export const nest: Edit = (doc, { tabSize = 2, insertSpaces = true }) => {
  const { text } = doc
  const { tree, depth, items, rest } = selectedItems(doc)
  const [first] = items
  const parent =
    first &&
    (siblingItem(first, 'prevSibling') ?? first.parent!.prevSibling?.getChildren('ListItem').at(-1))
  if (!first || !parent) return
  const above = markerOf(text, parent)
  const width = Math.max(columns(above.marker), above.marker.trim().length + 1)
  const sibling = sublistOf(parent)
  const beside = sibling && lineAt(text, tree, sibling.from).containers[depth]
  const lead =
    beside && !beside.first
      ? beside.text + markerOf(text, sibling).lead
      : above.lead +
        (insertSpaces || width > 4
          ? ' '.repeat(Math.max(width, Math.min(tabSize, width + 3)))
          : '\t')
  const { marker } = markerOf(text, sibling ?? first)
  const step = stepOf(text, sibling ?? first)
  const start = sibling ? numberOf(text, sibling) + step : 1
  const moved = items.map((node, index) => ({
    node,
    lead,
    marker: numbered(marker, start + index * step),
  }))
  const closedUp = numbering(text, rest, numberOf(text, first), stepOf(text, first))
  return change(doc, respell(text, tree, [...moved, ...closedUp]))
}

/** Makes the selected items siblings of their parent. The items after them become their children. */
export const unnest = (doc: Doc): Doc | undefined => {
  const { text } = doc
  const { tree, containers, depth, items, rest } = selectedItems(doc)
  const parent = containers[depth - 1]
  const last = items.at(-1)
  if (!parent?.item || !last) return
  const { lead, marker } = parent.item
  const child = sublistOf(last)
  const start = (child && numberOf(text, child) + 1) || 1
  const changes: Respelling[] = [
    { node: parent.node, marker: '', lead: '', since: items[0]!.from, until: last.to },
    ...items.map((node) => ({ node, lead, marker })),
    ...numbering(text, rest, start, stepOf(text, last)),
  ]
  const edits = respell(text, tree, changes)
  const { from } = change({ text, from: items[0]!.firstChild!.to, to: 0 }, edits)
  return renumber(change(doc, edits), from, stepOf(text, parent.node), depth - 1)
}
