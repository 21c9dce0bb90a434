import type { Field, Keyboard } from '@mdinput/field'
import { Composition } from './composition'

/** A composition in a textarea is ordinary typing. `report` dispatches the selection as it is. */
export const textareaComposition = (
  field: Field,
  keyboard: Keyboard,
  report: (kind?: 'compose') => void,
): Composition => {
  let before = field.state
  const composition = new Composition({
    start() {
      field.read()
      report()
      before = field.state
    },
    end() {
      // Firefox has one more input event to send.
      setTimeout(() => composition.settle())
      field.decorate('composition', [])
      // A value from the parent may have been waiting for this.
      report('compose')
    },
    // A dead key wraps or pairs, as its character does when it has a key of its own.
    settle: (text) => keyboard.typed(text, before),
  })
  return composition
}

/** Marks the composed text. The browser's own underline has the text's colour, which is transparent. */
export const underline = (
  field: Field,
  { active, text }: Composition,
  { value, selectionEnd }: HTMLTextAreaElement,
): void => {
  if (!active || value !== field.state.value) return
  const from = value.indexOf(text, selectionEnd - text.length)
  const shown = text !== '' && from >= 0 && from <= selectionEnd
  field.decorate(
    'composition',
    shown ? [{ from, to: from + text.length, className: 'md-composing' }] : [],
  )
}
