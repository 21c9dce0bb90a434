import type { SyntaxNode, Tree } from '@lezer/common'
import { lineEnd, lineStart, type Range } from '../edit'
import { pathAt } from './tree'

/** A quote or list item, and the stretch of one line's prefix that belongs to it. */
export type Container = Range & {
  node: SyntaxNode
  text: string
  /** Present for a list item. */
  item?: ItemMarker
  /** Whether the container begins on this line. */
  first: boolean
}

/** `  1. [x] ` is the lead `  `, the marker `1. ` and the box `[x] `. */
export type ItemMarker = { lead: string; marker: string; box: string }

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

const ITEM = /^([ \t]*)((?:[-*+]|\d+[.)])(?:[ \t]{1,4}(?![ \t])|[ \t])?)(\[[ xX]\](?:[ \t]|$))?/m

export const markerOf = (text: string, item: SyntaxNode): ItemMarker => {
  const [, lead, marker, box = ''] = ITEM.exec(text.slice(item.from, item.firstChild!.to + 9))!
  return { lead: lead!, marker: marker!, box }
}

export const columns = (text: string): number =>
  [...text].reduce((column, char) => column + (char === '\t' ? 4 - (column % 4) : 1), 0)

/** A prefix as later lines repeat it: list markers turn to spaces. */
export const blanked = (prefix: string): string => prefix.replace(/[^>\t]/g, ' ')

export const lineAt = (text: string, tree: Tree, at: number): Line => {
  const [from, to] = [lineStart(text, at), lineEnd(text, at)]
  const end = from + text.slice(from, to).trimEnd().length
  const path = pathAt(tree, end, -1).filter(({ name }) => !/Mark$|List$/.test(name))
  const containers: Container[] = []
  let start = from
  let lazy = false
  let leaf: SyntaxNode | undefined
  for (const node of path) {
    const item = node.name === 'ListItem' ? markerOf(text, node) : undefined
    if (!item && node.name !== 'Blockquote') leaf ??= node
    if (leaf || lazy) continue
    const first = node.from >= from
    let stop = start
    if (item) {
      const content = node.from + item.lead.length + item.marker.length
      const width = columns(text.slice(lineStart(text, node.from), content).replace(/\S$/, '$& '))
      const short = (): boolean => columns(text.slice(from, stop)) < width
      if (first) stop = content
      else while (short() && /[ \t]/.test(text[stop] ?? '')) stop++
      lazy = !first && stop < end && short()
    } else {
      stop += /^[ \t]*>[ \t]?|/.exec(text.slice(start, to))![0].length
      lazy = stop === start
    }
    if (lazy) continue
    containers.push({ node, item, first, from: start, to: stop, text: text.slice(start, stop) })
    start = stop
  }
  const inner = containers.at(-1)
  const marks = leaf?.name.startsWith('ATX')
    ? /^[ \t]*#+[ \t]*/.exec(text.slice(start, to))?.[0]
    : inner?.first && inner.item?.box
  const content = start + (marks || '').length
  return { from, to, containers, start, content, leaf, lazy, blank: start >= end }
}

/** The lines of a range. One that ends at the start of a line does not take that line. */
export const linesIn = (text: string, tree: Tree, { from, to }: Range): Line[] => {
  const lines = [lineAt(text, tree, from)]
  for (let next; (next = lines.at(-1)!.to + 1) < to;) lines.push(lineAt(text, tree, next))
  return lines
}

/** The prefix that keeps a new line inside `containers`. */
export const continuation = (containers: Container[]): string =>
  containers
    .map(({ text, item }) =>
      item && !text ? blanked(item.lead + item.marker) : blanked(text.replace(/[^>\s]$/, '$& ')),
    )
    .join('')

/** The containers that hold every one of `lines`, as they stand on the first. */
export const commonContainers = (lines: Line[]): Container[] =>
  lines[0]!.containers.filter(({ node }, depth) =>
    lines.every((line) => line.containers[depth]?.node.from === node.from),
  )

/** The list item that a line is directly in. */
export const itemOf = (line: Line): Container | undefined => {
  const inner = line.containers.at(-1)
  return inner?.item && !line.lazy ? inner : undefined
}
