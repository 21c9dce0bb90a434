import { EditorSelection } from '@codemirror/state'
import type { Command } from '@codemirror/view'
import { reading } from '../format/settings'

/** Selects the word at the caret, or adds the next match of the selection, going round at the end. */
export const selectNextMatch: Command = (view) => {
  const { state } = view
  const { main, ranges, mainIndex } = state.selection
  const select = (selection: EditorSelection): true => {
    view.dispatch({ selection, scrollIntoView: true })
    return true
  }
  if (main.empty) {
    const words = ranges.map((range) => (range.empty && state.wordAt(range.head)) || range)
    return select(EditorSelection.create(words, mainIndex))
  }
  const wanted = state.sliceDoc(main.from, main.to)
  const isFree = (at: number): boolean =>
    !ranges.some(({ from, to }) => from < at + wanted.length && at < to)
  return reading(state, (text) => {
    for (const start of [main.to, 0]) {
      for (let at = text.indexOf(wanted, start); at >= 0; at = text.indexOf(wanted, at + 1))
        if (isFree(at))
          return select(state.selection.addRange(EditorSelection.range(at, at + wanted.length)))
    }
    return true
  })
}
