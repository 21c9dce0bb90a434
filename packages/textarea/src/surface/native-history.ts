import { takesCommands, unseen } from './unseen'

/**
 * The browser offers its own Undo and Redo, which the field then takes over, only while it has
 * something to undo or redo itself. This gives it an edit that changes nothing, if it needs one.
 */
export const offerNatively = (textarea: HTMLTextAreaElement, command: 'undo' | 'redo'): boolean => {
  const { ownerDocument: document, selectionEnd: at, textLength, scrollTop } = textarea
  if (!takesCommands(textarea) || document.queryCommandEnabled?.(command) !== false) return false
  unseen(textarea, ['beforeinput', 'input'], () => {
    // A move of the caret keeps the edit apart from the typing before it.
    textarea.select()
    textarea.setSelectionRange(at, at)
    document.execCommand('insertText', false, 'x')
    if (textarea.textLength > textLength)
      document.execCommand(command === 'redo' ? 'undo' : 'delete')
  })
  textarea.scrollTop = scrollTop
  return true
}
