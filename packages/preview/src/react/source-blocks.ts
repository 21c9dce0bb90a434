import type { Snapshot } from './session'

export type SourceBlock = { element: Element; offset: number }

/** What each mounted preview shows. Offsets live here, so shifting them touches no element. */
export const shownIn = new WeakMap<Element, Snapshot>()

/** The top-level elements of a preview with where each starts in the source, in order. */
export function sourceBlocks(root: Element): SourceBlock[] {
  const found: SourceBlock[] = []
  let element = root.firstElementChild
  for (const { node, offset } of shownIn.get(root)?.blocks ?? []) {
    if (node.type !== 'element' || !element) continue
    if (offset !== undefined) found.push({ element, offset })
    element = element.nextElementSibling
  }
  return found
}
