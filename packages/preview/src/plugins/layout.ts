import type { PreviewPlugin } from '../options'
import { layoutCommands } from './layout/commands'
import { layoutRules } from './layout/syntax'
import { rules } from './rules'

/** Alignment, colours, spacing, floated images and columns, as in `::: center` or `{color:red}…{color}`. */
export const layout = (): PreviewPlugin => ({
  ...rules(layoutRules),
  name: 'layout',
  commands: layoutCommands,
})
