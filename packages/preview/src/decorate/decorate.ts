import type { Root } from 'hast'
import { type DecorateTools, pluginsOf } from '../options'
import { decorateAlerts } from './alerts'
import { decorateCode } from './code/code-block'
import { decorateElements } from './elements'

/** Adds our own, trusted markup to a sanitised tree. */
export function decorate(tree: Root, tools: DecorateTools): void {
  for (const plugin of pluginsOf(tools.options))
    plugin.decorate?.[0](tree, tools, plugin.decorate[1] as never)
  decorateAlerts(tree, tools)
  decorateElements(tree, tools)
  decorateCode(tree, tools)
}
