import type { Root } from 'hast'
import { classesOf, isElement } from '../shared/tree'

/**
 * Lets each block's own first letter set its direction. Only the outermost get the attribute, since a
 * browser passes over the text of those within that have it too; the stylesheet sees to those.
 */
export function decorateDirections(tree: Root): void {
  for (const node of tree.children)
    if (isElement(node))
      node.properties.dir ??= classesOf(node).includes('md-code') ? 'ltr' : 'auto'
}
