import type { Extension, Transaction } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { insert, type Replacement, type Styler } from '@mdinput/core'
import type { Kind } from '@mdinput/field'
import type { TextareaHost } from '@mdinput/react'
import { Composition, IME_KEY, keyDown } from '@mdinput/textarea'
import type { KeyboardEvent as ReactKeyboardEvent } from 'react'
import { look } from '../format/look'
import { enterInCell, PLAIN_KEYS } from './keys'
import { mended, withLostBreak } from './lost-break'
import type { Relay } from './relay'

/** Gives the keys and compositions in a view to the field's keyboard, ahead of CodeMirror. */
export class Input {
  readonly composition: Composition
  /** What the key that is down does at a caret where its Styler declines. */
  otherwise?: Styler
  /** Whether the last key said nothing of itself, so that only its input can. */
  #nameless = false
  /** Whether the browser's last edit was a deletion. */
  #deleting = false
  #lengthBefore = 0

  /** `report` dispatches the view's selection as it is. */
  constructor(
    private host: TextareaHost,
    private relay: Relay,
    report: (kind?: Kind) => void,
  ) {
    const { field, keyboard } = host
    this.composition = new Composition(field, keyboard, (kind) => {
      report(kind)
      // CodeMirror reads the last of a composition in a microtask.
      if (kind) queueMicrotask(() => this.#keepToLimit())
      else this.#lengthBefore = field.state.value.length
    })
  }

  get extension(): Extension {
    const { keyboard } = this.host
    return [
      EditorView.domEventHandlers({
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
    const { from, to, insert: text } = own ?? read
    const isKey = !view.compositionStarted && from === main.from && to === main.to
    if (isKey && this.#isTaken(text)) return true
    if (own) view.dispatch(mended(usual(), own))
    return Boolean(own)
  }

  /** Whether the field wraps or pairs a typed character. */
  #isTaken(text: string): boolean {
    return text.length === 1 && this.#with(insert(text), () => this.host.keyboard.type(text))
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
    const { host, composition } = this
    const event = this.relay.take<ReactKeyboardEvent<HTMLTextAreaElement>>(native)
    const first = (): void => {
      if (event) host.options.onKeyDown?.(event)
      const open = native.key === 'Enter' && !native.defaultPrevented && !this.#nameless
      if (open && view.state.field(look).table && enterInCell(host, native))
        (event ?? native).preventDefault()
    }
    this.#nameless = native.keyCode === IME_KEY
    composition.settle()
    this.#with(PLAIN_KEYS[native.key], () =>
      keyDown(event ?? native, host.keyboard, composition, first),
    )
  }

  #takes({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
    const { field, keyboard } = this.host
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

  /** A textarea cuts a composition to its `maxLength` when that ends. */
  #keepToLimit(): void {
    const { field, surface } = this.host
    const { value, selectionStart: to } = field.state
    const max = surface.maxLength ?? -1
    const excess = max < 0 ? 0 : value.length - Math.max(max, this.#lengthBefore)
    if (excess <= 0 || excess > to) return
    // Not through the middle of a character.
    const from = to - excess - Number(/[\udc00-\udfff]/.test(value[to - excess]!))
    const change = [{ from, removed: value.slice(from, to), inserted: '' }]
    field.dispatch({ change, selection: [from, from], origin: 'command', kind: 'compose' })
  }
}
