import { replace, select, styler } from '@mdinput/text'
import { Outline } from '../outline/outline'
import { is, opened } from '../outline/rows'
import { write } from '../outline/write'
import { continuation, lineIn } from '../structure/lines'
import { placeBeside } from './place'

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
