import { Decoration } from '@codemirror/view'
import { BOLD, CODE, IMAGE, ITALIC, LINK, STRIKE, UNDERLINE } from '@mdinput/core'
import {
  definedIn,
  lineIn,
  tokenize,
  withDefinitions,
  type InlineSyntax,
  type Pair,
  type Token,
} from '@mdinput/core'
import { parseInert } from '@mdinput/dom'
import type { Range } from '@mdinput/text'
import { isOversizedLine, isOversizedParagraph } from '@mdinput/textarea'
import { Drawing } from '../drawings/widget'
import { drawBlock } from './drawn-blocks'
import type { DecorationBuilder } from './decoration-builder'
import { Sign } from './widgets'

const TAG_OF: Record<number, string> = {
  [BOLD]: 'strong',
  [ITALIC]: 'em',
  [STRIKE]: 'del',
  [UNDERLINE]: 'u',
  [CODE]: 'code',
  [LINK]: 'a',
}

/** Tags that only give a look, and so are edited in place. The preview draws the others. */
const LOOKS = /^<(b|strong|i|em|s|del|strike|u|ins|kbd|sub|sup|mark|code|samp|var)>$/i

const MOST_REMEMBERED = 1000

type Read = { tokens: Token[]; labels: string }
const nothingRead = (): Map<string, Read> => new Map()

/** The tokens of a block's content, counted from its start. */
export const tokensOf = ({ text, settings }: DecorationBuilder, { from, to }: Range): Token[] => {
  const known = settings.memory.slot(nothingRead)
  let source = text.slice(from, to)
  const labels = definedIn(source, text)
  const read = known.get(source)
  if (read && read.labels === labels) return read.tokens
  if (known.size > MOST_REMEMBERED) known.clear()
  // A slice would keep this version of the whole text alive.
  source = ` ${source}`.slice(1)
  return known.set(source, { labels, tokens: tokenize(source, 0, text) }).get(source)!.tokens
}

/** Shows a range as the preview draws it, or as its source while it holds a caret. */
export const draw = (
  builder: DecorationBuilder,
  range: Range,
  picture = false,
  syntax?: InlineSyntax,
): void => {
  const { text, settings } = builder
  const source = text.slice(range.from, range.to).replace(/\n[ \t>]*/g, '\n')
  const line = builder.lineOf(range.from)
  const alone = range.to === line.to && range.from === lineIn(text, range.from).content
  const block = alone && !!syntax?.fillsLine
  const widget = new Drawing(settings.drawings, withDefinitions(source, text), block)
  // Among words it is drawn as soon as its last character is there.
  const inner = { from: range.from + Number(!!syntax?.atomic), to: range.to - 1 }
  const [head = -1, anchor = -1] = builder.carets
  if (picture && builder.holdsCaret(range) && range.from <= head && head <= range.to)
    builder.picture = range
  const isSelected = Math.min(head, anchor) <= range.from && range.to <= Math.max(head, anchor)
  if (isSelected || !builder.holdsCaret(alone && !syntax?.atomic ? range : inner))
    return builder.hide(range, widget, syntax?.atomic)
  const address = picture && source.startsWith('!') ? source.lastIndexOf('](') : -1
  // A picture stays in sight, behind its source or before it, so that it can be resized.
  if (picture) builder.decorations.push(Decoration.widget({ widget, side: -1 }).range(range.from))
  if (alone && picture) {
    builder.line(range.from, 'md-live-backed')
    builder.marker(range, true)
  } else if (address < 0 || source.includes('\n')) builder.marker(range, true, true)
  else {
    builder.marker({ from: range.from, to: range.from + address }, true)
    builder.marker({ from: range.from + address, to: range.to }, true, true)
  }
}

/** Formats a span whose tokens stand at `offset`. True if its content needs nothing more. */
const formatSpan = (builder: DecorationBuilder, pair: Pair, offset: number): boolean => {
  const { format } = pair
  const place = (token: Token): Token => ({
    ...token,
    from: token.from + offset,
    to: token.to + offset,
  })
  const [open, close] = [place(pair.open), place(pair.close)]
  const whole = { from: open.from, to: close.to }
  const content = { from: open.to, to: close.from }
  const { syntax } = pair
  const html = !syntax && /^<\w/.test(open.text)
  if (html && !builder.settings.html) return false
  const isEmpty = content.from === content.to
  const ownTag = !syntax?.atomic && syntax?.tag
  // A mark that only the preview can draw shows its words formatted while the writer is in it.
  const isOpenMark =
    syntax?.role === 'mark' &&
    !ownTag &&
    builder.holdsCaret({ from: whole.from + Number(!!syntax.atomic), to: whole.to - 1 })
  if (syntax?.followsImage) return (builder.marker(whole, true), true)
  const tag = html
    ? LOOKS.exec(open.text)?.[1]
    : syntax
      ? ownTag || (isOpenMark && 'span')
      : TAG_OF[format]
  if (!tag) {
    // An anchor with nothing in it would be drawn as nothing.
    if (html && isEmpty) builder.style(whole, 'md-live-source')
    else draw(builder, whole, format === IMAGE, syntax)
    return true
  }
  builder.style(content, '', tag)
  const held = builder.holdsCaret(whole)
  const shown = held || isEmpty
  builder.marker(open, shown)
  builder.marker(close, shown, format === LINK && close.text.length > 1)
  const [main = -1] = builder.carets
  if (format === LINK && whole.from <= main && main <= whole.to) builder.link = { open, close }
  return false
}

/** Escapes, entities, line breaks, footnote marks and lone tags. */
const formatSign = (builder: DecorationBuilder, range: Range, source: string): void => {
  const { from, to } = range
  const open = builder.holdsCaret(range)
  if (source[0] === '\\') builder.marker({ from, to: from + 1 }, open)
  else if (source.startsWith('[^')) {
    builder.style({ from: from + 2, to: to - 1 }, 'md-live-note', 'sup')
    builder.marker({ from, to: from + 2 }, open)
    builder.marker({ from: to - 1, to }, open)
  } else if (source[0] === '&') {
    if (open) builder.marker(range, true)
    else builder.hide(range, new Sign(parseInert(source).textContent ?? ''))
  } else if (source[0] !== '<' || !builder.settings.html) return
  else if (/^<img\s/i.test(source)) draw(builder, range, true)
  else if (/^<br\s*\/?>$/i.test(source) && to < builder.lineOf(to).to) {
    builder.marker(range, open)
    const widget = new Sign('\n', 'md-live-break')
    builder.decorations.push(Decoration.widget({ widget, side: -1 }).range(to))
  } else builder.style(range, 'md-live-source')
}

const formatTokens = (builder: DecorationBuilder, content: Range): void => {
  const at = ({ from, to }: Range): Range => ({ from: from + content.from, to: to + content.from })
  const tokens = tokensOf(builder, content)
  // Words cannot flow around a widget, so the preview draws all of such a paragraph.
  if (tokens.some(({ pair }) => pair?.syntax?.followsImage) && drawBlock(builder, content)) return
  /** Where the last thing that is drawn whole ends. */
  let drawn = 0
  for (const token of tokens) {
    if (token.to <= drawn && (token.from < drawn || token.from < token.to)) continue
    if (token.kind === 'open') {
      if (formatSpan(builder, token.pair!, content.from)) drawn = token.pair!.close.to
    } else if (token.kind === 'sign' || token.kind === 'gap')
      formatSign(builder, at(token), token.text)
  }
}

/** Formats the content of a paragraph, heading or cell. */
export const formatInline = (builder: DecorationBuilder, content: Range): void => {
  const { text } = builder
  if (content.from >= content.to) return
  if (!isOversizedParagraph(text.slice(content.from, content.to)))
    return formatTokens(builder, content)
  // Line by line, a span that crosses a line break keeps its markers.
  for (const line of builder.linesOf(content)) {
    const part = { from: Math.max(line.from, content.from), to: Math.min(line.to, content.to) }
    if (isOversizedLine(text.slice(part.from, part.to))) builder.plain = true
    else formatTokens(builder, part)
  }
}
