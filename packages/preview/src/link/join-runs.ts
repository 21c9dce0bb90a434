import type { Element, ElementContent } from 'hast'
import { childOf, isElement, text } from '../shared/tree'

/** Whether `next`, the start of a piece, can be the rest of the list or table `previous`. */
export const canJoin = (previous: ElementContent, next: ElementContent): boolean =>
  isElement(previous) &&
  /^(?:[uo]l|table)$/.test(previous.tagName) &&
  isElement(next, previous.tagName)

/** Each piece's items begin with a line break, which the piece before has already supplied. */
const joinChildren = (parents: Element[]): ElementContent[] =>
  parents.flatMap((parent, index) => parent.children.slice(index ? 1 : 0))

/** Makes one list or table of the pieces that it was rendered in. */
export function joinRun(run: ElementContent[]): ElementContent {
  if (run.length === 1) return run[0]!
  const pieces = run as Element[]
  const first = pieces[0]!
  if (first.tagName !== 'table') {
    const className = pieces.find((list) => list.properties.className)?.properties.className
    const properties = className ? { ...first.properties, className } : first.properties
    return { ...first, properties, children: joinChildren(pieces) }
  }
  const bodies = pieces.flatMap((table) => childOf(table, 'tbody') ?? [])
  const body = { ...bodies[0]!, children: joinChildren(bodies) }
  const own = childOf(first, 'tbody')
  const children = own
    ? first.children.map((child) => (child === own ? body : child))
    : [...first.children, body, text('\n')]
  return { ...first, children }
}
