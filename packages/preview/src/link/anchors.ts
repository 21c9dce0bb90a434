import type { Element, ElementContent, Root } from 'hast'
import { attachmentsOf } from '../shared/attachments'
import { classesOf, replaceElements } from '../shared/tree'
import { uniqueSlugs } from './slugs'

/** An element whose final form depends on the rest of the document. */
export type Anchor = { node: Element } & (
  | { kind: 'heading'; level: number; text: string; name: string; inLink: boolean }
  | { kind: 'reference'; label: string }
  | { kind: 'task'; offset: number }
  | { kind: 'jump'; target: string }
  | { kind: 'id'; id: string }
)

/** What a heading says. A formula gives its source, so that loading KaTeX changes no id. */
function plainText(node: ElementContent): string {
  if (node.type === 'text') return node.value
  if (node.type !== 'element') return ''
  if (classesOf(node).includes('md-math')) return String(node.data?.state)
  return node.tagName === 'br' ? ' ' : node.children.map(plainText).join('')
}

/** What GitHub makes a heading's id from: its text with every space, and its shortcodes. */
const nameOf = (heading: Element): string =>
  (attachmentsOf(heading).shortcodes ?? []).reduce(
    (name, [emoji, shortcode]) => name.replace(emoji, () => shortcode),
    plainText(heading),
  )

const isHeading = (node: Element): boolean => /^h[1-6]$/.test(node.tagName)

/** For plugins that need ids, and have the whole document. */
export function giveHeadingIds(tree: Root, idPrefix: string): void {
  const nextSlug = uniqueSlugs()
  const children = tree.children.filter((node) => attachmentsOf(node).note === undefined)
  replaceElements({ ...tree, children }, (node) => {
    if (isHeading(node)) node.properties.id ??= idPrefix + nextSlug(nameOf(node))
  })
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    // A stray % is then simply part of the name.
    return fragment
  }
}

export function findAnchors(node: ElementContent, found: Anchor[] = [], inLink = false): Anchor[] {
  if (node.type !== 'element') return found
  const { id, name, href } = node.properties
  const { noteReference, task } = attachmentsOf(node)
  if (id) found.push({ kind: 'id', node, id: String(id) })
  if (name) found.push({ kind: 'id', node, id: String(name) })

  if (isHeading(node)) {
    const text = plainText(node).replace(/\s+/g, ' ').trim()
    found.push({
      kind: 'heading',
      node,
      level: Number(node.tagName[1]),
      text,
      name: nameOf(node),
      inLink,
    })
  } else if (noteReference !== undefined)
    found.push({ kind: 'reference', node, label: noteReference })
  else if (task !== undefined) found.push({ kind: 'task', node, offset: task })
  else if (typeof href === 'string' && href.startsWith('#'))
    found.push({ kind: 'jump', node, target: decode(href.slice(1)) })

  for (const child of node.children) findAnchors(child, found, inLink || node.tagName === 'a')
  return found
}

/** A copy of `node` with some elements changed. What holds no change is shared, not copied. */
export function rewrite(
  node: ElementContent,
  changes: Map<Element, (node: Element) => Element>,
): ElementContent {
  if (node.type !== 'element') return node
  const children = node.children.map((child) => rewrite(child, changes))
  const next = children.some((child, i) => child !== node.children[i])
    ? { ...node, children }
    : node
  return changes.get(node)?.(next) ?? next
}
