import { dollarBlock, doubleDollars, FORMULA, singleDollars } from '@mdinput/core'
import type { Nodes } from 'mdast'
import { unpadded } from '../../shared/source'
import { element, text } from '../../shared/tree'
import { withTexCheck } from '../../streaming/tex'
import type { DrawnSyntax, Found } from '../../syntax/drawn'
import type { MathOptions } from './options'

declare module '../../shared/attachments' {
  interface Attachments {
    /** A displayed formula within a paragraph. */
    displayMath?: boolean
  }
}

// These make the nodes that remark-math would make, so that other plugins know them.

function inlineMath({ text: tex, written }: Found): Nodes {
  const value = written.startsWith('$$') ? unpadded(tex) : tex
  return {
    type: 'inlineMath',
    value,
    data: {
      hName: 'code',
      hProperties: { className: ['language-math', 'math-inline'] },
      hChildren: [text(value)],
      // remark-math takes `$$x$$` on one line for an inline formula. GitHub and LaTeX do not.
      attachments: { displayMath: /^(?:\$\$|\\\[)/.test(written) },
    },
  } as unknown as Nodes
}

function blockMath(found: Found): Nodes {
  const value = found.text.trim()
  const code = element('code', { className: ['language-math', 'math-display'] }, [value])
  return {
    type: 'math',
    meta: null,
    value,
    data: { hName: 'pre', hChildren: [code] },
  } as unknown as Nodes
}

/** LaTeX's own `\(x\)` and `\[x\]`. Formulas do not nest, so another opening shows that this was none. */
const brackets: DrawnSyntax[] = [
  { ...FORMULA, role: 'verbatim', open: /^\\\[/, close: /(?<!\\)\\\]/g },
  {
    ...FORMULA,
    role: 'atom',
    open: '\\(',
    close: '\\)',
    pattern: /\\\((?<text>(?:[^\\]|\\[^()[\]]){1,2500})\\\)/dg,
  },
  {
    ...FORMULA,
    role: 'atom',
    open: '\\[',
    close: '\\]',
    pattern: /\\\[(?<text>(?:[^\\]|\\[^()[\]]){1,2500})\\\]/dg,
  },
]

export const mathSyntax = (options: MathOptions): DrawnSyntax[] =>
  [
    ...(options.singleDollar === false ? [] : singleDollars.map(withTexCheck)),
    doubleDollars,
    dollarBlock,
    ...(options.brackets ? brackets : []),
  ].map((syntax) => ({ ...syntax, toMdast: syntax.role === 'atom' ? inlineMath : blockMath }))
