import type { Doc, Edit } from '@mdinput/text'
import { closeUp } from '../outline/number'
import { Outline } from '../outline/outline'
import { isItem, setNumber, shared, widthOf, type Box } from '../outline/rows'
import { write } from '../outline/write'

/** The touched items that pass the test, less those that will move with one of the others. */
const selectedItems = (outline: Outline, test: (parent?: Box) => boolean): Set<Box> => {
  const items = new Set<Box>()
  for (const [{ boxes }] of outline.parts()) {
    const depth = boxes.findLastIndex(isItem)
    if (depth >= 0 && test(boxes[depth - 1]) && !boxes.some((box) => items.has(box)))
      items.add(boxes[depth]!)
  }
  // A later paragraph of an item may be touched after one of its children.
  for (const { boxes } of outline.rows)
    for (const box of boxes.filter((box) => items.has(box)).slice(1)) items.delete(box)
  return items
}

const lookLike = (item: Box, { lead, marker, gap, tabs, step }: Box): Box =>
  Object.assign(item, { lead, marker, gap, tabs, step, fresh: true })

/** Makes the selected items children of the item above them. Those that have none stay. */
export const nest: Edit = (doc, { tabSize = 2, insertSpaces = true }) => {
  const outline = new Outline(doc)
  const items = selectedItems(outline, () => true)
  const parents = new Map<Box, Box>()
  let above: Box[] = []
  for (const row of outline.rows) {
    if (!row.block) continue
    const depth = row.boxes.findIndex((box) => items.has(box))
    const [item, parent, sibling] = [row.boxes[depth]!, above[depth], above[depth + 1]]
    const follows = shared(above, row.boxes) === depth && isItem(parent)
    if (follows && !parents.has(item)) {
      parents.set(item, parent)
      if (!item.source!.before) closeUp(item)
      if (isItem(sibling)) lookLike(item, sibling)
      else {
        const width = widthOf(parent) - parent.lead
        item.tabs = !insertSpaces && width <= 4
        item.lead = Math.max(0, Math.min(3, (item.tabs ? 4 : tabSize) - width))
        setNumber(item, 1)
      }
    }
    if (parents.has(item))
      row.boxes = [...row.boxes.slice(0, depth), parents.get(item)!, ...row.boxes.slice(depth)]
    above = row.boxes
  }
  return parents.size ? write(outline) : undefined
}

/** Makes the selected items siblings of their parent. What follows them in it goes into them. */
export const unnest = (doc: Doc): Doc | undefined => {
  const outline = new Outline(doc)
  const items = selectedItems(outline, isItem)
  const heirs = new Map<Box, Box>()
  for (const row of outline.rows) {
    if (!row.block || !row.boxes.some((box) => items.has(box) || heirs.has(box))) continue
    row.boxes = row.boxes.flatMap((box, depth, boxes) => {
      const child = boxes[depth + 1]!
      if (!items.has(child)) return heirs.get(box) ?? box
      if (heirs.get(box) !== child && child.source!.after) setNumber(child.source!.after, 1)
      heirs.set(box, lookLike(child, box))
      return []
    })
  }
  return items.size ? write(outline) : undefined
}
