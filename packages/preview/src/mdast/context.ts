import type { Dialect } from '@mdinput/core'
import type { Nodes } from 'mdast'
import { indexAtMost } from './lines'

export type Position = NonNullable<Nodes['position']>

/** A node of one of our own syntaxes, or one marker of a mark. */
export type Claim = {
  from: number
  to: number
  node: Nodes
  isBlock?: boolean
  side?: 'open' | 'close'
}

/** What turning some blocks of a text into mdast takes. */
export type Context = {
  text: string
  dialect: Dialect
  isDefined(label: string): boolean
  position(from: number, to: number): Position
  /** Whether the nodes within a paragraph get positions too. Those are a good part of a tree's memory. */
  locatesWords: boolean
  /** Gives each escaped character a node of its own, which hides it from the patterns of `rules`. */
  hidesEscapes?: boolean
  /** Collects what our own syntaxes took, for the fallback. */
  claims?: Claim[]
}

/** Gives the positions in a stretch of `text` that begins a line, whose number is `line`. */
export function positionsIn(
  text: string,
  from: number,
  to: number,
  line: number,
): Context['position'] {
  const starts = [from]
  for (let at = from; (at = text.indexOf('\n', at) + 1) && at <= to;) starts.push(at)
  const pointAt = (offset: number): Position['start'] => {
    const index = indexAtMost(starts, offset)
    return { line: line + index, column: offset - starts[index]! + 1, offset }
  }
  return (start, end) => ({ start: pointAt(start), end: pointAt(end) })
}
