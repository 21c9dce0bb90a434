import type { Field, Keyboard } from '@mdinput/field'
import type { Range } from '@mdinput/text'
import { Composition } from './composition'

/** A composition in a textarea is ordinary typing. */
export class TextareaComposition extends Composition {
  #field: Field
  #underlined?: { release(): void }

  /** `report` dispatches the selection as it is. */
  constructor(field: Field, keyboard: Keyboard, report: (kind?: 'compose') => void) {
    let before = field.state
    super({
      start() {
        field.read()
        report()
        before = field.state
      },
      end: () => {
        // Firefox has one more input event to send.
        setTimeout(() => this.settle())
        this.#mark()
        // A value from the parent may have been waiting for this.
        report('compose')
      },
      // A dead key wraps or pairs, as its character does when it has a key of its own.
      settle: (text) => keyboard.typed(text, before),
    })
    this.#field = field
  }

  /** Marks the composed text. The browser's own underline has the text's colour, which is transparent. */
  underline({ value, selectionEnd }: HTMLTextAreaElement): void {
    const { active, text } = this
    if (!active || value !== this.#field.state.value) return
    const from = value.indexOf(text, selectionEnd - text.length)
    const shown = text !== '' && from >= 0 && from <= selectionEnd
    this.#mark(shown ? { from, to: from + text.length } : undefined)
  }

  #mark(range?: Range): void {
    const { ranges } = this.#field
    this.#underlined?.release()
    this.#underlined = range && ranges.track(range, { className: 'md-composing' })
    ranges.flush()
  }
}
