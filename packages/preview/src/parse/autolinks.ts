import type { Nodes, PhrasingContent, Root } from 'mdast'
import type { Construct, ConstructRecord, TokenizeContext } from 'micromark-util-types'
import { ahead, onlyIf, parsing } from './context'

/** Chinese and Japanese put no space after these, so they end an address as a space would. */
const STOP = '、。，．；：！？（）〈-】〔-〛“”'
const ADDRESS = '(?:https?://|www\\.)'
const BEFORE_STOP = new RegExp(`(${ADDRESS}[^\\s<${STOP}]{1,2000})(?=[${STOP}])`, 'i')
const BEFORE_STOP_AHEAD = new RegExp(BEFORE_STOP, 'iy')
const EMAIL_AHEAD = /[\w+.-]+@/y

/**
 * GFM's constructs for text, with two changes. An email address is tried only before an `@`, as
 * a try at every word slows all prose. An address before a stop is left to `findLinks`.
 */
export function withAutolinks(text: ConstructRecord): () => ConstructRecord {
  const adjust = (construct: Construct, emails: boolean): Construct | [] => {
    if (!construct.name?.endsWith('Autolink')) return construct
    if (construct.name !== 'emailAutolink')
      return onlyIf(construct, (context) => !ahead(context, BEFORE_STOP_AHEAD))
    function previous(this: TokenizeContext, code: number | null): boolean {
      return construct.previous!.call(this, code) && Boolean(ahead(this, EMAIL_AHEAD))
    }
    return emails ? { ...construct, previous } : []
  }
  const [without, all] = [false, true].map((emails) => {
    const entries = Object.entries(text).map(([code, constructs = []]) => {
      return [code, [constructs].flat().flatMap((each) => adjust(each, emails))] as const
    })
    return Object.fromEntries(entries.filter(([, constructs]) => constructs.length > 0))
  })
  return () => (parsing.text.includes('@') ? all! : without!)
}

const MAY_LINK = /@|:\/\/|www\./i

/** Gives GFM's search for leftover addresses only the text that may hold one, cut at the stops. */
export function findLinks(parent: Nodes, search: (tree: Root) => unknown): void {
  if (!('children' in parent) || parent.type === 'link' || parent.type === 'linkReference') return
  const mayLink = (node: Nodes) => node.type === 'text' && MAY_LINK.test(node.value)
  for (const child of parent.children) findLinks(child, search)
  if (!parent.children.some(mayLink)) return
  parent.children = (parent.children as PhrasingContent[]).flatMap((node) => {
    if (node.type !== 'text' || !mayLink(node)) return node
    const parts = node.value.split(BEFORE_STOP).filter(Boolean)
    const children = parts.length > 1 ? parts.map((value) => ({ ...node, value })) : [node]
    const tree: Root = { type: 'root', children }
    search(tree)
    return tree.children as PhrasingContent[]
  })
}
