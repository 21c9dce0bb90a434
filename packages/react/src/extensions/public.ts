'use client'
import * as ui from '@mdinput/ui'
import type { HTMLAttributes, ReactElement } from 'react'
import type { EditorHandle } from '../hook/editor'

/** These, and any props for its `<div>`. */
export type PopupProps = HTMLAttributes<HTMLDivElement> & {
  /** The field that it floats over. With null, nothing is rendered. */
  editor: EditorHandle | null
  /** A position or a range in the text. With null, nothing is rendered. */
  at: ui.PopupAnchor | null | undefined
  /** More pixels between it and the text. */
  gap?: number
  /** Called for Escape while the focus is inside it. A dialog around the field then stays open. */
  onEscape?: () => void
  /** Where it stands if there is room. Default `below`. */
  side?: 'above' | 'below'
}

/** Floats beside a place in the text, in the top layer, and follows it as the text moves. */
export const Popup: (props: PopupProps) => ReactElement | null = ui.Popup

/**
 * Gives what `select` reads of the editor, and renders again when that changes. Objects, arrays and
 * sets are compared by their entries. With no editor, it gives undefined.
 */
export const useEditorState: {
  <Value>(editor: EditorHandle, select: (editor: EditorHandle) => Value): Value
  <Value>(
    editor: EditorHandle | null | undefined,
    select: (editor: EditorHandle) => Value,
  ): Value | undefined
} = ui.useEditorState as never
