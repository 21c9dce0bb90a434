import type { Definition, Nodes, Root, Table } from 'mdast'
import { checkDepth, LimitError } from '../shared/limits'
import { toError } from '../shared/problem'
import { ROW_PROBE } from './cuts'
import type { IsDefined } from './parser-hooks'

export type Parse = (markdown: string, isDefined: IsDefined) => Root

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
  hasHtml: boolean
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

function survey(node: Nodes, piece: Piece): void {
  if (node.type === 'html') piece.hasHtml = true
  if (node.type === 'definition' || node.type === 'footnoteDefinition') {
    const isLink = node.type === 'definition'
    const label = (isLink ? '[' : '^') + node.identifier.toUpperCase()
    if (!piece.defines.has(label)) piece.defines.set(label, isLink ? node : null)
  }
  if ('children' in node) for (const child of node.children) survey(child, piece)
}

let lastId = 0

export function parsePiece(source: PieceSource, parse: Parse, isDefined: IsDefined): Piece {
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
    hasHtml: false,
    defines: new Map(),
    asked: new Map(),
  }
  try {
    piece.tree = parse(lead + text + probe, (label) => {
      const answer = isDefined(label)
      piece.asked.set(label, answer)
      return answer
    })
  } catch (thrown) {
    if (thrown instanceof LimitError) throw thrown
    if (isStackOverflow(thrown)) throw new LimitError('depth')
    return { ...piece, error: toError(thrown) }
  }
  checkDepth(piece.tree)
  piece.closed = !probe || removeProbe(piece)
  survey(piece.tree, piece)
  return piece
}

/** The parser's own passes recurse before the depth can be checked. Firefox has its own wording. */
const isStackOverflow = (thrown: unknown): boolean =>
  thrown instanceof Error && /call stack size|too much recursion/i.test(thrown.message)
