import type { ElementContent } from 'hast'
import { toString } from 'hast-util-to-string'
import type { SameNode } from './same-node'

const kindOf = (node: ElementContent): string => (node.type === 'element' ? node.tagName : '')

const fingerprint = (node: ElementContent): string =>
  node.type === 'element'
    ? `<${node.tagName} ${node.properties.src ?? ''}>${node.children.map(fingerprint).join('')}`
    : toString(node)

/** What would reload, or lose its state, in a new element: images, frames and rules. */
function liveParts(node: ElementContent): string {
  if (node.type !== 'element') return ''
  const { render, widget, state } = node.data ?? {}
  const own = render || widget === 'frame' ? JSON.stringify(state) : (node.properties.src ?? '')
  return own + node.children.map(liveParts).join('')
}

const contents = (node: ElementContent): string => kindOf(node) + liveParts(node)

const itself = (node: ElementContent): ElementContent => node

function indexBy(indexes: number[], keyOf: (index: number) => unknown): Map<unknown, number[]> {
  const found = new Map<unknown, number[]>()
  // Backwards, so that pop() gives the earliest.
  for (const index of indexes.toReversed()) {
    const key = keyOf(index)
    const others = found.get(key)
    if (others) others.push(index)
    else found.set(key, [index])
  }
  return found
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, index) => from + index)

/** For each new node, the index of the old one whose DOM it should take over, if there is one. */
export function matchNodes(
  old: ElementContent[],
  next: ElementContent[],
  sameNode: SameNode,
): (number | undefined)[] {
  const matches = new Array<number | undefined>(next.length)
  let start = 0
  let oldEnd = old.length
  let nextEnd = next.length
  for (; start < oldEnd && start < nextEnd && sameNode(old[start]!, next[start]!); start++)
    matches[start] = start
  while (start < oldEnd && start < nextEnd && sameNode(old[oldEnd - 1]!, next[nextEnd - 1]!))
    matches[--nextEnd] = --oldEnd

  // Text has no state to keep.
  let free = range(start, oldEnd).filter((index) => old[index]!.type === 'element')
  // Between the two ends, equal content pairs up first, then equal live parts, then equal tags.
  for (const keyOf of free.length > 1 || nextEnd - start > 1
    ? [itself, fingerprint, contents, kindOf]
    : [kindOf]) {
    if (free.length === 0) break
    const candidates = indexBy(free, (index) => keyOf(old[index]!))
    for (let i = start; i < nextEnd; i++) matches[i] ??= candidates.get(keyOf(next[i]!))?.pop()
    free = [...candidates.values()].flat().sort((a, b) => a - b)
  }
  return matches
}
