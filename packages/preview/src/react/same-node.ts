import type { ElementContent } from 'hast'
import { sameData } from '../shared/same-data'

/** Whether two nodes look the same on the page. */
export type SameNode = (old: ElementContent, next: ElementContent) => boolean

/** An edit shifts the positions after it, and makes a new `render` for the same `state`. */
const INCIDENTAL = ['position', 'attachments', 'render', 'plainText', 'markup', 'coloured']

/** Compares nodes for one update. It remembers, as each level of a tree asks about those below. */
export function nodeComparer(): SameNode {
  const verdicts = new Map<ElementContent, { next: ElementContent; same: boolean }>()
  return function sameNode(old, next): boolean {
    if (old === next) return true
    if (old.type !== 'element' || next.type !== 'element')
      return 'value' in old && 'value' in next && old.type === next.type && old.value === next.value
    const known = verdicts.get(old)
    if (known?.next === next) return known.same
    const { children } = next
    const same =
      old.tagName === next.tagName &&
      old.children.length === children.length &&
      sameData(old.properties, next.properties) &&
      sameData(old.data, next.data, INCIDENTAL) &&
      old.children.every((child, index) => sameNode(child, children[index]!))
    if (children.length > 1 || !same) verdicts.set(old, { next, same })
    return same
  }
}
