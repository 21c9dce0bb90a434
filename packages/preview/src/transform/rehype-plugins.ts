import type { Element, Root, RootContent } from 'hast'
import { DEFAULT_ID_PREFIX } from '../options'
import { attachmentsOf } from '../shared/attachments'
import { isElement, replaceElements, text } from '../shared/tree'
import { warningOfLoss } from './lost-markup'

/** Some plugins, Shiki's among them, put a whole tree in the place of a node. */
export function flattenRoots(parent: Root | Element): void {
  parent.children = (parent.children as (RootContent | Root)[]).flatMap((child) => {
    if (child.type === 'root' || child.type === 'element') flattenRoots(child)
    return child.type === 'root' ? child.children : child
  })
}

function showTags(parent: Root | Element, allows: (name: string) => boolean): void {
  parent.children = parent.children.flatMap((child): RootContent[] => {
    if (!isElement(child)) return [child]
    showTags(child, allows)
    const { tags } = attachmentsOf(child)
    return tags && !allows(child.tagName)
      ? [text(tags[0]), ...child.children, text(tags[1])]
      : [child]
  })
}

const placeOf = (node: Element): string => `${node.tagName} ${node.position?.start.offset}`

/**
 * Notes what a tree holds before the app's rehype plugins. The function that it returns takes their
 * result through the sanitiser.
 */
export function beforePlugins(tree: Root, allows: (name: string) => boolean) {
  const withWarning = warningOfLoss(tree)
  const data = new Map<string, Element['data']>()
  replaceElements(tree, (node) => {
    if (node.data && node.position) data.set(placeOf(node), node.data)
  })

  return (result: Root, sanitize: (tree: Root) => Root): Root => {
    flattenRoots(result)
    // An app's own rehype-raw drops `data`, and its rehype-sanitize has put a prefix on ids.
    replaceElements(result, (node) => {
      if (!node.data && data.has(placeOf(node))) node.data = data.get(placeOf(node))
      for (const name of ['id', 'name']) {
        const value = node.properties[name]
        if (typeof value === 'string' && value.startsWith(DEFAULT_ID_PREFIX))
          node.properties[name] = value.slice(DEFAULT_ID_PREFIX.length)
      }
    })
    showTags(result, allows)
    return (withWarning?.(sanitize) ?? sanitize)(result)
  }
}
