import type { BlockContext, BlockParser, Line } from '@lezer/markdown'
import type { Dialect } from '../syntax/dialect'
import { lineEndOf, nestingOf, parsing, restOf } from './block-state'
import { matchAt } from './search'

/** What begins the HTML that only its own end ends, and that end. Among words, all but the first. */
export const HTML_ENDS: [opening: RegExp, end: RegExp][] = [
  [/<(?:pre|script|style|textarea)(?![^\s>])/iy, /<\/(?:pre|script|style|textarea)>/gi],
  [/<!--/y, /-->/g],
  [/<\?/y, /\?>/g],
  [/<!\[CDATA\[/y, /\]\]>/g],
  [/<![a-z]/iy, />/g],
]

export const TAG =
  /<\/[a-z][a-z\d-]*[ \t\n]*>|<[a-z][a-z\d-]*(?:[ \t\n]+[a-z:_][\w.:-]*(?:[ \t\n]*=[ \t\n]*(?:[^ \t\n"'=<>`]+|'[^']*'|"[^"]*"))?)*[ \t\n]*\/?>/iy

/** CommonMark's block tags, in two parts: those that the preview renders, and the rest. */
const SHOWN =
  'blockquote|caption|col|colgroup|d[dlt]|details|div|h[1-6r]|li|[ou]l|p|section|summary|table|tbody|t[dhr]|tfoot|thead'
const OTHERS =
  'address|article|aside|base|basefont|body|center|dialog|dir|fieldset|figcaption|figure|footer|form|frame|frameset|head|header|html|iframe|legend|link|main|menu|menuitem|nav|noframes|optgroup|option|param|search|title|track'
const BLOCK_TAG = new RegExp(`^</?(?:${SHOWN}|(${OTHERS}))(?:[ \\t]|/?>|$)`, 'i')
const TAG_IN_PROSE = /^<\/?([a-z\d]+)>[ ,.:]+[^\s<]/i

/** Whether a line is a sentence about a tag that will show as text, such as `<form> is for…`. */
export function isAboutTag(line: string, { tags }: Dialect): boolean {
  const name = TAG_IN_PROSE.exec(line)?.[1]!.toLowerCase()
  return !!name && (!tags || (!!BLOCK_TAG.exec(line)?.[1] && !tags.includes(name)))
}

/** If the line begins a block of HTML: the pattern that ends it, or true if a blank line does. */
export function beginsHtml(cx: BlockContext, line: Line, inParagraph: boolean): RegExp | boolean {
  if (line.next !== 60) return false
  const { dialect, search, awaited } = parsing.state
  const rest = restOf(line)
  const end = HTML_ENDS.find(([opening]) => matchAt(opening, rest, 0))?.[1]
  if (end) {
    // With no end it would hide the rest of the text.
    const found = search(end, cx.lineStart + line.pos)
    if (!found || found.index > lineEndOf(cx, line)) awaited.add(end)
    return !!found && end
  }
  if (BLOCK_TAG.test(rest)) return !isAboutTag(rest, dialect)
  const tag = !inParagraph && matchAt(TAG, rest, 0)
  return !!tag && line.skipSpace(line.pos + tag[0].length) === line.text.length
}

/** Reads a block of HTML, if one begins on the line. `nesting` is that of the containers that get it. */
export function takeHtml(cx: BlockContext, line: Line, nesting = nestingOf(cx, line)): boolean {
  const end = beginsHtml(cx, line, false)
  if (!end) return false
  const from = cx.lineStart + line.pos
  const last = end === true ? Infinity : parsing.state.search(end, from)!.index
  const marks = nestingOf(cx, line) === nesting ? [] : [...line.markers]
  let to = lineEndOf(cx, line)
  while (cx.nextLine() && to < last && nestingOf(cx, line) === nesting) {
    if (end === true && line.next < 0) break
    marks.push(...line.markers)
    to = lineEndOf(cx, line)
  }
  for (const mark of marks) if (mark.from < from) cx.addElement(mark)
  cx.addElement(
    cx.elt(
      'HTMLBlock',
      from,
      to,
      marks.filter((mark) => mark.from > from),
    ),
  )
  return true
}

export const htmlBlock: BlockParser = { name: 'HTMLBlock', parse: (cx, line) => takeHtml(cx, line) }
