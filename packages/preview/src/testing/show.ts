import { JSDOM } from 'jsdom'
import { type PreviewOptions, renderToHtml } from '../public'

const { document } = new JSDOM().window

/** Parses HTML as a browser would. Nothing in it is fetched or run. */
export function parse(html: string): HTMLElement {
  const root = document.createElement('div')
  root.innerHTML = html
  return root
}

export const show = async (markdown: string, options?: PreviewOptions): Promise<HTMLElement> =>
  parse(await renderToHtml(markdown, options))

export const textsOf = (root: ParentNode, selector: string): string[] =>
  [...root.querySelectorAll(selector)].map((node) => node.textContent.trim())

export const attributeOf = (root: ParentNode, selector: string, name: string): (string | null)[] =>
  [...root.querySelectorAll(selector)].map((node) => node.getAttribute(name))
