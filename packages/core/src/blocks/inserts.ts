import { replace, select, styler } from '../edit'
import { Outline } from '../outline/outline'
import { is, isProse, opened } from '../outline/rows'
import { write } from '../outline/write'
import type { Styler } from '../state'
import { continuation, lineIn } from '../structure/lines'
import { blockRows, placeBeside } from './place'

/** Replaces the selection with Markdown that needs lines of its own. */
export const insertBlock = (markdown: string): Styler =>
  styler((doc) => {
    const outline = new Outline(replace(doc, doc, ''))
    const { row, offset } = outline.from
    if (row.block && (!isProse(row) || is(row, 'setext'))) placeBeside(outline, 'raw', markdown)
    else {
      const rest = outline.split(row, Math.max(0, offset))
      outline.insert(row, 1, blockRows(outline, row.boxes, 'raw', markdown))
      row.gone = !(row.body = row.body.trimEnd())
      rest.gone = !(rest.body = rest.body.trimStart())
      if (row.gone) rest.marks = row.marks
      else if (row.marks) rest.block = { kind: 'text' }
    }
    const next = write(outline)
    return select(next, next.to)
  })

/** Adds a divider beside the block at the caret, or removes the one that the caret is on. */
export const divider = /* @__PURE__ */ styler((doc) => {
  const outline = new Outline(doc)
  const { row } = outline.from
  if (is(row, 'rule') && outline.to.row === row) {
    Object.assign(row, { body: '', pad: 0, block: opened(row)[0] && { kind: 'empty' } })
    outline.select(row)
    return write(outline)
  }
  placeBeside(outline, 'rule', '---')
  const next = write(outline)
  const { text, to } = next
  const below = to < text.length && lineIn(text, to + 1)
  if (below) return select(next, below.start)
  return replace(next, { from: to, to }, `\n${continuation(lineIn(text, to).containers)}`)
})
