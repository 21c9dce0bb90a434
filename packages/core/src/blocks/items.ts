import type { SyntaxNode, Tree } from '@lezer/common'
import { change, type Replacement, type Doc } from '../edit'
import { blanked, lineAt, linesIn, markerOf, type Container, type Line } from '../structure/lines'
import { treeAround } from '../structure/tree'

/** A new look for an item: its marker, its indentation, and the first line that this applies to. */
export type Respelling = {
  node: SyntaxNode
  marker: string
  lead?: string
  since?: number
  until?: number
}

const spell = (
  { first, text, item }: Container,
  { marker, lead = item!.lead }: Respelling,
): string => {
  if (first) return lead + marker
  const keepsTab = text.endsWith('\t') && !lead.includes(' ') && marker && marker.length <= 4
  return lead + (keepsTab ? '\t' : blanked(marker))
}

/** Changes items' markers, and moves their later lines so that children stay children. */
export const respell = (text: string, tree: Tree, items: Respelling[]): Replacement[] => {
  const byStart = new Map(items.map((item) => [item.node.from, item]))
  const changes: Replacement[] = []
  let done = -1
  for (const { node } of [...items].sort((a, b) => a.node.from - b.node.from)) {
    if (node.from <= done) continue
    for (const line of linesIn(text, tree, node)) {
      done = line.to
      for (const container of line.containers) {
        const item = container.item && byStart.get(container.node.from)
        if (!item || line.to < (item.since ?? 0) || line.from > (item.until ?? Infinity)) continue
        const insert = spell(container, item)
        const isEmpty = !container.first && !text.slice(container.from, line.to).trim()
        if (!isEmpty && insert !== container.text) changes.push({ ...container, insert })
      }
    }
  }
  return changes
}

export const siblingItem = (
  item: SyntaxNode,
  side: 'prevSibling' | 'nextSibling',
): SyntaxNode | undefined => {
  let node = item[side]
  // The quote marks of later lines stand between the items.
  while (node && node.name !== 'ListItem') node = node[side]
  return node ?? undefined
}

export const itemsAfter = (item: SyntaxNode): SyntaxNode[] => {
  const items: SyntaxNode[] = []
  for (let next = siblingItem(item, 'nextSibling'); next; next = siblingItem(next, 'nextSibling'))
    items.push(next)
  return items
}

/** NaN for a bullet. */
export const numberOf = (text: string, item: SyntaxNode): number =>
  parseInt(markerOf(text, item).marker)

/** `marker` with another number, as wide as before if it was padded with zeros. */
export const numbered = (marker: string, number: number): string =>
  marker.replace(/\d+/, (old) => String(number).padStart(old[0] === '0' ? old.length : 0, '0'))

/** 0 in a list that gives every item the same number, else 1. */
export const stepOf = (text: string, item: SyntaxNode): number => {
  const items = item.parent!.getChildren('ListItem')
  return items[1] && items.every((other) => numberOf(text, other) === numberOf(text, item)) ? 0 : 1
}

/** Numbers `items` from `start`. */
export const numbering = (
  text: string,
  items: SyntaxNode[],
  start: number,
  step: number,
): Respelling[] =>
  items.flatMap((node, index) => {
    const { marker } = markerOf(text, node)
    const next = numbered(marker, start + index * step)
    return next === marker ? [] : { node, marker: next }
  })

/** Makes the item at `depth` of the line at `at`, and those after it, count on from the one before. */
export const renumber = (doc: Doc, at: number, step: number, depth = -1): Doc => {
  const { text } = doc
  const tree = treeAround(text, at)
  const { node, item } = lineAt(text, tree, at).containers.at(depth) ?? {}
  if (!node || !item || !/\d/.test(item.marker)) return doc
  const before = siblingItem(node, 'prevSibling')
  const start = before ? numberOf(text, before) + step : numberOf(text, node)
  return change(doc, respell(text, tree, numbering(text, [node, ...itemsAfter(node)], start, step)))
}

/** Takes lines out of their lists, at every level up to the nearest quote. */
export const unlist = (text: string, tree: Tree, lines: Line[]): Replacement[] => {
  const items = new Map<number, Respelling>()
  const boxes: Replacement[] = []
  for (const line of lines) {
    const quote = line.containers.findLastIndex(({ item }) => !item)
    for (const { node, item, first } of line.containers.slice(quote + 1)) {
      const own = node.from === line.containers.at(-1)!.node.from
      if (items.has(node.from)) continue
      items.set(node.from, {
        node,
        marker: '',
        lead: '',
        since: own || first ? 0 : line.containers.at(-1)!.node.from,
      })
      const from = node.from + item!.lead.length + item!.marker.length
      if (own && item!.box) boxes.push({ from, to: from + item!.box.length, insert: '' })
    }
  }
  return [...respell(text, tree, [...items.values()]), ...boxes]
}
