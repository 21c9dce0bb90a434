import type { SyntaxNode } from '@lezer/common'
import { asidesIn, lineEnd, type Range } from '@mdinput/core'
import { ALERT_KINDS, type AlertKind } from '@mdinput/preview'
import type { Sketch } from './sketch'
import { AlertTitle } from './widgets'

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*$/i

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
  const kind = MARKER.exec(line)?.[1]?.toLowerCase() as AlertKind | undefined
  if (kind) alertBox(sketch, { from: first!.from, to: node.to }, kind)
  else sketch.box(node, 'blockquote', '')
}

/** The asides in the window. They are no nodes of the tree, which has only their two lines. */
export const asidesOf = ({ text, window, settings }: Sketch): (Range & { kind: string })[] =>
  settings.plugins.includes('asides')
    ? asidesIn(text, window.to).filter(
        ({ to, kind }) => to >= window.from && Object.hasOwn(ALERT_KINDS, kind),
      )
    : []

export const formatAside = (sketch: Sketch, aside: Range & { kind: string }): void => {
  const { text } = sketch
  const opening = text.slice(aside.from, lineEnd(text, aside.from))
  const title = opening.replace(/^:+ *\w+\s*/, '').replace(/^\[(.*)\]\s*$/, '$1')
  alertBox(sketch, aside, aside.kind as AlertKind, title.trim())
  const last = sketch.lineOf(aside.to)
  const colons = text.slice(last.from, last.to).search(/:{3,}\s*$/)
  if (colons < 0 || last.from <= aside.from) return
  sketch.line(last.from, 'md-live-thin')
  sketch.marker({ from: last.from + colons, to: last.to }, sketch.holdsCaret(last))
}
