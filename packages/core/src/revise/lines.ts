import type { Range } from '@mdinput/text'
import { lineIn, pastSpace, type Line } from '../structure/lines'
import { fenceEnd, isCode } from '../structure/tree'
import { rowAt } from '../table/row'

// What the lines of a text are to a writer who sees it formatted.

/** Towards the start of the text, or towards its end. */
export type Side = -1 | 1

export const isText = ({ leaf }: Line): boolean =>
  /^(Paragraph|Task|\w+Heading\d)$/.test(leaf?.name ?? '')

export const isUnderline = ({ leaf, to }: Line): boolean =>
  !!leaf?.name.startsWith('Setext') && to >= leaf.to

/** A blank line between blocks. An empty item is none. */
export const isGap = ({ leaf, containers }: Line): boolean =>
  !leaf && !containers.some(({ first, kind }) => first && kind !== 'quote')

export const lineBeside = (text: string, { from, to }: Line, side: Side): Line | undefined =>
  (side < 0 ? from > 0 : to < text.length) ? lineIn(text, side < 0 ? from - 1 : to + 1) : undefined

/** Where a line's own text begins, after all that makes it part of its blocks. */
export const textStart = (text: string, { leaf, start, content, to }: Line): number =>
  leaf?.name === 'CodeBlock'
    ? start + /^(?: {0,3}\t| {0,4})/.exec(text.slice(start, to))![0].length
    : content

/** Whether a line holds nothing but the marks that close a fence, a formula or front matter. */
export const isClosingLine = (text: string, { leaf, start }: Line): boolean =>
  isCode(leaf) && fenceEnd(leaf!)?.from === pastSpace(text, start)

/** The stretch of a block that the writer sees as its text: for a fence, what is between its marks. */
export const bodyOf = (text: string, { leaf, content, to }: Line): Range => {
  if (!leaf) return { from: content, to }
  if (leaf.name === 'Table') {
    const [first, last] = [leaf.from, leaf.to].map((at) => rowAt(text, at)!)
    const { cells } = last!.isRule ? first! : last!
    return { from: first!.cells[0]?.from ?? leaf.from, to: cells.at(-1)?.to ?? leaf.to }
  }
  const [opening, closing] = [lineIn(text, leaf.from), lineIn(text, leaf.to)]
  if (isUnderline(closing)) return { from: leaf.from, to: closing.from - 1 }
  if (!isCode(leaf) || leaf.name === 'CodeBlock' || opening.to >= leaf.to)
    return { from: Math.max(leaf.from, opening.content), to: leaf.to }
  const end = isClosingLine(text, closing) ? closing.from - 1 : (fenceEnd(leaf)?.from ?? leaf.to)
  return { from: Math.min(end, lineIn(text, opening.to + 1).start), to: end }
}
