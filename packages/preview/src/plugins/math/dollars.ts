import type { Nodes, Root } from 'mdast'
import type { Processor } from 'unified'
import { visit } from 'unist-util-visit'
import type { VFile } from 'vfile'
import { addSyntax, type Syntax } from '../syntax/add-syntax'
import { carry } from '../../shared/attachments'
import { text } from '../../shared/tree'

declare module '../../shared/attachments' {
  interface Attachments {
    /** A formula between `$$` within a paragraph. */
    displayMath?: boolean
  }
}

/** The node that remark-math would make, so that other plugins know it. */
const inlineMath = (value: string): Nodes => ({
  type: 'inlineMath',
  value,
  data: {
    hName: 'code',
    hProperties: { className: ['language-math', 'math-inline'] },
    hChildren: [text(value)],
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

export function remarkSingleDollars(this: Processor): void {
  addSyntax(this, singleDollars)
}

/** remark-math takes `$$x$$` on one line for an inline formula. GitHub and LaTeX do not. */
export const remarkDoubleDollars =
  () =>
  (tree: Root, file: VFile): void => {
    const source = String(file)
    visit(tree, 'inlineMath', ({ position, data }) => {
      if (position && data?.hProperties && source.startsWith('$$', position.start.offset))
        Object.assign(data.hProperties, carry({ displayMath: true }))
    })
  }
