import { replace, select, styler, type Doc, type Styler } from '@mdinput/text'
import { spellOut } from '../inline/spans'
import { Outline } from '../outline/outline'
import { is, opened } from '../outline/rows'
import { splitRow } from '../outline/split'
import { write } from '../outline/write'
import { escapePoint, lineIn } from '../structure/lines'
import { blockRows, placeBeside } from '../blocks/place'

const written = (outline: Outline): Doc => {
  const next = write(outline)
  return select(next, next.to)
}

/** Adds Markdown before or after the block at the caret. */
export const insertBeside = (doc: Doc, markdown: string): Doc => {
  const outline = new Outline(doc)
  placeBeside(outline, 'raw', markdown)
  return written(outline)
}

/** The parser ends an item at its last text, so a line of only its indentation needs a letter to count. */
const outlineAt = (doc: Doc): Outline => {
  const { blank, containers } = lineIn(doc.text, doc.from)
  const typed = select(replace(doc, doc, 'x'), doc.from)
  if (!blank || lineIn(typed.text, doc.from).containers.length <= containers.length)
    return new Outline(doc)
  const outline = new Outline(typed)
  outline.from.row.body = ''
  return outline
}

/** Replaces the selection with Markdown on lines of its own. It parts a paragraph, and HTML if asked. */
export const insertLines = (given: Doc, markdown: string, partsHtml = false): Doc => {
  const doc = spellOut(replace(given, given, ''))
  const outline = outlineAt(doc)
  const { row, offset } = outline.from
  const parts = !row.block || is(row, 'text', 'empty') || partsHtml
  const inMarkers = row.body && doc.from < row.source!.line.start && opened(row)[0]
  // A task's box can only be followed by text, and a heading is no heading in two halves.
  const opensTask = offset <= 0 && opened(row).at(-1)?.task
  if (!parts || inMarkers) return insertBeside(doc, markdown)
  if (opensTask && row.body) return insertBeside(select(doc, row.source!.line.to), markdown)
  const rest = row.body ? splitRow(outline) : row
  const above = outline.rows[outline.rows.indexOf(rest) - 1]
  const rows = blockRows(outline, rest.boxes, 'raw', markdown)
  if (opensTask && escapePoint(markdown) === undefined) rows[0]!.block!.spaced = undefined
  outline.insert(rest, 0, rows)
  if (above?.block && above.block === row.block && !(above.body = above.body.trimEnd()))
    above.gone = true
  rest.gone = !(rest.body = rest.body.trimStart())
  // What goes on below begins a block, and must not be taken for indented code.
  const next = rest.gone ? outline.rows[outline.rows.indexOf(rest) + 1] : rest
  if (next?.block && (next === rest || next.block === row.block)) next.pad = 0
  return written(outline)
}

export const insertBlock = (markdown: string): Styler => styler((doc) => insertLines(doc, markdown))
