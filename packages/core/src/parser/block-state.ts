import type { BlockContext, Element, Line } from '@lezer/markdown'
import type { Dialect } from '../syntax/dialect'
import type { Search } from './search'

/** What the block parsers have to know about the parse in progress. */
export type BlockState = {
  text: string
  dialect: Dialect
  search: Search
  /** How long the front matter is. */
  top: number
  /** Where the line starts on which the writer is typing a list marker, or -1. */
  halfTyped: number
  /** Gets each pattern that was looked for below a line, to decide what the line is. */
  awaited: Set<RegExp>
  /** The last line with the mark of a quote or footnote, and what `nestingOf` adds on it. */
  opened?: { line: number; shift: number }
}

/** Lezer's parsers take no arguments, so their state waits here while a parse lasts. */
export const parsing = {} as { state: BlockState }

/**
 * How far into its containers a line is: its quote marks, and the columns of the items after the
 * last. A line that gives less than a block's first line is outside that block's containers.
 */
export function nestingOf(cx: BlockContext, line: Line): number {
  const { opened } = parsing.state
  return line.baseIndent + (opened?.line === cx.lineStart ? opened.shift : 0)
}

/** Says what `nestingOf` is to give at the line's present base. */
export function setNesting(cx: BlockContext, line: Line, nesting: number): void {
  parsing.state.opened = { line: cx.lineStart, shift: nesting - line.baseIndent }
}

/** The line from its first character that is no container's mark and no space. */
export const restOf = (line: Line): string => line.text.slice(line.pos)

export const lineEndOf = (cx: BlockContext, line: Line): number => cx.lineStart + line.text.length

export const isIndented = (line: Line): boolean => line.indent >= line.baseIndent + 4

/** Lezer wants a node's children in order. */
export const inOrder = (elements: Element[]): Element[] => elements.sort((a, b) => a.from - b.from)

export function takeLine(cx: BlockContext, line: Line, name: string): true {
  cx.addElement(cx.elt(name, cx.lineStart + line.pos, lineEndOf(cx, line)))
  cx.nextLine()
  return true
}
