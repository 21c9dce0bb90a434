import { styler } from '@mdinput/text'
import { Outline, taken } from '../outline/outline'
import {
  commonBoxes,
  is,
  isItem,
  newBox,
  opened,
  shared,
  type Box,
  type Row,
} from '../outline/rows'
import { write } from '../outline/write'
import { withContainers } from '../structure/containers'

const isQuote = ({ kind }: Box): boolean => kind === 'quote'

/** The rows, and the rest of any item that begins in them: an item cannot be half in a quote. */
const withChildren = (outline: Outline, rows: Row[], depth: number): Row[] => {
  const items = new Set(
    rows.flatMap((row) =>
      opened(row).filter((box) => isItem(box) && row.boxes.indexOf(box) >= depth),
    ),
  )
  const last = outline.rows.findLast(
    ({ block, boxes }) => block && boxes.some((box) => items.has(box)),
  )
  const later = last ? outline.between(rows.at(-1)!, last).slice(1) : []
  return rows.concat(later.filter(({ block }) => block))
}

/** Takes rows out of their first quote from `depth` on, and out of the items that stay in it. */
export const unquote = (outline: Outline, selected: Row[], depth: number): void => {
  const quoteIn = ({ boxes }: Row): number =>
    boxes.findIndex((box, at) => at >= depth && isQuote(box))
  let rows = withChildren(outline, selected, depth)
  // An item that goes on below these rows cannot be left, so all of it comes along.
  const last = rows.at(-1)!
  const cut = last.boxes[quoteIn(last) + 1]
  if (isItem(cut) && last.source!.below?.boxes.includes(cut))
    rows = [...new Set([...rows, ...outline.rows.filter(({ boxes }) => boxes.includes(cut))])]
  const begun = new Set(rows.flatMap(opened))
  for (const row of rows) {
    const quote = quoteIn(row)
    row.boxes = row.boxes.filter(
      (box, at) => quote < 0 || at < quote || (at > quote && (begun.has(box) || isQuote(box))),
    )
  }
}

const addQuote = (outline: Outline, selected: Row[]): void => {
  const rows = withChildren(outline, selected, 0)
  const begun = new Set(rows.flatMap(opened).filter(({ kind }) => kind !== 'footnote'))
  const common = commonBoxes(rows)
  const quotes = new Map<Box | undefined, Box>()
  for (const row of rows) {
    const { boxes } = row
    let at = boxes.findIndex((box) => (isQuote(box) ? !common.includes(box) : begun.has(box)))
    if (at < 0) at = boxes.length
    const quoted = boxes[at] && isQuote(boxes[at]!)
    const parent = boxes[at - 1]
    // A line right under a quote joins it.
    if (!quotes.has(parent)) {
      const above = outline.rows[outline.rows.indexOf(row) - 1]?.boxes
      const near = quoted ? boxes[at] : shared(above, boxes) === at && above?.[at]
      quotes.set(parent, near && isQuote(near) ? near : newBox('quote', '>'))
    }
    row.boxes = [...boxes.slice(0, at), quotes.get(parent)!, ...boxes.slice(quoted ? at + 1 : at)]
  }
}

/** Adds one level of quote to the selected lines, or removes one if all have it. */
export const quote = /* @__PURE__ */ styler((doc) => {
  const range = withContainers(doc.text, taken(doc))
  const outline = new Outline(doc, range)
  const rows = outline
    .parts(range)
    .flat()
    .filter((row) => !is(row, 'matter'))
  if (!rows[0]) return
  const depth = Math.max(0, commonBoxes(rows).findLastIndex(isQuote))
  if (rows.every(({ boxes }) => boxes.slice(depth).some(isQuote))) unquote(outline, rows, depth)
  else addQuote(outline, rows)
  return write(outline)
})
