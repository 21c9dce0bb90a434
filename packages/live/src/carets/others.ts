import { EditorSelection, EditorState, type Extension } from '@codemirror/state'
import { EditorView, layer, RectangleMarker } from '@codemirror/view'

/** Allows several selections. The browser draws the main one, as in a textarea, and this the rest. */
export const severalCarets = (): Extension => [
  EditorState.allowMultipleSelections.of(true),
  EditorView.clickAddsSelectionRange.of((event) => event.altKey),
  layer({
    above: true,
    class: 'md-live-carets',
    update: ({ docChanged, selectionSet, viewportChanged, state, startState }) =>
      (docChanged || selectionSet || viewportChanged) &&
      state.selection.ranges.length + startState.selection.ranges.length > 2,
    markers(view) {
      const { main, ranges } = view.state.selection
      return ranges
        .filter((range) => range !== main)
        .flatMap((range) => [
          ...(range.empty ? [] : RectangleMarker.forRange(view, 'md-live-selection', range)),
          ...RectangleMarker.forRange(view, 'md-live-caret', EditorSelection.cursor(range.head)),
        ])
    },
  }),
]
