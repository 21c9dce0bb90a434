import { linkMarkup } from '@mdinput/core'
import type { Block, Run } from '../model'
import { linkEnd } from './look'
import type { Rule } from './page'
import { attribute } from './parse'

const escapeHtml = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[&<"|]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '"': 'quot', '|': 'vert' }[sign]};`)

const runsOf = (block: Block): Run[] =>
  'runs' in block
    ? block.runs
    : 'blocks' in block
      ? block.blocks.flatMap(runsOf)
      : 'text' in block
        ? [{ text: block.text, spans: [], kind: 'code' }]
        : []

export const readHeading: Rule = ({ element, tag, look }, page) => {
  if (!/^h[1-6]$/.test(tag) || element.querySelector('table, ul, ol')) return
  page.endParagraph()
  const runs = page
    .blocksIn(element, look)
    .flatMap((block) => [{ text: ' ', spans: [] }, ...runsOf(block)])
  // A heading is bold by nature.
  if (!page.preview)
    for (const run of runs) run.spans = run.spans.filter((span) => span !== 'strong')
  page.add({ type: 'heading', level: Number(tag[1]), runs })
  return true
}

export const readQuote: Rule = ({ element, tag, style, look }, page) => {
  // Gmail indents with a quote that has no line beside it.
  if (
    tag !== 'blockquote' ||
    (style.border === 'none' && /^0(px)? 0(px)? 0(px)? 40px$/.test(style.margin ?? ''))
  )
    return
  page.endParagraph()
  page.add({ type: 'quote', blocks: page.blocksIn(element, { ...look, list: undefined }) })
  return true
}

/** Markdown means nothing in a summary. */
const asHtml = ({ text, spans, kind }: Run): string =>
  [...(kind === 'code' ? ['code'] : []), ...spans].reduce(
    (html, span) =>
      span[0] === ']'
        ? `<a href="${escapeHtml(span.replace(/^\]\(<?|>?( ".*)?\)$|\\(?=\W)/g, ''))}">${html}</a>`
        : `<${span}>${html}</${span}>`,
    escapeHtml(text),
  )

export const readDetails: Rule = ({ element, tag, look }, page) => {
  const summary = tag === 'details' && element.querySelector('summary')
  if (!summary || summary.closest('details') !== element) return
  page.endParagraph()
  const title = page.blocksIn(summary, look).flatMap(runsOf).map(asHtml).join('').trim()
  summary.remove()
  const open = `<details${element.hasAttribute('open') ? ' open' : ''}>\n<summary>${title}</summary>`
  page.add({ type: 'box', open, close: '</details>', blocks: page.blocksIn(element, look) })
  return true
}

/** Only from our preview, where the writer has asked for it in HTML. */
export const readAligned: Rule = (seen, page) => {
  const { element, tag, look } = seen
  const side = page.preview && /^(p|div|h\d)$/.test(tag) && attribute(element, 'align')
  if (!side || !/^(center|right)$/.test(side)) return
  page.endParagraph()
  const count = page.blocks.length
  if (!readHeading(seen, page)) for (const block of page.blocksIn(element, look)) page.add(block)
  page.add({
    type: 'box',
    open: `<div align="${side}">`,
    close: '</div>',
    blocks: page.blocks.splice(count),
  })
  return true
}

/** Our preview keeps the source of a diagram or an embed beside what it shows. */
export const readWidget: Rule = ({ element, classes, look }, page) => {
  const written = page.preview ? attribute(element, 'data-written').trimEnd() : ''
  const isDiagram = written && classes.includes('md-diagram')
  if (!isDiagram && !/^\{%[^\n<]*%\}$/.test(written)) return
  // WebKit repeats a diagram's element around all that is copied with it.
  if (element.querySelector('[data-written]')) return
  page.skip(element.textContent)
  if (isDiagram) page.add({ type: 'code', text: written, info: 'mermaid' })
  else page.addMarkup(written, { ...look, spans: [] })
  return true
}

/** What links within our preview lead to. Its content is read as any other. */
export const readTarget: Rule = ({ element, tag, look }, page) => {
  const given = page.preview && tag === 'a' && (attribute(element, 'name') || element.id)
  const name = escapeHtml((given || '').replace(/^user-content-/, ''))
  if (name) page.addMarkup(`<a name="${name}"></a>`, { ...look, spans: [] })
  return false
}

export const readRule: Rule = ({ tag }, page) => {
  if (tag === 'hr') page.add({ type: 'markup', text: '---' })
  return tag === 'hr'
}

const WEB = /^https?:/i
const EMOJI = /^(:[\w+-]+:|([\p{Extended_Pictographic}\p{EMod}\p{RI}]|\u200d|\ufe0f)+)$/u

export const readPicture: Rule = ({ element, tag, look }, page) => {
  if (tag !== 'img') return
  const [src, alt, title] = ['src', 'alt', 'title'].map((name) =>
    attribute(element, name).trim(),
  ) as [string, string, string]
  if (EMOJI.test(alt) && !page.preview) return (page.addText(alt, look), true)
  // The plain text has these in its place.
  page.skip(`${alt} ${title}`)
  // Pictures that live on the copier's disk, or in the clipboard itself, have no address to link to.
  const hasAddress =
    WEB.test(src) || (page.preview && /^(data:image\/(png|gif|jpeg|webp)|[^:]+$)/.test(src))
  const sizes = ['width', 'height', 'align'].filter((name) => element.hasAttribute(name))
  // One pixel is there to count readers.
  if (!hasAddress || (attribute(element, 'width') === '1' && attribute(element, 'height') === '1'))
    return true
  if (page.preview && sizes[0]) {
    const names = ['src', 'alt', 'title', ...sizes].filter((name) => element.hasAttribute(name))
    page.addMarkup(
      `<img ${names.map((name) => `${name}="${escapeHtml(attribute(element, name))}"`).join(' ')}>`,
      look,
    )
  } else
    page.addMarkup(
      linkMarkup({ url: '', text: alt, image: true }).slice(0, -3) + linkEnd(src, title),
      look,
    )
  return true
}

export const readMedia: Rule = ({ element, tag, look }, page) => {
  if (tag !== 'video' && tag !== 'audio') return
  const src = attribute(element.querySelector('source') ?? element, 'src').trim()
  if (WEB.test(src))
    page.addText(element.textContent!.trim() || src, { ...look, spans: [linkEnd(src, '')] })
  return true
}

/** What a browser draws around these has to be typed. */
export const readEnclosed: Rule = ({ element, tag, look }, page) => {
  const marks = tag === 'rt' ? '()' : tag === 'q' && !page.preview ? '“”' : ''
  if (!marks) return
  page.addText(marks[0]!, look)
  page.readOn(element, look)
  page.addText(marks[1]!, look)
  return true
}
