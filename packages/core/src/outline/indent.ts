import { disturbed } from './joints'
import { is, isItem, newRow, numberOf, shared, together, widthOf, type Box, type Row } from './rows'

/** A run of backticks longer than any in `code`. */
export const backticksFor = (code: string, least: number): string =>
  '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least))

/** Makes the rows a fence, and gives the two rows that have to go around them. */
export const fenceFor = (rows: Row[], language = ''): [Row, Row] => {
  const block = { kind: 'fence' as const }
  const { boxes } = rows[0]!
  const ticks = backticksFor(rows.map(({ body }) => body).join('\n'), 3)
  for (const row of rows) Object.assign(row, { block, boxes })
  return [newRow(boxes, block, ticks + language), newRow(boxes, block, ticks)]
}

export const dedent = (rows: Row[], columns: number): void => {
  for (const row of rows) row.pad = Math.max(0, row.pad - columns)
}

/** Only a list that starts at 1 can interrupt a paragraph. */
export const startsLate = (box: Box): boolean => numberOf(box) >= 0 && numberOf(box) !== 1

/** Rows that came in as Markdown have no boxes to tell this by. */
const endsInItem = (rows: Row[]): boolean =>
  /^([-+*]|\d+[.)]|\[\^.*\]:)\s/.test(rows.findLast(({ body }) => /^\S/.test(body))?.body ?? '')

/** Takes away indentation that would put a block into the one above. Indented code gets a fence. */
export const indent = (rows: Row[]): Row[] => {
  const groups: Row[][] = []
  rows.forEach((row, index) => {
    if (together(rows[index - 1], row)) groups.at(-1)!.push(row)
    else groups.push([row])
  })
  const toFence = (code: Row[]): void => {
    dedent(code, 4)
    const [open, close] = fenceFor(code)
    code.unshift(open)
    code.push(close)
  }
  groups
    .filter(([row]) => row!.block)
    .forEach((block, index, blocks) => {
      const [row, upper] = [block[0]!, blocks[index - 1]]
      const above = upper?.at(-1)
      if (!disturbed(above, row)) return
      const depth = shared(above?.boxes, row.boxes)
      const [ended, begun] = [above?.boxes[depth], row.boxes.slice(depth)]
      let room = ended && ended.kind !== 'quote' ? widthOf(ended) : Infinity
      if (!ended && is(above, 'raw') && endsInItem(upper!)) room = 2
      for (const box of begun) {
        if (box.lead >= Math.min(room, 4))
          box.lead = room && isItem(box) && isItem(ended) ? ended.lead : 0
        // Right after an item's marker, any indentation would widen the item.
        room = box.kind === 'quote' ? Infinity : 0
      }
      const afterCode = is(above, 'indented') && !ended
      // micromark holds indented code to the paragraph's rule, even across a blank line.
      if (afterCode && begun.some(startsLate)) toFence(upper!)
      if (is(row, 'indented')) {
        if (row.pad >= room || (afterCode && !begun[0])) toFence(block)
      } else if (row.pad >= Math.min(room, 4))
        dedent(is(row, 'fence', 'math') ? block : [row], row.pad)
    })
  return groups.flat()
}
