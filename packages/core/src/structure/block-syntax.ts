import {
  parser,
  type BlockContext,
  type BlockParser,
  type Line,
  type MarkdownConfig,
} from '@lezer/markdown'

/** A list level counts twice. Past this depth a line is plain text, so no walk can overflow. */
const MAX_DEPTH = 64

/** As the front matter plugin has it, less a divider that a blank line and prose follow. */
const FRONT_MATTER = /^---[ \t]*\n(?=[\w#"']|\s*[\w-]+:)[^]{0,20000}?\n---[ \t]*(?=\n|$)/

/** `:::tip`, `::: tip Title` and `:::tip[Title]` open an aside, and bare colons close it. */
export const ASIDE_LINE = /^:{3,} *(?:([a-z]+)(?:\[.*\]| .*)?)?\s*$/i

const MATH_OPENING = /^(\${2,})([^$]*)$/
const FOOTNOTE = /^(\[\^[^\s[\]]+\]:)[ \t]*/

export const frontMatterLength = (text: string): number => FRONT_MATTER.exec(text)?.[0].length ?? 0

/** Lezer's parsers take no arguments, so what they need to know of one parse waits here. */
export const parsing = {
  frontMatter: 0,
  /** The column at which the containers of the last block end. */
  base: 0,
  /** Whether a formula wants the next line, and whether its containers let that line in. */
  wanted: false,
  offered: false,
}

const rest = (line: Line): string => line.text.slice(line.pos)

const matchAt = (line: Line, first: string, pattern: RegExp): RegExpExecArray | null =>
  line.text[line.pos] === first ? pattern.exec(rest(line)) : null

const takeLine = (cx: BlockContext, line: Line, name: string): true => {
  cx.addElement(cx.elt(name, cx.lineStart + line.pos, cx.lineStart + line.text.length))
  cx.nextLine()
  return true
}

const limits: BlockParser = {
  name: 'Limits',
  before: 'Blockquote',
  parse(cx, line) {
    parsing.base = line.baseIndent
    return cx.depth >= MAX_DEPTH && takeLine(cx, line, 'Paragraph')
  },
  endLeaf: (_, line) =>
    line.next < 58 &&
    // To CommonMark, "- " under a line of text underlines a heading. To the writer it begins a list.
    (/^([-*+]|1[.)])[ \t]+$/.test(rest(line)) ||
      // Outside a paragraph's containers any number begins a list, where Lezer asks for a 1.
      (line.baseIndent + 1 < parsing.base && /^\d{1,9}[.)](\s|$)/.test(rest(line)))),
}

const frontMatter: BlockParser = {
  name: 'FrontMatter',
  before: 'HorizontalRule',
  parse(cx, line) {
    const end = parsing.frontMatter
    if (cx.lineStart || !end) return false
    while (cx.lineStart + line.text.length < end) cx.nextLine()
    const marks = [0, cx.lineStart].map((at) => cx.elt('CodeMark', at, at + 3))
    cx.addElement(cx.elt('FrontMatter', 0, end, marks))
    cx.nextLine()
    return true
  },
}

/** It is a composite because only those are told whether a line is still in its containers. */
const math: BlockParser = {
  name: 'MathBlock',
  parse(cx, line) {
    const [, dollars, opening] = matchAt(line, '$', MATH_OPENING) ?? []
    if (!dollars) return false
    const add = (name: string, from: number, to: number): void =>
      cx.addElement(cx.elt(name, cx.lineStart + from, cx.lineStart + to))
    const nextLine = (wanted: boolean): boolean => {
      Object.assign(parsing, { wanted, offered: false })
      return cx.nextLine() && parsing.offered
    }
    cx.startComposite('MathBlock', line.pos)
    add('CodeMark', line.pos, line.pos + dollars.length)
    // "$$$ for this?" may be no formula at all, so one that begins with text ends with its paragraph.
    for (let open = true; nextLine(open);) {
      for (const mark of line.markers) cx.addElement(mark)
      const { length } = line.text.trimEnd()
      open = !line.text.endsWith(dollars, length)
      if (open) add('MathText', line.basePos, line.text.length)
      else add('CodeMark', length - dollars.length, length)
      if (opening!.trim() && !/[^\s>]/.test(cx.peekLine())) open = false
    }
    return true
  },
  endLeaf: (_, line) => !!matchAt(line, '$', MATH_OPENING),
}

/** Lezer takes a quote's blank line for more HTML, and so for all that follows in the quote. */
const quotedHtml: BlockParser = {
  name: 'QuotedHTML',
  before: 'HTMLBlock',
  parse(cx, line) {
    const { baseIndent, pos, text } = line
    const tag =
      matchAt(line, '<', /^<(?!script|pre|style|[!?])/i) && text.lastIndexOf('>', pos) >= 0
    if (!tag || parser.parse(rest(line)).topNode.firstChild?.name !== 'HTMLBlock') return false
    const [from, marks] = [cx.lineStart + pos, [] as Line['markers']]
    while (cx.nextLine() && line.baseIndent + 1 >= baseIndent && line.next >= 0)
      marks.push(...line.markers)
    cx.addElement(cx.elt('HTMLBlock', from, cx.prevLineEnd(), marks))
    return true
  },
}

const aside: BlockParser = {
  name: 'AsideLine',
  parse: (cx, line) => !!matchAt(line, ':', ASIDE_LINE) && takeLine(cx, line, 'AsideLine'),
  endLeaf: (_, line) => !!matchAt(line, ':', ASIDE_LINE),
}

const footnote: BlockParser = {
  name: 'Footnote',
  parse(cx, line) {
    const [whole, label] = matchAt(line, '[', FOOTNOTE) ?? []
    if (!label) return false
    const from = cx.lineStart + line.pos
    cx.startComposite('Footnote', line.basePos)
    cx.addElement(cx.elt('FootnoteMark', from, from + label.length))
    line.moveBase(line.pos + whole!.length)
    return null
  },
  endLeaf: (_, line) => !!matchAt(line, '[', FOOTNOTE),
}

/** What GitHub and the preview's plugins add to the blocks that Lezer knows. */
export const blockSyntax: MarkdownConfig = {
  defineNodes: [
    'MathText',
    'FootnoteMark',
    { name: 'FrontMatter', block: true },
    { name: 'AsideLine', block: true },
    { name: 'MathBlock', composite: () => (parsing.offered = parsing.wanted) },
    {
      name: 'Footnote',
      composite(_: BlockContext, line: Line): boolean {
        if (line.next >= 0 && line.indent < line.baseIndent + 4) return false
        line.moveBaseColumn(line.baseIndent + 4)
        return true
      },
    },
  ],
  parseBlock: [limits, frontMatter, math, quotedHtml, aside, footnote],
  // Inline syntax is read apart, and only where it is needed.
  parseInline: [{ name: 'Skip', before: 'Escape', parse: (cx) => cx.end }],
}
