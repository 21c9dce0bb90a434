import type { Nodes, Parent, RootContent, Text } from 'mdast'

const FORMATS = ['strong', 'emphasis', 'delete']

const isEmpty = (node: Nodes): boolean =>
  node.type === 'text'
    ? !node.value.trim()
    : node.type === 'break' || ('children' in node && node.children.every(isEmpty))

/** Joins neighbours of one kind: styled HTML comes as many short runs. */
const join = (nodes: RootContent[]): RootContent[] =>
  nodes.reduce<RootContent[]>((joined, node) => {
    const last = joined.at(-1)
    if (last?.type !== node.type) joined.push(node)
    else if (FORMATS.includes(node.type))
      (last as Parent).children.push(...(node as Parent).children)
    else if (node.type === 'text' || node.type === 'inlineCode') (last as Text).value += node.value
    else joined.push(node)
    return joined
  }, [])

/** Moves a format's edge spaces outside of it, where its markers need them to be. */
const withSpacesOutside = (node: RootContent): RootContent[] => {
  if (!FORMATS.includes(node.type)) return [node]
  const { children } = node as Parent
  if (isEmpty(node)) return children
  const take = (edge: RootContent | undefined, space: RegExp): Text[] => {
    if (edge?.type !== 'text' || !space.test(edge.value)) return []
    edge.value = edge.value.replace(space, '')
    return [{ type: 'text', value: ' ' }]
  }
  const spaced = [...take(children[0], /^\s+/), node, ...take(children.at(-1), /\s+$/)]
  ;(node as Parent).children = children.filter((child) => child.type !== 'text' || child.value)
  return spaced
}

/** Makes converted HTML read like Markdown that somebody typed. */
export const tidy = (node: Nodes): void => {
  if (!('children' in node)) return
  const children = join(node.children)
  children.forEach(tidy)
  const parent: Parent = node
  parent.children = join(children.flatMap(withSpacesOutside)).filter(
    (child) => child.type !== 'paragraph' || !isEmpty(child),
  )

  if (node.type === 'list') node.spread = false
  if (node.type === 'listItem')
    node.spread = node.children.filter(({ type }) => type !== 'list').length > 1
  // A spreadsheet has no header cells, so its first row serves.
  if (node.type === 'table' && node.children.length > 1 && node.children.slice(0, 1).every(isEmpty))
    node.children.shift()
  if (node.type === 'tableCell') {
    node.children = node.children.map((child) =>
      child.type === 'break' ? { type: 'html', value: '<br>' } : child,
    )
  }
}
