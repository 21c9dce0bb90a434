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

/** The first click of two may reveal markers, so the second goes by its caret and not by its place. */
const doubleClick = /* @__PURE__ */ EditorView.mouseSelectionStyle.of((view, down) => {
  if (down.button || down.detail !== 2 || down.altKey || down.shiftKey) return null
  const wordAt = (at: number): SelectionRange => view.state.wordAt(at) ?? EditorSelection.cursor(at)
  let word = wordAt(view.state.selection.main.head)
  if (word.empty) return null
  return {
    update: ({ changes }) => void (word = word.map(changes)),
    get({ clientX: x, clientY: y }) {
      const moved = Math.hypot(x - down.clientX, y - down.clientY) > SLIP
      const { from, to } = moved ? wordAt(view.posAtCoords({ x, y }, false)) : word
      return from < word.from
        ? EditorSelection.single(word.to, from)
        : EditorSelection.single(word.from, Math.max(to, word.to))
    },
  }
})

export const pointer = (): Extension => [holdStill, doubleClick]
