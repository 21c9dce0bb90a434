import type { Element, Nodes } from 'hast'
import { withData } from './tree'

/**
 * What the Markdown said about a node, for the steps after the sanitiser. It lies in `data`, which
 * no writer can reach. Each plugin adds its own kinds by augmenting this.
 */
export interface Attachments {
  codeInfo?: string
  /** The offset of a task's mark. */
  task?: number
  noteReference?: string
  note?: string
  /** Of a heading: each emoji with the shortcode that it was written as. */
  shortcodes?: [string, string][]
  /** A block of HTML that is shown as text. */
  isSource?: boolean
  /** The tags of an element that is not allowed, to show if no plugin turns it into one that is. */
  tags?: [start: string, end: string]
  /** Raw HTML that stands for this line of a plugin's syntax. */
  line?: string
  /** The container that such a line opens. */
  container?: {
    name: string
    match: (string | undefined)[]
    groups: Record<string, string | undefined>
  }
  /** A character after a backslash, which the patterns of `rules` must not see. */
  escaped?: boolean
  frontmatter?: string
  /** More of this fence or formula is still to arrive. */
  unfinished?: boolean
}

declare module 'hast' {
  interface Data {
    attachments?: Attachments
  }
}

declare module 'mdast' {
  interface Data {
    attachments?: Attachments
  }
}

export const attachmentsOf = (node: Nodes | undefined): Attachments => node?.data?.attachments ?? {}

export function attach(node: Element, added: Attachments): Element {
  node.data = withData(node, { attachments: { ...attachmentsOf(node), ...added } }).data
  return node
}
