import type { BlockContext, BlockParser, Line } from '@lezer/markdown'
import { lineEnd } from '@mdinput/text'
import type { BlockSyntax } from '../syntax/definition'
import type { Dialect } from '../syntax/dialect'
import { lineEndOf, nestingOf, parsing, restOf, takeLine } from './block-state'
import { matchEnd } from './search'

// The blocks of a dialect's own syntax. Their nodes say the role, and `opensWith` says the syntax.

const LONGEST_LINE = 300
const BLANK_LINE = /\n[ \t]*\n/g

/** A syntax, with the match of the line that opens it. */
export type Opening = { syntax: BlockSyntax; match: RegExpExecArray }

/** The first syntax of a role that a line opens. `line` starts at its first mark. */
export function opensWith(
  { blocks }: Dialect,
  role: BlockSyntax['role'],
  line: string,
): Opening | undefined {
  for (const syntax of blocks) {
    const match = syntax.role === role && syntax.open.exec(line.trimEnd())
    if (match) return { syntax, match }
  }
}

export const isContainerLine = (dialect: Dialect, line: string): boolean =>
  line.length <= LONGEST_LINE &&
  dialect.blocks.some(
    ({ role, open, close }) =>
      role === 'container' && (open.test(line.trimEnd()) || close.test(line.trimEnd())),
  )

/** If a verbatim block begins on the line: the length of its first mark, and its last mark. */
function verbatimAt(cx: BlockContext, line: Line) {
  const { text, dialect, search, awaited } = parsing.state
  const found = opensWith(dialect, 'verbatim', restOf(line))
  if (!found) return
  const opening = found.match[0].length
  const [from, to] = [cx.lineStart + line.pos + opening, lineEndOf(cx, line)]
  const close = search(found.syntax.close, from)
  if (close && close.index < to) return
  // `$$5 a month` must not reach for a formula some paragraphs on.
  const hasText = text.slice(from, to).trim()
  const blank = hasText ? search(BLANK_LINE, from) : null
  awaited.add(found.syntax.close)
  if (hasText) awaited.add(BLANK_LINE)
  const isCut = !!blank && !(close && close.index < blank.index)
  const endsLine = close && !text.slice(matchEnd(close), lineEnd(text, close.index)).trim()
  if (!isCut && (close ? endsLine : dialect.isOpenEnded)) return { opening, close }
}

export const beginsSyntax = (cx: BlockContext, line: Line): boolean =>
  parsing.state.dialect.blocks.length > 0 &&
  (isContainerLine(parsing.state.dialect, restOf(line)) || !!verbatimAt(cx, line))

/**
 * A container is two lines with any blocks between, and is no node itself: Lezer would offer it the
 * lines of a fence inside it, and it could not tell them from its own end.
 */
export const syntaxBlock: BlockParser = {
  name: 'Syntax',
  before: 'FencedCode',
  parse(cx, line) {
    const { dialect, top } = parsing.state
    if (top && !cx.lineStart) {
      while (lineEndOf(cx, line) < top) cx.nextLine()
      const marks = [0, cx.lineStart].map((at) => cx.elt('CodeMark', at, at + 3))
      cx.addElement(cx.elt('FrontMatter', 0, top, marks))
      cx.nextLine()
      return true
    }
    if (line.next < 0 || !dialect.blocks[0]) return false
    const found = verbatimAt(cx, line)
    if (!found) return isContainerLine(dialect, restOf(line)) && takeLine(cx, line, 'ContainerLine')

    const { opening, close } = found
    const [from, nesting] = [cx.lineStart + line.pos, nestingOf(cx, line)]
    const last = close?.index ?? Infinity
    const children = [cx.elt('CodeMark', from, from + opening)]
    let to = lineEndOf(cx, line)
    while (cx.nextLine() && to < last && nestingOf(cx, line) === nesting) {
      to = lineEndOf(cx, line)
      children.push(
        ...line.markers,
        to < last
          ? cx.elt('VerbatimText', cx.lineStart + line.basePos, to)
          : cx.elt('CodeMark', last, matchEnd(close!)),
      )
    }
    cx.addElement(cx.elt('Verbatim', from, to, children))
    return true
  },
}
