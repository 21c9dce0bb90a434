import { isApple } from '@mdinput/dom'
import type { FieldParts, MdInputEditor } from '@mdinput/react'
import { matchesChord } from '@mdinput/text'
import { insideOf } from '@mdinput/ui'
import type { KeyboardEvent } from 'react'

/** Lets a ticked task be undone from where the focus is, without leaving the preview. */
export const undoFromPreview = (event: KeyboardEvent, editor: MdInputEditor): void => {
  const typing = (event.target as Element).closest(
    'input:not([type="checkbox"]), textarea, [contenteditable]',
  )
  if (event.defaultPrevented || typing) return
  const pressed = (chord: string): boolean => matchesChord(chord, event.nativeEvent, isApple())
  const redo = pressed('Mod+Shift+Z') || (!isApple() && pressed('Mod+Y'))
  if (!redo && !pressed('Mod+Z')) return
  event.preventDefault()
  insideOf(editor).host.field.undoOrRedo(redo ? 'redo' : 'undo', false)
}

/** The send key works from the preview and its tab, but Enter on a link or a button stays theirs. */
export const sendFromPreview = (event: KeyboardEvent, { sender }: FieldParts['host']): void => {
  const target = event.target as Element
  const plain = !event.ctrlKey && !event.metaKey
  const inPlace = plain
    ? target.matches('.md-pane-preview, .md-tab[id$="preview-tab"][aria-selected="true"]')
    : target.closest('.md-pane-preview, .md-tabs')
  if (inPlace && !event.defaultPrevented && sender.onKey(event)) event.preventDefault()
}
