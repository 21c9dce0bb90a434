import type { EditorView } from '@codemirror/view'
import type { Section } from 'mdinput/core'
import { editorOf, folds, hides, sectionsOf, setFolds, type Fold } from './folds'
import { label } from './labels'

export const linesIn = (
  { state: { doc } }: Pick<EditorView, 'state'>,
  { headEnd, to }: Fold,
): number => doc.lineAt(to).number - doc.lineAt(headEnd).number

export function fold(view: EditorView, { from, headEnd, to }: Section): true {
  const { state } = view
  const own = { from, headEnd, to }
  const editor = state.facet(editorOf)
  const isInside = state.selection.ranges.some((range) => hides(own, range.from, range.to))
  view.dispatch({
    effects: setFolds.of([...state.field(folds), own]),
    ...(isInside && { selection: { anchor: headEnd }, scrollIntoView: true }),
  })
  editor.speak(label(editor, 'folded', { count: linesIn(view, own) }))
  return true
}

/** Opens the folds that pass a test. False if there are none. */
export function unfold(view: EditorView, test: (fold: Fold) => boolean): boolean {
  const all = view.state.field(folds)
  if (!all.some(test)) return false
  const editor = view.state.facet(editorOf)
  view.dispatch({ effects: setFolds.of(all.filter((each) => !test(each))) })
  editor.speak(label(editor, 'unfolded'))
  return true
}

export function unfoldAtCaret(view: EditorView): boolean {
  const { head } = view.state.selection.main
  return unfold(view, ({ from, headEnd }) => from <= head && head <= headEnd)
}

/** Folds the innermost open section around the caret. */
export function foldAtCaret(view: EditorView): boolean {
  const { state } = view
  const { head } = state.selection.main
  const isOpen = ({ headEnd }: Section): boolean =>
    !state.field(folds).some((each) => each.headEnd === headEnd)
  const section = sectionsOf(state, 0, state.doc.lineAt(head).to).findLast(
    (each) => isOpen(each) && head <= each.to,
  )
  return section ? fold(view, section) : false
}

/** Deleting towards a fold, with nothing in between, opens it and deletes nothing. */
export function unfoldBeforeDeleting(view: EditorView, direction: 'backward' | 'forward'): boolean {
  const { doc, selection } = view.state
  const isBlank = (from: number, to: number): boolean =>
    from <= to && to - from < 100 && !/[^\s>]/.test(doc.sliceString(from, to))
  return unfold(view, ({ headEnd, to }) =>
    selection.ranges.some(
      ({ empty, head }) =>
        empty && (direction === 'forward' ? head === headEnd : isBlank(to, head)),
    ),
  )
}
