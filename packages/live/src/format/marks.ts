import { Prec, type Extension } from '@codemirror/state'
import { Decoration, EditorView, ViewPlugin } from '@codemirror/view'
import type { Field, Mark } from '@mdinput/field'
import { Drawing } from '../drawings/widget'
import { look } from './look'

const marksIn = ({ viewport, state }: EditorView, field: Field): Mark[] =>
  [...field.layers.values()].flatMap((layer) =>
    layer.filter(
      ({ from, to }) =>
        from < to && to >= viewport.from && from <= viewport.to && to <= state.doc.length,
    ),
  )

/** The drawings that hide some of a mark's text. */
const drawingsAt = ({ state }: EditorView, mark: Mark): Mark[] => {
  const found: Mark[] = []
  state.field(look).decorations.between(mark.from + 1, mark.to - 1, (from, to, { spec }) => {
    if (spec.widget instanceof Drawing && from < to) found.push({ ...mark, from, to })
  })
  return found
}

const decorate = (marks: Mark[], inclusive: boolean) =>
  Decoration.set(
    marks.map(({ from, to, className }) =>
      Decoration.mark({ class: className, inclusive }).range(from, to),
    ),
    true,
  )

/** Decorations that are made anew on every update, except while formatting is paused. */
const drawing = (marksOf: (view: EditorView) => Mark[], inclusive: boolean): Extension =>
  ViewPlugin.define(
    (view) => ({
      decorations: decorate(marksOf(view), inclusive),
      update({ state, changes }) {
        this.decorations = state.field(look).paused
          ? this.decorations.map(changes)
          : decorate(marksOf(view), inclusive)
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  )

/** Draws the marks of the field's features: matches, and the ranges of diagnostics. */
export const featureMarks = (field: Field): Extension => [
  drawing((view) => marksIn(view, field), false),
  // Only a mark of lower precedence goes around a widget.
  Prec.lowest(
    drawing((view) => marksIn(view, field).flatMap((mark) => drawingsAt(view, mark)), true),
  ),
]
