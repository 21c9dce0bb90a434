import { change, lineEnd, lineStart, select, styler } from '@mdinput/text'
import type { Doc, Range, Styler } from '@mdinput/text'
import {
  containersAround,
  verbatimSyntaxOf,
  withContainers,
  withSyntax,
} from '../structure/containers'
import { continuation, lineIn } from '../structure/lines'
import { fenceEnd, isCode, treeAround } from '../structure/tree'
import type { BlockSyntax } from '../syntax/definition'

const at = (from: number, insert: string) => ({ from, to: from, insert })

/** Puts lines around the top-level blocks that are selected. Each gets whole, so that none is cut in two. */
export function enclose(
  doc: Doc,
  opening: string,
  closing: string,
  isLiteral = false,
): Doc | undefined {
  const { text } = doc
  const end = doc.to > doc.from && text[doc.to - 1] === '\n' ? doc.to - 1 : doc.to
  const blocks = []
  for (let node = treeAround(text, end).topNode.firstChild; node; node = node.nextSibling)
    if (node.to >= doc.from && lineStart(text, node.from) <= end) blocks.push(node)
  const [first, last] = [blocks[0], blocks.at(-1)]
  if (!first || !last) {
    const next = change(doc, [{ ...doc, insert: `${opening}\n\n${closing}` }])
    return select(next, doc.from + opening.length + 1)
  }
  const isOpen = isCode(last) && last.name !== 'CodeBlock' && !fenceEnd(last)
  if (first.name === 'FrontMatter' || isOpen) return undefined
  const { from, to } = withContainers(text, { from: lineStart(text, first.from), to: last.to })
  // Only a blank line ends HTML, and keeps a line out of the list or quote before it.
  const isTight =
    isLiteral || (/Paragraph|Heading|Code|Container/.test(last.name) && text[last.from] !== '<')
  const gap = isTight ? '\n' : '\n\n'
  const next = change(doc, [at(from, `${opening}\n`), at(lineEnd(text, to), gap + closing)])
  const moved = (position: number): number =>
    Math.max(from, Math.min(position, to)) + opening.length + 1
  return select(next, moved(doc.from), moved(doc.to))
}

/** Takes away the first line of a block, and its last if it is closed. */
export function disclose(doc: Doc, block: Range & { isClosed?: boolean }): Doc {
  const { text } = doc
  const last = lineStart(text, block.to)
  const blank = continuation(lineIn(text, block.from).containers).trimEnd()
  // Without its lines, the block's text must not run into what stands beside it.
  const isText = (position: number): boolean => {
    const { blank, leaf } = lineIn(text, position)
    return position >= 0 && position <= text.length && !blank && leaf?.name !== 'ContainerLine'
  }
  const firstLine = lineIn(text, block.from)
  const keepsAbove = !firstLine.containers.some(({ first }) => first) && isText(firstLine.from - 1)
  const inner = Math.min(text.length, firstLine.to + 1)
  const opening = keepsAbove
    ? { from: firstLine.from, to: firstLine.to, insert: blank }
    : {
        from: block.from,
        to: Math.max(inner, blank || firstLine.containers[0] ? lineIn(text, inner).start : 0),
        insert: '',
      }
  const from = Math.max(opening.to, last - (text[last - 2] === '\n' ? 2 : 1))
  const closing = { from, to: block.to, insert: isText(block.to + 1) ? `\n${blank}` : '' }
  return change(doc, block.isClosed ? [opening, closing] : [opening])
}

/** Toggles a block syntax of the app's. `lines` gives the two that it writes. */
export const toggleBlock = (syntax: BlockSyntax, lines: () => [string, string]): Styler =>
  withSyntax(
    syntax,
    styler((doc) => {
      const { text } = doc
      const { leaf } = lineIn(text, doc.from)
      const own =
        leaf?.name === 'Verbatim' && verbatimSyntaxOf(text, leaf)?.syntax.name === syntax.name
          ? { from: leaf.from, to: leaf.to, isClosed: !!fenceEnd(leaf) }
          : containersAround(text, doc).findLast((each) => each.syntax.name === syntax.name)
      return own ? disclose(doc, own) : enclose(doc, ...lines(), syntax.role === 'verbatim')
    }),
  )
