import { Decoration } from '@codemirror/view'
import type { SyntaxNode } from '@lezer/common'
import { fenceEnd, lineIn, LONE_IMAGE_TAG } from '@mdinput/core'
import type { Range } from '@mdinput/text'
import { isOversizedLine } from '@mdinput/textarea'
import { drawBlock, holdHeight, LONGEST_DRAWN, sourceOf } from './drawn-blocks'
import { draw } from './inline'
import type { DecorationBuilder } from './decoration-builder'

/** Comments, and tags that show nothing by themselves. */
const UNSEEN =
  /<!--[^]*?(?:-->|$)|<\?[^]*?>|<(?!(?:img|hr|input|video|audio|iframe)\b)\/?[a-z][^<>]*>/gi

const infoOf = (text: string, node: SyntaxNode): string => {
  const info = node.firstChild?.nextSibling
  return info?.name === 'CodeInfo' ? text.slice(info.from, info.to) : ''
}

const isDrawn = (
  { text, settings: { plugins, html } }: DecorationBuilder,
  node: SyntaxNode,
): boolean => {
  if (node.to - node.from > LONGEST_DRAWN) return false
  if (node.name === 'HTMLBlock') return html && /\S/.test(sourceOf(text, node).replace(UNSEEN, ''))
  if (node.name === 'Verbatim') return !!fenceEnd(node)
  const name = infoOf(text, node).toLowerCase()
  return (name === 'math' || name === 'mermaid') && plugins.includes(name) && !!fenceEnd(node)
}

/** Gives the lines of a range the colours that they have in the textarea. */
const colour = (builder: DecorationBuilder, range: Range): void => {
  const { text, settings, window } = builder
  if (range.from >= range.to) return
  let run: Range | undefined
  const paint = (): void => {
    let at = run?.from ?? 0
    for (const piece of run ? settings.painter.paint(text, at, run.to, window.to, []) : []) {
      const { className, color } = piece
      const own = { from: at, to: (at += piece.text.length) }
      if (piece.text.endsWith('\n')) own.to--
      if (color) builder.add(own, Decoration.mark({ attributes: { style: `color: ${color}` } }))
      else if (className) builder.style(own, className)
    }
    run = undefined
  }
  for (const line of builder.linesOf(range)) {
    if (isOversizedLine(text.slice(line.from, line.to))) {
      builder.plain = true
      paint()
    } else run = { from: run?.from ?? Math.max(line.from, range.from), to: line.to }
  }
  paint()
}

/** The lines of a fence keep their height when their marks are hidden. They are its padding. */
const formatFences = (builder: DecorationBuilder, node: SyntaxNode, open: boolean): Range => {
  const [first, last] = [node.firstChild!, fenceEnd(node)]
  const opening = builder.lineOf(first.from)
  const closing = last && builder.lineOf(last.from)
  for (const mark of last ? [first, last] : [first]) {
    builder.line(mark.from, 'md-live-fence')
    // With no end, the fence takes the rest of the text, and the writer has to see why.
    if (!open && last) builder.hide(mark)
  }
  return { from: opening.to + 1, to: closing ? closing.from - 1 : node.to }
}

/** Code, formulas, front matter and HTML: drawn by the preview, or as coloured source in a box. HTML that `isPart` of a longer element is only source. */
export const formatCode = (builder: DecorationBuilder, node: SyntaxNode, isPart = false): void => {
  const { text, settings } = builder
  const { name, from, to } = node
  const whole = { from: builder.lineOf(from).from, to }
  const open = builder.holdsCaret(whole)
  const drawn = !isPart && isDrawn(builder, node)
  if (drawn && LONE_IMAGE_TAG.test(text.slice(from, to))) return draw(builder, { from, to }, true)
  if (drawn && drawBlock(builder, node)) return
  if (drawn) holdHeight(builder, node)
  const markup = name === 'HTMLBlock'
  if (markup && !drawn) {
    for (const line of settings.html ? builder.linesOf(node) : [])
      builder.line(line.from, 'md-live-source')
    return
  }
  const fenced = name === 'FencedCode' || name === 'FrontMatter'
  builder.box(node, 'div', fenced ? 'md-code' : 'md-code md-live-padded')
  if (fenced) return colour(builder, formatFences(builder, node, open))
  if (name !== 'CodeBlock') return colour(builder, node)
  for (const line of builder.linesOf(node)) {
    const { start } = lineIn(text, line.from)
    const [indent] = /^(?: {0,3}\t| {0,4})/.exec(text.slice(start, start + 4))!
    builder.marker({ from: start, to: start + indent.length }, builder.holdsCaret(line))
  }
}
