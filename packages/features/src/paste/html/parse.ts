import { parseInert } from '@mdinput/dom'
import { TooLarge } from '../model'

/** In characters, less embedded files. */
export const MOST_HTML = 10_000_000

/** Of elements. Real pages stay under a hundred. */
export const DEEPEST = 256

/**
 * Even an inert document reports inline styles and handlers to the page's Content Security Policy,
 * and may drop them. So their names get this control character, which is taken out of all text.
 */
const MARK = '\x1f'
export const STYLE = `style${MARK}`

/** Stands in for `<style>`: its content is raw text too, and nothing acts on it. */
export const SHEET = 'noframes'

export const unmarked = (text: string): string =>
  text.includes(MARK) ? text.replaceAll(MARK, '') : text

export const attribute = (element: Element, name: string): string =>
  unmarked(element.getAttribute(name) ?? '')

/** A parser searches all the open elements for each tag, so it takes minutes over a deep flood. */
const isFlood = (html: string): boolean => {
  let open = 0
  const tags = /<\/?(?!(?:p|li|t[dhr]|d[dt]|[bh]r|wbr|img|input|col|meta|link|option)\b)[a-z]/gi
  while (open <= 20 * DEEPEST && tags.test(html))
    open = Math.max(0, open + (html[tags.lastIndex - 2] === '/' ? -1 : 1))
  return open > 20 * DEEPEST
}

/** Parses with the browser, into a template: there nothing runs, loads or is shown. */
export const parse = (clipboard: string, keepsPictures: boolean): DocumentFragment => {
  let html =
    keepsPictures || !clipboard.includes('data:')
      ? clipboard
      : clipboard.replace(/((?:src=|url\()["']?data:)[^"'\s)<>]+/g, '$1')
  if (html.length > MOST_HTML || isFlood(html)) throw new TooLarge()
  html = html
    // Windows puts a header before the page, and may leave stray bytes after it.
    .replace(/^Version:[\d.]+\s+StartHTML:[^<]*/, '')
    .replace(/<\/html>\s*\0[^]*/i, '')
    .replace(/\s(?:style|on[a-z]+)(?=\s*=)/gi, `$&${MARK}`)
    .replace(/(<\/?)style(?=[\s>])/gi, `$1${SHEET}`)
    // A form's fields would hide the properties that it is read by, and the policy hears of a base.
    .replace(/(<\/?)form(?=[\s>])/gi, '$1div')
    .replace(/<base(?=\s)/gi, '<meta')
  // A spreadsheet may give its rows with no table around them.
  if (/<(table|t[rd])[\s>]/i.exec(html)?.[1]?.length === 2) html = `<table>${html}`
  // Opening the body first keeps a leading table tag from deciding how the rest is read.
  return parseInert(`<span></span>${html}`)
}
