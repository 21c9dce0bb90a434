import type { Rule } from './page'
import { attribute } from './parse'

const LAYOUTS: Record<string, string> = {
  msup: '1^2',
  msub: '1_2',
  msubsup: '1_2^3',
  munder: '1_2',
  mover: '1^2',
  munderover: '1_2^3',
  mfrac: '\\frac12',
  mroot: '\\sqrt[2]1',
}

/** TeX for MathML that has none beside it: the common layouts, and the signs of the rest in order. */
const texOf = (element: Element): string => {
  const { localName: tag, children } = element
  if (tag.startsWith('annotation')) return ''
  if (!children[0])
    return element
      .textContent!.trim()
      .replace(/[\u2061-\u2064]/g, '')
      .replace(/[{}$%#&]/g, '\\$&')
  const parts = Array.from(children, texOf)
  const layout = LAYOUTS[tag]
  if (!layout) return tag === 'msqrt' ? `\\sqrt{${parts.join('')}}` : parts.join('')
  return layout.replace(/\d/g, (place) => {
    const part = parts[Number(place) - 1] ?? ''
    return part.length === 1 && layout[0] !== '\\' ? part : `{${part}}`
  })
}

/** KaTeX, MathJax and MediaWiki all draw a formula twice, and keep its source beside the two. */
export const readMath: Rule = ({ element, tag, classes, look }, page) => {
  const holds =
    /^(math|mjx-container)$/.test(tag) ||
    /(^|\s)(md-math|katex(-display)?|mwe-math-element)(\s|$)/.test(classes)
  const given =
    holds || /math/.test(classes)
      ? attribute(element, 'data-math') || attribute(element, 'data-latex')
      : ''
  if (!holds && !given) return
  const math = tag === 'math' ? element : element.querySelector('math')
  const picture = element.querySelector('img')?.getAttribute('alt')
  const source =
    given ||
    element.querySelector('annotation[encoding$="tex" i], .md-pending')?.textContent ||
    (math && attribute(math, 'alttext')) ||
    picture ||
    (math && texOf(math))
  const tex = source
    ?.trim()
    .replace(/^\{\\(?:display|text)style ([^]*)\}$/, '$1')
    .trim()
  if (!tex) return
  page.skip(element.textContent! + (picture ?? ''))
  const display =
    classes.includes('katex-display') ||
    element.hasAttribute('data-display') ||
    math?.getAttribute('display') === 'block'
  const line = tex.replace(/\s+/g, ' ')
  if (!display) page.addMarkup(`$${line}$`, look)
  else if (tag === 'span' && classes.includes('md-math')) page.addMarkup(`$$${line}$$`, look)
  else page.add({ type: 'markup', text: `$$\n${tex.replace(/\n\s*\n/g, '\n')}\n$$` })
  return true
}
