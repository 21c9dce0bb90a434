import type { SyntaxNode } from '@lezer/common'
import { ALERT_MARKER, type SyntaxContainer } from '@mdinput/core'
import { ALERT_KINDS, type AlertKind } from '@mdinput/preview'
import { lineEnd, type Range } from '@mdinput/text'
import type { DecorationBuilder } from './decoration-builder'
import { AlertTitle } from './widgets'

const alertBox = (builder: DecorationBuilder, whole: Range, kind: AlertKind, own = ''): void => {
  const [name, path] = ALERT_KINDS[kind]
  const line = builder.lineOf(whole.from)
  const opening = { from: whole.from, to: line.to }
  builder.box(whole, 'div', 'md-alert', { 'data-kind': kind })
  builder.line(line.from, 'md-live-title')
  if (builder.holdsCaret(line)) builder.opened.push(opening)
  else builder.hide(opening, new AlertTitle(own || builder.settings.labels[name], path))
}

/** A quote, or one of GitHub's alerts. */
export const formatQuote = (builder: DecorationBuilder, node: SyntaxNode): void => {
  const { text } = builder
  const first = node.firstChild?.nextSibling
  const line = first?.name === 'Paragraph' ? text.slice(first.from, lineEnd(text, first.from)) : ''
  const kind = ALERT_MARKER.exec(line)?.[1]?.toLowerCase() as AlertKind | undefined
  if (kind) alertBox(builder, { from: first!.from, to: node.to }, kind)
  else builder.box(node, 'blockquote', '')
}

export const formatAside = (builder: DecorationBuilder, aside: SyntaxContainer): void => {
  const { kind, label, title } = aside.match.groups!
  alertBox(builder, aside, kind!.toLowerCase() as AlertKind, (label ?? title)?.trim())
  if (!aside.isClosed) return
  const last = builder.lineOf(aside.to)
  builder.line(last.from, 'md-live-thin')
  const from = last.from + builder.text.slice(last.from, last.to).search(/[^\s>]/)
  builder.marker({ from, to: last.to }, builder.holdsCaret(last))
}
