import { Prec, type Extension, type Transaction } from '@codemirror/state'
import { EditorView, runScopeHandlers } from '@codemirror/view'
import type { FieldHost } from '@mdinput/react'
import type { Replacement } from '@mdinput/text'
import { IME_KEY, keyDown } from '@mdinput/textarea'
import type { KeyboardEvent as ReactKeyboardEvent } from 'react'
import { look } from '../format/look'
import { appHandlers } from './app-handlers'
import { SCOPE } from './keys'
import { mended, withLostBreak } from './lost-break'
import type { Relay } from './relay'
import type { ViewComposition } from './view-composition'

/** Gives the keys and compositions in a view to the field's keyboard. */
export class Input {
  /** Goes on with the key that is down, once the app's CodeMirror extensions have passed it over. */
  #toKeymap?: () => void
  /** Whether the last key said nothing of itself, so that only its input can. */
  #nameless = false
  /** Whether the browser's last edit was a deletion. */
  #deleting = false

  constructor(
    private host: FieldHost,
    private relay: Relay,
    private composition: ViewComposition,
  ) {}

  get extension(): Extension {
    const { keyboard } = this.host
    return [
      Prec.highest(
        appHandlers({
          keydown: (event, view) => this.#keyDown(event, view),
          keyup: () => keyboard.up(),
          blur: () => keyboard.blur(),
        }),
      ),
      Prec.lowest([
        appHandlers({
          keydown: () => this.#runKeymap(),
          beforeinput: (event, view) => this.#takes(event, view),
        }),
        EditorView.domEventHandlers({
          keydown: (event, view) => runScopeHandlers(view, event, SCOPE),
        }),
        EditorView.inputHandler.of((view, from, to, insert, usual) =>
          this.#typed(view, { from, to, insert }, usual),
        ),
      ]),
    ]
  }

  /** Looks at what the browser has typed. True if CodeMirror is to make nothing of it. */
  #typed(view: EditorView, read: Replacement, usual: () => Transaction): boolean {
    const { state } = view
    const { main } = state.selection
    const joins = this.#deleting && !read.insert && read.to - read.from === 1
    const own = joins ? undefined : withLostBreak(state, read)
    if (this.composition.active) {
      this.composition.step(own ?? read, usual())
      return true
    }
    const { from, to, insert: text } = own ?? read
    if (from === main.from && to === main.to && this.host.keyboard.type(text)) return true
    if (own) view.dispatch(mended(usual(), own))
    return Boolean(own)
  }

  #keyDown(native: KeyboardEvent, view: EditorView): void {
    const { host } = this
    const composition = this.composition.events
    const event = this.relay.take<ReactKeyboardEvent<HTMLTextAreaElement>>(native)
    this.#nameless = native.keyCode === IME_KEY
    // Safari may send no `compositionend` for a dead key, which CodeMirror notices.
    if (!view.compositionStarted) composition.close()
    const own = (): void => event && host.options.onKeyDown?.(event)
    this.#toKeymap = keyDown(event ?? native, host, composition, own)
  }

  #runKeymap(): void {
    this.#toKeymap?.()
    this.#toKeymap = undefined
  }

  #takes({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
    const { field, keyboard } = this.host
    // In Safari, a composition's last edit may come after its end.
    if (!inputType.includes('Composition')) this.composition.events.settle()
    if (inputType.startsWith('history'))
      field.undoOrRedo(inputType === 'historyUndo' ? 'undo' : 'redo')
    this.#deleting = inputType.startsWith('delete')
    const breaks = /^insert(LineBreak|Paragraph)$/.test(inputType)
    const nameless = this.#nameless
    this.#nameless = false
    const open = cancelable && !view.compositionStarted
    if (open && breaks && nameless) return keyboard.edit('Enter')
    // A selection may hold hidden source, and a grid its pipes. The browser would merge those its own way.
    const isDelicate = !view.state.selection.main.empty || view.state.field(look).table
    if (open && inputType === 'insertText' && data && isDelicate) {
      const typed = { userEvent: 'input.type', scrollIntoView: true }
      if (!this.host.keyboard.type(data)) view.dispatch(view.state.replaceSelection(data), typed)
      return true
    }
    return /^(history|format)/.test(inputType)
  }
}
