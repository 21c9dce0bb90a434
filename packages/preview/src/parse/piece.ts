import type { Definition, Nodes, Root, Table } from 'mdast'
import { checkDepth, LimitError } from '../shared/limits'
import { toError } from '../shared/problem'
import type { Surroundings } from './context'
import { ROW_PROBE } from './cuts'
import { holdsBlocks, type Tag, tagsIn } from './tags'

export type Parse = (markdown: string, around?: Surroundings) => Root

/** The text to parse: `lead` restores the state before `text`, and `probe` tests the one after. */
export type PieceSource = { lead: string; text: string; probe: string }

/** A stretch of whole top-level blocks, or of a long list's items or table's rows. */
export type Piece = PieceSource & {
  id: number
  tree: Root
  /** Whether the text ends where a block, item or row ends. If not, the rest means nothing. */
  closed: boolean
  /** Set when the next piece continues this one's last list or table. */
  joins: boolean
  nextLead: string
  /** Links map to their definition, and footnotes to null. */
  defines: Map<string, Definition | null>
  /** The labels that the parser asked about, with the answers it got. */
  asked: Map<string, boolean>
  /** The same for the ends of blocks that it looked for beyond the piece. */
  sought: Map<RegExp, boolean>
  /** Of its raw HTML, footnotes aside. */
  tags: Tag[]
  isBatch?: boolean
  error?: Error
}

/** Keeps a piece from being taken for the start of a document, where front matter may stand. */
const PLAIN_LEAD = '\n'
const MOST_COLUMNS_TO_REPEAT = 100
const DELIMITERS = { left: ':-', right: '-:', center: ':-:', none: '-' }

const headerLike = ({ align }: Table): string =>
  `\n${'|x'.repeat(align!.length)}|\n|${align!.map((side) => DELIMITERS[side ?? 'none']).join('|')}|\n`

/** Takes the probe out of the tree, if it was read as a block, item or row of its own. */
function removeProbe(piece: Piece): boolean {
  const isProbe = (node?: Nodes) =>
    node?.position?.start.offset === piece.lead.length + piece.text.length
  const blocks = piece.tree.children
  const last = blocks.at(-1)
  if (isProbe(last)) return piece.probe !== ROW_PROBE && Boolean(blocks.pop())
  if (last?.type === 'table') {
    if (piece.probe !== ROW_PROBE || last.align!.length > MOST_COLUMNS_TO_REPEAT) return false
    piece.nextLead = headerLike(last)
  } else if (last?.type !== 'list') return false
  if (!isProbe(last.children.at(-1))) return false
  last.children.pop()
  return (piece.joins = true)
}

function survey(node: Nodes, piece: Piece, tags: Tag[]): void {
  if (node.type === 'definition' || node.type === 'footnoteDefinition') {
    const isLink = node.type === 'definition'
    const label = (isLink ? '[' : '^') + node.identifier.toUpperCase()
    if (!piece.defines.has(label)) piece.defines.set(label, isLink ? node : null)
  }
  if (!('children' in node)) return
  if (node.type === 'footnoteDefinition') tags = []
  for (const child of node.children)
    if (child.type !== 'html') survey(child, piece, tags)
    else for (const tag of tagsIn(child, holdsBlocks(node.type))) tags.push(tag)
}

let lastId = 0

export function parsePiece(source: PieceSource, parse: Parse, around: Surroundings): Piece {
  const { lead, text, probe } = source
  const piece: Piece = {
    lead,
    text,
    probe,
    id: ++lastId,
    tree: { type: 'root', children: [] },
    closed: true,
    joins: false,
    nextLead: PLAIN_LEAD,
    tags: [],
    sought: new Map(),
    defines: new Map(),
    asked: new Map(),
  }
  try {
    piece.tree = parse(lead + text + probe, {
      isDefined: (label) => piece.asked.set(label, around.isDefined(label)).get(label)!,
      follows: (end) => piece.sought.set(end, around.follows(end)).get(end)!,
    })
  } catch (thrown) {
    if (thrown instanceof LimitError) throw thrown
    if (isStackOverflow(thrown)) throw new LimitError('depth')
    return { ...piece, error: toError(thrown) }
  }
  checkDepth(piece.tree)
  piece.closed = !probe || removeProbe(piece)
  survey(piece.tree, piece, piece.tags)
  return piece
}

/** The parser's own passes recurse before the depth can be checked. Firefox has its own wording. */
const isStackOverflow = (thrown: unknown): boolean =>
  thrown instanceof Error && /call stack size|too much recursion/i.test(thrown.message)
