import type { SyntaxNode } from '@lezer/common'
import {
  blockTree,
  CODE,
  fenceEnd,
  headingLevel,
  inlineRange,
  keyOfLabel,
  tokenize,
  type Token,
} from '@mdinput/core'
import { currentMemory, type Memory } from '@mdinput/text'
import type { LabelName } from '@mdinput/ui'
import type { Severity } from './types'

export const RULES = {
  'unclosed-fence': 'error',
  'undefined-reference': 'error',
  'undefined-footnote': 'error',
  'empty-link': 'warning',
  'missing-alt': 'warning',
  'skipped-heading': 'warning',
} satisfies Record<string, Severity>

/**
 * A rule of `markdownLint`. These are errors: `unclosed-fence`, `undefined-reference` (`[text][label]` or
 * `[label][]`) and `undefined-footnote`. These are warnings: `empty-link`, `missing-alt` and
 * `skipped-heading`.
 */
export type Rule = keyof typeof RULES

type Range = { from: number; to: number }

export type Problem = Range & {
  rule: Rule
  message: LabelName
  values?: Record<string, string | number>
}

/** How many characters are read before the page gets a turn. */
const SLICE = 20_000

const giveWay = async (signal: AbortSignal): Promise<void> => {
  await new Promise((resume) => setTimeout(resume))
  signal.throwIfAborted()
}

/** A footnote, or `[text][label]` and `[label][]`. A lone `[text]` is more often prose than a link. */
const REFERENCE =
  /\[(\^[^\s[\]]+)\]|(?<![\p{L}\p{N}\]])!?\[((?:[^[\]]|\[[^[\]]*\]){1,999})\]\[(?!\^)([^[\]]*)\](?![([])/gu

/** Reads the block structure: its problems, its defined labels, and the prose that has to be read. */
const readBlocks = async (
  text: string,
  signal: AbortSignal,
  memory: Memory,
): Promise<{ problems: Problem[]; defined: Set<string>; prose: Range[] }> => {
  const problems: Problem[] = []
  const defined = new Set<string>()
  const prose: Range[] = []
  let lastLevel = 0
  /** True to go into the block. */
  const visit = (node: SyntaxNode): boolean => {
    const { name, from, to } = node
    const level = headingLevel(node)
    if (level) {
      const values = { from: lastLevel, to: level }
      if (lastLevel && level > lastLevel + 1)
        problems.push({
          from,
          to,
          rule: 'skipped-heading',
          message: 'lintSkippedHeading',
          values,
        })
      lastLevel = level
    }
    if (name === 'FencedCode' && !fenceEnd(node)) {
      const end = (node.getChild('CodeInfo') ?? node.firstChild ?? node).to
      problems.push({ from, to: end, rule: 'unclosed-fence', message: 'lintUnclosedFence' })
    }
    const label = name === 'LinkReference' && node.getChild('LinkLabel')
    if (label) defined.add(keyOfLabel(text.slice(label.from + 1, label.to - 1)))
    if (name === 'FootnoteMark') defined.add(keyOfLabel(text.slice(from + 1, to - 2)))
    const content = inlineRange(node)
    if (content && /\[|<img/i.test(text.slice(from, to))) prose.push(content)
    return !content
  }
  // Parsed in steps, each of which reuses the one before.
  for (let at = 5 * SLICE; at < text.length; at += 5 * SLICE) {
    memory.withParseCache(() => blockTree(text, at))
    await giveWay(signal)
  }
  const cursor = memory.withParseCache(() => blockTree(text)).cursor()
  for (let next = SLICE; cursor.next(visit(cursor.node));) {
    if (cursor.from < next) continue
    await giveWay(signal)
    next = cursor.from + SLICE
  }
  return { problems, defined, prose }
}

const linkProblems = (text: string, tokens: Token[]): Problem[] =>
  tokens.flatMap(({ kind, pair, from, to, text: source }): Problem | Problem[] => {
    if (kind === 'gap' && /^<img\b(?![^]*\salt\s*=)/i.test(source))
      return { from, to, rule: 'missing-alt', message: 'lintMissingAlt' }
    if (kind !== 'open' || !pair || !/^!?\[$/.test(source)) return []
    const range = { from, to: pair.close.to }
    if (/^\]\(\s*(<>\s*)?\)$/.test(pair.close.text))
      return { ...range, rule: 'empty-link', message: 'lintEmptyLink' }
    if (text.slice(to, pair.close.from).trim()) return []
    return source === '['
      ? { ...range, rule: 'empty-link', message: 'lintEmptyLinkText' }
      : { ...range, rule: 'missing-alt', message: 'lintMissingAlt' }
  })

/** The source, with the brackets blanked that mean nothing: in code, formulas, escapes, HTML and addresses. */
const bracketsOf = (tokens: Token[]): string => {
  let literalTo = -1
  return tokens
    .map(({ kind, pair, from, text }) => {
      if (kind === 'open' && pair && (pair.format & CODE || /^<?$/.test(text)))
        literalTo = pair.close.to
      const literal =
        from < literalTo || kind === 'sign' || text.startsWith('<') || text.startsWith('](')
      // An inline link keeps its closing bracket, and loses those of its address.
      return literal ? text.replace(/(?!^\]\()[[\]]/g, '\0') : text
    })
    .join('')
}

/** The problems of a text, in its order. A long one is read in slices, between which keys get through. */
export const lint = async (text: string, signal: AbortSignal): Promise<Problem[]> => {
  // The field's parse cache is current only until the first pause.
  const memory = currentMemory()
  const { problems, defined, prose } = await readBlocks(text, signal, memory)
  const uses: (Range & { name: string })[] = []
  let read = 0
  for (const block of prose) {
    if (read > SLICE) {
      await giveWay(signal)
      read = 0
    }
    read += block.to - block.from
    const tokens = memory.withParseCache(() =>
      tokenize(text.slice(block.from, block.to), block.from, text),
    )
    for (const problem of linkProblems(text, tokens)) problems.push(problem)
    for (const found of bracketsOf(tokens).matchAll(REFERENCE)) {
      const [whole, note, words, label] = found
      const from = block.from + found.index
      uses.push({ from, to: from + whole.length, name: note || label || words || '' })
    }
  }
  for (const { name, ...range } of uses) {
    // A name that holds an escape has been blanked, and cannot be compared.
    if (defined.has(keyOfLabel(name)) || !name.trim() || name.includes('\0')) continue
    const rule = name.startsWith('^') ? 'undefined-footnote' : 'undefined-reference'
    problems.push({
      ...range,
      rule,
      message: 'lintUndefinedReference',
      values: { name: `[${name}]` },
    })
  }
  return problems.sort((a, b) => a.from - b.from)
}
