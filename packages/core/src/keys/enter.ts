import { lineEnd, replace, select, styler, breakCode, orInCode } from '@mdinput/text'
import type { Doc, StyleOptions, Styler } from '@mdinput/text'
import { cutAt, spellOut } from '../inline/spans'
import { closeUp } from '../outline/number'
import { isLoose, Outline } from '../outline/outline'
import { newRow, type Box, type Row } from '../outline/rows'
import { splitRow } from '../outline/split'
import { write } from '../outline/write'
import {
  continuation,
  escapePoint,
  lineIn,
  pastSpace,
  type Container,
  type Line,
} from '../structure/lines'
import { fenceEnd, isCode } from '../structure/tree'
import { breakAfterMarks } from './fences'
import { unnest } from './nesting'

type Step = (doc: Doc, line: Line, options: StyleOptions) => Doc | undefined

const keepIndent: Step = (doc, { leaf, start, containers }, options) => {
  if (!leaf || !isCode(leaf) || (fenceEnd(leaf)?.from ?? Infinity) < doc.from) return
  if (leaf.name === 'CodeBlock' && !containers.length) return
  return breakCode(doc, options, start, continuation(containers))
}

/** An empty item moves out one level; at the top, it ends its list, as an empty line ends a quote. */
const leaveContainer: Step = (doc, { containers, start, to }) => {
  const inner = containers.at(-1)
  if (!inner || inner.kind === 'footnote' || doc.text.slice(start + inner.task.length, to).trim())
    return
  if (inner.kind === 'item' && !inner.first) return
  if (inner.kind === 'item' && containers.at(-2)?.kind === 'item') return unnest(doc)
  const outline = new Outline(doc)
  const { row } = outline.from
  const box = row.boxes.at(-1)!
  closeUp(box)
  outline.unbox([box], box.kind === 'item' ? undefined : [row])
  Object.assign(row, { block: { kind: 'empty', spaced: true }, pad: 0, body: '' })
  outline.select(row)
  return write(outline)
}

/** A lazy line lacks its prefix, so it takes that of its paragraph's first line. */
const containersOf = (text: string, line: Line): Container[] =>
  (line.lazy && line.leaf ? lineIn(text, line.leaf.from) : line).containers

/** The item after the one at the caret, as yet without a row, and the blank line before it if any. */
const nextItem = (outline: Outline): [Box, Row[]] => {
  const item = outline.from.row.boxes.at(-1)!
  const fresh = { ...item, task: item.task && '[ ] ', fresh: true, source: undefined }
  return [fresh, isLoose(outline, item) ? [newRow([])] : []]
}

/** Before its text, an item moves down with its tick or heading marks. */
const pushItemDown: Step = (doc, { containers, content, lazy, to }) => {
  const inner = containers.at(-1)
  if (inner?.kind !== 'item' || !inner.first || lazy || content === to || cutAt(doc).from > content)
    return
  const outline = new Outline(doc)
  const { row } = outline.from
  const [item, blank] = nextItem(outline)
  outline.insert(row, 0, [newRow([...row.boxes.slice(0, -1), item], { kind: 'empty' }), ...blank])
  return write(outline)
}

const splitItem: Step = (doc, line) => {
  const inner = containersOf(doc.text, line).at(-1)
  if (inner?.kind !== 'item' || (line.blank && !inner.first)) return
  // A table, HTML or an underlined heading goes on in its own item.
  if (/Table|HTML|Setext/.test(line.leaf?.name ?? '')) return
  const outline = new Outline(spellOut(doc))
  const [item, blank] = nextItem(outline)
  const row = splitRow(outline)
  const index = outline.rows.indexOf(row)
  const last = outline.rows.findLast(
    ({ boxes, block }) => block && boxes.includes(row.boxes.at(-1)!),
  )!
  // An empty item ends at a blank line, and would leave the rest of this one outside the list.
  if (!row.body && last !== row && !outline.rows[index + 1]!.block) {
    outline.rows.splice(index, 1)
    outline.insert(last, 1, [row])
  }
  outline.handOver(new Map([[row, item]]))
  if (outline.rows[outline.rows.indexOf(row) - 1]!.block) outline.insert(row, 0, blank)
  return write(outline)
}

/** Keeps the text that a break has brought to the start of a line from beginning a block. */
const escaped = (doc: Doc): Doc => {
  const start = pastSpace(doc.text, doc.to)
  const at = escapePoint(doc.text.slice(start, lineEnd(doc.text, start)))
  if (at === undefined) return doc
  return select(replace(doc, select(doc, start + at), '\\'), doc.to)
}

/** A new line in the same containers. Unless it is `soft`, spans in those end at it. */
const newLine =
  (soft: boolean): Step =>
  (given, line) => {
    // A footnote is mostly one line, and the next one is another note.
    const containers = containersOf(given.text, line).filter(
      ({ kind, first }) => soft || kind !== 'footnote' || !first,
    )
    const inner = containers.at(-1)
    if (!soft && line.blank && inner?.kind !== 'quote') return
    const doc = spellOut(given)
    const cut = cutAt(doc)
    if (!inner && !cut.closers && !cut.moved) return
    const prefix = continuation(containers)
    const inParagraph = /Paragraph|Task/.test(line.leaf?.name ?? '')
    // A span can cross one line break, but not a blank line or the end of a heading or cell.
    const blank = doc.text.slice(cut.from, cut.to).includes('\n')
    const ends = blank || (inner && !soft) || !inParagraph
    const gap = `${blank ? `\n${prefix.trimEnd()}` : ''}\n${prefix}`
    const to = line.leaf?.name.includes('HTML') ? cut.to : pastSpace(doc.text, cut.to)
    const next = ends
      ? replace(doc, { from: cut.from, to }, cut.closers + gap + cut.openers)
      : replace(doc, cut.moved ? select(doc, cut.to) : doc, gap)
    return inParagraph && given.from > line.content && !(ends && cut.openers) ? escaped(next) : next
  }

const firstStep = (steps: Step[]): Styler =>
  styler((given, options) => {
    const doc = given.from < given.to ? replace(given, given, '') : given
    const line = lineIn(doc.text, doc.from)
    const inner = line.containers.at(-1)
    // "1984." on its own parses as an empty item, but is text until a space follows.
    if (inner?.kind === 'item' && inner.first && /\S$/.test(inner.text) && !inner.node.prevSibling)
      return
    // Before or inside the markers, a line break is only that.
    if (doc.from < line.start && doc.text.slice(doc.from, line.start).trim()) return
    if ((doc.from < line.start && !line.blank) || (line.lazy && doc.from === line.from)) return
    const caret = select(doc, Math.max(doc.from, line.start))
    // An item that only became empty by losing the selection was not meant to end.
    const apt = doc === given ? steps : steps.filter((step) => step !== leaveContainer)
    return apt.reduce<Doc | undefined>(
      (next, step) => next ?? step(caret, line, options),
      undefined,
    )
  })

const lineBreak = (...steps: Step[]): Styler => orInCode(firstStep(steps), styler(breakCode))

/**
 * Enter: continues a list or a quote, renumbers, and closes and reopens inline formats. An empty item
 * moves out a level or ends the list. In a fence it keeps the indentation.
 */
export const enter = /* @__PURE__ */ lineBreak(
  breakAfterMarks,
  keepIndent,
  leaveContainer,
  pushItemDown,
  splitItem,
  /* @__PURE__ */ newLine(false),
)

/** Shift+Enter: a new line of the same item or quote. */
export const softBreak = /* @__PURE__ */ lineBreak(
  breakAfterMarks,
  keepIndent,
  pushItemDown,
  /* @__PURE__ */ newLine(true),
)
