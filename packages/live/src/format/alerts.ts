import type { SyntaxNode } from '@lezer/common'
import { ALERT_MARKER, type SyntaxContainer } from '@mdinput/core'
import { ALERT_KINDS, type AlertKind } from '@mdinput/preview'
import { lineEnd, type Range } from '@mdinput/text'
import type { Sketch } from './sketch'
import { AlertTitle } from './widgets'

const alertBox = (sketch: Sketch, whole: Range, kind: AlertKind, own = ''): void => {
  const [name, path] = ALERT_KINDS[kind]
  const line = sketch.lineOf(whole.from)
  const opening = { from: whole.from, to: line.to }
  sketch.box(whole, 'div', 'md-alert', { 'data-kind': kind })
  sketch.line(line.from, 'md-live-title')
  if (sketch.holdsCaret(line)) sketch.opened.push(opening)
  else sketch.hide(opening, new AlertTitle(own || sketch.settings.labels[name], path))
}

/** A quote, or one of GitHub's alerts. */
export const formatQuote = (sketch: Sketch, node: SyntaxNode): void => {
  const { text } = sketch
  const first = node.firstChild?.nextSibling
  const line = first?.name === 'Paragraph' ? text.slice(first.from, lineEnd(text, first.from)) : ''
  const kind = ALERT_MARKER.exec(line)?.[1]?.toLowerCase() as AlertKind | undefined
  if (kind) alertBox(sketch, { from: first!.from, to: node.to }, kind)
  else sketch.box(node, 'blockquote', '')
}

export const formatAside = (sketch: Sketch, aside: SyntaxContainer): void => {
  const { kind, label, title } = aside.match.groups!
  alertBox(sketch, aside, kind!.toLowerCase() as AlertKind, (label ?? title)?.trim())
  if (!aside.isClosed) return
  const last = sketch.lineOf(aside.to)
  sketch.line(last.from, 'md-live-thin')
  const from = last.from + sketch.text.slice(last.from, last.to).search(/[^\s>]/)
  sketch.marker({ from, to: last.to }, sketch.holdsCaret(last))
}
