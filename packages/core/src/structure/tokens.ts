import type { Range } from '../edit'
import { parseInline, type InlineNode } from './inline-parser'

export const BOLD = 1
export const ITALIC = 2
export const STRIKE = 4
export const UNDERLINE = 8
export const CODE = 16
export const LINK = 32
export const IMAGE = 64
/** It comes with CODE, as it is treated alike. */
export const FORMULA = 128
/** The formats that can split, merge and nest. */
export const MARKS = 15

/** The two ends of a span. `format` is 0 for HTML that means nothing to us, such as `<kbd>`. */
export type Pair = { format: number; open: Token; close: Token }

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
  StrongEmphasis: BOLD,
  Emphasis: ITALIC,
  Strikethrough: STRIKE,
  InlineCode: CODE,
  Formula: CODE | FORMULA,
  Link: LINK,
  Autolink: LINK,
  URL: LINK,
  Image: IMAGE,
}

const TAGS = [/^(b|strong)$/, /^(i|em)$/, /^(s|del|strike)$/, /^(u|ins)$/]

export const hasLetter = (text: string): boolean => /[\p{L}\p{N}]/u.test(text)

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
  const takeText = (to: number): void => {
    for (const part of masked.slice(done, to).split(/(\n[ \t]*)/))
      if (part) take(part[0] === '\n' ? 'gap' : 'text', done + part.length)
  }
  const join = (format: number, open: Token, close: Token): void => {
    open.kind = 'open'
    close.kind = 'close'
    open.pair = close.pair = { format, open, close }
  }
  const walk = (nodes: InlineNode[], end: number): void => {
    const tags: [string, Token][] = []
    for (const node of nodes) {
      const { name } = node
      const format = FORMATS[name]
      takeText(node.from)
      if (format) {
        const { children } = node
        const last = children.findIndex((child, index) => index && /Mark/.test(child.name))
        const open = take('open', children[0]?.to ?? node.from)
        walk(name === 'Autolink' ? [] : children.slice(1, last), children[last]?.from ?? node.to)
        join(format, open, take('close', node.to))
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
    takeText(end)
  }
  walk(parseInline(masked, text, strict), source.length)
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
