import type { Nodes, Root } from 'mdast'
import type { Construct } from 'micromark-util-types'
import type { Processor } from 'unified'
import { visit } from 'unist-util-visit'
import type { VFile } from 'vfile'
import { onlyIf } from '../../parse/context'
import { addSyntax, type Syntax } from '../syntax/add-syntax'
import { text } from '../../shared/tree'
import { addMathBlocks, BRACKETS, DOLLARS } from './blocks'
import type { MathOptions } from './options'

declare module '../../shared/attachments' {
  interface Attachments {
    /** A displayed formula within a paragraph. */
    displayMath?: boolean
  }
}

/** The node that remark-math would make, so that other plugins know it. */
const inlineMath = (value: string, displayMath = false): Nodes => ({
  type: 'inlineMath',
  value,
  data: {
    hName: 'code',
    hProperties: { className: ['language-math', 'math-inline'] },
    hChildren: [text(value)],
    attachments: { displayMath },
  },
})

const isClosed = (read: string): boolean =>
  read.length > 2 && read.endsWith('$') && /[^\\](?:\\\\)*\$$/.test(read.slice(-40))

/**
 * Pandoc's rule, which tells formulas from prices: no space inside either `$`, and no digit after
 * the last. GitHub's $`…`$ needs no such care.
 */
const singleDollars: Syntax = {
  place: 'text',
  first: '$',
  judge(read, next, before) {
    if (!read) return before === '$' ? undefined : 'more'
    if (read === '$') return /[\s$]/.test(next) ? undefined : 'more'
    if (read[1] === '`') {
      if (read.length < 4 || !read.slice(-2).startsWith('`')) return 'more'
      return read.endsWith('$') ? inlineMath(read.slice(2, -2)) : undefined
    }
    // A `$` in a code span further on closes nothing.
    if (!isClosed(read)) return next === '`' ? undefined : 'more'
    return /\s/.test(read.at(-2)!) || /\d/.test(next) ? undefined : inlineMath(read.slice(1, -1))
  },
}

/** LaTeX's own `\(x\)` and `\[x\]`. */
const brackets: Syntax = {
  place: 'text',
  first: '\\',
  judge(read, next) {
    if (read.length < 2) return !read || next === '(' || next === '[' ? 'more' : undefined
    const isDisplay = read[1] === '['
    const [, sign] = /[^\\](?:\\\\)*\\([()[\]])$/.exec(read.slice(-12)) ?? []
    // Formulas do not nest, so another opening shows that this was none.
    if (read.length === 2 || !sign) return 'more'
    return sign === (isDisplay ? ']' : ')') ? inlineMath(read.slice(2, -2), isDisplay) : undefined
  },
}

/** Goes after remark-math, which is left to read `$$` within a paragraph. */
export function remarkMathSyntax(this: Processor, options: MathOptions) {
  for (const extension of this.data().micromarkExtensions!) {
    const double = extension.text?.[36] as Construct | undefined
    if (double?.name !== 'mathText') continue
    delete extension.flow
    // It expects to be tried only where it said so, but our single `$` shares its first character.
    extension.text = { 36: onlyIf(double, (at) => double.previous!.call(at, at.previous)) }
  }
  addMathBlocks(this, DOLLARS)
  if (options.singleDollar !== false) addSyntax(this, singleDollars)
  if (options.brackets) {
    addMathBlocks(this, BRACKETS)
    addSyntax(this, brackets)
  }
  // remark-math takes `$$x$$` on one line for an inline formula. GitHub and LaTeX do not.
  return (tree: Root, file: VFile): void => {
    const source = String(file)
    if (!source.includes('$$')) return
    visit(tree, 'inlineMath', ({ position, data }) => {
      if (position && data && source.startsWith('$$', position.start.offset))
        data.attachments = { ...data.attachments, displayMath: true }
    })
  }
}
