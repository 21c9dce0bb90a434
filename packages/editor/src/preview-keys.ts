import { matchesChord } from '@mdinput/core'
import { isApple } from '@mdinput/dom'
import type { MdInputEditor } from '@mdinput/react'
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
  insideOf(editor).host.field.travel(redo ? 'redo' : 'undo')
}
