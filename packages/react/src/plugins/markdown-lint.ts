import { lint, RULES, type DiagnosticProvider, type Problem, type Rule } from '@mdinput/features'
import { currentMemory } from '@mdinput/text'
import { label } from '@mdinput/ui'

export type { Rule as LintRule }

/** The options of `markdownLint`. */
export type MarkdownLintOptions = {
  /** The rules to leave out. */
  ignore?: readonly Rule[]
}

/** Written inline, the provider is new on each render and is asked about the same text again. */
const nothingLinted = (): { last?: { text: string; problems: Problem[] } } => ({})

/**
 * Finds slips that make Markdown render wrongly or read badly. It skips code, formulas and front matter.
 * Its messages are the `lint…` labels.
 */
export const markdownLint = ({ ignore = [] }: MarkdownLintOptions = {}): DiagnosticProvider => {
  const unknown = ignore.find((rule) => !Object.hasOwn(RULES, rule))
  if (unknown !== undefined) {
    throw new TypeError(
      `mdinput: "${unknown}" is not a lint rule. The rules are: ${Object.keys(RULES).join(', ')}.`,
    )
  }
  return async (text, { signal, labels }) => {
    const known = currentMemory().slot(nothingLinted)
    const problems = known.last?.text === text ? known.last.problems : await lint(text, signal)
    known.last = { text, problems }
    return problems
      .filter(({ rule }) => !ignore.includes(rule))
      .map(({ from, to, rule, message, values }) => ({
        from,
        to,
        severity: RULES[rule],
        message: label(labels, message, values),
      }))
  }
}
