import type { Definition, Nodes, RootContent } from 'mdast'
import { checkDepth, LimitError } from '../shared/limits'
import { holdsBlocks, type Tag, tagsIn } from './tags'

/** What is known about one cut of a text. It lasts while that text is the same, wherever it moves. */
export type Piece = {
  id: number
  /** How many line breaks it has. */
  lines: number
  /** The labels that the parser asked about, each with its definition as written, or ''. */
  asked: Map<string, string>
  /** Those that its references use, and how many characters they add in all. */
  definitions: Definition[]
  expansion: number
  /** Of its raw HTML, footnotes aside. */
  tags: Tag[]
  /** Whether, as a part of a list, it makes all of that list loose. */
  isLoose: boolean
}

/** A piece where it stands now. */
export type Member = {
  piece: Piece
  from: number
  to: number
  line: number
  continues: boolean
  joins: boolean
  /** Gives a fresh tree each time, for plugins to change. */
  read(): RootContent[]
}

let lastId = 0

export const newPiece = (lines: number): Piece => ({
  id: ++lastId,
  lines,
  asked: new Map(),
  definitions: [],
  expansion: 0,
  tags: [],
  isLoose: false,
})

/** One tag opened far past the limit on depth, which is refused without reading on. */
const FLOOD = /^<(div|section|span|blockquote)(?: [^<>]*)?>(?:\s*<\1(?: [^<>]*)?>){1000}/

/** Notes what the rest of the document has to know about a piece's blocks. */
export function survey(
  piece: Piece,
  blocks: RootContent[],
  definitionOf: (label: string) => Definition | undefined,
  rendersHtml: boolean,
): void {
  const used = new Map<string, Definition | undefined>()
  const walk = (parent: Nodes, tags: Tag[]): void => {
    if (parent.type === 'linkReference' || parent.type === 'imageReference') {
      const { identifier } = parent
      if (!used.has(identifier)) used.set(identifier, definitionOf(identifier))
      const { url = '', title } = used.get(identifier) ?? {}
      piece.expansion += url.length + (title?.length ?? 0)
    }
    if (!('children' in parent)) return
    if (parent.type === 'footnoteDefinition') tags = []
    for (const child of parent.children) {
      if (child.type !== 'html') walk(child, tags)
      else if (rendersHtml && FLOOD.test(child.value)) throw new LimitError('depth')
      else for (const tag of tagsIn(child, holdsBlocks(parent.type))) tags.push(tag)
    }
  }
  const root = { type: 'root', children: blocks } as const
  checkDepth(root)
  walk(root, piece.tags)
  piece.definitions = [...used.values()].filter((each) => each !== undefined)
}
