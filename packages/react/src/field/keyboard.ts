import * as core from '@mdinput/core'
import type { Styler } from '@mdinput/core'
import type { KeyboardEvent } from 'react'
import { perform, type Action, type Command } from '../command'
import type { MdInputEditor } from '../editor'
import type { Kind } from '../history/steps'
import { bindingsOf, isApple } from '../keymap'
import { label } from '../field-labels'
import type { Field } from './field'

/** The key code of a key that an IME or an on-screen keyboard has taken. */
const IME_KEY = 229

/** Turns keys into Stylers: from key-down, or from `beforeinput` where key-down said nothing. */
export class Keyboard {
  /** The toolbar's items, whose shortcuts join the keymap. */
  items: (Command | Action)[] = []
  /** Pop-ups get each key first, and return true to keep it. */
  readonly interceptors = new Set<(event: KeyboardEvent) => boolean>()
  composedAt = -Infinity
  /** True while the keys that ask for a plain paste, Mod+Shift+V, are down. */
  plainPaste = false
  #capturesTab = true
  #escaped = false
  #shift = false
  /** The key whose Styler declined on key-down, so that `beforeinput` does not ask again. */
  #declined = ''

  constructor(private field: Field) {}

  down(event: KeyboardEvent, editor: MdInputEditor): void {
    const { field } = this
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event
    const escaped = this.#escaped
    if (key !== 'Shift') this.#escaped = key === 'Escape'
    this.#declined = ''
    // An on-screen keyboard holds Shift by itself at the start of a sentence.
    this.#shift = shiftKey && event.keyCode !== IME_KEY
    this.plainPaste = shiftKey && (ctrlKey || metaKey)
    if (field.composing || event.nativeEvent.isComposing || event.keyCode === IME_KEY) return
    // Safari sends the Enter that confirms a composition after its end. A real line break
    // this soon still arrives through `beforeinput`.
    if (key === 'Enter' && event.timeStamp - this.composedAt < 50) return
    if ([...this.interceptors].some((intercept) => intercept(event))) return event.preventDefault()

    const apple = isApple()
    const altGraph = event.getModifierState('AltGraph')
    const pressed = (chord: string): boolean =>
      core.matchesChord(
        chord,
        { key, code: event.code, shiftKey, ctrlKey, metaKey, altKey, altGraph },
        apple,
      )
    const modified = ctrlKey || metaKey || altKey
    // Plain typing skips the built-in chords, which all have a modifier.
    const { keymap = {} } = field.options
    const bindable = modified || key.length > 1 || Object.keys(keymap).some(pressed)
    const [, item] =
      (bindable && bindingsOf(keymap, this.items, apple).find(([chord]) => pressed(chord))) || []
    if (item === null) return void (this.#declined = key)
    if (item && 'style' in item && !(modified && item.id)) {
      // A Styler that declines gives its key back. A command's shortcut is never the browser's.
      if (field.run(item.style)) return event.preventDefault()
    } else if (item) {
      event.preventDefault()
      return perform(item, editor)
    }
    if (modified) {
      if (field.options.tabKey !== 'off' && pressed(apple ? 'Ctrl+Shift+M' : 'Ctrl+M'))
        this.#toggleTab(event)
    } else if (key === 'Tab') {
      const captured = this.#capturesTab && !escaped && field.options.tabKey !== 'off'
      if (captured) this.#apply(event, shiftKey ? core.outdent : core.indent)
    } else if (key === 'Enter' || key === 'Backspace') {
      this.#apply(event, this.#stylerFor(key))
      this.#declined = key
    }
  }

  up(): void {
    this.#declined = ''
    this.#shift = this.plainPaste = false
  }

  blur(): void {
    this.#escaped = false
    this.up()
  }

  beforeInput(event: InputEvent): void {
    const { inputType, data } = event
    const { field } = this
    if (field.composing || event.isComposing || event.defaultPrevented || !event.cancelable) return
    const breaks =
      /^insert(LineBreak|Paragraph)$/.test(inputType) ||
      (inputType === 'insertText' && data === '\n')
    const key = breaks ? 'Enter' : inputType === 'deleteContentBackward' ? 'Backspace' : undefined
    if (key) {
      if (key !== this.#declined) this.#apply(event, this.#stylerFor(key))
    } else if (inputType === 'historyUndo' || inputType === 'historyRedo') {
      event.preventDefault()
      field.travel(inputType === 'historyUndo' ? 'undo' : 'redo')
    } else if (inputType === 'insertText' && data?.length === 1) {
      const { selectionStart, selectionEnd } = field.text
      if (selectionStart !== selectionEnd) this.#apply(event, core.typeOver(data))
      else if (field.options.autoPair) this.#apply(event, core.autoPair(data), 'type')
    }
  }

  #stylerFor(key: 'Enter' | 'Backspace'): Styler {
    const { continueLists = true, autoPair } = this.field.options
    if (key === 'Backspace')
      return autoPair ? core.firstOf(core.deletePair, core.backspace) : core.backspace
    return continueLists ? (this.#shift ? core.softBreak : core.enter) : core.pipe()
  }

  #apply(event: { preventDefault: () => void }, styler: Styler, kind?: Kind): void {
    if (this.field.run(styler, kind)) event.preventDefault()
  }

  #toggleTab(event: KeyboardEvent): void {
    event.preventDefault()
    this.#capturesTab = !this.#capturesTab
    this.field.publish(
      label(this.field.options.labels, this.#capturesTab ? 'tabCaptured' : 'tabReleased'),
    )
  }
}
