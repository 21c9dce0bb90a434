import type { Extension } from '@codemirror/state'
import { Decoration, EditorView } from '@codemirror/view'
import type { Field } from '@mdinput/field'

/** Draws the marks of the field's features: matches, and the ranges of diagnostics. */
export const featureMarks = (field: Field): Extension =>
  EditorView.decorations.of(({ viewport, state }) =>
    Decoration.set(
      [...field.layers.values()].flatMap((layer) =>
        layer
          .filter(({ from, to }) => from < to && to >= viewport.from && from <= viewport.to)
          .filter(({ to }) => to <= state.doc.length)
          .map(({ from, to, className }) => Decoration.mark({ class: className }).range(from, to)),
      ),
      true,
    ),
  )
