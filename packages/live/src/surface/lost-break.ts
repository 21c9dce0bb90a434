import { EditorSelection, Transaction, type EditorState } from '@codemirror/state'
import { diff, type Replacement } from '@mdinput/text'

/**
 * CodeMirror 6.44 misses the line break after the last line of a block wrapper when it reads what
 * the browser has typed, and so takes that break for deleted. This gives the edit that was made, or
 * undefined if the reading needs no mending.
 */
export const withLostBreak = (state: EditorState, read: Replacement): Replacement | undefined => {
  const { main } = state.selection
  const to = read.to - 1
  if (to < Math.max(read.from, main.to) || state.sliceDoc(to, read.to) !== '\n') return undefined
  if (read.insert.endsWith('\n')) return undefined
  // From the caret on, as a letter that is typed before its like was read as coming after it.
  const from = Math.min(read.from, main.from)
  const typed = state.sliceDoc(from, read.from) + read.insert
  // Typing leaves as much text after the caret as there was.
  const patch = diff(state.sliceDoc(from, to), typed, Math.max(0, typed.length - (to - main.to)))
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
