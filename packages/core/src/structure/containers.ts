import type { SyntaxNode } from '@lezer/common'
import { lineEnd, lineStart, Memory, type Range, type Styler } from '@mdinput/text'
import { isContainerLine, type Opening, opensWith } from '../parser/syntax-blocks'
import type { BlockSyntax, InlineSyntax } from '../syntax/definition'
import type { Dialect } from '../syntax/dialect'
import { currentDialect } from './memory'
import { blockTree, startsOf } from './tree'

/** From a container's first mark to the end of its closing line, or of the text. */
export type SyntaxContainer = Range & Opening & { isClosed?: boolean }

/** What a container's line opens. It closes `inner` instead if it can do both, as `+++` can. */
export const openedBy = (
  dialect: Dialect,
  line: string,
  inner?: BlockSyntax,
): Opening | undefined =>
  inner?.close.test(line.trimEnd()) ? undefined : opensWith(dialect, 'container', line)

/** The containers that begin by `upTo`, outermost first. Any closing line ends the innermost. */
export function containersIn(text: string, upTo = text.length): SyntaxContainer[] {
  const dialect = currentDialect()
  if (!dialect.blocks.some(({ role }) => role === 'container')) return []
  for (let reach = 256; ; reach *= 8) {
    const containers: SyntaxContainer[] = []
    const open: SyntaxContainer[] = []
    for (const from of startsOf(blockTree(text, upTo + reach), 'ContainerLine')) {
      if (from > upTo && !open[0]) break
      const to = lineEnd(text, from)
      const found = openedBy(dialect, text.slice(from, to), open.at(-1)?.syntax)
      if (found) containers.push((open[open.length] = { ...found, from, to: text.length }))
      else if (open[0]) Object.assign(open.pop()!, { to, isClosed: true })
    }
    if (!open[0] || upTo + reach >= text.length) return containers
  }
}

/** The containers around a range, their own two lines included. */
export const containersAround = (text: string, { from, to }: Range): SyntaxContainer[] =>
  containersIn(text, to).filter((each) => each.from <= from && to <= each.to)

/** The word that follows the colons of the innermost container, such as `tip`. */
export const asideKindAt = (text: string, at: number): string | null => {
  const { match, syntax } = containersAround(text, { from: at, to: at }).at(-1) ?? {}
  return match ? (/^:+ *([a-z]+)/i.exec(match[0])?.[1]!.toLowerCase() ?? syntax!.name) : null
}

/** `range`, widened to all of each container whose first or last line it touches. */
export const withContainers = (text: string, range: Range): Range => {
  let { from, to } = range
  const [start, end] = [lineStart(text, from), lineEnd(text, to)]
  for (const each of containersIn(text, end)) {
    if (![each.from, each.isClosed ? each.to : -1].some((at) => start <= at && at <= end)) continue
    from = Math.min(from, each.from)
    to = Math.max(to, each.to)
  }
  return { from, to }
}

/** The syntax of a `Verbatim` node. */
export const verbatimSyntaxOf = (text: string, { from }: SyntaxNode): Opening | undefined =>
  opensWith(currentDialect(), 'verbatim', text.slice(from, lineEnd(text, from)))

/** Whether a line would open or close a block of the dialect's own syntax. */
export const isSyntaxLine = (line: string): boolean => {
  const dialect = currentDialect()
  const { syntax, match } = opensWith(dialect, 'verbatim', line) ?? {}
  return (
    isContainerLine(dialect, line) ||
    (!!syntax && line.slice(match![0].length).search(syntax.close) < 0)
  )
}

/** A Styler that reads `syntax`, also outside a field or in one that was not given it. */
export const withSyntax =
  (syntax: InlineSyntax | BlockSyntax, styler: Styler): Styler =>
  (state, options) => {
    const dialect = currentDialect()
    const kind = syntax.role === 'mark' || syntax.role === 'atom' ? 'inline' : 'blocks'
    if (dialect[kind].some(({ name }) => name === syntax.name)) return styler(state, options)
    const memory = new Memory({ ...dialect, [kind]: [syntax, ...dialect[kind]] })
    return memory.withParseCache(() => styler(state, options))
  }
