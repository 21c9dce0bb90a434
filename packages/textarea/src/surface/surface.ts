import { changeBetween, diff, invertChange, type Change } from '@mdinput/core'
import { listen } from '@mdinput/dom'
import { sameSpan, spanOf } from '@mdinput/field'
import type { Box, Field, Keyboard, Kind, Surface, Transaction } from '@mdinput/field'
import { mirrorBox, reveal } from './caret-box'
import { Composition } from './composition'
import { keyDown, takesInput, type KeyEvent } from './keys'
import { write } from './write'

const KINDS: Record<string, Kind> = {
  insertText: 'type',
  insertLineBreak: 'type',
  insertParagraph: 'type',
  deleteContentBackward: 'backspace',
  deleteContentForward: 'delete',
  deleteByDrag: 'drag',
  insertFromDrop: 'drop',
}

/** What the surface asks of the overlay, which loads later or not at all. */
export type Drawing = {
  edit(change: Change): void
  showMarks(): void
  boxAt(position: number): Box
}

/** A field in a `<textarea>`, which may come and go. */
export class TextareaSurface implements Surface {
  #element: HTMLTextAreaElement | null = null
  #overlay?: Drawing
  #composition: Composition
  /** True between the two halves of a move by drag and drop, which are one step. */
  #dragging = false

  constructor(
    private field: Field,
    private keyboard: Keyboard,
  ) {
    this.#composition = new Composition(field)
  }

  get element(): HTMLTextAreaElement | null {
    return this.#element
  }

  get composing(): boolean {
    return this.#composition.active
  }

  get locked(): boolean {
    return Boolean(this.#element?.readOnly || this.#element?.matches(':disabled'))
  }

  get maxLength(): number | undefined {
    return this.#element?.maxLength
  }

  /** With no overlay, `boxAt` lays out all the text before the position. */
  get locatesSlowly(): boolean {
    return !this.#overlay
  }

  /** Listens for what React has no faithful event for. Returns the function that lets the textarea go. */
  connect(textarea: HTMLTextAreaElement): () => void {
    const { field, keyboard } = this
    const sync = (): void => this.sync()
    this.#element = textarea
    const stops = [
      this.#composition.connect(textarea, (kind) => this.#report(kind)),
      listen(textarea, {
        beforeinput: (event) => {
          sync()
          const open = event.cancelable && !event.defaultPrevented
          if (open && !this.composing && !event.isComposing && takesInput(event, field, keyboard))
            event.preventDefault()
        },
        select: sync,
        selectionchange: sync,
        keyup: () => keyboard.up(),
        blur: () => keyboard.blur(),
      }),
    ]
    this.#write([])
    return () => {
      for (const stop of stops) stop()
      this.#element = null
    }
  }

  /** Returns the function that takes the overlay away again. */
  cover(overlay: Drawing): () => void {
    this.#overlay = overlay
    return () => void (this.#overlay = undefined)
  }

  // These two are called from React's handlers, so that the app's own can run first.

  keyDown(event: KeyEvent): void {
    keyDown(event, this.keyboard, this.#composition)
  }

  /** Reports what the browser or a script has already put in the textarea. */
  input(inputType = ''): void {
    const { field } = this
    const textarea = this.#element
    this.#dragging = inputType === 'deleteByDrag'
    if (!textarea || textarea.value === field.state.value) return
    // Firefox sends a composition's last input after its end.
    const kind = this.composing || /Composition/.test(inputType) ? 'compose' : KINDS[inputType]
    const selection = spanOf(textarea)
    // The browser edits in one place, and a script may do anything.
    const change = inputType
      ? [diff(field.state.value, textarea.value, selection[1])]
      : changeBetween(field.state.value, textarea.value, selection[1])
    if (!field.dispatch({ change, selection, origin: 'type', kind: kind ?? 'whole' }))
      this.#write(invertChange(change))
    this.#composition.underline(textarea)
  }

  sync(): void {
    const textarea = this.#element
    const { state } = this.field
    if (textarea && !sameSpan(spanOf(textarea), spanOf(state)))
      this.#report(this.composing ? 'compose' : this.#dragging ? 'drag' : undefined)
  }

  show({ change, origin }: Transaction): void {
    if (origin !== 'type') this.#write(change)
    if (change.length) this.#overlay?.edit(change)
  }

  showMarks(): void {
    this.#overlay?.showMarks()
  }

  focus(): void {
    this.#element?.focus({ preventScroll: true })
  }

  reveal(): void {
    if (this.#element) reveal(this.#element, () => this.boxAt(this.field.state.selectionEnd))
  }

  boxAt(position: number): Box {
    if (!this.#element) return { left: 0, top: 0, height: 0 }
    return this.#overlay?.boxAt(position) ?? mirrorBox(this.#element, position)
  }

  finishComposition(): void {
    if (!this.composing) return
    // Android composes every word, and only a loss of focus ends that.
    this.#element?.blur()
    this.focus()
  }

  afterComposition(): Promise<void> {
    return this.#composition.ended()
  }

  #report(kind?: Kind): void {
    const textarea = this.#element
    // Between an edit and its input event, the selection belongs to a text that we have not seen.
    if (textarea?.textLength === this.field.state.value.length)
      this.field.dispatch({ change: [], selection: spanOf(textarea), origin: 'type', kind })
  }

  #write(change: Change): void {
    const textarea = this.#element
    const { state } = this.field
    if (!textarea) return
    const { selectionDirection } = textarea
    write(textarea, state.value, change)
    if (!sameSpan(spanOf(textarea), spanOf(state)))
      textarea.setSelectionRange(state.selectionStart, state.selectionEnd, selectionDirection)
  }
}
