import { EditorSelection, Transaction, type EditorState } from '@codemirror/state'
import { diff, type Replacement } from '@mdinput/core'

/**
 * CodeMirror 6.44 misses the line break after the last line of a block wrapper when it reads what
 * the browser has typed, and so takes that break for deleted. This gives the edit that was made, or
 * undefined if the reading needs no mending.
 */
export const withLostBreak = (
  state: EditorState,
  { from, to, insert }: Replacement,
): Replacement | undefined => {
  const removed = state.sliceDoc(from, to)
  if (!removed.endsWith('\n') || insert.endsWith('\n') || to <= state.selection.main.to)
    return undefined
  // Typing leaves as much text after the caret as there was.
  const caret = insert.length - (to - 1 - state.selection.main.to)
  const patch = diff(removed.slice(0, -1), insert, Math.max(0, caret))
  const start = from + patch.from
  return { from: start, to: start + patch.removed.length, insert: patch.inserted }
}

/** `misread`, with `edit` in the place of its change, at every caret that has the same text. */
export const mended = (misread: Transaction, { from, to, insert }: Replacement): Transaction => {
  const state = misread.startState
  const { main } = state.selection
  const replaced = state.sliceDoc(from, to)
  const isSelection = from === main.from && to === main.to
  const spec = state.changeByRange((range) => {
    const shift = range.from - main.from
    const own = { from: from + shift, to: isSelection ? range.to : to + shift, insert }
    const fits = own.from >= 0 && (isSelection || state.sliceDoc(own.from, own.to) === replaced)
    if (!fits) return { range }
    return { changes: own, range: EditorSelection.cursor(own.from + insert.length) }
  })
  const userEvent = misread.annotation(Transaction.userEvent)
  return state.update(spec, { userEvent, scrollIntoView: true })
}
