import { styler, moveLines, orInCode, type Doc, type Range, type Styler } from '@mdinput/text'
import { headedItem } from '../blocks/lists'
import { Outline, taken, type Part } from '../outline/outline'
import {
  commonBoxes,
  is,
  isItem,
  numberOf,
  setNumber,
  shared,
  signOf,
  type Row,
} from '../outline/rows'
import { write } from '../outline/write'
import { withContainers } from '../structure/containers'
import { treeAround } from '../structure/tree'

/** The selection with the top-level block on each side, which it may have to pass. */
const reachOf = (text: string, range: Range): Range => {
  const next = treeAround(text, range.to).topNode.childAfter(range.to)
  const { topNode } = treeAround(text, next?.nextSibling?.from ?? range.to)
  const [first, last] = [topNode.childBefore(range.from + 1), topNode.childAfter(range.to)]
  return withContainers(text, {
    from: (first?.prevSibling ?? first)?.from ?? 0,
    to: (last?.nextSibling ?? last)?.to ?? text.length,
  })
}

const rangeOf = (rows: Row[]): Range => ({
  from: rows[0]!.source!.line.from,
  to: rows.at(-1)!.source!.line.to,
})

/** The selected lines of a fence, formula or table and the line they pass, which is never its frame. */
const withinBlock = (part: Part, range: Range, step: 1 | -1): [Row[], Row[]] | undefined => {
  const [first] = part
  const head = is(first, 'table') ? 2 : is(first, 'fence', 'math', 'matter') ? 1 : 0
  if (!head && !(is(first, 'indented') && part[1])) return
  const inner = part.slice(head, head === 1 && !first.block!.closer ? -1 : undefined)
  if (!inner[0] || range.from < rangeOf(inner).from || range.to > rangeOf(inner).to) return
  const rows = inner.filter(
    ({ source }) => range.from <= source!.line.to && source!.line.from <= range.to,
  )
  const other = inner[inner.indexOf(rows.at(step < 0 ? 0 : -1)!) + step]
  return [rows, other ? [other] : []]
}

/** The lines, blocks or items that are selected, and the one that they pass in their container. */
const amongBlocks = (outline: Outline, parts: Part[], step: 1 | -1): [Row[], Row[]] => {
  const filled = outline.rows.filter(({ block }) => block)
  const touched = parts.flat()
  const common = commonBoxes(touched)
  let depth = common.length
  let [from, to] = [filled.indexOf(touched[0]!), filled.indexOf(touched.at(-1)!)]
  const inside = (index: number, levels: number): boolean =>
    !!filled[index] && shared(filled[index].boxes, common) >= levels
  const fills = (): boolean => !inside(from - 1, depth) && !inside(to + 1, depth)
  if (depth && headedItem(touched[0]!) === common.at(-1)) depth--
  else while (depth && !isItem(common[depth - 1]) && fills()) depth--

  const boxAt = (index: number): Row['boxes'][number] | undefined => filled[index]?.boxes[depth]
  const grow = (index: number, way: number, joins: (next: number) => boolean): number => {
    while (inside(index + way, depth) && joins(index + way)) index += way
    return index
  }
  const endOfBox = (index: number, way: number): number =>
    grow(index, way, (next) => !!boxAt(index) && boxAt(next) === boxAt(index))
  ;[from, to] = [endOfBox(from, -1), endOfBox(to, 1)]
  const rows = outline.between(filled[from]!, filled[to]!)
  const edge = step < 0 ? from : to
  const near = edge + step
  if (!inside(near, depth)) return [rows, []]
  let far = endOfBox(near, step)
  // Anything but an item would cut a list in two, so it passes all of it.
  if (isItem(boxAt(near)) && !isItem(boxAt(edge)))
    far = grow(far, step, (next) => signOf(boxAt(next)) === signOf(boxAt(near)))
  if (!boxAt(near) && filled[near]!.block !== filled[edge]!.block)
    far = grow(far, step, (next) => filled[next]!.block === filled[near]!.block)
  const ends = [filled[Math.min(near, far)]!, filled[Math.max(near, far)]!]
  const other = outline.parts(withContainers(outline.doc.text, rangeOf(ends))).flat()
  const top = step < 0 ? other[0]! : rows[0]!
  // Nothing leaves its aside, or passes front matter or the text that its item begins with.
  const fixed =
    other.includes(rows[0]!) ||
    is(top, 'matter') ||
    (depth > 0 && common[depth - 1]!.kind !== 'quote' && !inside(filled.indexOf(top) - 1, depth)) ||
    /^\[![A-Z]+\]$/.test(top.body)
  return [rows, fixed ? [] : outline.between(other[0]!, other.at(-1)!)]
}

const move = (given: Doc, step: 1 | -1): Doc | undefined => {
  const { text } = given
  const { from } = taken(given)
  const doc = { ...given, from }
  const range = withContainers(text, taken(doc))
  const outline = new Outline(doc, reachOf(text, range))
  const parts = outline.parts(range)
  if (!parts[0]![0].source!.block) return
  const [rows, other] =
    (!parts[1] && withinBlock(parts[0]!, range, step)) || amongBlocks(outline, parts, step)
  if (!other[0]) return
  const [upper, lower] = step < 0 ? [other, rows] : [rows, other]
  const depth = shared(upper[0]!.boxes, lower[0]!.boxes)
  const [a, b] = [upper[0]!.boxes[depth], lower[0]!.boxes[depth]]
  if (isItem(a) && signOf(a) === signOf(b)) setNumber(b!, numberOf(a))
  const all = outline.rows
  const [start, middle] = [all.indexOf(upper[0]!), all.indexOf(lower[0]!)]
  outline.rows = all
    .slice(0, start)
    .concat(lower, all.slice(start + upper.length, middle), upper, all.slice(middle + lower.length))
  // A selection that began or ended on a blank line keeps to what it moved.
  if (!rows.includes(outline.from.row))
    outline.from = { row: rows[0]!, offset: -Infinity, column: 0 }
  if (!rows.includes(outline.to.row)) outline.to = { row: rows.at(-1)!, offset: Infinity }
  return write(outline)
}

const moveLine = (step: 1 | -1): Styler =>
  orInCode(
    styler((doc) => move(doc, step)),
    styler(moveLines(step)),
  )

/** Alt+Up: moves the selected lines, or items with their children, past what is above them. */
export const moveLineUp: Styler = /* @__PURE__ */ moveLine(-1)

/** Alt+Down: moves the selected lines, or items with their children, past what is below them. */
export const moveLineDown: Styler = /* @__PURE__ */ moveLine(1)
