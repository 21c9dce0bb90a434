import type { Definition, List, Nodes, Root, RootContent } from 'mdast'
import { copy } from '../shared/tree'
import type { Piece } from './piece'
import type { Definitions } from './reader'
import { runsOf } from './tags'

type Point = NonNullable<Nodes['position']>['start']

/** A piece, with what the pieces around it decide about it. */
type Member = { piece: Piece; continues: boolean; looseFirst: boolean; looseLast: boolean }

/** The pieces that are turned into HTML together: one, unless raw HTML stays open across several. */
export type Group = {
  /** Equal for two groups only if they give the same HTML. */
  key: string
  length: number
  members: Member[]
  definitions: Definition[]
}

const isLoose = (node?: RootContent): boolean =>
  node?.type === 'list' && Boolean(node.spread || node.children.some((item) => item.spread))

/** One blank line between any two items loosens a whole list, in whichever piece it lies. */
function toMembers(pieces: Piece[]): Member[] {
  const members = pieces.map((piece, index) => ({
    piece,
    continues: pieces[index - 1]?.joins ?? false,
    looseFirst: false,
    looseLast: false,
  }))
  for (let first = 0; first < members.length; first++) {
    if (!pieces[first]!.joins) continue
    let last = first + 1
    while (
      last < pieces.length - 1 &&
      pieces[last]!.joins &&
      pieces[last]!.tree.children.length === 1
    )
      last++
    const rest = members.slice(first + 1, last + 1)
    if (
      isLoose(pieces[first]!.tree.children.at(-1)) ||
      rest.some(({ piece }) => isLoose(piece.tree.children[0]))
    ) {
      members[first]!.looseLast = true
      for (const member of rest) member.looseFirst = true
    }
    first = last - 1
  }
  return members
}

function groupOf(members: Member[], all: Definitions): Group {
  const definitions = new Set<Definition>()
  let key = ''
  let length = 0
  for (const { piece, continues, looseFirst, looseLast } of members) {
    key += `${piece.id}:${+continues}${+looseFirst}${+looseLast},`
    length += piece.text.length
    for (const label of piece.asked.keys()) {
      const definition = all.get(label)
      if (definition) definitions.add(definition)
    }
  }
  for (const { url, title } of definitions) key += JSON.stringify([url, title])
  return { key, length, members, definitions: [...definitions] }
}

export function toGroups(pieces: Piece[], all: Definitions): Group[] {
  const members = toMembers(pieces)
  let first = 0
  return runsOf(pieces.map(({ tags }) => tags)).map((length) =>
    groupOf(members.slice(first, (first += length)), all),
  )
}

/** All that the pieces around it can tell about a piece. */
const outsideOf = ({ closed, joins, nextLead, defines, tags, tree: { children } }: Piece): string =>
  [
    closed,
    joins,
    nextLead,
    defines.size,
    tags.map(({ written, inBlock }) => written + inBlock),
    children.length,
    isLoose(children[0]),
    isLoose(children.at(-1)),
  ].join()

/** A group of one piece with another in its place, unless that could change a group elsewhere. */
export function regroup(
  { members: [member] }: Group,
  piece: Piece,
  all: Definitions,
): Group | undefined {
  if (piece.defines.size + piece.sought.size > 0 || outsideOf(piece) !== outsideOf(member!.piece))
    return
  return groupOf([{ ...member!, piece }], all)
}

/** A copy whose positions are moved by some characters and lines. */
function moved<Node extends Nodes>(node: Node, by: number, lines: number): Node {
  const move = ({ line, column, offset }: Point): Point => ({
    line: Math.max(1, line + lines),
    column,
    offset: Math.max(0, offset! + by),
  })
  const { position, data } = node
  const result = { ...node }
  if (position) result.position = { start: move(position.start), end: move(position.end) }
  if (data) result.data = copy(data)
  if ('children' in result)
    result.children = result.children.map((child) => moved(child, by, lines)) as never
  return result
}

const countLines = (text: string): number => text.split('\n').length - 1

/** A fresh tree for plugins to change, with its source. Positions count from the group's start. */
export function joinGroup({ members, definitions }: Group): { tree: Root; source: string } {
  const children: RootContent[] = []
  let source = ''
  let lines = 0
  for (const { piece, continues, looseFirst, looseLast } of members) {
    const [by, down] = [source.length - piece.lead.length, lines - countLines(piece.lead)]
    const blocks = piece.tree.children.map((block) => moved(block, by, down))
    if (looseFirst && blocks[0]) (blocks[0] as List).spread = true
    if (looseLast && blocks[0]) (blocks.at(-1) as List).spread = true

    const previous = children.at(-1)
    if (continues && previous?.type === 'list' && blocks[0]?.type === 'list')
      previous.children.push(...(blocks.shift() as typeof previous).children)
    else if (continues && previous?.type === 'table' && blocks[0]?.type === 'table')
      previous.children.push(...(blocks.shift() as typeof previous).children.slice(1))

    for (const block of blocks) children.push(block)
    source += piece.text
    lines += countLines(piece.text)
  }
  // The first definition of a label counts, and a whole document already has it in its place.
  const isWhole = members.length === 1 && !members[0]!.piece.lead && !members[0]!.piece.probe
  const borrowed = isWhole ? [] : definitions.map((node) => ({ ...node, position: undefined }))
  return { tree: { type: 'root', children: [...borrowed, ...children] }, source }
}
