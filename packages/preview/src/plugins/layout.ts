import type { PreviewPlugin } from '../options'
import { layoutCommands } from './layout/commands'
import { layoutRules, layoutSpans } from './layout/syntax'
import { rules } from './rules'

/** Alignment, colours, spacing, floated images and columns, as in `::: center` or `{color:red}…{color}`. */
export function layout(): PreviewPlugin {
  const drawn = rules(layoutRules)
  return {
    ...drawn,
    name: 'layout',
    syntax: [...drawn.syntax!, ...layoutSpans],
    commands: layoutCommands,
  }
}
