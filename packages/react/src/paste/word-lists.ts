import type { Element, Parents, RootContent } from 'hast'
import { toText } from 'hast-util-to-text'

const levelOf = (node: RootContent): number =>
  node.type === 'element' && node.tagName === 'p'
    ? Number(/mso-list:\s*l\d+ level(\d)/i.exec(String(node.properties.style))?.[1] ?? 0)
    : 0

/** Word writes a list as paragraphs, each with its depth in a style and its marker as text. */
export const gatherWordLists = (nodes: Parents['children']): RootContent[] => {
  const gathered: RootContent[] = []
  let open: Element[] = []
  for (const node of nodes) {
    const level = levelOf(node)
    if (!level || node.type !== 'element') {
      if (node.type === 'element') open = []
      gathered.push(node)
      continue
    }
    const tagName = /^\s*\w+[.)]/.test(toText(node)) ? 'ol' : 'ul'
    open = open.slice(0, level)
    if (open.length === level && open.at(-1)?.tagName !== tagName) open.pop()
    if (open.length < level) {
      const list: Element = { type: 'element', tagName, properties: {}, children: [] }
      const siblings = open.at(-1)?.children ?? gathered
      siblings.push(list)
      open.push(list)
    }
    open.at(-1)?.children.push({ ...node, tagName: 'li' })
  }
  return gathered
}
