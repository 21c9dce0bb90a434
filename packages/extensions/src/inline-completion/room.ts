import type { EditorHandle } from 'mdinput'

const isTextarea = ({ element }: EditorHandle): boolean => element?.localName === 'textarea'

/** Whether a completion may show at the caret now. */
export function mayComplete(editor: EditorHandle): boolean {
  const { element, state, selections, isReadOnly, isSuggesting } = editor
  const { value, selectionStart, selectionEnd } = state
  const hasFocus = element && (element.getRootNode() as Document).activeElement === element
  // A textarea cannot make room within a line.
  const hasPlace = !isTextarea(editor) || (value[selectionEnd] ?? '\n') === '\n'
  const isCaret = selectionStart === selectionEnd && !selections[1]
  return Boolean(hasFocus) && hasPlace && isCaret && !isReadOnly && !isSuggesting
}

/** Whether a text can be drawn in the line. In a textarea, it has to end on the caret's row. */
export function fitsInLine(editor: EditorHandle, text: string): boolean {
  const element = editor.element!
  if (!isTextarea(editor)) return true
  if (text.includes('\n')) return false
  const ruler =
    element.clientWidth && element.ownerDocument.createElement('canvas').getContext('2d')
  if (!ruler) return true
  const { fontSize, fontFamily, direction } = getComputedStyle(element)
  ruler.font = `italic ${fontSize} ${fontFamily}`
  const [box, caret] = [element.getBoundingClientRect(), editor.rectAt(editor.state.selectionEnd)]
  const room = direction === 'rtl' ? caret.left - box.left : box.right - caret.right
  // Less the padding and a scrollbar.
  return ruler.measureText(text).width < room - 24
}
