import { EditorSelection, type SelectionRange } from '@codemirror/state'
import { lineIn } from '@mdinput/core'
import { look } from '../format/look'
import { safeFilter } from '../format/safe-filter'
import { reading } from '../format/settings'
import { intoCell } from '../table/motion'

/**
 * Keeps a caret that the writer moves out of source that could not be seen. A click or a step up or
 * down lands at a line's text, and not before its hidden marks.
 */
export const settleCarets = /* @__PURE__ */ safeFilter((tr) => {
  const { selection, startState } = tr
  if (!selection || tr.docChanged || !tr.isUserEvent('select')) return tr
  const { carets, window, plain } = startState.field(look)
  const settle = (text: string, range: SelectionRange, index: number): SelectionRange => {
    const { head, goalColumn } = range
    // Beyond the window the text has not been parsed, and a jump there is not about what is hidden.
    if (!range.empty || plain || head < window.from || head > window.to) return range
    const aimed = tr.isUserEvent('select.pointer') || goalColumn !== undefined
    const line = lineIn(text, head)
    const wasOpen = carets.some((at) => line.from <= at && at <= line.to)
    const start = aimed && !wasOpen ? Math.max(head, line.content) : head
    const at = intoCell(text, start, aimed ? undefined : startState.selection.ranges[index]?.head)
    return at === head ? range : EditorSelection.cursor(at, 0, undefined, goalColumn)
  }
  const ranges = reading(startState, (text) =>
    selection.ranges.map((range, index) => settle(text, range, index)),
  )
  if (ranges.every((range, index) => range === selection.ranges[index])) return tr
  return [tr, { selection: EditorSelection.create(ranges, selection.mainIndex) }]
})
