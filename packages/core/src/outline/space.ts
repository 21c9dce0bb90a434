import { startsLate } from './indent'
import { disturbed } from './joints'
import { is, isItem, newRow, shared, together, type Box, type Row } from './rows'

/** Whether `row`, straight after `above`, would be read as part of it or change it. */
const needsBlank = (above: Row, row: Row, caret: Row): boolean => {
  const depth = shared(above.boxes, row.boxes)
  const [ended, begun] = [above.boxes[depth], row.boxes.slice(depth)]
  const spaced = above.block!.spaced ?? row.block!.spaced
  // An item can begin with one empty line, but not with two.
  if (is(above, 'empty') && !ended && (above !== caret || (isItem(above.boxes.at(-1)) && begun[0])))
    return false
  if (spaced !== undefined) return spaced
  if (!ended && is(above, 'html')) return true
  const runsOn = is(above, 'text', 'raw', 'table', 'definition', 'html', 'empty')
  if (!begun[0])
    return (
      runsOn &&
      !is(row, 'heading', 'fence', 'math', 'aside') &&
      !(!ended && is(above, 'definition') && is(row, 'definition'))
    )
  if (ended) return ended.kind === 'quote' && begun[0].kind === 'quote'
  // Older parsers let no list interrupt a paragraph, other than in an item.
  if (isItem(begun[0]) && !begun[0].source && !isItem(above.boxes.at(-1))) return runsOn
  const empty = is(row, 'empty') && row !== caret && isItem(begun.at(-1)) && !begun.at(-1)!.task
  return (runsOn || is(above, 'aside')) && (empty || begun.some(startsLate))
}

/** Adds the blank lines and closing marks that keep each block apart. */
export const space = (rows: Row[], caret: Row): Row[] => {
  const spaced: Row[] = []
  let blanks: Row[] = []
  let above: Row | undefined
  const pushBlanks = (boxes?: Box[]): void => {
    for (const blank of blanks) spaced.push(boxes ? Object.assign(blank, { boxes }) : blank)
    blanks = []
  }
  const kept = (row?: Row): boolean => row?.boxes === row?.source?.boxes
  for (let index = 0; index < rows.length; index++) {
    let row = rows[index]!
    if (!row.block) {
      blanks.push(row)
      continue
    }
    const changed = disturbed(above, row)
    const depth = shared(above?.boxes, row.boxes)
    if (changed && !together(above, row)) {
      const closer = above?.block!.closer
      if (closer && depth === above!.boxes.length)
        spaced.push(newRow(above!.boxes, above!.block, closer))
      // A task box can only be followed by text.
      const task = row.boxes.findIndex((box, at) => at >= depth && box.task)
      if (
        task >= 0 &&
        (row.boxes[task + 1] || !is(row, 'text', 'empty', 'raw') || row.block!.spaced)
      ) {
        row = newRow(row.boxes.slice(0, task + 1), { kind: 'empty' })
        rows.splice(index, 0, row)
      }
      if (above && !blanks[0] && needsBlank(above, row, caret)) blanks.push(newRow([]))
    }
    const asRead = !changed && kept(above) && kept(row)
    pushBlanks(asRead ? undefined : row.boxes.slice(0, depth))
    spaced.push((above = row))
  }
  pushBlanks(kept(above) && !above?.source?.below ? undefined : [])
  return spaced
}
