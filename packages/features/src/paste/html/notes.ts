import { textOf } from '../model'
import type { Page, Rule } from './page'
import { attribute } from './parse'

// Footnotes and alerts, as our preview, GitHub and Word write them.

/** The note's own label if its id still shows it, and never one that the text has already. */
const labelOf = (id: string, page: Page): string => {
  const { notes, setting } = page
  if (notes.has(id)) return notes.get(id)!
  const own = /(?:^|-)fn-([a-z\d-]+?)(?:-[\da-f]{32})?$/.exec(id)?.[1]
  const isTaken = (label: string): boolean =>
    notes.has(`^${label}`) || setting.text.includes(`[^${label}]`)
  let label = own ?? '1'
  for (let number = (notes.size >> 1) + 1; isTaken(label); number++) label = String(number)
  notes.set(id, label).set(`^${label}`, id)
  return label
}

export const readFootnote: Rule = ({ element, tag, style, look }, page) => {
  const wordId = style['mso-footnote-id'] ?? style['mso-endnote-id']
  if (tag === 'a' && (wordId || element.hasAttribute('data-footnote-ref'))) {
    const id = attribute(element, 'href').replace(/^.*#_?/, '')
    page.skip(element.textContent)
    // In the note itself, it is the link back.
    if (!/^(ftn|edn)ref/.test(id))
      page.addMarkup(`[^${labelOf(id, page)}]`, {
        ...look,
        // Its own weight is the page's style.
        spans: look.spans.filter((span) =>
          span === 'strong' ? !style['font-weight'] : /^(em|del)$/.test(span),
        ),
      })
    return true
  }
  const kind = style['mso-element'] ?? ''
  const isNote =
    /^(foot|end)note$/.test(kind) ||
    (tag === 'li' && !!element.parentElement?.parentElement?.hasAttribute('data-footnotes'))
  if (isNote) {
    const label = labelOf(attribute(element, 'id'), page)
    page.endParagraph()
    page.add({ type: 'note', label, blocks: page.blocksIn(element, { ...look, list: undefined }) })
  }
  // The line above Word's notes.
  if (/^(foot|end)note-list$/.test(kind)) element.querySelector('hr')?.remove()
  return isNote
}

export const readAlert: Rule = ({ element, classes, look }, page) => {
  const kind = /\bmd-alert(?!-)/.test(classes)
    ? attribute(element, 'data-kind')
    : /\bmarkdown-alert-(?!title)([a-z]+)/.exec(classes)?.[1]
  if (!kind || !/^[a-z]+$/.test(kind)) return
  const titled = element.firstElementChild?.matches('[class*="alert-title"]')
  page.endParagraph()
  const blocks = page.blocksIn(element, look)
  const first = titled ? blocks.shift() : undefined
  const title = first && 'runs' in first ? textOf(first.runs).trim() : kind
  const translated = page.setting.labels?.[`alert${kind[0]!.toUpperCase()}${kind.slice(1)}`]
  const isUsual = title.toLowerCase() === kind || title === translated
  // Only an aside can have another kind than GitHub's five, or a title of its own.
  if (isUsual && !/^(info|danger)$/.test(kind))
    page.add({ type: 'quote', alert: kind.toUpperCase(), blocks })
  else
    page.add({ type: 'box', open: `:::${kind}${isUsual ? '' : ` ${title}`}`, close: ':::', blocks })
  return true
}
