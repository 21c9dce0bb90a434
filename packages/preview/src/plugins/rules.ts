import type { Root } from 'hast'
import type { Processor } from 'unified'
import type { DecorateTools, PreviewPlugin } from '../options'
import { addSyntax } from './syntax/add-syntax'
import { addContainerSyntax, COLONS, replaceContainers } from './syntax/containers'
import { escapes, releaseEscapes } from './rules/escapes'
import { applyInlineRules } from './rules/inline'
import { prepare } from './rules/rule-element'
import type { BlockRule, Rule } from './rules/types'

export type { BlockRule, InlineRule, Rule, RuleProps } from './rules/types'

declare module '../shared/attachments' {
  interface Attachments {
    /** The line that opens a block rule's container. */
    ruleLine?: string
  }
}

const matchLine = (pattern: RegExp, line: string): RegExpExecArray | null => {
  // With `g` or `y`, a pattern remembers where it last stopped.
  pattern.lastIndex = 0
  const match = pattern.exec(line)
  return match?.[0] === line ? match : null
}

/** Keyed by pattern, because unified uses a step once and merges the settings of its uses. */
function remarkRules(this: Processor, byPattern: Record<string, BlockRule>): void {
  const blocks = Object.values(byPattern)
  addSyntax(this, escapes)
  if (blocks.length === 0) return
  addContainerSyntax(this, {
    opens: (line) =>
      blocks.some(({ open }) => matchLine(open, line)) ? { ruleLine: line } : undefined,
    closes: (line) => blocks.some(({ close = COLONS }) => matchLine(close, line)),
  })
}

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
  replaceContainers(tree, ({ ruleLine }, content) => {
    for (const rule of ruleLine === undefined ? [] : ready) {
      const match = 'open' in rule && matchLine(rule.open, ruleLine!)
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
    scope: 'block',
    isBundled: true,
    remarkPlugins: [[remarkRules, Object.fromEntries(blocks.map((rule) => [rule.open, rule]))]],
    decorate: [decorate, list],
  }
}
