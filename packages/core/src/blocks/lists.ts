import { change, styler, type Styler } from '@mdinput/text'
import { Outline, taken, type Part } from '../outline/outline'
import {
  is,
  isItem,
  isNumbered,
  isProse,
  newBox,
  opened,
  type Box,
  type Row,
} from '../outline/rows'
import { write } from '../outline/write'
import { linesIn } from '../structure/lines'
import { blockTree } from '../structure/tree'

type ListFormat = 'bulletList' | 'orderedList' | 'taskList'

const formatOf = (item: Box): ListFormat =>
  item.task ? 'taskList' : isNumbered(item) ? 'orderedList' : 'bulletList'

/** A line that only tells the parser something, and would stop doing so behind a marker. */
export const isSyntax = (row: Row): boolean =>
  is(row, 'rule', 'definition', 'aside', 'matter') ||
  (opened(row).at(-1)?.kind === 'quote' && /^\[![A-Z]+\]\s*$/i.test(row.body))

/** The item in whose first block a row is. */
export const headedItem = (row: Row): Box | undefined => {
  let first = row
  for (let above; (above = first.source!.above)?.source!.block === row.source!.block && above;)
    first = above
  const item = opened(first).at(-1)
  return isItem(item) ? item : undefined
}

const toggleList = (format: ListFormat): Styler =>
  styler((doc, { markers }) => {
    const outline = new Outline(doc)
    const parts = outline.parts().filter(([row]) => !isSyntax(row))
    const [top] = parts[0] ?? []
    if (!top) return
    // A later paragraph, or a line typed under an item, is only the item's when that is selected too.
    const items = new Map<Box, Part>()
    const loose = parts.filter((part) => {
      const [row] = part
      if (items.has(row.boxes.at(-1)!)) return false
      if (row.source!.line.lazy && isItem(row.boxes.at(-1))) return true
      const item = row === top ? headedItem(row) : opened(row).at(-1)
      return !(isItem(item) && items.set(item, part))
    })
    // Inside code, a table or HTML, the lines are not the writer's paragraphs.
    if (!items.size && !parts[1] && !isProse(top) && doc.from > top.source!.line.to) return

    if (!loose[0] && [...items.keys()].every((item) => formatOf(item) === format)) {
      outline.unbox(items.keys())
      outline.merge([...items.values()])
      return write(outline)
    }

    const task = format === 'taskList' ? '[ ] ' : ''
    const marker = format === 'orderedList' ? '1.' : (markers?.bullet ?? '-')
    for (const [item, part] of items) {
      if (task && !item.task && is(part[0], 'heading', 'setext')) outline.toText(part)
      item.task = task && isProse(part[0]) ? item.task || task : ''
      if (isNumbered(item) === (format === 'orderedList')) continue
      Object.assign(item, { marker, step: 1, fresh: true })
    }
    const lazy = new Map<Row, Box>()
    for (const part of loose) {
      const [first] = part
      const item = newBox('item', marker, isProse(first) ? task : '')
      const rows = isProse(first) ? outline.toText(part) : part
      if (first.source!.line.lazy && isItem(first.boxes.at(-1))) lazy.set(first, item)
      else for (const row of rows) row.boxes = [...row.boxes, item]
    }
    outline.handOver(lazy)
    return write(outline)
  })

/**
 * Toggles a bullet list, or converts the selected items to one. Children stay children, and an item's
 * later paragraph becomes a sub-item.
 */
export const bulletList = /* @__PURE__ */ toggleList('bulletList')
/** Toggles a numbered list, or converts the selected items to one. */
export const orderedList = /* @__PURE__ */ toggleList('orderedList')
/** Toggles a task list, or converts the selected items to one. */
export const taskList = /* @__PURE__ */ toggleList('taskList')

/** Ticks the selected tasks, or clears them if all are ticked. */
export const toggleTask = /* @__PURE__ */ styler((doc) => {
  const { text } = doc
  const range = taken(doc)
  const ticks = new Set<number>()
  for (const line of linesIn(text, blockTree(text, doc.to), { ...range, to: range.to + 1 })) {
    const item = line.containers.findLast(({ kind }) => kind === 'item')
    if (item?.task) ticks.add(text.indexOf('[', item.node.from) + 1)
  }
  const insert = [...ticks].some((at) => text[at] === ' ') ? 'x' : ' '
  const changes = [...ticks]
    .filter((at) => text[at] === ' ' || insert === ' ')
    .map((from) => ({ from, to: from + 1, insert }))
  return ticks.size ? { ...doc, text: change(doc, changes).text } : undefined
})
