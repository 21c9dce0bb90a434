import { onEscape } from '@mdinput/dom'
import { label, type Field, type Keyboard } from '@mdinput/field'
import type { Composition } from './composition'
import type { KeyHandlers } from './key-handlers'

/** All that has a say on a key. */
export type KeyOwner = {
  readonly field: Field
  readonly keyboard: Keyboard
  readonly keyHandlers: KeyHandlers
}

/** The key code of a key that an IME or an on-screen keyboard has taken. */
export const IME_KEY = 229

/** A key event, as the DOM or React gives it. */
export type KeyEvent = Pick<Event, 'defaultPrevented' | 'preventDefault' | 'stopPropagation'> &
  (KeyboardEvent | { nativeEvent: KeyboardEvent })

const TAB_KEY = 9

/** The keys that work an open list. */
const LIST_KEYS = /^(Enter|Tab|Arrow|Page)/

/**
 * Gives a key to an open list, to the app's handler `own`, and to those of `onKey`. Any of them can
 * keep it from all that follows. Returns the function that goes on to the keymap.
 */
export const keyDown = (
  event: KeyEvent,
  { keyboard, keyHandlers }: KeyOwner,
  composition: Composition,
  own: () => void,
): (() => void) | undefined => {
  const native = 'nativeEvent' in event ? event.nativeEvent : event
  const { code, shiftKey, ctrlKey, metaKey, altKey } = native
  // WebKit on Linux has no name for Shift+Tab.
  const key = native.keyCode === TAB_KEY ? 'Tab' : native.key
  const claimed =
    // A real line break this soon still arrives through `beforeinput`.
    (key === 'Enter' && composition.isConfirmation(native)) ||
    composition.active ||
    native.isComposing ||
    native.keyCode === IME_KEY
  const isTaken = (lists: boolean): boolean => {
    const taken = !claimed && keyHandlers.take(native, lists)
    if (taken) event.preventDefault()
    // React has a propagation of its own.
    if (taken && native.cancelBubble) event.stopPropagation()
    return taken
  }
  if (LIST_KEYS.test(key) && isTaken(true)) return undefined
  own()
  if (event.defaultPrevented) return undefined
  // Autofill sends key events that lack this method.
  const altGraph = native.getModifierState?.('AltGraph')
  const press = { key, code, shiftKey, ctrlKey, metaKey, altKey, altGraph }
  if (isTaken(true) || isTaken(false)) return void keyboard.down(press, true)
  return () => void (keyboard.down(press, claimed) && event.preventDefault())
}

/** Whether the field takes over an edit that the browser is about to make. */
export const takesInput = (
  { inputType, data }: InputEvent,
  field: Field,
  keyboard: Keyboard,
): boolean => {
  if (inputType === 'historyUndo' || inputType === 'historyRedo') {
    field.undoOrRedo(inputType === 'historyUndo' ? 'undo' : 'redo')
    return true
  }
  if (inputType === 'deleteContentBackward') return keyboard.edit('Backspace')
  const typed = inputType === 'insertText' ? data : null
  if (typed === '\n' || /^insert(LineBreak|Paragraph)$/.test(inputType))
    return keyboard.edit('Enter')
  return keyboard.type(typed ?? '')
}

/** Gives the field Escape ahead of a dialog around it. Returns the functions that end that. */
export const takeEscape = (
  text: Element,
  { field, keyboard, keyHandlers }: KeyOwner,
): (() => void)[] => [
  onEscape(text, { depth: 'handler', close: (event) => keyHandlers.take(event, false) }),
  // Escape then Tab is the way out of the text.
  onEscape(text, {
    depth: 'dialog',
    close(event) {
      const frees = keyboard.escape() && keyboard.boundTo(event) === undefined
      if (!frees || !text.closest('dialog, [role$=dialog]')) return false
      field.announce(label(field.options.labels, 'tabReleased'))
    },
  }),
]
