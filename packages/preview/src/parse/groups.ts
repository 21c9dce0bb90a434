import type { List, Root, RootContent } from 'mdast'
import type { Member, Piece } from './piece'
import { runsOf } from './tags'

/** The pieces that are turned into HTML together: one, unless raw HTML stays open across several. */
export type Group = {
  /** Equal for two groups only if they give the same HTML. */
  key: string
  members: (Member & { inLooseList: boolean })[]
  from: number
  to: number
  line: number
}

export function groupOf(members: Group['members']): Group {
  const key = members.map(({ piece, inLooseList }) => `${piece.id}:${+inLooseList}`).join()
  const { from, line } = members[0]!
  return { key, members, from, to: members.at(-1)!.to, line }
}

export function toGroups(all: Member[]): Group[] {
  const members = all.map((member) => ({ ...member, inLooseList: false }))
  // One blank line between any two items loosens a whole list, in whichever piece it lies.
  for (let first = 0, last = 0; first < members.length; first = ++last) {
    while (members[last]!.joins && last < members.length - 1) last++
    const list = last > first ? members.slice(first, last + 1) : []
    if (list.some(({ piece }) => piece.isLoose)) for (const each of list) each.inLooseList = true
  }
  let first = 0
  return runsOf(members.map(({ piece }) => piece.tags)).map((length) =>
    groupOf(members.slice(first, (first += length))),
  )
}

/** All that the pieces around it can tell about a piece, apart from its length. */
export const outsideOf = ({ isLoose, expansion, tags }: Piece): string =>
  [isLoose, expansion, tags.map(({ written, inBlock }) => written + inBlock)].join()

/** A fresh tree for plugins to change. A piece borrows the definitions that it uses. */
export function joinGroup({ members, from, to }: Group, source: string): Root {
  const children: RootContent[] = []
  for (const { read, continues, inLooseList } of members) {
    const blocks = read()
    const [previous, first] = [children.at(-1), blocks[0]]
    if (inLooseList) (first as List).spread = true
    if (continues && previous?.type === 'list' && first?.type === 'list')
      previous.children.push(...first.children)
    else if (continues && previous?.type === 'table' && first?.type === 'table')
      previous.children.push(...first.children.slice(1))
    else for (const block of blocks) children.push(block)
  }
  const isWhole = members.length === 1 && from === 0 && to >= source.length
  const borrowed = isWhole ? [] : members.flatMap(({ piece }) => piece.definitions)
  const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end]
  const position = start && end && { start: { ...start }, end: { ...end } }
  return {
    type: 'root',
    children: [...borrowed.map((node) => ({ ...node })), ...children],
    position,
  }
}
