import remarkMath from 'remark-math'
import type { PreviewPlugin } from '../options'
import { blockCommand } from '../syntax/command'
import { remarkDoubleDollars, remarkSingleDollars } from './math/dollars'
import { decorateMath } from './math/typeset'

export type MathOptions = {
  /** `false` leaves a single `$` alone, so that only `$$` marks a formula. */
  singleDollar?: boolean
  /** KaTeX's options. `trust` stays off. */
  katex?: {
    macros?: Record<string, string>
    output?: 'html' | 'mathml' | 'htmlAndMathml'
    [option: string]: unknown
  }
}

const command = blockCommand('insertMath', 'M14.5 6V4h-9l5 6-5 6h9v-2', [
  '$$\n',
  'E = mc^2',
  '\n$$',
])

/** Typesets `$…$`, `$$…$$` and `math` fences with KaTeX, which is loaded at the first formula. */
export const math = (options: MathOptions = {}): PreviewPlugin => ({
  name: 'math',
  scope: 'block',
  remarkPlugins: [
    [remarkMath, { singleDollarTextMath: false }],
    ...(options.singleDollar === false ? [] : [remarkSingleDollars]),
    remarkDoubleDollars,
  ],
  decorate: [decorateMath, options],
  commands: [command],
})
