import type { Range } from '@mdinput/text'
import type { InlineSyntax } from '../syntax/definition'

/**
 * A piece of inline syntax. What lies between nodes is text, and so are the markers that found no
 * partner: `Delimiter` and `LinkStart`.
 */
export type InlineNode = Range & {
  name: string
  /** What stands between its markers. */
  content?: Range
  children?: InlineNode[]
  syntax?: InlineSyntax
  match?: RegExpExecArray
  /** Of a link: its address and title as they are written, or the label of its definition. */
  address?: Range
  title?: Range
  label?: string
  /** Of a delimiter. Only those of one `kind` pair up. */
  kind?: string
  opens?: boolean
  closes?: boolean
}

export const isText = ({ name }: InlineNode): boolean =>
  name === 'Delimiter' || name === 'LinkStart'

const isEmphasis = ({ kind }: InlineNode): boolean => kind === '*' || kind === '_'

const sizeOf = ({ from, to }: Range): number => to - from

/** CommonMark's rule of three, which keeps `*a**b*` one span. */
const clash = (opener: InlineNode, closer: InlineNode): boolean =>
  !!(opener.closes || closer.opens) &&
  sizeOf(closer) % 3 > 0 &&
  (sizeOf(opener) + sizeOf(closer)) % 3 === 0

/** Pairs the delimiters of emphasis, or those of the other marks, in linear time. */
function pairUp(nodes: InlineNode[], emphasis: boolean): InlineNode[] {
  const done: InlineNode[] = []
  /** Indexes into `done`. */
  const openers: number[] = []
  /** For each sort of closer, how many openers are known not to fit it. */
  const unfit = new Map<string, number>()

  for (const node of nodes) {
    const isOurs = node.kind !== undefined && isEmphasis(node) === emphasis
    while (isOurs && node.closes && node.from < node.to) {
      const sort = `${node.kind} ${node.opens} ${sizeOf(node) % 3}`
      const least = unfit.get(sort) ?? 0
      let index = openers.length - 1
      for (; index >= least; index--) {
        const other = done[openers[index]!]!
        if (other.kind === node.kind && !(emphasis && clash(other, node))) break
      }
      if (index < least) {
        unfit.set(sort, openers.length)
        break
      }
      for (const [other, count] of unfit) unfit.set(other, Math.min(count, index))
      const children = nest(done.splice(openers[index]! + 1))
      const opener = done.at(-1)!
      const content = { from: opener.to, to: node.from }
      const size = Math.min(2, sizeOf(opener), sizeOf(node))
      opener.to = emphasis ? opener.to - size : opener.from
      node.from = emphasis ? node.from + size : node.to
      const isSpent = opener.from === opener.to
      if (isSpent) done.pop()
      openers.length = index + (isSpent ? 0 : 1)
      const { syntax } = node
      const name = emphasis ? (size > 1 ? 'Strong' : 'Emphasis') : syntax ? 'Syntax' : 'Strike'
      done.push({ name, from: opener.to, to: node.from, content, children, syntax })
    }
    if (node.from === node.to) continue
    if (isOurs && node.opens) openers.push(done.length)
    done.push(node)
  }
  return done
}

/** Makes spans of the delimiters among some siblings. Where two sorts overlap, the first to be paired wins. */
export const nest = (nodes: InlineNode[], emphasisFirst = false): InlineNode[] =>
  nodes.some(({ kind }) => kind) ? pairUp(pairUp(nodes, emphasisFirst), !emphasisFirst) : nodes

/** Makes a tree of the flat nodes of a paragraph. Links bind more tightly than marks. */
export function toTree(flat: InlineNode[]): InlineNode[] {
  const first = flat.find(({ kind }) => kind)
  const done: InlineNode[] = []
  for (const node of flat) {
    if (node.name === 'Link' || node.name === 'Image') {
      const start = done.findLastIndex(({ from }) => from === node.from)
      node.children = nest(done.splice(start).slice(1))
    }
    done.push(node)
  }
  return nest(done, first && isEmphasis(first))
}
