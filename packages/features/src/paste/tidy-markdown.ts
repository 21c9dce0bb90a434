import type { Handle } from 'hast-util-to-mdast'
import type { Link, Nodes, Parent, RootContent, Text } from 'mdast'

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

/** Moves a format's edge spaces and breaks outside of it, where its markers need them to be. */
const withSpacesOutside = (node: RootContent): RootContent[] => {
  if (!FORMATS.includes(node.type)) return [node]
  const { children } = node as Parent
  if (isEmpty(node)) return children
  const take = (edge: RootContent | undefined, space: RegExp): RootContent[] => {
    if (edge?.type === 'break') return children.splice(children.indexOf(edge), 1)
    if (edge?.type !== 'text' || !space.test(edge.value)) return []
    edge.value = edge.value.replace(space, '')
    return [{ type: 'text', value: ' ' }]
  }
  const spaced = [...take(children[0], /^\s+/), node, ...take(children.at(-1), /\s+$/)]
  ;(node as Parent).children = children.filter((child) => child.type !== 'text' || child.value)
  return spaced
}

/**
 * For a tag that Markdown has no syntax for: without it, 10² would read as 102. The converter takes
 * any HTML node for a block, so the tag travels as a link with no address.
 */
export const keepTag: Handle = (state, node) =>
  ({ type: 'link', url: '', title: node.tagName, children: state.all(node) }) as Link

const withTags = (node: RootContent): RootContent[] =>
  node.type === 'link' && !node.url
    ? [
        { type: 'html', value: `<${node.title}>` },
        ...node.children,
        { type: 'html', value: `</${node.title}>` },
      ]
    : [node]

/** Makes converted HTML read like Markdown that somebody typed. */
export const tidy = (node: Nodes): void => {
  if (!('children' in node)) return
  const children = join(node.children)
  children.forEach(tidy)
  const parent: Parent = node
  parent.children = join(children.flatMap(withSpacesOutside).flatMap(withTags)).filter(
    (child) => !/^(paragraph|heading)$/.test(child.type) || !isEmpty(child),
  )

  // A break at the edge of a block would be written as a stray backslash.
  if (/^(paragraph|heading|tableCell)$/.test(node.type)) {
    while (parent.children[0]?.type === 'break') parent.children.shift()
    while (parent.children.at(-1)?.type === 'break') parent.children.pop()
  }
  if (node.type === 'list') node.spread = false
  if (node.type === 'listItem')
    node.spread = node.children.filter(({ type }) => type !== 'list').length > 1
  if (node.type === 'table') {
    // A spreadsheet has no header cells, so its first row serves.
    if (node.children.length > 1 && node.children.slice(0, 1).every(isEmpty)) node.children.shift()
    // A header is bold by nature.
    for (const cell of node.children[0]?.children ?? [])
      cell.children = cell.children.flatMap((child) =>
        child.type === 'strong' ? child.children : child,
      )
  }
  if (node.type === 'tableCell') {
    node.children = node.children.map((child) =>
      child.type === 'break' ? { type: 'html', value: '<br>' } : child,
    )
  }
}
