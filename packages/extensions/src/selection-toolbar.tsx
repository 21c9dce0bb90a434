'use client'
import { Popup, Toolbar, useEditorState } from 'mdinput'
import type { EditorHandle, Extension, ToolbarItem } from 'mdinput'
import { useEffect, useId, useState, type ReactElement } from 'react'
import { label } from './selection-toolbar/labels'
import { elementById, useHasFocus, useLatest } from './shared/hooks'
import { listen } from './shared/listen'

/** The options of `selectionToolbar`. */
export type SelectionToolbarOptions = {
  /** As the `toolbar` prop takes them. Default: bold, italic, strikethrough, code and link. */
  items?: readonly ToolbarItem[]
}

const ITEMS = ['bold', 'italic', 'strikethrough', 'code', 'link']

/** In pixels. A phone has its handles on one side of a selection, and its menu on either. */
const CLEAR_OF_MENU = 60

/** How the writer is pointing at the text. While a mouse is down, the selection is still being made. */
function usePointer(editor: EditorHandle): { isDown: boolean; isTouch: boolean } {
  const element = useEditorState(editor, ({ element }) => element)
  const [isDown, setDown] = useState(false)
  const [isTouch, setTouch] = useState(() =>
    Boolean(globalThis.matchMedia?.('(pointer: coarse)').matches),
  )
  useEffect(() => {
    if (!element) return undefined
    const page = element.ownerDocument
    const down = ({ pointerType, button }: PointerEvent): void => {
      setTouch(pointerType === 'touch')
      setDown(pointerType !== 'touch' && button === 0)
    }
    const up = (): void => setDown(false)
    const stops = [
      listen(element, ['pointerdown'], down),
      listen(page, ['pointerup', 'pointercancel'], up, true),
    ]
    return () => stops.forEach((stop) => stop())
  }, [element])
  return { isDown, isTouch }
}

/** The selection, while there is one that can be formatted. */
function selectionOf(editor: EditorHandle): { anchor: number; head: number } | undefined {
  const { selectionStart, selectionEnd } = editor.state
  if (selectionStart === selectionEnd) return undefined
  const isBusy = editor.isReadOnly || editor.isSuggesting || editor.isComposing
  return isBusy ? undefined : editor.selections[0]
}

function Floating({
  editor,
  items = ITEMS,
}: SelectionToolbarOptions & { editor: EditorHandle }): ReactElement | null {
  const id = useId()
  const selection = useEditorState(editor, selectionOf)
  const hasFocus = useHasFocus(editor, id)
  const { isDown, isTouch } = usePointer(editor)
  /** The selection on which Escape has hidden it. */
  const [dismissed, setDismissed] = useState<typeof selection>()
  const isShown = selection && selection !== dismissed && hasFocus && !isDown
  const latest = useLatest({ selection, isShown })

  useEffect(
    () =>
      editor.onKey(({ key, altKey }) => {
        if (!latest.current.isShown) return false
        if (key === 'Escape') setDismissed(latest.current.selection)
        // The key that editors commonly use to reach a toolbar.
        else if (key === 'F10' && altKey) elementById(editor, id)?.querySelector('button')?.focus()
        else return false
        return true
      }),
    [editor, id, latest],
  )

  if (!isShown) return null
  const { anchor, head } = selection
  const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)]
  // It stands by the end that the writer has moved, which is in sight, and on its outer side.
  const last = editor.rectAt(end - 1)
  const goesDown = head > anchor && last.top > editor.rectAt(start).bottom - last.height / 2
  return (
    <Popup
      {...{ editor, id }}
      at={goesDown || isTouch ? { from: start, to: end } : start}
      side={goesDown || isTouch ? 'below' : 'above'}
      gap={isTouch ? CLEAR_OF_MENU : 2}
      className="md-selection-toolbar"
      role="group"
      aria-label={label(editor, 'selectionToolbar')}
      onEscape={editor.focus}
    >
      <Toolbar {...{ editor, items }} />
    </Popup>
  )
}

/** Floats a toolbar over the selection. Alt+F10 moves the focus to it, and Escape hides it. */
export function selectionToolbar({ items }: SelectionToolbarOptions = {}): Extension {
  if (items !== undefined && !Array.isArray(items as unknown))
    throw new TypeError('mdinput: selectionToolbar() takes its `items` as an array.')
  return { name: 'selectionToolbar', render: (editor) => <Floating {...{ editor, items }} /> }
}
