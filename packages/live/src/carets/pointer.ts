import { EditorSelection, type Extension, type SelectionRange } from '@codemirror/state'
import { EditorView, ViewPlugin } from '@codemirror/view'
import { listen } from '@mdinput/dom'
import { attend, look } from '../format/look'

/**
 * Nothing opens or closes while a pointer is down. That holds for the whole page, or a block that
 * closes as the text loses the focus would move a button away from its click.
 */
const holdStill = /* @__PURE__ */ ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined
  const set = (frozen: boolean): void => {
    clearTimeout(timer)
    if (view.state.field(look).frozen !== frozen) view.dispatch({ effects: attend.of({ frozen }) })
  }
  // After the click that follows.
  const release = (): void => void (timer = setTimeout(set, 0, false))
  const stop = listen(
    view.dom.ownerDocument,
    {
      pointerdown: () => set(true),
      // After a tap this comes with no pointer down, and only `mouseup` follows.
      mousedown: () => set(true),
      pointerup: release,
      mouseup: release,
      // A drag cancels the pointer, though its button is still down.
      pointercancel: ({ pointerType }) => pointerType === 'mouse' || release(),
      dragend: release,
      contextmenu: release,
      keydown: ({ key }) => /^(Shift|Alt|Control|Meta)$/.test(key) || set(false),
    },
    true,
  )
  return { destroy: () => (stop(), clearTimeout(timer)) }
})

/** In pixels. */
const SLIP = 4

const draggedTo = (view: EditorView, down: MouseEvent, { x, y }: MouseEvent): number | undefined =>
  Math.hypot(x - down.x, y - down.y) > SLIP ? view.posAtCoords({ x, y }, false) : undefined

/** The first click of two may reveal markers, so the second goes by its caret and not by its place. */
const doubleClick = /* @__PURE__ */ EditorView.mouseSelectionStyle.of((view, down) => {
  if (down.button || down.detail !== 2 || down.altKey || down.shiftKey) return null
  const wordAt = (at: number): SelectionRange => view.state.wordAt(at) ?? EditorSelection.cursor(at)
  let word = wordAt(view.state.selection.main.head)
  if (word.empty) return null
  return {
    update: ({ changes }) => void (word = word.map(changes)),
    get(event) {
      const at = draggedTo(view, down, event)
      const { from, to } = at === undefined ? word : wordAt(at)
      return from < word.from
        ? EditorSelection.single(word.to, from)
        : EditorSelection.single(word.from, Math.max(to, word.to))
    },
  }
})

/** A click on a drawing puts the caret at its start, where it opens. */
const drawingClick = /* @__PURE__ */ EditorView.mouseSelectionStyle.of((view, down) => {
  const drawing = (down.target as Element).closest?.('.md-live-drawing')
  if (down.button || down.altKey || down.shiftKey || !drawing) return null
  let anchor = view.posAtDOM(drawing)
  return {
    update: ({ changes }) => void (anchor = changes.mapPos(anchor)),
    get: (event) => EditorSelection.single(anchor, draggedTo(view, down, event) ?? anchor),
  }
})

export const pointer = (): Extension => [holdStill, doubleClick, drawingClick]
