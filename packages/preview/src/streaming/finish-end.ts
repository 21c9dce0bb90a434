import type { SyntaxNode } from '@lezer/common'
import {
  blockTree,
  currentDialect,
  fenceEnd,
  inlineRange,
  isCode,
  isSyntaxLine,
  pathAt,
} from '@mdinput/core'
import { lineEnd, lineStart } from '@mdinput/text'
import type { Html, Nodes, RootContent } from 'mdast'
import type { Member } from '../parse/piece'
import { pairUp } from '../parse/tags'
import { leadOf } from '../syntax/drawn'
import { closeSpans, HALF_WRITTEN } from './spans'

/** A line that cannot yet say what it begins: `-` may be an item, a rule or a heading's underline. */
const UNDECIDED = /^(?:[\s>*+-]|\d{1,9}[.)])*(?:[#=_~`$|:\s*-]*|\d\d?|\[[ x]?\]?\s*|\[![a-z]*\]?)$/i
const PREFIX = /^(?:[\s>]|(?:[-+*]|\d{1,9}[.)])\s)*/
const LONGEST_UNDECIDED = 1000

/** The beginning of YAML under a first line of dashes. */
const FRONT_MATTER = /^---[ \t]*\n\s*(?:[\w-]*$|[\w-]+:)/
/** A definition that may have more to come. */
const DEFINITION = /^\[[^\]]+\]:\s*\S*(?:\s+(?:["'(][^]*)?)?$/

const lastLineOf = (text: string): string => text.slice(text.lastIndexOf('\n') + 1)

/** The last block that holds no others, and the last cell in that if it is a table. */
function lastLeaf(text: string): { leaf?: SyntaxNode; cell?: SyntaxNode; isInItem: boolean } {
  const end = text.trimEnd().length
  const path = pathAt(
    blockTree(text),
    end - (/\n[ \t>]*$/.exec(text.slice(Math.max(0, end - 200), end))?.[0].length ?? 0),
    -1,
  )
  return {
    leaf: path.find(({ type }) => type.is('LeafBlock')),
    cell: path.find(({ name }) => name === 'TableCell'),
    isInItem: path.some(({ name }) => name === 'ListItem'),
  }
}

const isOpenCode = (leaf?: SyntaxNode): leaf is SyntaxNode =>
  isCode(leaf) && leaf!.name !== 'CodeBlock' && !fenceEnd(leaf!)

/** Whether a line is, or may become, one that opens or closes a block of the dialect's own. */
const mayBeSyntax = (line: string): boolean =>
  currentDialect().blocks.some(({ role, open, close }) =>
    (role === 'container' ? [open, close] : [open])
      .map(leadOf)
      .some(
        (lead) =>
          lead.startsWith(line) ||
          (role === 'container'
            ? lead && line.startsWith(lead)
            : isSyntaxLine(line) && line === lead),
      ),
  )

/** Whether the block that a text ends in is a definition that is still arriving, or may become one. */
function mayBeDefinition(text: string, leaf: SyntaxNode, isInItem: boolean): boolean {
  const written = text.slice(leaf.from)
  if (leaf.name === 'LinkReference') return leaf.to === text.length
  if (leaf.name !== 'Paragraph' || written.length > LONGEST_UNDECIDED || /\n\s*\n/.test(written))
    return false
  const above = leaf.prevSibling
  const isBelowOne = above?.name === 'LinkReference' && lineEnd(text, above.to + 1) > leaf.from
  if (DEFINITION.test(written) || (isBelowOne && /^["'(].*$/.test(written))) return true
  const label = /^\[[^[\]\n]*(?=\]?$)/.exec(written)?.[0]
  // Its words would be shown as a link, and then go.
  return (
    !!label &&
    !isInItem &&
    (isBelowOne || !/\s/.test(label) || text.toLowerCase().indexOf(label.toLowerCase()) < leaf.from)
  )
}

function withoutUndecidedLine(text: string): string {
  const { leaf, isInItem } = lastLeaf(text)
  const line = lastLineOf(text)
  const before = text.slice(0, text.length - line.length)
  if (isOpenCode(leaf) && leaf.to === text.length) {
    if (leaf.from < before.length)
      return /^[\s>]*[^\s\p{L}\p{N}]*$/u.test(line) &&
        (leaf.name !== 'FencedCode' || /^[\s>]*[`~]*$/.test(line))
        ? before
        : text
    // The language comes letter by letter, and each would be another grammar.
    if (leaf.name === 'FencedCode') return text.slice(0, leaf.firstChild!.to)
  } else if (isCode(leaf) && leaf!.to > before.length) return text
  if (leaf && mayBeDefinition(text, leaf, isInItem))
    return text.slice(0, lineStart(text, leaf.from))
  if (line.length > LONGEST_UNDECIDED) return text
  return UNDECIDED.test(line) || mayBeSyntax(line.replace(PREFIX, '')) ? before : text
}

/** The line that makes a table of a header row. `held` is as much of it as has arrived. */
function delimiterFor(text: string, held: string): string {
  const header = lastLineOf(text)
  const prefix = PREFIX.exec(header)![0]
  const row = header.slice(prefix.length).trim()
  // One dash may as well begin a list item.
  if (!row.startsWith('|') && !(row.includes('|') && /--|[:|]/.test(held))) return ''
  const cells = row.replace(/^\||(?<!\\)\|$/g, '').split(/(?<!\\)\|/)
  return `\n${prefix.replace(/[^>\t]/g, ' ')}${'|-'.repeat(cells.length)}|`
}

/** The text with the spans of its last words closed. */
function withClosedSpans(text: string, held: string): string {
  const { leaf, cell } = lastLeaf(text)
  if (!leaf) return text
  if (leaf.name === 'HTMLBlock') {
    const from = Math.max(leaf.from, text.length - 500)
    return text.slice(0, from) + text.slice(from).replace(HALF_WRITTEN, '')
  }
  const content = inlineRange(cell ?? leaf)
  const isParagraph = leaf.name === 'Paragraph' || leaf.name === 'Task'
  // Only a paragraph goes on after a line break, and nothing after a blank line.
  if (!content || !(isParagraph ? /^[ \t]*\n?$/ : /^[ \t]*$/).test(text.slice(content.to)))
    return text
  const close = (from: number): string => text.slice(0, from) + closeSpans(text.slice(from), text)
  if (leaf.name !== 'Paragraph' || !delimiterFor(text.trimEnd(), held)) return close(content.from)
  // In a header row, only the last cell can be open.
  const row = lastLineOf(text.trimEnd())
  const cellStart = lineStart(text, content.to) + row.search(/(?<!\\)\|(?:\\\||[^|])*$/) + 1
  const header = (text.endsWith('\n') ? text : close(cellStart)).trimEnd()
  return UNDECIDED.test(lastLineOf(header)) ? header : header + delimiterFor(header, held)
}

/** A text that is still arriving, as it will be once the constructs that it ends in have arrived whole. */
export function finishEnd(arrived: string): string {
  const { top } = currentDialect()
  if (top && FRONT_MATTER.test(arrived) && !top.pattern.test(arrived)) return ''
  const decided = withoutUndecidedLine(arrived)
  const closed = withClosedSpans(decided, arrived.slice(decided.length))
  // What has been held back may leave only a marker on its line.
  const line = lastLineOf(closed)
  const isCut = closed.length < decided.length && decided.startsWith(closed)
  return isCut && line.length < LONGEST_UNDECIDED && UNDECIDED.test(line)
    ? closed.slice(0, closed.length - line.length)
    : closed
}

/** The last node, and the last within that, down to a link. */
function lastIn(node: Nodes): Nodes {
  const last = 'children' in node && node.type !== 'link' && node.children.at(-1)
  return last ? lastIn(last) : node
}

/** Marks the link, fence or formula that the blocks end in as one of which more is to come. */
export function markEnd(children: RootContent[], text: string): void {
  const last = lastIn({ type: 'root', children })
  if (last.type === 'link' && !last.url) last.data = { hProperties: { href: undefined } }
  if (last.type === 'code' ? isOpenCode(lastLeaf(text).leaf) : /math$/i.test(last.type))
    last.data = { ...last.data, attachments: { ...last.data?.attachments, unfinished: true } }
}

/** The end tags that are still to come. Without them the content would stand below, and jump in at the end. */
export function missingEndTags(members: Member[]): Html | undefined {
  const tags = members.flatMap(({ piece }) => piece.tags)
  const partners = pairUp(tags)
  const value = tags
    .filter((tag) => /^(?:details|table)$/.test(tag.name) && tag.inBlock && !tag.isEnd)
    .reduce((ends, tag) => (partners.has(tag) ? ends : `</${tag.name}>${ends}`), '')
  return value ? { type: 'html', value } : undefined
}
