'use client'
import { useEditorState, type EditorHandle } from 'mdinput'
import { useEffect, useInsertionEffect, useRef, useState } from 'react'
import { listen } from './listen'

/** A box that always holds the value of the last render, for listeners that outlive it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  useInsertionEffect(() => void (latest.current = value))
  return latest
}

/** Whether the focus is in the text, or in the element with this id. */
export function useHasFocus(editor: EditorHandle, id: string): boolean {
  const element = useEditorState(editor, ({ element }) => element)
  const [hasFocus, setHasFocus] = useState(false)
  useEffect(() => {
    if (!element) return undefined
    const root = element.getRootNode() as Document | ShadowRoot
    const follow = (target: EventTarget | null): void =>
      setHasFocus(
        target === element || Boolean(root.getElementById?.(id)?.contains(target as Node)),
      )
    const enter = ({ target }: Event): void => follow(target)
    // When another window takes the focus, the active element stays.
    const leave = (event: Event): void =>
      follow((event as FocusEvent).relatedTarget ?? root.activeElement)
    follow(root.activeElement)
    const stops = [listen(root, ['focusin'], enter), listen(root, ['focusout'], leave)]
    return () => stops.forEach((stop) => stop())
  }, [element, id])
  return hasFocus
}

/** The element with an id, in the field's document or shadow root. */
export const elementById = ({ element }: EditorHandle, id: string): HTMLElement | null =>
  (element?.getRootNode() as Document | undefined)?.getElementById?.(id) ?? null

/** Renders the caller again when the app changes these labels. */
export const useLabels = (editor: EditorHandle, defaults: object): unknown =>
  useEditorState(editor, ({ labels }) => Object.keys(defaults).map((name) => labels[name]))
