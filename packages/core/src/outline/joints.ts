import { shared, type Box, type Row } from './rows'

/** How one row follows another: how many boxes end, and which begin. */
const shapeOf = (above: Box[] = [], boxes: Box[], name: (box: Box) => unknown): string => {
  const depth = shared(above, boxes)
  const ended = above[depth]
  return [above.length - depth, ended && name(ended), boxes.slice(depth).map(name)].join()
}

/** Whether a row follows the one above it otherwise than it did. If not, it needs no repair. */
export const disturbed = (above: Row | undefined, { source, block, boxes }: Row): boolean =>
  !source ||
  source.above !== above ||
  source.block !== block ||
  above?.source!.block !== above?.block ||
  shapeOf(above?.boxes, boxes, (box) => box.fresh || box.marker) !==
    shapeOf(above?.source!.boxes, source.boxes, (box) => box.source!.marker)
