import type { TreeCursor } from '@lezer/common'
import {
  InlineContext,
  parser,
  type BlockParser,
  type InlineParser,
  type MarkdownParser,
} from '@lezer/markdown'
import { isDefined } from './definitions'

export type InlineNode = { name: string; from: number; to: number; children: InlineNode[] }

/** One parse. Lezer's parsers take no arguments, so it waits here while it lasts. */
type Job = {
  source: string
  /** The whole text, which holds the definitions. */
  text: string
  strict: boolean
  /** Where the `[` stand that are not closed yet. */
  open: number[]
  /** Where the `[` stand that turned out to be text. */
  literal: Set<number>
}

let job: Job | undefined
let inlineParser: MarkdownParser | undefined

const matchAt = (pattern: RegExp, cx: InlineContext, at: number): string => {
  pattern.lastIndex = at
  return pattern.exec(cx.text)?.[0] ?? ''
}

/** 0 for a letter, 1 for punctuation, 2 for a space or the edge: what the flanking rules ask. */
export const flank = (char = ' '): number =>
  /\s/.test(char) ? 2 : /[\p{P}\p{S}]/u.test(char) ? 1 : 0

const tildes = [1, 2].map(() => ({ resolve: 'Strikethrough', mark: 'EmphasisMark' }))

/** Lezer's own, with two things that remark adds: `~one~` tilde, and `a**~~b~~**c`. */
const delimiters: InlineParser = {
  name: 'Emphasis',
  parse(cx, next, at) {
    if (next !== 42 && next !== 95 && next !== 126) return -1
    const end = at + matchAt(/(.)\1*/y, cx, at).length
    const [left, right] = [cx.text[at - 1], cx.text[end]]
    const [before, after] = [flank(left), flank(right)]
    const isTilde = (char?: string): boolean => !job!.strict && next !== 126 && char === '~'
    const opens = !after || (after === 1 && before > 0) || isTilde(right)
    const closes = !before || (before === 1 && after > 0) || isTilde(left)
    if (next === 95)
      return cx.addDelimiter(
        InlineContext.emphasisUnderscore,
        at,
        end,
        opens && (before > 0 || !closes),
        closes && (after > 0 || !opens),
      )
    const type = next === 42 ? InlineContext.emphasisAsterisk : tildes[end - at - 1]
    return type ? cx.addDelimiter(type, at, end, opens, closes) : end
  },
}

/** Lezer takes any `[text]` for a link. Without a definition it is text, which formats may cross. */
const references: InlineParser = {
  name: 'Reference',
  before: 'Link',
  parse(cx, next, at) {
    const { text, open, literal } = job!
    const note = next === 91 && matchAt(/\[\^[^\s[\]]+\]|\[![A-Z]+\]$/my, cx, at)
    if (note) return cx.addElement(cx.elt('Comment', at, at + note.length))
    const bracket = next === 33 ? at + 1 : at
    if (cx.char(bracket) === 91) {
      open.push(bracket)
      return literal.has(bracket) ? bracket + 1 : -1
    }
    if (next !== 93) return -1
    const start = open.pop()
    if (start === undefined) return at + 1
    if (cx.char(at + 1) === 40) return -1
    const label = matchAt(/\[[^[\]]+\]/y, cx, at + 1).slice(1, -1) || cx.slice(start + 1, at)
    if (isDefined(text, label)) return -1
    literal.add(start)
    return at + 1
  },
}

/**
 * By the math plugin's rule, which tells formulas from prices: no space inside either `$`, and no
 * digit after the last. `$$…$$` and GitHub's $`…`$ need no such care.
 */
const FORMULA =
  /(\${2,})(?!\$)[^]*?(?<!\$)\1(?!\$)|(\$`)[^`]+`\$|\$(?![\s$])(?:\\[^`]|[^\\$`])+(?<!\s)\$(?!\d)/y

const formulas: InlineParser = {
  name: 'Formula',
  parse(cx, next, at) {
    if (next !== 36) return -1
    FORMULA.lastIndex = at
    const found = FORMULA.exec(cx.text)
    if (!found) return at + matchAt(/\$+/y, cx, at).length
    const [end, { length }] = [at + found[0].length, found[1] ?? found[2] ?? '$']
    const marks = [at, end - length].map((from) => cx.elt('CodeMark', from, from + length))
    return cx.addElement(cx.elt('Formula', at, end, marks))
  },
}

/** Bare addresses, by GFM's rules. Other words are skipped whole, which spares every parser. */
const words: InlineParser = {
  name: 'Word',
  parse(cx, next, at) {
    // Lezer would scan a run of spaces again from each of them.
    if (next === 32) return at + matchAt(/ +/y, cx, at).length
    const word = matchAt(/[a-z\d]+|[^\0-\x7f]+/iy, cx, at)
    if (!word) return -1
    let url = /[-+.:@_]/.test(cx.text[at + word.length] ?? '')
      ? matchAt(
          /(?:https?:\/\/|(?<![^\s(*_[\]~])www\.)[^\s\p{P}](?:(?!\][([])[^\s<])*|(?<!\/)[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+(?<=[a-z])/iuy,
          cx,
          at,
        )
      : ''
    if (!url || job!.open.length) return at + word.length
    let unclosed = url.split('(').length - url.split(')').length
    while (/[!"'*,.:;?\]_~]/.test(url.at(-1)!) || (url.endsWith(')') && unclosed++ < 0))
      url = url.slice(0, -1)
    return cx.addElement(cx.elt('URL', at, at + url.length))
  },
}

/** Reads all of the source as one paragraph, whatever its lines look like. */
const paragraph: BlockParser = {
  name: 'Source',
  before: 'LinkReference',
  parse(cx) {
    const { source, open, literal } = job!
    let content = cx.parser.parseInline(source, 0)
    // Lezer cannot forget a `[` that it has opened, so it reads again, without those that are text.
    if (literal.size) {
      open.length = 0
      content = cx.parser.parseInline(source, 0)
    }
    cx.addElement(cx.elt('Paragraph', 0, source.length, content))
    cx.nextLine()
    return true
  },
}

const nodesUnder = (cursor: TreeCursor): InlineNode[] => {
  const nodes: InlineNode[] = []
  if (!cursor.firstChild()) return nodes
  do
    nodes.push({
      name: cursor.name,
      from: cursor.from,
      to: cursor.to,
      children: nodesUnder(cursor),
    })
  while (cursor.nextSibling())
  cursor.parent()
  return nodes
}

/**
 * The inline nodes of `source`, a stretch of `text`. `strict` reads by the letter of CommonMark, as
 * GitHub does; otherwise as remark does, which is slightly more willing.
 */
export const parseInline = (source: string, text: string, strict: boolean): InlineNode[] => {
  // Matching delimiters takes quadratic time, so a flood of them is read as plain text.
  if (source.length > 5000 && source.split(/[*_~[\]<`]/, 5001).length > 5000) return []
  inlineParser ??= parser.configure({
    defineNodes: ['Strikethrough', 'Formula'],
    parseBlock: [paragraph],
    parseInline: [delimiters, references, formulas, words],
  })
  job = { source, text, strict, open: [], literal: new Set() }
  // The line that is given only sets `paragraph` off.
  const tree = inlineParser.parse('.')
  job = undefined
  return nodesUnder(tree.cursor())[0]!.children
}
