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
import type { Sketch } from './sketch'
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
export const tokensOf = ({ text, settings }: Sketch, { from, to }: Range): Token[] => {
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
  sketch: Sketch,
  range: Range,
  picture = false,
  syntax?: InlineSyntax,
): void => {
  const { text, settings } = sketch
  const source = text.slice(range.from, range.to).replace(/\n[ \t>]*/g, '\n')
  const line = sketch.lineOf(range.from)
  const alone = range.to === line.to && range.from === lineIn(text, range.from).content
  const block = alone && !!syntax?.fillsLine
  const widget = new Drawing(settings.drawings, withDefinitions(source, text), block)
  // Among words it is drawn as soon as its last character is there.
  const inner = { from: range.from + Number(!!syntax?.atomic), to: range.to - 1 }
  const [head = -1, anchor = -1] = sketch.carets
  if (picture && sketch.holdsCaret(range) && range.from <= head && head <= range.to)
    sketch.picture = range
  const isSelected = Math.min(head, anchor) <= range.from && range.to <= Math.max(head, anchor)
  if (isSelected || !sketch.holdsCaret(alone && !syntax?.atomic ? range : inner))
    return sketch.hide(range, widget, syntax?.atomic)
  const address = picture && source.startsWith('!') ? source.lastIndexOf('](') : -1
  // A picture stays in sight, behind its source or before it, so that it can be resized.
  if (picture) sketch.decorations.push(Decoration.widget({ widget, side: -1 }).range(range.from))
  if (alone && picture) {
    sketch.line(range.from, 'md-live-backed')
    sketch.marker(range, true)
  } else if (address < 0 || source.includes('\n')) sketch.marker(range, true, true)
  else {
    sketch.marker({ from: range.from, to: range.from + address }, true)
    sketch.marker({ from: range.from + address, to: range.to }, true, true)
  }
}

/** Formats a span whose tokens stand at `offset`. True if its content needs nothing more. */
const formatSpan = (sketch: Sketch, pair: Pair, offset: number): boolean => {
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
  if (html && !sketch.settings.html) return false
  const isEmpty = content.from === content.to
  const ownTag = !syntax?.atomic && syntax?.tag
  // A mark that only the preview can draw shows its words formatted while the writer is in it.
  const isOpenMark =
    syntax?.role === 'mark' &&
    !ownTag &&
    sketch.holdsCaret({ from: whole.from + Number(!!syntax.atomic), to: whole.to - 1 })
  if (syntax?.followsImage) return (sketch.marker(whole, true), true)
  const tag = html
    ? LOOKS.exec(open.text)?.[1]
    : syntax
      ? ownTag || (isOpenMark && 'span')
      : TAG_OF[format]
  if (!tag) {
    // An anchor with nothing in it would be drawn as nothing.
    if (html && isEmpty) sketch.style(whole, 'md-live-source')
    else draw(sketch, whole, format === IMAGE, syntax)
    return true
  }
  sketch.style(content, '', tag)
  const held = sketch.holdsCaret(whole)
  const shown = held || isEmpty
  sketch.marker(open, shown)
  sketch.marker(close, shown, format === LINK && close.text.length > 1)
  const [main = -1] = sketch.carets
  if (format === LINK && whole.from <= main && main <= whole.to) sketch.link = { open, close }
  return false
}

/** Escapes, entities, line breaks, footnote marks and lone tags. */
const formatSign = (sketch: Sketch, range: Range, source: string): void => {
  const { from, to } = range
  const open = sketch.holdsCaret(range)
  if (source[0] === '\\') sketch.marker({ from, to: from + 1 }, open)
  else if (source.startsWith('[^')) {
    sketch.style({ from: from + 2, to: to - 1 }, 'md-live-note', 'sup')
    sketch.marker({ from, to: from + 2 }, open)
    sketch.marker({ from: to - 1, to }, open)
  } else if (source[0] === '&') {
    if (open) sketch.marker(range, true)
    else sketch.hide(range, new Sign(parseInert(source).textContent ?? ''))
  } else if (source[0] !== '<' || !sketch.settings.html) return
  else if (/^<img\s/i.test(source)) draw(sketch, range, true)
  else if (/^<br\s*\/?>$/i.test(source) && to < sketch.lineOf(to).to) {
    sketch.marker(range, open)
    const widget = new Sign('\n', 'md-live-break')
    sketch.decorations.push(Decoration.widget({ widget, side: -1 }).range(to))
  } else sketch.style(range, 'md-live-source')
}

const formatTokens = (sketch: Sketch, content: Range): void => {
  const at = ({ from, to }: Range): Range => ({ from: from + content.from, to: to + content.from })
  const tokens = tokensOf(sketch, content)
  // Words cannot flow around a widget, so the preview draws all of such a paragraph.
  if (tokens.some(({ pair }) => pair?.syntax?.followsImage) && drawBlock(sketch, content)) return
  /** Where the last thing that is drawn whole ends. */
  let drawn = 0
  for (const token of tokens) {
    if (token.to <= drawn && (token.from < drawn || token.from < token.to)) continue
    if (token.kind === 'open') {
      if (formatSpan(sketch, token.pair!, content.from)) drawn = token.pair!.close.to
    } else if (token.kind === 'sign' || token.kind === 'gap')
      formatSign(sketch, at(token), token.text)
  }
}

/** Formats the content of a paragraph, heading or cell. */
export const formatInline = (sketch: Sketch, content: Range): void => {
  const { text } = sketch
  if (content.from >= content.to) return
  if (!isOversizedParagraph(text.slice(content.from, content.to)))
    return formatTokens(sketch, content)
  // Line by line, a span that crosses a line break keeps its markers.
  for (const line of sketch.linesOf(content)) {
    const part = { from: Math.max(line.from, content.from), to: Math.min(line.to, content.to) }
    if (isOversizedLine(text.slice(part.from, part.to))) sketch.plain = true
    else formatTokens(sketch, part)
  }
}
