import {
  blockTree,
  containersIn,
  lineIn,
  pathAt,
  startsOf,
  type SyntaxContainer,
} from '@mdinput/core'
import { pairUp, tagsIn } from '@mdinput/preview'
import type { Range } from '@mdinput/text'
import type { DecorationBuilder } from './decoration-builder'

/**
 * Blocks between two others that belong together: the lines of a container, or HTML that opens an
 * element and HTML that closes it. The tree has no node for the whole.
 */
export type Enclosure = Range & {
  container?: SyntaxContainer
  /** Whether it has an end, in the same quote or item as its start. */
  isWhole: boolean
}

/** How far from the window the other tag of an element is looked for. A longer one is never drawn, or it would come and go. */
const REACH = 20_000

const areSiblings = (text: string, { from, to }: Range): boolean => {
  const [first, last] = [from, to].map((at) => lineIn(text, at).containers.at(-1)?.node.from)
  return first === last
}

function elementsIn(text: string, window: Range): Range[] {
  const tagsUpTo = (end: number) => {
    const tree = blockTree(text, end)
    return startsOf(tree, 'HTMLBlock')
      .filter((at) => at >= window.from - REACH && at <= end)
      .flatMap((at) => {
        const { from, to } = pathAt(tree, at, 1).at(-1)!
        return tagsIn({ value: text.slice(from, to) }, true).map((tag) => ({
          ...tag,
          block: { from, to },
        }))
      })
  }
  let tags = tagsUpTo(window.to)
  let partners = pairUp(tags)
  if (tags.some((tag) => /^(?:details|div|table|section)$/.test(tag.name) && !partners.has(tag)))
    partners = pairUp((tags = tagsUpTo(window.to + REACH)))

  const found: Range[] = []
  for (const tag of tags) {
    const { from, to } = tag.block
    const end = partners.get(tag)?.block.to ?? 0
    if (end <= to) continue
    const last = found.at(-1)
    if (last && from < last.to) last.to = Math.max(last.to, end)
    else found.push({ from, to: end })
  }
  return found
}

const noneFound = (): { text?: string; key?: string; elements?: Range[] } => ({})

/** A move of the caret formats the same window of the same text again. */
const knownElements = ({ text, window, settings }: DecorationBuilder): Range[] => {
  const last = settings.memory.slot(noneFound)
  const key = `${window.from} ${window.to}`
  if (last.text !== text || last.key !== key)
    Object.assign(last, { text, key, elements: elementsIn(text, window) })
  return last.elements!
}

/** Those that reach into the window, outermost first. */
export function enclosuresOf(builder: DecorationBuilder): Enclosure[] {
  const { text, window, settings } = builder
  const isNear = ({ from, to }: Range): boolean => to >= window.from && from <= window.to
  const containers = containersIn(text, window.to)
    .filter(isNear)
    .map((container) => ({
      ...container,
      container,
      isWhole: !!container.isClosed && areSiblings(text, container),
    }))
  const elements = (settings.html ? knownElements(builder) : [])
    .filter((range) => isNear(range) && areSiblings(text, range))
    .map((range) => ({ ...range, isWhole: range.to - range.from <= REACH }))
  // One that crosses another's edge could be neither drawn nor boxed.
  const all: Enclosure[] = [...containers, ...elements].sort((a, b) => a.from - b.from)
  return all.filter(
    ({ from, to }) => !all.some((other) => other.from < from && from < other.to && other.to < to),
  )
}
