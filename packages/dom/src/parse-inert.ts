import { trustedHtml } from './trusted-html'

/** Parses with the browser, into a template: there nothing runs, loads or is shown. */
export const parseInert = (html: string): DocumentFragment => {
  const template = document.createElement('template')
  template.innerHTML = trustedHtml(html)
  return template.content
}
