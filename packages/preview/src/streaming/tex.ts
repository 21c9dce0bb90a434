import type { DrawnInline } from '../syntax/drawn'

/** A command, a power, an index, or a letter with an operator after it. */
const TEX = /^\\|\\[a-z]|\^|_\{|^[a-z]\s*[-+=<>_(',|*\\]/i
const PROSE = /\$|(?<![\\{a-z])[a-z]{3,} [a-z]{3,}/i

/** An unclosed `$` is more often a price or a variable, so it opens a formula only before what looks like TeX. */
function opens(after: string): boolean | undefined {
  if (/^(?:[a-z]\s*)?$/i.test(after)) return undefined
  return !/^[\s\d]/.test(after) && TEX.test(after) && !PROSE.test(after)
}

export const withTexCheck = (syntax: DrawnInline): DrawnInline => ({ ...syntax, opens })
