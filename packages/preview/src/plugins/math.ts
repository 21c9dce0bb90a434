import remarkMath from 'remark-math'
import type { PreviewPlugin } from '../options'
import { blockCommand } from './syntax/command'
import { remarkDoubleDollars, remarkSingleDollars } from './math/dollars'
import type { MathOptions } from './math/options'
import { decorateMath } from './math/typeset'

export type { MathOptions }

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
