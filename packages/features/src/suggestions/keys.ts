import type { Host } from '@mdinput/ui'
import type { Suggester } from './suggester'

/** How many rows Page Up and Page Down pass. */
const PAGE = 8

/** Handles a key for the list. True if the key is spent. */
export const handleKey = (
  { field, keyboard }: Host,
  suggester: Suggester,
  event: KeyboardEvent,
): boolean => {
  const { key } = event
  if (event.ctrlKey && !field.locked && keyboard.isFree('Ctrl+Space', event)) {
    suggester.open()
    return true
  }
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey || key?.length === 1)
    return false
  // The browser reports a move of the caret late, and it may have left the word.
  field.read()
  suggester.update()
  const { rows, active } = suggester.list
  // The list may be about to open.
  if (key === 'Escape') suggester.dismiss()
  if (!rows.length) return false
  const target = {
    ArrowDown: active + 1,
    ArrowUp: active - 1,
    PageDown: Math.min(rows.length - 1, active + PAGE),
    PageUp: Math.max(0, active - PAGE),
  }[key]
  if (target !== undefined) suggester.moveTo(target)
  if (key === 'Tab') suggester.choose(Math.max(0, active))
  const spent = target !== undefined || key === 'Tab' || (key === 'Enter' && suggester.choose())
  // A dialog or form around the field would take the same key for itself.
  if (spent) event.stopPropagation()
  return spent
}
