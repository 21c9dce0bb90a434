import { EditorSelection, type Extension } from '@codemirror/state'
import { EditorView, type Command } from '@codemirror/view'
import { paragraphBeyond, restingPlace, rowAt } from '@mdinput/core'
import type { Field } from '@mdinput/field'
import { reading } from '../format/settings'

/** Home: goes to the start of the row on screen, and never before the marker of an item or a heading. */
export const toLineStart =
  (extend: boolean): Command =>
  (view) => {
    const { state } = view
    const ranges = state.selection.ranges.map((range) =>
      reading(state, (text) => {
        const isRow = rowAt(text, range.head)
        const wrap = isRow ? range.head : view.moveToLineBoundary(range, false).head
        const edge = wrap < range.head ? wrap : state.doc.lineAt(range.head).from
        const at = restingPlace(text, edge, { from: range.head, way: 'aimed' })
        return extend ? EditorSelection.range(range.anchor, at) : EditorSelection.cursor(at, 1)
      }),
    )
    const selection = EditorSelection.create(ranges, state.selection.mainIndex)
    view.dispatch({ selection, scrollIntoView: true, userEvent: 'select.edge' })
    return true
  }

/** Down on the last row of the text, or Up on the first, opens a paragraph there if there is none. */
export const pastEdge =
  (field: Field, side: -1 | 1): Command =>
  (view) => {
    const { doc, selection } = view.state
    const { main } = selection
    const line = doc.lineAt(main.head)
    if (!main.empty || selection.ranges[1] || line.number !== (side < 0 ? 1 : doc.lines))
      return false
    const isLastRow =
      view.moveToLineBoundary(main, side > 0).head === (side < 0 ? line.from : line.to)
    return isLastRow && field.write(paragraphBeyond(side))
  }

/** So does a click or a tap below the last block, or above the first. */
export const clickPastEdge = (field: Field): Extension =>
  EditorView.domEventHandlers({
    click({ target, clientY, button }, view) {
      if (target !== view.contentDOM || button || !view.state.selection.main.empty) return false
      const { firstElementChild: first, lastElementChild: last } = view.contentDOM
      if (clientY > last!.getBoundingClientRect().bottom) field.write(paragraphBeyond(1))
      else if (clientY < first!.getBoundingClientRect().top) field.write(paragraphBeyond(-1))
      return false
    },
  })
