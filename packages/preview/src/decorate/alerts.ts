import type { Element, ElementContent, Root } from 'hast'
import type { PreviewLabels } from '../labels'
import type { DecorateTools } from '../options'
import { element, icon, isBlank, isElement, replaceElements } from '../shared/tree'

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z'
const INFO = `${CIRCLE}M8 7.5V11M8 5v.01`
const STOP = 'M5.4 1.75h5.2l3.65 3.65v5.2l-3.65 3.65H5.4L1.75 10.6V5.4ZM8 5v3.5M8 11v.01'

export const ALERT_KINDS = {
  note: ['alertNote', INFO],
  info: ['alertInfo', INFO],
  tip: [
    'alertTip',
    'M6 11.5c0-2-2.25-2.6-2.25-5.5a4.25 4.25 0 0 1 8.5 0c0 2.9-2.25 3.5-2.25 5.5ZM6.5 14h3',
  ],
  important: ['alertImportant', 'M2 2.5h12v9H8l-3 2.75V11.5H2ZM8 4.75v2.5M8 9.25v.01'],
  warning: ['alertWarning', 'M8 2l6.5 11.5h-13ZM8 6.5v3M8 11.5v.01'],
  caution: ['alertCaution', STOP],
  danger: ['alertDanger', STOP],
} satisfies Record<string, [keyof PreviewLabels, string]>

export type AlertKind = keyof typeof ALERT_KINDS

export function alertBox(
  kind: AlertKind,
  labels: PreviewLabels,
  children: ElementContent[],
  title?: string,
): Element {
  const [label, path] = ALERT_KINDS[kind]
  return element('div', { className: ['md-alert'], dataKind: kind, role: 'note' }, [
    element('p', { className: ['md-alert-title'] }, [icon(path), title || labels[label]]),
    ...children,
  ])
}

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i

/** GitHub's alerts: a quote whose first line is only `[!NOTE]` or the like. */
export function decorateAlerts(tree: Root, { labels }: DecorateTools): void {
  replaceElements(tree, (quote) => {
    if (quote.tagName !== 'blockquote') return
    const paragraph = quote.children.find((child) => !isBlank(child))
    if (!isElement(paragraph, 'p')) return
    const [first, second] = paragraph.children
    const marker = first?.type === 'text' ? MARKER.exec(first.value) : null
    if (first?.type !== 'text' || !marker) return
    if (!marker[2] && second && !isElement(second, 'br')) return

    first.value = first.value.slice(marker[0].length)
    if (!marker[2]) paragraph.children.splice(0, 2)
    const body = quote.children.filter((child) => child !== paragraph || paragraph.children.length)
    return alertBox(marker[1]!.toLowerCase() as AlertKind, labels, body)
  })
}
