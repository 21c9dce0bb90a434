import { TooLarge } from '../model'

/** In characters, less embedded files. */
export const MOST_HTML = 10_000_000

/** Of elements. Real pages stay under a hundred. */
export const DEEPEST = 256

/**
 * Even an inert document reports inline styles to the page's Content Security Policy, and may drop
 * them. So they are parsed under another name. U+FDD0 is no character, and is taken out of all text.
 */
const MARK = '\ufdd0'
export const STYLE = `style${MARK}`

/** Stands in for `<style>`: its content is raw text too, and nothing acts on it. */
export const SHEET = 'noframes'

export const unmarked = (text: string): string =>
  text.includes(MARK) ? text.replaceAll(MARK, '') : text

export const attribute = (element: Element, name: string): string =>
  unmarked(element.getAttribute(name) ?? '')

type Policy = { createHTML(html: string): string }
type TrustedTypes = { createPolicy(name: string, rules: Policy): Policy }
let policy: Policy | undefined

/** A parser searches all the open elements for each tag, so it takes minutes over a deep flood. */
const isFlood = (html: string): boolean => {
  let open = 0
  const tags = /<(\/?)(?!(?:p|li|t[dhr]|d[dt]|[bh]r|wbr|img|input|col|meta|link|option)\b)[a-z]/gi
  for (let tag; open <= 20 * DEEPEST && (tag = tags.exec(html));)
    open = Math.max(0, open + (tag[1] ? -1 : 1))
  return open > 20 * DEEPEST
}

/** Parses with the browser, into a template: there nothing runs, loads or is shown. */
export const parse = (clipboard: string, keepsPictures: boolean): DocumentFragment => {
  let html = keepsPictures
    ? clipboard
    : clipboard.replace(/(?<=(?:src=["']?|url\(["']?)data:)[^"'\s)<>]+/g, '')
  if (html.length > MOST_HTML || isFlood(html)) throw new TooLarge()
  html = html
    // Windows puts a header before the page, and may leave stray bytes after it.
    .replace(/^Version:[\d.]+\s+StartHTML:[^<]*/, '')
    .replace(/(?<=<\/html>)\s*\0[^]*/i, '')
    .replace(/\sstyle(?=\s*=)/gi, `$&${MARK}`)
    .replace(/(<\/?)style(?=[\s>])/gi, `$1${SHEET}`)
    // A form's fields would hide the properties that it is read by, and the policy hears of a base.
    .replace(/(<\/?)form(?=[\s>])/gi, '$1div')
    .replace(/<base(?=\s)/gi, '<meta')
  // A spreadsheet may give its rows with no table around them.
  if (/<(table|t[rd])[\s>]/i.exec(html)?.[1]?.length === 2) html = `<table>${html}`
  const template = document.createElement('template')
  // Opening the body first keeps a leading table tag from deciding how the rest is read.
  html = `<span></span>${html}`
  try {
    template.innerHTML = policy?.createHTML(html) ?? html
  } catch (refusal) {
    const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes }
    if (!trustedTypes || policy) throw refusal
    policy = trustedTypes.createPolicy('mdinput', { createHTML: (html) => html })
    template.innerHTML = policy.createHTML(html)
  }
  return template.content
}
