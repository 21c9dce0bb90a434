import {
  parser,
  type BlockContext,
  type BlockParser,
  type Element,
  type Line,
  type MarkdownParser,
} from '@lezer/markdown'
import { isIndented, lineEndOf, nestingOf, setNesting, takeLine } from './block-state'
import { htmlBlock } from './html'
import { footnoteMarkOf, paragraph } from './paragraph'
import { syntaxBlock } from './syntax-blocks'

/** Just past the preview's 100 levels, since a list counts twice. Deeper lines are plain text. */
const MAX_DEPTH = 206

const limit: BlockParser = {
  name: 'Limit',
  before: 'Blockquote',
  parse: (cx, line) => cx.depth >= MAX_DEPTH && takeLine(cx, line, 'Paragraph'),
}

/** More than the columns of any list. */
const QUOTE = 2 ** 24

/** Passes a quote's mark, and one column of the white space after it. */
function passQuoteMark(cx: BlockContext, line: Line): Element {
  const { pos, indent } = line
  const next = line.skipSpace(pos + 1)
  const nesting = (Math.floor(nestingOf(cx, line) / QUOTE) + 1) * QUOTE
  line.moveBaseColumn(indent + (next > pos + 1 ? 2 : 1))
  setNesting(cx, line, nesting)
  // On a blank line, the mark is all that holds the caret in the quote.
  const to = next === line.text.length ? next : pos + 1
  return cx.elt('QuoteMark', cx.lineStart + pos, cx.lineStart + to)
}

/** Lezer's own takes an indented `>` for a mark, and all of a tab for its space. */
const quote: BlockParser = {
  name: 'Blockquote',
  parse(cx, line) {
    if (line.next !== 62) return false
    cx.startComposite('Quote', line.pos)
    cx.addElement(passQuoteMark(cx, line))
    return null
  },
}

/** Lezer's own makes code of the spaces after a marker, and measures later lines by the first. */
const indentedCode: BlockParser = {
  name: 'IndentedCode',
  parse(cx, line) {
    if (line.next < 0 || !isIndented(line)) return false
    const nesting = nestingOf(cx, line)
    const code = (): Element =>
      cx.elt('CodeText', cx.lineStart + line.findColumn(line.baseIndent + 4), lineEndOf(cx, line))
    const children = [code()]
    let blanks: Element[] = []
    while (
      cx.nextLine() &&
      nestingOf(cx, line) === nesting &&
      (line.next < 0 || isIndented(line))
    ) {
      blanks.push(...line.markers)
      if (line.next < 0) continue
      for (const mark of blanks) children.push(mark)
      children.push(code())
      blanks = []
    }
    cx.addElement(cx.elt('CodeBlock', children[0]!.from, children.at(-1)!.to, children))
    for (const mark of blanks) cx.addElement(mark)
    return true
  },
}

const footnote: BlockParser = {
  name: 'Footnote',
  parse(cx, line) {
    const mark = footnoteMarkOf(line)
    if (!mark) return false
    const from = cx.lineStart + line.pos
    const nesting = nestingOf(cx, line) + 4
    cx.startComposite('Footnote', line.basePos)
    cx.addElement(cx.elt('FootnoteMark', from, from + mark.length))
    line.moveBase(line.skipSpace(line.pos + mark.length))
    setNesting(cx, line, nesting)
    return null
  },
}

let configured: MarkdownParser | undefined

/** Reads blocks only. Inline syntax is read apart, and only where it is needed. */
export const blockParser = (): MarkdownParser =>
  (configured ??= parser.configure({
    defineNodes: [
      ...'TableHeader TableRow TableCell TableDelimiter TaskMarker FootnoteMark VerbatimText'.split(
        ' ',
      ),
      ...'Table Task FrontMatter ContainerLine Verbatim'
        .split(' ')
        .map((name) => ({ name, block: true })),
      {
        name: 'Quote',
        composite(cx, line) {
          if (line.next !== 62 || isIndented(line)) return false
          line.addMarker(passQuoteMark(cx, line))
          return true
        },
      },
      {
        name: 'Footnote',
        composite(_, line) {
          if (line.next >= 0 && !isIndented(line)) return false
          line.moveBaseColumn(line.baseIndent + 4)
          return true
        },
      },
    ],
    parseBlock: [limit, indentedCode, quote, syntaxBlock, htmlBlock, footnote, paragraph],
    parseInline: [{ name: 'Skip', before: 'Escape', parse: (cx) => cx.end }],
  }))
