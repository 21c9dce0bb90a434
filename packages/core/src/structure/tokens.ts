import type { Range } from '@mdinput/text'
import { lateAddresses } from '../parser/addresses'
import { parseInline } from '../parser/inline'
import { isText, type InlineNode } from '../parser/nest'
import type { InlineSyntax } from '../syntax/definition'
import { definitionOf } from './definitions'
import { currentDialect } from './memory'

export const BOLD = 1
export const ITALIC = 2
export const STRIKE = 4
export const UNDERLINE = 8
export const CODE = 16
export const LINK = 32
export const IMAGE = 64
/** A literal syntax of the dialect's, such as a formula. It comes with CODE, as it is treated alike. */
export const ATOM = 128
/** The dialect's own marks have the bits from here up. */
const OWN_MARKS = ~255
/** The formats that can split, merge and nest. */
export const MARKS = 15 | OWN_MARKS

/** The marks that commands can write, in the order of their bits. */
const ownMarks = (): InlineSyntax[] =>
  currentDialect().inline.filter(({ role, pattern }) => role === 'mark' && !pattern)

/** A mark that a pattern finds has none: as with `<kbd>`, commands can only keep it whole. */
export const formatOf = (syntax: InlineSyntax): number =>
  syntax.role === 'atom'
    ? CODE | ATOM
    : syntax.pattern
      ? 0
      : 256 << ownMarks().findIndex(({ open }) => open === syntax.open)

export const markOf = (format: number): InlineSyntax | undefined =>
  ownMarks()[Math.log2(format) - 8]

/** The two ends of a span. `format` is 0 for HTML that means nothing to us, such as `<kbd>`. */
export type Pair = { format: number; open: Token; close: Token; syntax?: InlineSyntax }

/**
 * A stretch of inline source. A `sign` (an escape or entity) shows as one character; a `gap` (a
 * line break, comment or lone tag) shows no text.
 */
export type Token = Range & {
  kind: 'text' | 'sign' | 'gap' | 'open' | 'close'
  text: string
  formats: number
  pair?: Pair
}

const FORMATS: Record<string, number> = {
  Strong: BOLD,
  Emphasis: ITALIC,
  Strike: STRIKE,
  InlineCode: CODE,
  Link: LINK,
  Autolink: LINK,
  URL: LINK,
  Image: IMAGE,
}

const TAGS = [/^(b|strong)$/, /^(i|em)$/, /^(s|del|strike)$/, /^(u|ins)$/]

export const hasLetter = (text: string): boolean => /[\p{L}\p{N}]/u.test(text)

/** It is no text, and has to stay first in its quote. */
export const ALERT_MARKER = /^\[!(note|tip|important|warning|caution)\](?=[ \t]*(?:\n|$))/i

/** Past this many markers a paragraph is plain text to the commands, whose walks recurse. */
const MOST_MARKERS = 5000

export const inlineNodes = (source: string, text: string, strict = false): InlineNode[] =>
  source.length > MOST_MARKERS &&
  source.split(/[*_~[\]<`]/, MOST_MARKERS + 1)[MOST_MARKERS] !== undefined
    ? []
    : parseInline(source, {
        dialect: currentDialect(),
        isDefined: (label) => !!definitionOf(text, label),
        strict,
      })

/** Cuts `source`, which stands at `offset` in `text`, into tokens that cover all of it. */
export const tokenize = (source: string, offset: number, text: string, strict = false): Token[] => {
  // The quote marks of later lines are not part of the paragraph.
  const masked = source.replace(/\n[ \t]*>[ \t>]*/g, (prefix) => '\n'.padEnd(prefix.length))
  const tokens: Token[] = []
  let done = 0
  const take = (kind: Token['kind'], to: number): Token => {
    const token = { kind, from: offset + done, to: offset + to, text: source.slice(done, to) }
    done = to
    return tokens[tokens.push({ ...token, formats: 0 }) - 1]!
  }
  const takeLines = (to: number): void => {
    for (const part of masked.slice(done, to).split(/(\n[ \t]*)/))
      if (part) take(part[0] === '\n' ? 'gap' : 'text', done + part.length)
  }
  const join = (format: number, open: Token, close: Token, syntax?: InlineSyntax): void => {
    open.kind = 'open'
    close.kind = 'close'
    open.pair = close.pair = { format, open, close, syntax }
  }
  const takeText = (to: number, sealed: boolean): void => {
    const start = done
    for (const address of sealed ? [] : lateAddresses(masked.slice(start, to))) {
      takeLines(start + address.from)
      const open = take('open', done)
      takeLines(start + address.to)
      join(LINK, open, take('close', done))
    }
    takeLines(to)
  }
  const walk = (nodes: InlineNode[], end: number, sealed: boolean): void => {
    const tags: [string, Token][] = []
    for (const node of nodes) {
      if (isText(node) || node.from < done) continue
      const { name, content, children = [], syntax } = node
      takeText(node.from, sealed)
      if (content) {
        const format = syntax ? formatOf(syntax) : FORMATS[name]!
        const open = take('open', content.from)
        walk(children, content.to, sealed || !!(format & (CODE | LINK | IMAGE)))
        join(format, open, take('close', node.to), syntax)
        continue
      }
      const token = take(name === 'Escape' || name === 'Entity' ? 'sign' : 'gap', node.to)
      const [, closing, tag] = /^<(\/?)([\w-]+)/.exec(token.text.toLowerCase()) ?? []
      if (tag && !closing) tags.push([tag, token])
      const index = closing ? tags.findLastIndex(([open]) => open === tag) : -1
      if (index >= 0)
        join(
          (2 << TAGS.findIndex((names) => names.test(tag!))) >> 1,
          tags.splice(index)[0]![1],
          token,
        )
    }
    takeText(end, sealed)
  }
  const marker = ALERT_MARKER.exec(source)
  if (marker) take('gap', marker[0].length)
  walk(inlineNodes(masked, text, strict), source.length, false)
  const stack = [0]
  for (const token of tokens) {
    if (token.kind === 'open') stack.push(stack.at(-1)! | token.pair!.format)
    token.formats = token.kind === 'close' ? stack.pop()! : stack.at(-1)!
  }
  return tokens
}

/** The spans that hold all of `range` between their outer edges, outermost first. */
export const pairsAround = (tokens: Token[], { from, to }: Range): Pair[] =>
  tokens.flatMap(({ kind, pair }) =>
    kind === 'open' &&
    (from < to
      ? pair!.open.from <= from && to <= pair!.close.to
      : // A bare address has no markers, so its edges are inside it.
        (pair!.open.from < from || pair!.open.to === from) &&
        (to < pair!.close.to || pair!.close.from === to))
      ? pair!
      : [],
  )

/**
 * The formats that every selected letter has; without letters, every selected sign. Undefined
 * when the selection holds neither. A code span counts only if all of its text is selected.
 */
export const sharedFormats = (tokens: Token[], { from, to }: Range): number | undefined => {
  let letters: number | undefined
  let signs: number | undefined
  for (const token of tokens) {
    if (token.to <= from || token.from >= to || token.pair || token.kind === 'gap') continue
    const text = token.text.slice(Math.max(0, from - token.from), to - token.from)
    const cut = token.formats & CODE && text !== token.text
    if (token.kind === 'text' && !cut && !(token.formats & IMAGE) && hasLetter(text))
      letters = (letters ?? -1) & token.formats
    else if (text.trim()) signs = (signs ?? -1) & token.formats
  }
  return letters ?? signs
}
