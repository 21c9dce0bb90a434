import { replace, type Doc, type Range } from '@mdinput/text'
import { tokensIn } from '../structure/leaves'
import { lineIn, type Container, type Line } from '../structure/lines'
import { CODE, IMAGE, LINK, pairsAround, type Pair } from '../structure/tokens'
import { fenceEnd, isCode } from '../structure/tree'
import { isOutsideCells } from '../table/grid'

/** An `edge` is a line, or the end of one, that takes no text: a divider, a closing fence. */
export type PlaceKind = 'code' | 'html' | 'definition' | 'cell' | 'heading' | 'prose' | 'edge'

export type Destination = {
  /** Any selection that is left lies within one line's text. */
  doc: Doc
  line: Line
  kind: PlaceKind
  /** The code span, formula, link or tag around the selection. */
  sealed?: Range & { pair?: Pair }
}

const kindOf = (doc: Doc, { leaf, from: lineFrom, to: lineTo }: Line): PlaceKind => {
  const { text, from, to } = doc
  if (!leaf || /Paragraph|Task/.test(leaf.name)) return 'prose'
  const { name } = leaf
  const atStart = from === to && from <= leaf.from
  if (isCode(leaf)) {
    if (name === 'CodeBlock') return 'code'
    const outside = from < leaf.firstChild!.to || from > (fenceEnd(leaf)?.from ?? Infinity)
    return outside ? 'edge' : 'code'
  }
  if (name === 'Table') return isOutsideCells(doc) ? 'edge' : 'cell'
  if (name.includes('Heading'))
    return name[0] === 'S' && lineTo >= leaf.to && lineFrom > leaf.from ? 'edge' : 'heading'
  if (atStart || /Rule|Container/.test(name)) return 'edge'
  if (name === 'LinkReference') return 'definition'
  return to >= leaf.to && />\s*$/.test(text.slice(lineFrom, from)) ? 'edge' : 'html'
}

const sealedAt = (doc: Doc): Destination['sealed'] => {
  const tokens = tokensIn(doc.text, doc)
  const holds = ({ from, to }: Range): boolean => from < doc.from && doc.to < to
  const pair = pairsAround(tokens, doc).find(
    ({ format, open, close }) =>
      format & (CODE | LINK | IMAGE) && holds({ from: open.from, to: close.to }),
  )
  if (pair) return { from: pair.open.from, to: pair.close.to, pair }
  return tokens.find((token) => token.kind !== 'text' && /^[<[]/.test(token.text) && holds(token))
}

/** A selection that takes a part of the structure with it is gone before its place is judged. */
const takesStructure = ({ text, from, to }: Doc, { leaf, content, to: end }: Line): boolean =>
  to > end ||
  from < content ||
  ((leaf?.name === 'Table'
    ? /(?<!\\)\|/.test(text.slice(from, to))
    : !!leaf && from <= leaf.from) &&
    !/Paragraph|Task|Heading|CodeBlock/.test(leaf!.name))

export const placeOf = (given: Doc): Destination => {
  const gone = given.from < given.to && takesStructure(given, lineIn(given.text, given.from))
  const doc = gone ? replace(given, given, '') : given
  const line = lineIn(doc.text, doc.from)
  const kind = kindOf(doc, line)
  return { doc, line, kind, sealed: /prose|heading|cell/.test(kind) ? sealedAt(doc) : undefined }
}

/** The quotes and items that text at the caret is in. */
export const containersAt = ({ doc, line }: Destination): Container[] => {
  // The parser ends an item at its last text, though the writer has begun another line of it.
  if (!line.leaf) return lineIn(replace(doc, doc, 'x').text, doc.from).containers
  if (line.lazy) return lineIn(doc.text, line.leaf.from).containers
  return line.containers.filter(({ to }) => to <= doc.from)
}

/** Gives each line after the first the prefix. A last line that is empty is for the text after it. */
export const prefixed = (text: string, prefix: string): string =>
  text.replace(/\n(?=(\n?))/g, (_, blank: string) => `\n${blank ? prefix.trimEnd() : prefix}`)
