import { onEscape } from '@mdinput/dom'
import { label, type Field, type Keyboard, type KeyPress } from '@mdinput/field'
import type { Composition } from './composition'

/** The key code of a key that an IME or an on-screen keyboard has taken. */
export const IME_KEY = 229

/** A key event, as the DOM or React gives it. */
export type KeyEvent = KeyPress & {
  keyCode: number
  timeStamp: number
  defaultPrevented: boolean
  nativeEvent?: { isComposing: boolean }
  getModifierState(key: 'AltGraph'): boolean
  preventDefault(): void
}

/** The keys that work an open list. */
const LIST_KEYS = /^(Enter|Tab|Arrow|Page)/

/** `own` is the app's handler. It comes after an open list, and can keep a key from all else. */
export const keyDown = (
  event: KeyEvent,
  keyboard: Keyboard,
  composition: Composition,
  own: () => void,
): void => {
  const { key, code, shiftKey, ctrlKey, metaKey, altKey } = event
  const claimed =
    // A real line break this soon still arrives through `beforeinput`.
    (key === 'Enter' && composition.isConfirmation(event)) ||
    composition.active ||
    Boolean(event.nativeEvent?.isComposing) ||
    event.keyCode === IME_KEY
  const altGraph = event.getModifierState('AltGraph')
  const stopPropagation = (): void => event.stopPropagation()
  const press = { key, code, shiftKey, ctrlKey, metaKey, altKey, altGraph, stopPropagation }
  if (!claimed && LIST_KEYS.test(key) && keyboard.intercepts(press)) return event.preventDefault()
  own()
  if (!event.defaultPrevented && keyboard.down(press, claimed)) event.preventDefault()
}

/** Whether the field takes over an edit that the browser is about to make. */
export const takesInput = (
  { inputType, data }: InputEvent,
  field: Field,
  keyboard: Keyboard,
): boolean => {
  if (inputType === 'historyUndo' || inputType === 'historyRedo') {
    field.travel(inputType === 'historyUndo' ? 'undo' : 'redo')
    return true
  }
  if (inputType === 'deleteContentBackward') return keyboard.edit('Backspace')
  const typed = inputType === 'insertText' ? data : null
  if (typed === '\n' || /^insert(LineBreak|Paragraph)$/.test(inputType))
    return keyboard.edit('Enter')
  return keyboard.type(typed ?? '')
}

/** Escape then Tab is the way out of the text, and must not close a dialog around it. */
export const freeTabOnEscape = (text: Element, field: Field, keyboard: Keyboard): (() => void) =>
  onEscape(text, {
    depth: 'dialog',
    close(event) {
      const frees = keyboard.escape() && keyboard.boundTo(event) === undefined
      if (!frees || !text.closest('dialog, [role$=dialog]')) return false
      field.announce(label(field.options.labels, 'tabReleased'))
    },
  })
