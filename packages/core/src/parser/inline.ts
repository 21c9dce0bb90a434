import { parser, type InlineContext, type MarkdownParser } from '@lezer/markdown'
import type { InlineSyntax } from '../syntax/definition'
import type { Dialect } from '../syntax/dialect'
import { EMAIL, WEB_START, webAddressEnd } from './addresses'
import { sidesOf } from './flanking'
import { HTML_ENDS, TAG } from './html'
import { addressAt, FOOTNOTE_LABEL, LABEL, pastWhiteSpace, titleAfter } from './link-parts'
import { toTree, type InlineNode } from './nest'
import { matchEnd, matchAt, searchIn, type Search } from './search'

export type InlineOptions = {
  dialect: Dialect
  /** Whether a label has a definition. A footnote's begins with `^`. */
  isDefined(label: string): boolean
  /** Reads by the letter of CommonMark, as GitHub does. The preview is slightly more willing. */
  strict?: boolean
}

/** One parse. */
type Job = InlineOptions & {
  source: string
  search: Search
  /** What Lezer's elements have no room for, by where they start. */
  details: Map<number, Partial<InlineNode>>
  /** Where the `[` and `![` stand that are not closed yet. */
  brackets: number[]
  /** Where the last link starts. A `[` before that opens none, since links do not nest. */
  lastLink: number
  lastAtomEnd: number
  /** The patterns whose matches are the only places at which anything can start. */
  starts: RegExp[]
}

/** Lezer's parsers take no arguments, so the job waits here while it lasts. */
let job: Job

type Parse = (cx: InlineContext, next: number, at: number) => number

function add(cx: InlineContext, name: string, from: number, to: number, more?: object): number {
  if (more) job.details.set(from, more)
  return cx.addElement(cx.elt(name, from, to))
}

const startsAt = (pattern: RegExp, at: number): RegExpExecArray | undefined => {
  const match = job.search(pattern, at)
  return match?.index === at ? match : undefined
}

export const escapeRegExp = (text: string): string => text.replace(/[^\w\s]/g, '\\$&')

const markerPatterns = new WeakMap<InlineSyntax, RegExp>()

/** What finds a syntax, or else its markers. As with `~~~`, a longer run of one sign is no marker. */
function patternOf(syntax: InlineSyntax): RegExp {
  if (syntax.pattern) return syntax.pattern
  if (!markerPatterns.has(syntax)) {
    const [open, close] = [syntax.open!, syntax.close!].map(escapeRegExp)
    const sign = /^(.)\1*$/.test(syntax.open! + syntax.close!) && escapeRegExp(syntax.open![0]!)
    const source = sign ? `(?<!(?<!\\\\)${sign})${open}(?!${sign})` : `${open}|${close}`
    markerPatterns.set(syntax, new RegExp(source, 'g'))
  }
  return markerPatterns.get(syntax)!
}

/** The first of the dialect's syntaxes that starts at `at`. */
function syntaxAt(at: number): { syntax: InlineSyntax; match: RegExpExecArray } | undefined {
  for (const syntax of job.dialect.inline) {
    const match = startsAt(patternOf(syntax), at)
    if (!match?.[0]) continue
    const before =
      at === job.lastAtomEnd || job.source[at - 2] === '\\' ? '' : job.source.charAt(at - 1)
    if (syntax.accepts?.(match, before) !== false) return { syntax, match }
  }
}

const ownSyntax: Parse = (cx, _, at) => {
  const found = syntaxAt(at)
  if (!found) return -1
  const { syntax, match } = found
  const to = matchEnd(match)
  if (!syntax.pattern) {
    const [opens, closes] = sidesOf(job.source, at, to, false)
    return add(cx, 'Delimiter', at, to, {
      syntax,
      kind: `:${syntax.open}`,
      opens: opens && match[0] === syntax.open,
      closes: closes && match[0] === syntax.close,
    })
  }
  const { groups } = match.indices!
  const holder = syntax.role === 'mark' ? (groups?.children ?? match.indices!.at(-1)) : undefined
  const [from, end] = groups?.text ?? holder ?? [at, to]
  const content = { from: Math.max(at, from), to: Math.min(to, end) }
  return add(cx, 'Syntax', at, (job.lastAtomEnd = to), { syntax, match, content })
}

const entity: Parse = (cx, next, at) => {
  const match = next === 38 && matchAt(/&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z\d]{1,31});/iy, cx.text, at)
  return match ? add(cx, 'Entity', at, matchEnd(match)) : -1
}

const backticks: RegExp[] = []

const code: Parse = (cx, next, at) => {
  if (next !== 96) return -1
  const from = matchEnd(matchAt(/`+/y, cx.text, at)!)
  const size = from - at
  const end = job.search((backticks[size] ??= new RegExp(`(?<!\`)\`{${size}}(?!\`)`, 'g')), from)
  return end ? add(cx, 'InlineCode', at, matchEnd(end), { content: { from, to: end.index } }) : from
}

const AUTOLINK =
  /<(?:[a-z][a-z\d+.-]{1,31}:[^\0- <>\x7f]*|[\w.#$%&'*+/=?^`{|}~-]+@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.(?!>)|(?=>)))+)>/iy

const html: Parse = (cx, next, at) => {
  if (next !== 60) return -1
  const link = matchAt(AUTOLINK, cx.text, at)
  if (link)
    return add(cx, 'Autolink', at, matchEnd(link), {
      content: { from: at + 1, to: matchEnd(link) - 1 },
    })
  const end = HTML_ENDS.find(([opening], index) => index && matchAt(opening, cx.text, at))?.[1]
  const match = end ? job.search(end, at + 2) : matchAt(TAG, cx.text, at)
  return match ? add(cx, 'HTMLTag', at, matchEnd(match)) : -1
}

const delimiter: Parse = (cx, next, at) => {
  if (next !== 42 && next !== 95 && next !== 126) return -1
  const run = matchAt(/(.)\1*/y, cx.text, at)![0]
  const to = at + run.length
  if (next === 126 && run !== '~~' && (run !== '~' || !job.dialect.singleTilde)) return to
  const [opens, closes] = sidesOf(cx.text, at, to, !!job.strict)
  return add(cx, 'Delimiter', at, to, { kind: next === 126 ? run : run[0], opens, closes })
}

const hardBreak: Parse = (cx, next, at) => {
  if (next === 92) return cx.char(at + 1) === 10 ? add(cx, 'HardBreak', at, at + 2) : -1
  if (next !== 10) return -1
  let from = at
  while (cx.text[from - 1] === ' ') from--
  const isBreak = at - from > 1 && cx.text[from - 1] !== '\t' && from >= job.lastAtomEnd
  return isBreak ? add(cx, 'HardBreak', from, at + 1) : -1
}

const footnoteAt = (text: string, at: number): RegExpExecArray | null => {
  const match = matchAt(FOOTNOTE_LABEL, text, at)
  return match && job.isDefined(match[0].slice(1, -1)) ? match : null
}

const linkStart: Parse = (cx, next, at) => {
  const bracket = next === 33 ? at + 1 : at
  if (cx.char(bracket) !== 91) return -1
  const note = footnoteAt(cx.text, bracket)
  if (note && at === bracket) return add(cx, 'FootnoteReference', at, matchEnd(note))
  // A `!` is text before a footnote or a syntax such as `[[page]]`, unless an address follows.
  const other = at < bracket && (note ?? syntaxAt(bracket)?.match)
  if (other && cx.char(matchEnd(other)) !== 40) return bracket
  job.brackets.push(at)
  return add(cx, 'LinkStart', at, bracket + 1)
}

/** What follows the `]` at `at`, if that makes a link of the text from `from`. */
function targetAfter(text: string, from: number, at: number): Partial<InlineNode> | undefined {
  if (text[at + 1] === '(') {
    const address = addressAt(text, pastWhiteSpace(text, at + 2))
    const title = address && titleAfter(text, address.to, job.search)
    const end = address && pastWhiteSpace(text, (title ?? address).to)
    if (end && text[end] === ')') return { to: end + 1, address, title }
  }
  const isLink = (label: string): boolean => label[0] !== '^' && job.isDefined(label)
  const second = matchAt(LABEL, text, at + 1)
  const label = second?.[0].slice(1, -1)
  if (label && isLink(label)) return { to: matchEnd(second!), label }
  const isCollapsed = text.startsWith('[]', at + 1)
  const own = matchAt(LABEL, text, from - 1)
  if (!own || matchEnd(own) !== at + 1 || (text[at + 1] === '[' && !isCollapsed)) return
  if (isLink(text.slice(from, at)))
    return { to: at + (isCollapsed ? 3 : 1), label: text.slice(from, at) }
}

const linkEnd: Parse = (cx, next, at) => {
  const start = next === 93 ? job.brackets.pop() : undefined
  if (start === undefined) return -1
  const isImage = cx.text[start] === '!'
  const from = start + (isImage ? 2 : 1)
  const target = (isImage || start > job.lastLink) && targetAfter(cx.text, from, at)
  if (!target) return -1
  if (!isImage) job.lastLink = start
  const content = { from, to: at }
  return add(cx, isImage ? 'Image' : 'Link', at, target.to!, { ...target, from: start, content })
}

const address: Parse = (cx, _, at) => {
  if (job.brackets.length > 0) return -1
  const email = job.starts.includes(EMAIL) && startsAt(EMAIL, at)
  const web = !email && startsAt(WEB_START, at)
  const to = email ? matchEnd(email) : web ? webAddressEnd(cx.text, web) : -1
  return to < 0 ? -1 : add(cx, 'URL', at, to, { content: { from: at, to } })
}

/** Skips plain text whole, which spares all the other parsers. */
const plain: Parse = (cx, _, at) => {
  let end = cx.end
  for (const pattern of job.starts) end = Math.min(end, job.search(pattern, at + 1)?.index ?? end)
  return end
}

const SIGN = /[\\&`<*_~[\]]|!(?=\[)|(?<= {2})\n/g

let configured: MarkdownParser | undefined

/**
 * Lezer finds the pieces, and `toTree` pairs them. Its own pairing takes quadratic time, and takes
 * any `[text]` for a link. All its other parsers but one differ from CommonMark somewhere.
 */
const inlineParser = (): MarkdownParser =>
  (configured ??= parser.configure({
    defineNodes: ['Syntax', 'Delimiter', 'LinkStart', 'FootnoteReference'],
    remove: ['Image'],
    parseInline: [
      { name: 'Syntax', before: 'Escape', parse: ownSyntax },
      { name: 'Entity', parse: entity },
      { name: 'InlineCode', parse: code },
      { name: 'HTMLTag', parse: html },
      { name: 'Emphasis', parse: delimiter },
      { name: 'HardBreak', parse: hardBreak },
      { name: 'Link', parse: linkStart },
      { name: 'LinkEnd', parse: linkEnd },
      { name: 'Address', after: 'LinkEnd', parse: address },
      { name: 'Text', after: 'Address', parse: plain },
    ],
  }))

/** A pattern's content is read apart, and may hold the next. */
const MOST_NESTED_PATTERNS = 10

function shift(nodes: InlineNode[], by: number): InlineNode[] {
  for (const node of nodes) {
    for (const range of [node, node.content, node.address, node.title])
      if (range) [range.from, range.to] = [range.from + by, range.to + by]
    shift(node.children ?? [], by)
  }
  return nodes
}

/** The inline nodes of a paragraph, heading or cell. */
export function parseInline(source: string, options: InlineOptions, depth = 0): InlineNode[] {
  const { dialect, isDefined, strict } = options
  const starts = [SIGN, WEB_START, ...dialect.inline.map(patternOf)]
  if (source.includes('@')) starts.push(EMAIL)
  const details: Job['details'] = new Map()
  const search = searchIn(source)
  const counters = { brackets: [], lastLink: -1, lastAtomEnd: -1 }
  job = { dialect, isDefined, strict, source, search, details, starts, ...counters }
  const { types } = inlineParser().nodeSet
  const flat = inlineParser()
    .parseInline(source, 0)
    .map(({ type, from, to }): InlineNode => ({
      name: types[type]!.name,
      from,
      to,
      ...details.get(from),
    }))
  // It would keep this version of the whole text alive.
  job = undefined!

  for (const node of flat) {
    if (!node.match || node.syntax!.role !== 'mark' || depth >= MOST_NESTED_PATTERNS) continue
    const { from, to } = node.content!
    // With no markers of its own, its content is the same match again.
    if (to - from < node.to - node.from)
      node.children = shift(parseInline(source.slice(from, to), options, depth + 1), from)
  }
  return toTree(flat)
}
