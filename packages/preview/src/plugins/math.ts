import type { PreviewPlugin } from '../options'
import { blockCommand } from '../syntax/command'
import { mathSyntax } from './math/syntax'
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
  syntax: mathSyntax(options),
  decorate: [decorateMath, options],
  commands: [command],
})
