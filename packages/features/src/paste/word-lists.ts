import type { Element, Parents, RootContent } from 'hast'
import { toText } from 'hast-util-to-text'

const levelOf = (node: RootContent): number =>
  node.type === 'element' && node.tagName === 'p'
    ? Number(/mso-list:\s*l\d+ level(\d)/i.exec(String(node.properties.style))?.[1] ?? 0)
    : 0

const markerOf = (node: RootContent): string =>
  node.type !== 'element'
    ? ''
    : /mso-list:\s*ignore/i.test(String(node.properties.style))
      ? toText(node).trim()
      : node.children.map(markerOf).join('')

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
    const marker = markerOf(node)
    const tagName = /\d|\w[.)]/.test(marker) ? 'ol' : 'ul'
    open = open.slice(0, level)
    if (open.length === level && open.at(-1)?.tagName !== tagName) open.pop()
    if (open.length < level) {
      const start = Number(/(\d+)\D*$/.exec(marker)?.[1] ?? 1)
      const list: Element = { type: 'element', tagName, properties: { start }, children: [] }
      const siblings = open.at(-1)?.children ?? gathered
      siblings.push(list)
      open.push(list)
    }
    open.at(-1)?.children.push({ ...node, tagName: 'li' })
  }
  return gathered
}
