import type { Extension, Transaction } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { insert, type Replacement, type Styler } from '@mdinput/core'
import type { TextareaHost } from '@mdinput/react'
import { IME_KEY, keyDown } from '@mdinput/textarea'
import type { KeyboardEvent as ReactKeyboardEvent } from 'react'
import { look } from '../format/look'
import { appHandlers } from './app-handlers'
import { enterInCell, PLAIN_KEYS } from './keys'
import { mended, withLostBreak } from './lost-break'
import type { Relay } from './relay'
import type { ViewComposition } from './view-composition'

/** Gives the keys and compositions in a view to the field's keyboard, ahead of CodeMirror. */
export class Input {
  /** What the key that is down does at a caret where its Styler declines. */
  otherwise?: Styler
  /** Whether the last key said nothing of itself, so that only its input can. */
  #nameless = false
  /** Whether the browser's last edit was a deletion. */
  #deleting = false

  constructor(
    private host: TextareaHost,
    private relay: Relay,
    private composition: ViewComposition,
  ) {}

  get extension(): Extension {
    const { keyboard } = this.host
    return [
      appHandlers({
        keydown: (event, view) => this.#keyDown(event, view),
        keyup: () => keyboard.up(),
        blur: () => keyboard.blur(),
        beforeinput: (event, view) => this.#takes(event, view),
      }),
      EditorView.inputHandler.of((view, from, to, insert, usual) =>
        this.#typed(view, { from, to, insert }, usual),
      ),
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
    if (from === main.from && to === main.to && this.#isTaken(text)) return true
    if (own) view.dispatch(mended(usual(), own))
    return Boolean(own)
  }

  /** Whether the field wraps or pairs a typed character. */
  #isTaken(text: string): boolean {
    return this.#with(insert(text), () => this.host.keyboard.type(text))
  }

  #with<Result>(otherwise: Styler | undefined, work: () => Result): Result {
    this.otherwise = otherwise
    try {
      return work()
    } finally {
      this.otherwise = undefined
    }
  }

  #keyDown(native: KeyboardEvent, view: EditorView): void {
    const { host } = this
    const composition = this.composition.events
    const event = this.relay.take<ReactKeyboardEvent<HTMLTextAreaElement>>(native)
    const first = (): void => {
      if (event) host.options.onKeyDown?.(event)
      const open = native.key === 'Enter' && !native.defaultPrevented && !this.#nameless
      if (open && view.state.field(look).table && enterInCell(host, native))
        (event ?? native).preventDefault()
    }
    this.#nameless = native.keyCode === IME_KEY
    // Safari may send no `compositionend` for a dead key, which CodeMirror notices.
    if (!view.compositionStarted) composition.close()
    this.#with(PLAIN_KEYS[native.key], () =>
      keyDown(event ?? native, host.keyboard, composition, first),
    )
  }

  #takes({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
    const { field, keyboard } = this.host
    // In Safari, a composition's last edit may come after its end.
    if (!inputType.includes('Composition')) this.composition.events.settle()
    if (inputType.startsWith('history')) field.travel(inputType === 'historyUndo' ? 'undo' : 'redo')
    this.#deleting = inputType.startsWith('delete')
    const breaks = /^insert(LineBreak|Paragraph)$/.test(inputType)
    const nameless = this.#nameless
    this.#nameless = false
    const open = cancelable && !view.compositionStarted
    if (open && breaks && nameless)
      return this.#with(PLAIN_KEYS.Enter, () => keyboard.edit('Enter'))
    // A selection may hold hidden source and a grid's cells, which the browser would merge its own way.
    if (open && inputType === 'insertText' && data && !view.state.selection.main.empty) {
      const typed = { userEvent: 'input.type', scrollIntoView: true }
      if (!this.#isTaken(data)) view.dispatch(view.state.replaceSelection(data), typed)
      return true
    }
    return /^(history|format)/.test(inputType)
  }
}
