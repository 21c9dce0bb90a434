import type { Element, ElementContent, Root } from 'hast'
import { toString } from 'hast-util-to-string'
import { MAX_DEPTH } from '../../shared/limits'
import { classesOf, isElement, isVerbatim, text } from '../../shared/tree'
import type { Ready } from './rule-element'
import type { InlineRule } from './types'

/** Stands for an element in the text that patterns see, so that a match can span bold or a link. */
const OBJECT = '\uFFFC'

/** Siblings as one string, and the element at each place where there is one. */
type Run = { text: string; elements: Map<number, ElementContent> }

function toRun(nodes: ElementContent[]): Run {
  const run: Run = { text: '', elements: new Map() }
  for (const node of nodes) {
    if (node.type !== 'text') run.elements.set(run.text.length, node)
    run.text += node.type === 'text' ? node.value : OBJECT
  }
  return run
}

function slice(run: Run, from: number, to: number): ElementContent[] {
  const nodes: ElementContent[] = []
  let start = from
  for (const { index } of run.text.slice(from, to).matchAll(/\uFFFC/g)) {
    const node = run.elements.get(from + index)
    if (!node) continue
    if (from + index > start) nodes.push(text(run.text.slice(start, from + index)))
    nodes.push(node)
    start = from + index + 1
  }
  if (start < to) nodes.push(text(run.text.slice(start, to)))
  return nodes
}

type Matcher = { rule: Ready<InlineRule>; pattern: RegExp }

function search({ pattern }: Matcher, source: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  for (let match; (match = pattern.exec(source));) {
    if (match[0]) return match
    // A whole code point, or a Unicode pattern would step back and find the same place.
    pattern.lastIndex += source.codePointAt(match.index)! > 0xffff ? 2 : 1
  }
  return null
}

function toElement(run: Run, match: RegExpExecArray, own: Matcher, all: Matcher[], depth: number) {
  const indices = match.indices!
  const plain = (range?: [number, number]) =>
    range &&
    slice(run, ...range)
      .map(toString)
      .join('')
  const named = Object.entries(indices.groups ?? {})
  const inner = indices.groups?.children ?? indices.findLast(Boolean)!
  // `@(\w+)` would otherwise never be done with a group that is as long as the match.
  const others = inner[1] - inner[0] < match[0].length ? all : all.filter((each) => each !== own)
  const end = match.index + match[0].length
  const within = slice(run, Math.max(inner[0], match.index), Math.min(inner[1], end))
  return own.rule.toElement(
    {
      match: Array.from(indices, plain),
      groups: Object.fromEntries(named.map(([name, range]) => [name, plain(range)])),
    },
    applyTo(within, others, depth + 1),
  )
}

/** The earliest match wins, and among equals the first rule. */
function applyTo(nodes: ElementContent[], matchers: Matcher[], depth = 0): ElementContent[] {
  if (depth > MAX_DEPTH / 10) return nodes
  const run = toRun(nodes)
  const ahead = matchers.map((matcher) => search(matcher, run.text, 0))
  if (!ahead.some(Boolean)) return nodes
  const parts: ElementContent[][] = []
  for (let at = 0; ;) {
    let best = -1
    matchers.forEach((matcher, i) => {
      if (ahead[i] && ahead[i].index < at) ahead[i] = search(matcher, run.text, at)
      if (ahead[i] && (best < 0 || ahead[i].index < ahead[best]!.index)) best = i
    })
    const match = ahead[best]
    parts.push(slice(run, at, match?.index ?? run.text.length))
    if (!match) return parts.flat()
    parts.push([toElement(run, match, matchers[best]!, matchers, depth)])
    at = match.index + match[0].length
  }
}

const HOLDS_BLOCKS =
  /^(?:p|h[1-6]|[uod]l|li|div|pre|table|t(?:head|body|[rdh])|blockquote|section|hr)$/

/** Text that is not prose: code, a bare address, and what other plugins have built. */
const isClosed = (node: Element): boolean =>
  isVerbatim(node) ||
  node.data?.attachments?.embed !== undefined ||
  classesOf(node).some((name) => /^md-(?!alert)/.test(name)) ||
  (node.tagName === 'a' && String(node.properties.href).endsWith(toString(node)))

export function applyInlineRules(tree: Root, rules: Ready<InlineRule>[]): void {
  const matchers = rules.map((rule) => {
    const flags = `${rule.pattern.flags.replace(/[dgy]/g, '')}dg`
    return { rule, pattern: new RegExp(rule.pattern, flags) }
  })
  const walk = (parent: Root | Element) => {
    // A match may span inline elements, but never a block.
    const runs: ElementContent[][] = [[]]
    for (const child of parent.children as ElementContent[]) {
      if (isElement(child) && !isClosed(child)) walk(child)
      if (isElement(child) && HOLDS_BLOCKS.test(child.tagName)) runs.push([child], [])
      else runs.at(-1)!.push(child)
    }
    parent.children = runs.flatMap((run, index) => (index % 2 ? run : applyTo(run, matchers)))
  }
  walk(tree)
}
