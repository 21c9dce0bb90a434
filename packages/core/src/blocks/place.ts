import type { Outline } from '../outline/outline'
import { is, isItem, newRow, opened, type BlockKind, type Box, type Row } from '../outline/rows'

/** Rows for a new block that stands apart from its neighbours, with all of it selected. */
export const blockRows = (
  outline: Outline,
  boxes: Box[],
  kind: BlockKind,
  markdown: string,
): Row[] => {
  const block = { kind, spaced: true }
  const rows = markdown.split('\n').map((body) => newRow(boxes, block, body))
  outline.from = { row: rows[0]!, offset: 0 }
  outline.to = { row: rows.at(-1)!, offset: Infinity }
  return rows
}

/** Adds a block without cutting into one: before a line or item at its very start, else after it. */
export const placeBeside = (outline: Outline, kind: BlockKind, markdown: string): void => {
  const { from, to } = outline.doc
  const part = outline.parts().at(-1)!
  const [first] = part
  const { at, above, block } = first.source!
  const starts =
    from === to && to <= at && !is(first, 'matter') && (!block || above?.block !== block)
  const outside = starts && opened(first).find((box) => isItem(box) || to <= box.source!.at)
  const boxes = outside ? first.boxes.slice(0, first.boxes.indexOf(outside)) : first.boxes
  outline.insert(
    starts ? first : part.at(-1)!,
    starts ? 0 : 1,
    blockRows(outline, boxes, kind, markdown),
  )
  if (is(first, 'empty') && !opened(first).some(isItem) && !outside) first.gone = true
}
