import type { Element, ElementContent } from 'hast'
import { fill, type PreviewLabels } from '../labels'
import { element, isBlank, isElement, text } from '../shared/tree'

/** Labels may hold any character. This keeps ids distinct and needs no escaping in a URL. */
const safe = (label: string): string =>
  label.replace(/[^a-z\d-]/g, (char) => `_${char.charCodeAt(0).toString(36)}_`)

const noteId = (prefix: string, label: string) => `${prefix}fn-${safe(label)}`

const referenceId = (prefix: string, label: string, use: number) =>
  `${prefix}fnref-${safe(label)}${use > 1 ? `_${use}` : ''}`

export type NoteUse = { label: string; number: number; uses: number }

export const noteReference = (prefix: string, { label, number, uses }: NoteUse): Element =>
  element('sup', {}, [
    element(
      'a',
      {
        href: `#${noteId(prefix, label)}`,
        id: referenceId(prefix, label, uses),
        dataFootnoteRef: '',
        ariaDescribedBy: [`${prefix}footnote-label`],
      },
      [String(number)],
    ),
  ])

export function noteItem(
  prefix: string,
  { label, number, uses }: NoteUse,
  content: ElementContent[],
  labels: PreviewLabels,
): Element {
  const backLinks = Array.from({ length: uses }, (_, index) => [
    text(' '),
    element(
      'a',
      {
        href: `#${referenceId(prefix, label, index + 1)}`,
        dataFootnoteBackref: '',
        ariaLabel: fill(labels.backToReference, {
          number: index ? `${number}-${index + 1}` : number,
        }),
      },
      // U+FE0E keeps iOS from drawing the arrow as an emoji.
      ['↩\uFE0E', ...(index ? [element('sup', {}, [String(index + 1)])] : [])],
    ),
  ]).flat()

  const last = content.findLast((node) => !isBlank(node))
  const children = isElement(last, 'p')
    ? content.map((node) =>
        node === last ? { ...last, children: [...last.children, ...backLinks] } : node,
      )
    : [...content, ...backLinks]
  return element('li', { id: noteId(prefix, label) }, children)
}

export const noteSection = (prefix: string, items: Element[], labels: PreviewLabels): Element =>
  element('section', { className: ['md-footnotes'], dataFootnotes: '' }, [
    element('h2', { className: ['md-unseen'], id: `${prefix}footnote-label` }, [labels.footnotes]),
    element('ol', {}, items),
  ])
