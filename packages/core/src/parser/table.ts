import type { BlockContext, Element } from '@lezer/markdown'

const DELIMITER_ROW = /^\|?(?:[ \t]*:?-+:?[ \t]*(?:\||$))+[ \t]*$/
const CELL = /((?:\\[^]?|[^\\|])*)(\|?)/g

/** The cells and pipes of a row that stands at `from`. A cell with no text has no node. */
function readRow(cx: BlockContext, text: string, from: number) {
  const children: Element[] = []
  let columns = 0
  for (const { 1: cell, 2: pipe, index } of text.matchAll(CELL)) {
    const at = from + index
    const start = cell!.search(/[^ \t]/)
    let end = cell!.length
    while (cell![end - 1] === ' ' || cell![end - 1] === '\t') end--
    if (start >= 0) children.push(cx.elt('TableCell', at + start, at + end))
    if (start >= 0 || (pipe && index)) columns++
    if (pipe) children.push(cx.elt('TableDelimiter', at + cell!.length, at + cell!.length + 1))
  }
  return { children, columns }
}

export const tableRow = (cx: BlockContext, name: string, text: string, from: number): Element =>
  cx.elt(name, from, from + text.length, readRow(cx, text, from).children)

/** Whether `line` is the delimiter row for `header`. Bare dashes underline a heading instead. */
export const isDelimiterRow = (cx: BlockContext, header: string, line: string): boolean =>
  /^(?:[|:]|-+[ \t]*[|:])/.test(line) &&
  DELIMITER_ROW.test(line) &&
  readRow(cx, header, 0).columns === readRow(cx, line, 0).columns
