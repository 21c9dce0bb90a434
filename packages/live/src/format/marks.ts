import { Prec, type Extension } from '@codemirror/state'
import {
  Decoration,
  EditorView,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
} from '@codemirror/view'
import { isPlace, type Field, type Mark } from '@mdinput/field'
import type { Widget } from '@mdinput/ui'
import { Drawing } from '../drawings/widget'
import { look } from './look'

const marksIn = ({ viewport, state }: EditorView, field: Field): Mark[] =>
  field.ranges.marksIn(viewport.from, viewport.to).filter(({ to }) => to <= state.doc.length)

/** The drawings that hide some of a mark's text. */
const drawingsAt = ({ state }: EditorView, mark: Mark): Mark[] => {
  const found: Mark[] = []
  state.field(look).decorations.between(mark.from + 1, mark.to - 1, (from, to, { spec }) => {
    if (spec.widget instanceof Drawing && from < to) found.push({ ...mark, from, to })
  })
  return found
}

const decorate = (marks: Mark[], inclusive: boolean): DecorationSet => {
  // A thousand ranges often have one class.
  const made = new Map<string, Decoration>()
  const markFor = (name: string): Decoration =>
    made.get(name) ?? made.set(name, Decoration.mark({ class: name, inclusive })).get(name)!
  return Decoration.set(
    marks.map(({ from, to, className }) => markFor(className).range(from, to)),
    true,
  )
}

/** Shows an element that React renders into. */
class Holder extends WidgetType {
  constructor(readonly element: HTMLElement) {
    super()
  }

  override eq({ element }: Holder): boolean {
    return element === this.element
  }

  toDOM(): HTMLElement {
    return this.element
  }
}

const widgetsIn = ({ viewport, state }: EditorView, widgets: readonly Widget[]): DecorationSet =>
  Decoration.set(
    widgets.flatMap(({ range, element }) =>
      range.isDeleted ||
      range.to < viewport.from ||
      range.to > Math.min(viewport.to, state.doc.length)
        ? []
        : // What is typed at a held place goes after it, so the caret is drawn there too.
          Decoration.widget({ widget: new Holder(element), side: isPlace(range) ? -1 : 1 }).range(
            range.to,
          ),
    ),
    true,
  )

/** Decorations that are made anew on every update, except while formatting is paused. */
const drawing = (draw: (view: EditorView) => DecorationSet): Extension =>
  ViewPlugin.define(
    (view) => ({
      decorations: draw(view),
      update({ state, changes }) {
        this.decorations = state.field(look).paused ? this.decorations.map(changes) : draw(view)
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  )

/** Draws the classes and the widgets of tracked ranges. */
export const trackedRanges = (field: Field, widgets: () => readonly Widget[]): Extension => [
  drawing((view) => decorate(marksIn(view, field), false)),
  drawing((view) => widgetsIn(view, widgets())),
  // Only a mark of lower precedence goes around a widget.
  Prec.lowest(
    drawing((view) =>
      decorate(
        marksIn(view, field).flatMap((mark) => drawingsAt(view, mark)),
        true,
      ),
    ),
  ),
]
