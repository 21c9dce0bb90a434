import { lazy } from '@mdinput/dom'
import type { Element, ElementContent, Root } from 'hast'
import { toString } from 'hast-util-to-string'
import { codeIn } from '../../decorate/code/code-block'
import { languageOf } from '../../decorate/code/raw-block'
import { attachmentsOf } from '../../shared/attachments'
import { checkDepth } from '../../shared/limits'
import type { DecorateTools } from '../../options'
import { explain, problem } from '../../shared/problem'
import { element, isElement, replaceElements } from '../../shared/tree'
import type { MathOptions } from './options'

const library = lazy(async () => {
  const [katex, { fromHtml }] = await Promise.all([import('katex'), import('hast-util-from-html')])
  return { renderToString: katex.default.renderToString, fromHtml }
})

type Katex = NonNullable<typeof library.module>

/** One fraction takes about seven elements. */
const DEEPEST = 400

function typeset(katex: Katex, tex: string, displayMode: boolean, options: MathOptions) {
  const markup = katex.renderToString(tex, {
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
  const tree = katex.fromHtml(markup, { fragment: true })
  checkDepth(tree, DEEPEST)
  return { markup, content: tree.children as ElementContent[] }
}

const GROUP = /\\(begin|end)\{(\w+\*?)\}|\\(left|right)\b|\\[^]|[{}]/g

function withGroupsClosed(tex: string): string {
  const ends: string[] = []
  for (const [sign, kind, name, side] of tex.matchAll(GROUP))
    if (sign === '}' || kind === 'end' || side === 'right') ends.pop()
    else if (sign === '{' || kind || side)
      ends.push(kind ? `\\end{${name}}` : side ? '\\right.' : '}')
  return `${tex} ${ends.reverse().join('')}`
}

/** As much of a formula that is still arriving as can be typeset. */
function typesetStart(tex: string, run: (tex: string) => ReturnType<typeof typeset>) {
  for (let tries = 0; tries < 40 && tex; tries++) {
    const closed = withGroupsClosed(tex)
    for (const attempt of [tex, closed, `${closed}{}`])
      try {
        return run(attempt.trim())
      } catch {
        // The next attempt closes more, or has less.
      }
    tex = tex.replace(/(?:\\[a-z]*|[a-z]+|[^])\s*$/i, '')
  }
  return { markup: '', content: [] }
}

export function decorateMath(tree: Root, tools: DecorateTools, options: MathOptions): void {
  const formula = (node: Element, code: Element): Element => {
    const tex = toString(code).trim()
    const display = node !== code || Boolean(attachmentsOf(code).displayMath)
    const unfinished = attachmentsOf(node).unfinished ?? attachmentsOf(code).unfinished
    let markup: string | undefined
    let content: ElementContent[] = [element('span', { className: ['md-pending'] }, [tex])]
    try {
      const katex = library.module ?? tools.whenLoaded('katex', library.load)
      const run = (tex: string) => typeset(katex!, tex, display, options)
      if (katex) ({ markup, content } = unfinished ? typesetStart(tex, run) : run(tex))
    } catch (thrown) {
      content = [problem(explain(tools.labels.mathError, thrown), 'span')]
    }
    // A wide formula scrolls, and the keyboard has to reach it.
    const properties = display ? { dataDisplay: '', tabIndex: 0 } : {}
    return element(
      node === code ? 'span' : 'div',
      { className: ['md-math'], ...properties },
      content,
      {
        widget: 'serverMarkup',
        state: tex,
        plainText: () => tex,
        markup,
      },
    )
  }

  replaceElements(tree, (node, parent) => {
    const code = codeIn(node) ?? node
    if (code.tagName !== 'code' || languageOf(code) !== 'math' || isElement(parent, 'pre')) return
    return formula(node, code)
  })
}
