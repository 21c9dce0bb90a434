import type { Element, ElementContent, Root } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { toString } from 'hast-util-to-string'
import { codeIn, languageOf } from '../../decorate/code/code-block'
import { checkDepth } from '../../shared/limits'
import type { DecorateTools } from '../../options'
import { explain, problem } from '../../shared/problem'
import { element, isElement, replaceElements } from '../../shared/tree'
import type { MathOptions } from './options'

type Katex = { renderToString(tex: string, options: object): string }

let loaded: Katex | undefined
const load = (): Katex | Promise<Katex> =>
  loaded ?? import('katex').then((module) => (loaded = module.default))

/** One fraction takes about seven elements. */
const DEEPEST = 400

function typeset(katex: Katex, tex: string, displayMode: boolean, options: MathOptions) {
  const html = katex.renderToString(tex, {
    strict: false,
    maxSize: 30,
    ...options.katex,
    // A copy, or `\gdef` would make a formula depend on which were rendered before it.
    macros: { ...options.katex?.macros },
    displayMode,
    throwOnError: true,
    // This is what keeps out `\href`, `\htmlId` and `\htmlStyle`.
    trust: false,
  })
  const tree = fromHtml(html, { fragment: true })
  checkDepth(tree, DEEPEST)
  return tree.children as ElementContent[]
}

export function decorateMath(tree: Root, tools: DecorateTools, options: MathOptions): void {
  const formula = (code: Element, tagName: string, display: boolean): Element => {
    const tex = toString(code).trim()
    let content: (ElementContent | string)[]
    try {
      const katex = tools.whenLoaded('katex', load)
      content = katex
        ? typeset(katex, tex, display, options)
        : [element('span', { className: ['md-pending'] }, [tex])]
    } catch (thrown) {
      content = [problem(explain(tools.labels.mathError, thrown), 'span')]
    }
    // A wide formula scrolls, and the keyboard has to reach it.
    const properties = display ? { dataDisplay: '', tabIndex: 0 } : {}
    return element(tagName, { className: ['md-math'], ...properties }, content, {
      widget: 'serverMarkup',
      state: tex,
    })
  }

  replaceElements(tree, (node, parent) => {
    const code = codeIn(node) ?? node
    if (code.tagName !== 'code' || languageOf(code) !== 'math' || isElement(parent, 'pre')) return
    return code === node
      ? formula(code, 'span', Boolean(code.data?.attachments?.displayMath))
      : formula(code, 'div', true)
  })
}
