import { COLONS } from '@mdinput/core'
import type { Root } from 'hast'
import type { DecorateTools, PreviewPlugin } from '../options'
import { replaceContainers } from '../syntax/containers'
import { type DrawnBlock, wholeLine } from '../syntax/drawn'
import { releaseEscapes } from './rules/escapes'
import { applyInlineRules } from './rules/inline'
import { prepare } from './rules/rule-element'
import type { BlockRule, Rule } from './rules/types'

export type { BlockRule, InlineRule, Render as RuleRender, Rule, RuleProps } from './rules/types'

const toSyntax = ({ open, close = COLONS }: BlockRule): DrawnBlock => ({
  name: 'rule',
  role: 'container',
  open: wholeLine(open),
  close: wholeLine(close),
  yields: true,
})

function decorate(tree: Root, { options }: DecorateTools, list: readonly Rule[]): void {
  // Rules compete for the same text, so the first set applies those of all sets.
  const sets = options.plugins!.flatMap((plugin) =>
    plugin.decorate?.[0] === decorate ? [plugin.decorate[1] as Rule[]] : [],
  )
  if (list !== sets[0]) return
  const ready = prepare(sets.flat(), options)
  applyInlineRules(
    tree,
    ready.filter((rule) => 'pattern' in rule),
  )
  releaseEscapes(tree)
  replaceContainers(tree, 'rule', ({ match: [line] }, content) => {
    for (const rule of ready) {
      const match = 'open' in rule && wholeLine(rule.open).exec(line!)
      if (match) return rule.toElement({ match: [...match], groups: { ...match.groups } }, content)
    }
  })
}

function check(rule: Rule, index: number): void {
  const pattern = rule && ('pattern' in rule ? rule.pattern : rule.open)
  if (!(pattern instanceof RegExp) || typeof rule.render !== 'function')
    throw new TypeError(
      `mdinput: rules[${index}] needs a render function, and a RegExp as pattern or as open.`,
    )
}

/** New syntax from patterns and React renderers, such as `==mark==` or `::: center`. */
export function rules(list: readonly Rule[]): PreviewPlugin {
  if (!Array.isArray(list)) throw new TypeError('mdinput: rules() takes an array of rules.')
  list.forEach(check)
  const blocks: BlockRule[] = list.filter((rule) => 'open' in rule)
  return {
    name: 'rules',
    syntax: blocks.map(toSyntax),
    hidesEscapes: true,
    decorate: [decorate, list],
  }
}
