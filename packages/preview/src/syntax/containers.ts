import type { Element, ElementContent, Root } from 'hast'
import type { Html, Nodes, RootContent } from 'mdast'
import { type Attachments, attachmentsOf } from '../shared/attachments'
import { replaceElements } from '../shared/tree'

/*
 * A container is Markdown between an opening and a closing line. Each of those becomes a raw HTML tag,
 * so pairing, nesting, the depth limit and partial updates need nothing new.
 */

export type Opened = NonNullable<Attachments['container']>

export function containerTag(
  line: string,
  opened?: { syntax: { name: string }; match: RegExpExecArray },
): Html {
  const { syntax, match } = opened ?? {}
  const container = match && { name: syntax!.name, match: [...match], groups: { ...match.groups } }
  const value = container ? '<section>' : '</section>'
  return { type: 'html', value, data: { attachments: { line, container } } }
}

/** Replaces the containers of one syntax. */
export const replaceContainers = (
  tree: Root,
  name: string,
  build: (opened: Opened, content: ElementContent[]) => Element | undefined,
): void =>
  replaceElements(tree, (node) => {
    const { container } = attachmentsOf(node)
    if (node.tagName === 'section' && container?.name === name)
      return build(container, node.children)
  })

/** Gives each container a node of its own, with its blocks as children. */
export function nestContainers(parent: Nodes): void {
  if (!('children' in parent)) return
  const blocks = parent.children as RootContent[]
  const open: { children: RootContent[]; position?: Nodes['position'] }[] = [parent]
  parent.children = []
  for (const node of blocks) {
    nestContainers(node)
    const { line, container } = node.data?.attachments ?? {}
    const { position } = node
    for (const outer of open.slice(1))
      if (position && outer.position) outer.position = { ...outer.position, end: position.end }
    const { children } = open.at(-1)!
    if (container) {
      const { name: type, match, groups } = container
      open.push({ type, match, groups, children: [], position } as never)
      children.push(open.at(-1) as RootContent)
    } else if (line === undefined) children.push(node)
    else if (open[1]) open.pop()
    else children.push({ type: 'paragraph', children: [{ type: 'text', value: line }], position })
  }
}
