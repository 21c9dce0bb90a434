import { change, demand, lineEnd, styler, type Doc, type Range, type Styler } from '@mdinput/text'
import { spanAt } from '../inline/spans'
import { Outline, taken, type Part } from '../outline/outline'
import { commonBoxes, is, isItem, opened, type Block, type Row } from '../outline/rows'
import { dedent, fenceFor } from '../outline/indent'
import { write } from '../outline/write'
import { withContainers } from '../structure/containers'

const removeFence = (outline: Outline, part: Part): void => {
  const [open] = part
  const rows = is(open, 'indented') ? part : part.slice(1, open.block!.closer ? undefined : -1)
  dedent(rows, is(open, 'indented') ? 4 : open.pad)
  const filled = rows.filter(({ body }) => body.trim())
  const block: Block = { kind: filled[0] ? 'raw' : 'empty' }
  const heir = filled[0] ?? Object.assign(open, { body: '' })
  const kept = filled[0] ? outline.between(heir, filled.at(-1)!) : [open]
  // A task's box had a line of its own only because a fence cannot follow it.
  const { above } = open.source!
  if (
    above &&
    !above.body &&
    opened(above).at(-1)?.task &&
    above.boxes.at(-1) === open.boxes.at(-1)
  )
    above.gone = true
  const before = part.indexOf(heir)
  part.forEach((row, index) => {
    if (index < before) outline.drop(row, heir, 0)
    else if (index >= before + kept.length) outline.drop(row, kept.at(-1)!)
    else row.block = block
  })
}

/** Leaves the text before and after a selection within a line outside the fence. */
const cutEnds = (outline: Outline, rows: Row[], { from, to }: Range): Row[] => {
  const { text } = outline.doc
  const start = outline.pointAt(spanAt(text, from).from)
  const end = outline.pointAt(spanAt(text, to).to)
  const cuts = ({ row, offset }: typeof start): boolean =>
    is(row, 'text') &&
    !!row.body.slice(0, Math.max(0, offset)).trim() &&
    !!row.body.slice(offset).trim()
  if (!rows.includes(start.row) || !rows.includes(end.row)) return rows
  let [first, last] = [rows[0]!, rows.at(-1)!]
  const [cutsStart, cutsEnd] = [cuts(start), cuts(end)]
  if (cutsEnd) {
    const rest = outline.split((last = end.row), end.offset)
    rest.body = rest.body.replace(/^\s{2,}|^\t/, ' ')
  }
  if (cutsStart) {
    first = outline.split(start.row, start.offset)
    if (last === start.row) last = first
    if (outline.from.row === start.row) outline.from = { row: first, offset: 0 }
  }
  return outline.between(first, last)
}

const addFence = (outline: Outline, parts: Part[], language: string): void => {
  const { doc } = outline
  let rows = outline.between(parts[0]![0], parts.at(-1)!.at(-1)!)
  if (doc.from < doc.to) rows = cutEnds(outline, rows, taken(doc))
  const common = commonBoxes(rows.filter(({ block }) => block))
  const next = outline.rows.slice(outline.rows.indexOf(rows.at(-1)!) + 1).find(({ block }) => block)
  // The markers of a selected item are part of the code, unless the item holds more.
  const selected = common.findIndex(
    (box) =>
      isItem(box) && doc.from < doc.to && doc.from <= box.source!.at && !next?.boxes.includes(box),
  )
  const boxes = selected < 0 ? common : common.slice(0, selected)
  const begun = new Set(rows.flatMap(opened).filter((box) => !boxes.includes(box)))
  for (const row of rows) {
    if (!row.source) continue
    const { line, at, head } = row.source
    const inner = line.containers[row.boxes.findIndex((box) => begun.has(box))]
    const shown = inner ? head.slice(inner.from - line.from) : row.marks
    if (inner) row.pad = 0
    outline.splice(row, 0, 0, shown)
    for (const point of [outline.from, outline.to])
      if (point.row === row && point.offset <= 0)
        point.offset = Math.max(0, shown.length + Math.min(0, (point.column ?? 0) + line.from - at))
    row.marks = ''
  }
  outline.unbox([...begun].filter(({ kind }) => kind !== 'quote'))
  rows[0]!.boxes = boxes
  const [open, close] = fenceFor(rows, language)
  outline.insert(rows[0]!, 0, [open])
  outline.insert(rows.at(-1)!, 1, [close])
  outline.to.pastEnd = false
  if (!rows.includes(outline.from.row)) outline.from = { row: rows[0]!, offset: 0 }
  if (!rows.includes(outline.to.row)) outline.to = { row: rows.at(-1)!, offset: Infinity }
}

export const toggleFence = (doc: Doc, language = ''): Doc | undefined => {
  const { text } = doc
  const range = withContainers(text, taken(doc))
  const outline = new Outline(doc, range)
  const parts = outline.parts(range).filter(([row]) => !is(row, 'matter'))
  const [part, other] = parts
  if (!part || (!other && is(part[0], 'math'))) return
  const [first] = part
  if (other || !is(first, 'fence', 'indented')) addFence(outline, parts, language)
  else if (is(first, 'indented') && language) {
    dedent(part, 4)
    addFence(outline, parts, language)
  } else {
    const from = first.source!.line.leaf!.firstChild!.to
    const old = /^[ \t]*\S*/.exec(text.slice(from, lineEnd(text, from)))![0]
    if (language && old.trim() !== language)
      return change(doc, [{ from, to: from + old.length, insert: language }])
    removeFence(outline, part)
  }
  return write(outline)
}

/**
 * Puts a code fence around the selection or the caret's line, inside its list or quote. In a fence, it
 * removes that.
 */
export const codeBlock = /* @__PURE__ */ styler((doc) => toggleFence(doc))

/** Toggles a fence in this language, or gives the fence at the caret this language. */
export const fence = (language: string = ''): Styler => {
  demand(
    typeof language === 'string' && !/[`\r\n]/.test(language),
    'a fence language is one line of text without backticks',
  )
  return styler((doc) => toggleFence(doc, language.trim()))
}
