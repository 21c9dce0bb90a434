import type { Element, ElementContent } from 'hast'

export const holds = (node: Element, names: RegExp): boolean =>
  node.children.some(
    (child) => child.type === 'element' && (names.test(child.tagName) || holds(child, names)),
  )

const cellsIn = (node: Element): Element[] =>
  node.children.flatMap((child) =>
    child.type !== 'element' ? [] : /^t[dh]$/.test(child.tagName) ? child : cellsIn(child),
  )

/** Emails and old pages use tables to place their blocks. Gives the cells of such a one as blocks. */
export const blocksOfLayout = (table: Element): Element[] | undefined => {
  const cells = cellsIn(table)
  const layout = table.properties.role === 'presentation' || holds(table, /^table$/)
  return layout || cells.length === 1
    ? cells.map((cell) => ({ ...cell, tagName: 'div' }))
    : undefined
}

const BLOCK = /^(p|div|h\d|[ou]l|li|blockquote|pre)$/

/** A Markdown cell is one line, so the blocks in a cell become lines with `<br>` between them. */
export const asOneLine = (nodes: ElementContent[]): ElementContent[] => {
  const lines: ElementContent[][] = [[]]
  const walk = (node: ElementContent): void => {
    if (node.type !== 'element' || !BLOCK.test(node.tagName)) return void lines.at(-1)?.push(node)
    lines.push([])
    if (node.tagName === 'pre') walk({ ...node, tagName: 'code' })
    else node.children.forEach(walk)
    lines.push([])
  }
  nodes.forEach(walk)
  const br: Element = { type: 'element', tagName: 'br', properties: {}, children: [] }
  return lines
    .filter((line) => line.some((node) => node.type !== 'text' || node.value.trim()))
    .flatMap((line, index) => (index ? [br, ...line] : line))
}
