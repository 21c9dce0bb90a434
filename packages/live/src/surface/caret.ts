import type { EditorView } from '@codemirror/view'
import type { Box } from '@mdinput/field'

export const focusView = (view: EditorView): void => {
  const { contentDOM: element } = view
  view.focus()
  // Back from an input, the browser puts its caret at the start, and CodeMirror may miss that.
  const own = element.ownerDocument.getSelection()
  const { anchor, head } = view.state.selection.main
  if (!own?.focusNode || !head || !element.contains(own.focusNode)) return
  if (view.posAtDOM(own.focusNode, own.focusOffset) > 0) return
  const [from, to] = [view.domAtPos(anchor), view.domAtPos(head)]
  own.setBaseAndExtent(from.node, from.offset, to.node, to.offset)
}

/** Where a position is drawn. Outside the viewport, that is an estimate of its line. */
export const boxIn = (view: EditorView, position: number): Box => {
  const at = Math.min(position, view.state.doc.length)
  // This comes first, as it makes the view scroll if that is due.
  const glyph = view.coordsAtPos(at)
  if (!glyph) {
    const top = view.lineBlockAt(at).top + view.documentPadding.top
    return { left: 0, top, height: view.defaultLineHeight }
  }
  const origin = view.contentDOM.getBoundingClientRect()
  return {
    left: (glyph.left - origin.left) / view.scaleX,
    top: (glyph.top - origin.top) / view.scaleY,
    height: (glyph.bottom - glyph.top) / view.scaleY,
  }
}

const ROUNDS = 3

/** Scrolls until a position is `y` pixels below the top of the box, for as long as `isWanted`. */
export const scrollView = (
  view: EditorView,
  position: number,
  y: number,
  isWanted: () => boolean,
): void => {
  let rounds = 0
  const move = (): void => {
    if (!isWanted()) return
    view.scrollDOM.scrollTop = (position && boxIn(view, position).top) - y
    // The view only estimates the heights of lines until it has drawn them, and then formats them.
    if (position && rounds++ < ROUNDS) requestAnimationFrame(move)
  }
  move()
}
