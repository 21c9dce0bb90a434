import type { BlockContext, BlockParser, Element, Line } from '@lezer/markdown'
import { inOrder, isIndented, lineEndOf, nestingOf, parsing, restOf } from './block-state'
import { beginsHtml, takeHtml } from './html'
import { addressAt, FOOTNOTE_LABEL, LABEL, pastWhiteSpace, titleAfter } from './link-parts'
import { matchEnd, matchAt, searchIn } from './search'
import { beginsSyntax } from './syntax-blocks'
import { isDelimiterRow, tableRow } from './table'

const UNDERLINE = /^(=+|-+)[ \t]*$/
const OTHER_BLOCK = /^(?:>|#{1,6}(?:[ \t]|$)|~~~|`{3,}[^`]*$|([-*_])[ \t]*(?:\1[ \t]*){2,}$)/
const ANY_ITEM = /^(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$)/
/** Only these begin a list in the middle of a paragraph. */
const FIRST_ITEM = /^(?:[-+*]|1[.)])[ \t]+[^ \t]/
const BOX = /\[[ xX]\][ \t\n]/y
const AFTER_MARKER = /(?:^|[\s>])(?:[-+*]|\d+[.)])[ \t]*(?:\n[ \t>]*)?$/

/** The label, with its colon, of a footnote that begins on the line. */
export function footnoteMarkOf(line: Line): string | undefined {
  const label = line.next === 91 && matchAt(FOOTNOTE_LABEL, line.text, line.pos)
  return label && line.text[matchEnd(label)] === ':' ? `${label[0]}:` : undefined
}

/** Whether the line begins another block. A table or a lazy line is ended by more than a paragraph is. */
function interrupts(cx: BlockContext, line: Line, inParagraph: boolean): boolean {
  const rest = restOf(line)
  return (
    (inParagraph ? FIRST_ITEM : ANY_ITEM).test(rest) ||
    OTHER_BLOCK.test(rest) ||
    !!footnoteMarkOf(line) ||
    !!beginsHtml(cx, line, inParagraph) ||
    beginsSyntax(cx, line)
  )
}

/** The lines of a paragraph that have been read, and the quote marks among them. */
type Lines = { from: number; to: number; marks: Element[] }

function add(cx: BlockContext, lines: Lines, name: string, to: number, own: Element[] = []): void {
  const count = lines.marks.findIndex((mark) => mark.from >= to)
  const marks = lines.marks.splice(0, count < 0 ? Infinity : count)
  cx.addElement(cx.elt(name, lines.from, to, inOrder([...own, ...marks])))
  // The marks before the next block belong to its container.
  const next = matchAt(/\n[ \t>]*/y, parsing.state.text, to)
  lines.from = next ? matchEnd(next) : to
  while (lines.marks[0] && lines.marks[0].from < lines.from) cx.addElement(lines.marks.shift()!)
}

/** Takes the link definitions from the start of a paragraph. */
function takeDefinitions(cx: BlockContext, lines: Lines): void {
  const { text } = parsing.state
  const offset = lines.from
  if (text[offset] !== '[') return
  const source = text
    .slice(offset, lines.to)
    .replace(/\n[ \t>]+/g, (all) => '\n'.padEnd(all.length))
  const search = searchIn(source)
  const lineEndAt = (at: number) => matchAt(/[ \t]*(?=\n|$)/y, source, at)
  for (let label; (label = matchAt(LABEL, source, lines.from - offset));) {
    const colon = matchEnd(label)
    if (source[colon] !== ':' || !/[^ \t\n]/.test(label[0].slice(1, -1))) return
    const address = addressAt(source, pastWhiteSpace(source, colon + 1))
    if (!address || address.from === address.to) return
    const title = titleAfter(source, address.to, search)
    const titled = title && lineEndAt(title.to)
    const end = titled || lineEndAt(address.to)
    if (!end) return
    const part = (name: string, from: number, to: number) =>
      cx.elt(name, offset + from, offset + to)
    add(cx, lines, 'LinkReference', offset + matchEnd(end), [
      part('LinkLabel', label.index, colon),
      part('LinkMark', colon, colon + 1),
      part('URL', address.from, address.to),
      ...(titled ? [part('LinkTitle', title.from, title.to)] : []),
    ])
  }
}

function addParagraph(cx: BlockContext, lines: Lines): void {
  takeDefinitions(cx, lines)
  const { from, to } = lines
  if (from >= to) return
  const { text } = parsing.state
  const isTask =
    matchAt(BOX, text, from) &&
    from + 3 < to &&
    cx.parentType().name === 'ListItem' &&
    AFTER_MARKER.test(text.slice(Math.max(0, from - 200), from))
  if (isTask) add(cx, lines, 'Task', to, [cx.elt('TaskMarker', from, from + 3)])
  else add(cx, lines, 'Paragraph', to)
}

/** Reads on from a delimiter row to the end of its table. */
function addTable(cx: BlockContext, line: Line, lines: Lines, header: string): void {
  const nesting = nestingOf(cx, line)
  const rows = [
    tableRow(cx, 'TableHeader', header, lines.from),
    cx.elt('TableDelimiter', cx.lineStart + line.pos, lineEndOf(cx, line)),
    ...line.markers,
  ]
  let to = lineEndOf(cx, line)
  while (cx.nextLine() && line.next >= 0 && nestingOf(cx, line) === nesting) {
    if (isIndented(line) || interrupts(cx, line, false)) break
    rows.push(...line.markers, tableRow(cx, 'TableRow', restOf(line), cx.lineStart + line.pos))
    to = lineEndOf(cx, line)
  }
  add(cx, lines, 'Table', to, rows)
}

/**
 * Paragraphs, and what their lines can turn out to be: definitions, a heading, a task or a table.
 * Lezer's own rules for where a paragraph ends cannot be replaced one by one, and several are wrong.
 */
export const paragraph: BlockParser = {
  name: 'SetextHeading',
  parse(cx, line) {
    if (line.next < 0) return false
    const { text, halfTyped } = parsing.state
    const nesting = nestingOf(cx, line)
    const lines: Lines = { from: cx.lineStart + line.pos, to: lineEndOf(cx, line), marks: [] }
    /** Where the last line starts, if it could be a table's header, and where the one before ends. */
    let header: number | undefined = lines.from
    let beforeHeader = lines.from

    while (cx.nextLine() && line.next >= 0) {
      const isInside = nestingOf(cx, line) === nesting
      if (!isIndented(line)) {
        // To CommonMark, "- " under a line of text underlines a heading. To the writer it begins a list.
        if (cx.lineStart === halfTyped) break
        const rest = restOf(line)
        const underline = isInside && !beginsSyntax(cx, line) && UNDERLINE.exec(rest)?.[1]
        if (underline) takeDefinitions(cx, lines)
        if (underline && lines.from < lines.to) {
          const from = cx.lineStart + line.pos
          const own = [...line.markers, cx.elt('HeaderMark', from, from + underline.length)]
          add(cx, lines, `SetextHeading${rest[0] === '=' ? 1 : 2}`, lineEndOf(cx, line), own)
          cx.nextLine()
          return true
        }
        if (underline) return true
        if (interrupts(cx, line, isInside)) {
          // As in remark, a tag alone on a lazy line stays in the item or quote: an image under a step.
          const isLazyTag =
            line.next === 60 && !interrupts(cx, line, true) && lineEndOf(cx, line) < text.length
          addParagraph(cx, lines)
          return !isLazyTag || takeHtml(cx, line, nesting)
        }
        const headerText = isInside && header !== undefined && text.slice(header, lines.to)
        if (headerText && isDelimiterRow(cx, headerText, rest)) {
          addParagraph(cx, Object.assign(lines, { to: beforeHeader }))
          addTable(cx, line, Object.assign(lines, { from: header! }), headerText)
          return true
        }
      }
      header =
        !isIndented(line) && !beginsHtml(cx, line, false) ? cx.lineStart + line.pos : undefined
      beforeHeader = lines.to
      lines.to = lineEndOf(cx, line)
      lines.marks.push(...line.markers)
    }
    addParagraph(cx, lines)
    return true
  },
}
