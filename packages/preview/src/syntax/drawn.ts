import type { BlockSyntax, InlineSyntax, TopSyntax } from '@mdinput/core'
import type { Nodes } from 'mdast'
import type { Attachments } from '../shared/attachments'
import { text } from '../shared/tree'

/** What the parser found. */
export type Found = {
  /** What stands between its markers. */
  text: string
  /** All of it. */
  written: string
  /** Of its pattern, or of its first line. */
  match?: RegExpExecArray
}

/** What a plugin adds to a definition, so that the preview can show it. */
type Drawing = {
  /** A mark's node is then given its children. With none, the syntax stays text in the tree. */
  toMdast?(found: Found): Nodes
  /** It is drawn as a link, and so stays text within another, and within `<code>`. */
  isLink?: boolean
  /** While text is arriving: finds half of it at the very end, which is held back. */
  partial?: RegExp
  /** While text is arriving: finds its first marker, if that is not simply `open`. */
  opener?: RegExp
  /** While text is arriving: whether an opener with no end is one, or undefined if it is too early to say. */
  opens?(after: string): boolean | undefined
}

export type DrawnInline = InlineSyntax & Drawing
export type DrawnBlock = BlockSyntax & Drawing
export type DrawnSyntax = DrawnInline | DrawnBlock | (TopSyntax & Drawing)

/**
 * A Markdown node that reaches the sanitised tree as an element with attachments. It is not a text
 * node, so steps that look for links or line breaks in text leave it alone.
 */
export const carrier = (
  type: string,
  value: string,
  attachments: Attachments,
  hName = 'span',
): Nodes =>
  ({ type, value, data: { hName, attachments, hChildren: [text(value)] } }) as unknown as Nodes

/** A pattern that takes a whole line. */
export const wholeLine = ({ source, flags }: RegExp): RegExp =>
  new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ''))

/** The characters that every match of a pattern for a line begins with. */
export function leadOf({ source }: RegExp): string {
  const PART = /\\([^a-z\d])|([^\\()[\]{}|?*+.^$])/iy
  let lead = ''
  PART.lastIndex = /^(?:\^|\(\?:)*/.exec(source)![0].length
  for (let part; (part = PART.exec(source));) {
    const [, isOptional, count] = /^(?:([?*])|\{(\d+)|\+)?/.exec(source.slice(PART.lastIndex))!
    lead += (part[1] ?? part[2]!).repeat(isOptional ? 0 : Number(count ?? 1))
  }
  return lead
}
