import { destination } from '@mdinput/core'
import type { TextStyle, Page } from './page'
import { attribute } from './parse'
import type { Style } from './styles'

const BLOCKS =
  /^(p|div|h[1-6]|[uod]l|li|d[dt]|blockquote|pre|hr|table|t[rdh]|t(head|body|foot)|caption|section|article|aside|header|footer|main|nav|figure|figcaption|details|summary|address|center|fieldset|legend|hgroup|menu)$/

export const isBlock = (tag: string, { display }: Style): boolean =>
  display ? /^(block|flex|grid|list-item|flow-root|table)/.test(display) : BLOCKS.test(tag)

export const isMonospace = (style: Style): boolean =>
  // Only the first choice was seen, but a list that ends in `monospace` is all of that kind.
  /^[^,]*(mono(?!type)|courier|consol|menlo|monaco|\bcode\b)|monospace/.test(
    style['font-family'] ?? '',
  )

const SAFE_LINK = /^(?![^/?#]*:)|^(https?|mailto|tel):/i

/** The end of a link or image, from its `]` on. */
export const linkEnd = (address: string, title: string): string =>
  `](${destination(address)}${title && ` "${title.replace(/\s+/g, ' ').replace(/["\\]|&(?=#?\w+;)/g, '\\$&')}"`})`

const linkOf = (element: Element, page: Page): string | undefined => {
  let href = attribute(element, 'href').trim()
  // The `references` plugin makes that link again from its text.
  if (element.classList.contains('md-reference')) return
  if (!href || !SAFE_LINK.test(href)) return
  // A browser writes out the page's address, and the preview has put its prefix before each id.
  const hash = href.indexOf('#')
  if (!hash || (hash > 0 && href.slice(0, hash) === location.href.split('#')[0]))
    href = href.slice(hash).replace(/^#user-content-/, '#')
  const title = attribute(element, 'title')
  const repeats = title && !page.preview && (title === href || title === element.textContent)
  return linkEnd(href, repeats ? '' : title)
}

const isBold = (tag: string, weight = ''): boolean | undefined => {
  const marked = tag === 'b' || tag === 'strong'
  const number =
    parseInt(weight) || (/^bold/.test(weight) ? 700 : /^(normal|light)/.test(weight) ? 400 : 0)
  // Some sites set their strong text in a medium weight.
  return number ? number > (marked ? 400 : 550) : marked || undefined
}

const isItalic = (tag: string, slant = ''): boolean | undefined =>
  /^(normal|italic|oblique)/.test(slant)
    ? slant !== 'normal'
    : /^(i|em|cite|dfn|var)$/.test(tag) || undefined

/** Markdown has no syntax for these, and only the preview is sure to show them. */
const PREVIEW_TAGS = /^(u|ins|kbd|samp|var|q)$/

const readLook = (
  element: Element,
  tag: string,
  style: Style,
  around: TextStyle,
  page: Page,
): TextStyle => {
  const look = { ...around, depth: around.depth + 1 }
  const set = (span: string, on?: boolean): void => {
    if (on === undefined || on === look.spans.includes(span)) return
    look.spans = on ? [...look.spans, span] : look.spans.filter((other) => other !== span)
  }
  const space = style['white-space-collapse'] ?? style['white-space'] ?? ''
  if (/^(pre-line|preserve-breaks)/.test(space)) look.keeps = 'lines'
  else if (/^(pre|break)/.test(space) || tag === 'pre') look.keeps = 'all'
  else if (/^(normal|nowrap|collapse)/.test(space)) look.keeps = undefined
  if (style.visibility || style['font-size'])
    look.faded =
      /hidden|collapse/.test(style.visibility ?? '') ||
      parseFloat(style['font-size'] ?? '') === 0 ||
      (around.faded && style.visibility !== 'visible' && !style['font-size'])
  if (look.verbatim) return look

  const unwrapped = space === 'pre' && (tag === 'div' || (tag === 'span' && isMonospace(style)))
  look.editor ||= unwrapped
  if (page.preview && PREVIEW_TAGS.test(tag)) set(tag, true)
  else {
    set('em', isItalic(tag, style['font-style']))
    if (/^(code|kbd|samp|tt)$/.test(tag)) look.kind = 'code'
    // A site that sets all of its text in such a font has it on each block that is copied.
    else if (look.kind !== 'code' && style['font-family'])
      look.kind =
        isMonospace(style) && (look.keeps || !(style['own-font-family'] && isBlock(tag, style)))
          ? 'font'
          : undefined
  }
  // These are bold by nature.
  if (!/^(h\d|th|summary)$/.test(tag)) set('strong', isBold(tag, style['font-weight']))
  const lines = `${style['text-decoration']} ${style['text-decoration-line']}`
  if (/^(s|del|strike)$/.test(tag) || lines.includes('line-through')) set('del', true)
  const shift =
    /^su[bp]/.exec(tag.length === 3 ? tag : '') ?? /^su[bp]/.exec(style['vertical-align'] ?? '')
  // A raised link is a citation, which reads well enough on the line.
  if (shift && (page.preview || !element.querySelector('a[href]'))) set(shift[0], true)
  const link = tag === 'a' && linkOf(element, page)
  if (link) look.spans = [...look.spans.filter((span) => span[0] !== ']'), link]
  return look
}

const known = new WeakMap<TextStyle, Map<Style, TextStyle>>()

/** The look of what is in an element. Programs repeat a few styles thousands of times. */
export const lookIn: typeof readLook = (element, tag, style, around, page) => {
  // These depend on more than their tag and style.
  if (/^(a|su[bp])$/.test(tag) || style['vertical-align']?.[0] === 's' || tag !== element.localName)
    return readLook(element, tag, style, around, page)
  let looks = known.get(around)
  if (!looks) known.set(around, (looks = new Map()))
  let look = looks.get(style)
  if (!look) looks.set(style, (look = readLook(element, tag, style, around, page)))
  return look
}
