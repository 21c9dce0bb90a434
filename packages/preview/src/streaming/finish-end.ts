import type { Nodes, Parent } from 'mdast'
import type { Piece } from '../parse/piece'
import type { Work } from '../parse/reader'
import { pairUp, tagsIn } from '../parse/tags'
import { copy } from '../shared/tree'
import { closeSpans, HALF_WRITTEN, type Understands } from './spans'

/** A line that cannot yet say what it begins: `-` may be an item, a rule or a heading's underline. */
const UNDECIDED =
  /^(?:[\s>*+-]|\d{1,9}[.)])*(?:[#=_~`$|:\s*-]*|\d\d?|\[[ x]?\]?\s*|\[![a-z]*\]?|:::.*)$/i
const PREFIX = /^(?:[\s>]|(?:[-+*]|\d{1,9}[.)])\s)*/
const HOLDS_WORDS = /^(?:paragraph|heading|tableCell)$/

const lastLineOf = (text: string): string => text.slice(text.lastIndexOf('\n') + 1)

/** The last node, and the last within that, down to one that `stop` names. */
function lastIn(node: Nodes, stop?: RegExp): Nodes {
  const last = 'children' in node && !stop?.test(node.type) && node.children.at(-1)
  return last ? lastIn(last, stop) : node
}

/** The marks of the fence that the piece ends in, if it is still open. */
function openFence({ lead, text, tree }: Piece): string | undefined {
  const block = lastIn(tree)
  if (block.type !== 'code') return
  const written = (lead + text).slice(block.position!.start.offset).trimEnd()
  const fence = /^(?:`{3,}|~{3,})/.exec(written)?.[0]
  const end = written.includes('\n') ? lastLineOf(written).replace(/^[\s>]*/, '') : ''
  return fence && !(end.startsWith(fence) && /^[`~]+$/.test(end)) ? fence : undefined
}

function withoutUndecidedLine(piece: Piece): string {
  const { text, lead, tree } = piece
  const line = lastLineOf(text)
  const block = lastIn(tree)
  const fence = openFence(piece)
  const before = text.slice(0, text.length - line.length)
  // The language comes letter by letter, and each would be another grammar.
  if (fence && block.position!.start.offset! >= lead.length + before.length)
    return before + line.slice(0, line.indexOf(fence)) + fence
  if (fence) return /^[\s>]*[`~]*$/.test(line) ? before : text
  const isInBlock =
    /^(?:code|math)$/.test(block.type) && block.position!.end.offset! > lead.length + before.length
  return !isInBlock && line.length < 1000 && UNDECIDED.test(line) ? before : text
}

/** The line that makes a table of a header row. `held` is as much of it as has arrived. */
function delimiterFor(text: string, held: string): string {
  const header = lastLineOf(text)
  const prefix = PREFIX.exec(header)![0]
  const row = header.slice(prefix.length).trim()
  if (!row.startsWith('|') && !(row.includes('|') && /[-:|]/.test(held))) return ''
  const cells = row.replace(/^\||(?<!\\)\|$/g, '').split(/(?<!\\)\|/)
  return `\n${prefix.replace(/[^>\t]/g, ' ')}${'|-'.repeat(cells.length)}|`
}

function withClosedBlock({ lead, text, tree }: Piece, held: string, understands: Understands) {
  const source = lead + text
  const block = lastIn(tree, HOLDS_WORDS)
  const after = source.slice(block.position?.end.offset)
  if (block.type === 'html') return text.slice(0, -500) + text.slice(-500).replace(HALF_WRITTEN, '')
  // Only a paragraph goes on after a line break, and nothing after a blank line.
  const goesOn = block.type === 'paragraph' ? /^[ \t]*\n?$/ : /^[ \t]*$/
  if (!HOLDS_WORDS.test(block.type) || !goesOn.test(after)) return text
  if (block.type === 'tableCell' && /(?<!\\)\|\s*$/.test(lastLineOf(text))) return text
  const closed = closeSpans(source, block as Parent, understands).slice(lead.length)
  const delimiter = block.type === 'paragraph' && delimiterFor(closed.trimEnd(), held)
  return delimiter ? closed.trimEnd() + delimiter : closed
}

/** The last of `pieces`, as it will be once the constructs that it ends in have arrived whole. */
export function* finishEnd(
  pieces: Piece[],
  reread: (piece: Piece, text: string) => Work<Piece>,
  understands: Understands,
): Work<Piece> {
  const arrived = pieces.at(-1)!
  const decided = yield* reread(arrived, withoutUndecidedLine(arrived))
  const held = arrived.text.slice(decided.text.length)
  const piece = yield* reread(arrived, withClosedBlock(decided, held, understands))

  const tree = copy(piece.tree)
  const last = lastIn(tree, /^link$/)
  if (last.type === 'link' && !last.url) last.data = { hProperties: { href: undefined } }
  if (last.type === 'code' ? openFence(piece) : /math$/i.test(last.type))
    last.data = { ...last.data, attachments: { ...last.data?.attachments, unfinished: true } }

  // Or their content would stand below them, and jump in at the end.
  const tags = [...pieces.slice(0, -1), piece].flatMap((each) =>
    each.tags.map((tag) => ({ ...tag })),
  )
  const partners = pairUp(tags)
  const value = tags
    .filter((tag) => /^(?:details|table)$/.test(tag.name) && tag.inBlock && !tag.isEnd)
    .reduce((ends, tag) => (partners.has(tag) ? ends : `</${tag.name}>${ends}`), '')
  if (value) tree.children.push({ type: 'html', value })
  return { ...piece, id: -piece.id, tree, tags: [...piece.tags, ...tagsIn({ value }, true)] }
}
