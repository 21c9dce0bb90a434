import { EditorSelection, type Extension, type SelectionRange } from '@codemirror/state'
import { EditorView, ViewPlugin } from '@codemirror/view'
import { cellIn, lineIn, rowAt } from '@mdinput/core'
import { listen } from '@mdinput/dom'
import { clamp, type Range } from '@mdinput/text'
import { attend, look } from '../format/look'
import { reading } from '../format/settings'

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
  if ((down.target as Element).closest?.('.md-live-drawing')) return null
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

/** The position under a pointer. In a grid it is within the cell that is there, however the row wraps. */
const positionUnder = (view: EditorView, { x, y }: MouseEvent): number => {
  const at = view.posAtCoords({ x, y }, false)
  const element = view.root.elementFromPoint(x, y)?.closest('.md-live-cell')
  if (!element || !view.contentDOM.contains(element)) return at
  const end = view.posAtDOM(element, element.childNodes.length)
  return reading(view.state, (text) => {
    const column = Number(element.getAttribute('aria-colindex')) - 1
    const cell = rowAt(text, Math.min(end, view.posAtDOM(element)))?.cells[column]
    return cell ? clamp(at, cell) : at
  })
}

/** The text of the cell or the line at a position, without the markers of its blocks. */
const wholeAt = (view: EditorView, at: number): Range =>
  reading(view.state, (text) => {
    const { content, to } = lineIn(text, at)
    return cellIn(text, rowAt(text, at), at) ?? { from: content, to }
  })

/** A drag that starts in a cell selects cells. A third click takes the cell or the line, and no line break. */
const cellOrLineClick = /* @__PURE__ */ EditorView.mouseSelectionStyle.of((view, down) => {
  const inCell = (down.target as Element).closest?.('.md-live-cell')
  const isTriple = down.detail > 2
  if (down.button || down.altKey || (!isTriple && (!inCell || down.detail === 2))) return null
  const { main } = view.state.selection
  // Earlier clicks may have revealed markers, so a third goes by their caret.
  let anchor = isTriple ? main.from : down.shiftKey ? main.anchor : positionUnder(view, down)
  return {
    update: ({ changes }) => void (anchor = changes.mapPos(anchor)),
    get(event) {
      const isDrag = down.shiftKey || draggedTo(view, down, event) !== undefined
      const head = isDrag ? positionUnder(view, event) : anchor
      if (!isTriple) return EditorSelection.single(anchor, head)
      const [first, last] = [wholeAt(view, anchor), wholeAt(view, head)]
      return head < anchor
        ? EditorSelection.single(first.to, last.from)
        : EditorSelection.single(first.from, last.to)
    },
  }
})

export const pointer = (): Extension => [holdStill, doubleClick, drawingClick, cellOrLineClick]
