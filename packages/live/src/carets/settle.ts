import { EditorSelection, type EditorState, type SelectionRange } from '@codemirror/state'
import { cellIn, lineIn, restingPlace, rowAt, type Motion } from '@mdinput/core'
import { drawingAt, look } from '../format/look'
import { safeFilter } from '../format/safe-filter'
import { reading } from '../format/settings'

/** Goes past markers that are hidden at the end of a line or cell, so that typing is after the link. */
const pastHiddenEnd = (state: EditorState, text: string, at: number): number => {
  const end = cellIn(text, rowAt(text, at), at)?.to ?? state.doc.lineAt(at).to
  let reached = at
  for (const hidden = state.field(look).decorations.iter(at); hidden.value; hidden.next()) {
    if (hidden.from > reached || reached >= end) break
    if (hidden.value.point && !hidden.value.spec.widget) reached = Math.max(reached, hidden.to)
  }
  // A heading's closing hashes are no place to type after.
  return reached >= end && at < end && !/#\s*$/.test(text.slice(at, end)) ? end : at
}

/** Whether a click is within markers that were showing, as between a heading's hashes. */
const isOnOpenMarker = (state: EditorState, text: string, at: number): boolean => {
  const line = lineIn(text, at)
  const wasOpen = state.field(look).carets.some((caret) => line.from <= caret && caret <= line.to)
  return wasOpen && at < line.content && /\S/.test(text.slice(line.from, at))
}

const placeFor = (state: EditorState, text: string, head: number, motion: Motion): number => {
  if (motion.way === 'aimed' && isOnOpenMarker(state, text, head)) return head
  // A block that is drawn is entered at its near end, or the caret would pass all of its source.
  const drawn = motion.way === 'vertically' && drawingAt(state, head)
  const isBlock = drawn && text.slice(drawn.from, drawn.to).includes('\n')
  const at = isBlock ? (motion.from < head ? drawn.from : drawn.to) : head
  const rest = restingPlace(text, at, motion)
  return Math.abs(rest - motion.from) > 1 ? pastHiddenEnd(state, text, rest) : rest
}

const isInOneTable = (text: string, { from, to }: SelectionRange): boolean =>
  !!rowAt(text, from) && rowAt(text, from)!.table.from === rowAt(text, to)?.table.from

/** Keeps a caret that the writer moves where it can be seen, and where typing breaks no block. */
export const settleCarets = /* @__PURE__ */ safeFilter((tr) => {
  const { selection, startState } = tr
  if (!selection || tr.docChanged || !tr.isUserEvent('select') || startState.field(look).plain)
    return tr
  const isAimed = tr.isUserEvent('select.pointer') || tr.isUserEvent('select.edge')
  const settle = (text: string, range: SelectionRange, index: number): SelectionRange => {
    const { anchor, head, goalColumn } = range
    const { head: from } = startState.selection.ranges[index] ?? range
    const way = isAimed ? 'aimed' : goalColumn === undefined ? 'along' : 'vertically'
    if (range.empty) {
      const at = placeFor(startState, text, head, { from, way })
      return at === head ? range : EditorSelection.cursor(at, 0, undefined, goalColumn)
    }
    if (range.to - range.from === text.length || !isInOneTable(text, range)) return range
    const [start, end] = [anchor, head].map((at) =>
      cellIn(text, rowAt(text, at), at) ? at : restingPlace(text, at, { from, way: 'aimed' }),
    )
    return start === anchor && end === head
      ? range
      : EditorSelection.range(start!, end!, goalColumn)
  }
  const ranges = reading(startState, (text) =>
    selection.ranges.map((range, index) => settle(text, range, index)),
  )
  if (ranges.every((range, index) => range === selection.ranges[index])) return tr
  return [tr, { selection: EditorSelection.create(ranges, selection.mainIndex) }]
})
