import { listen, windowOf } from '@mdinput/dom'
import { isBackward, isElsewhere, sameSelection, spanOf } from '@mdinput/field'
import type { Box, Field, Kind, Selection, Surface, Transaction } from '@mdinput/field'
import { changeBetween, diff, invertChange, lastWhere, type Change } from '@mdinput/text'
import { mirrorBox, reveal } from './caret-box'
import { keepView } from './keep-view'
import { keyDown, takeEscape, takesInput, type KeyEvent, type KeyOwner } from './keys'
import { offerNatively } from './native-history'
import { TextareaComposition } from './textarea-composition'
import { write } from './write'

const selectionIn = (textarea: HTMLTextAreaElement): Selection => [
  spanOf(textarea, textarea.selectionDirection === 'backward'),
]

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
  showRanges(): void
  showSelection(): void
  boxAt(position: number): Box
}

/** A field in a `<textarea>`, which may come and go. */
export class TextareaSurface implements Surface {
  #element: HTMLTextAreaElement | null = null
  #overlay?: Drawing
  #composition: TextareaComposition
  /** True between the two halves of a move by drag and drop, which are one step. */
  #dragging = false
  private field: Field

  constructor(private owner: KeyOwner) {
    this.field = owner.field
    this.#composition = new TextareaComposition(owner.field, owner.keyboard, (kind) =>
      this.#report(kind),
    )
  }

  get scroller(): HTMLElement | null {
    return this.#element
  }

  get element(): HTMLTextAreaElement | null {
    return this.#element
  }

  get composing(): boolean {
    return this.#composition.active
  }

  /** With no overlay, `boxAt` lays out all the text before the position. */
  get locatesSlowly(): boolean {
    return !this.#overlay
  }

  /** Listens for what React has no faithful event for. Returns the function that lets the textarea go. */
  connect(textarea: HTMLTextAreaElement): () => void {
    const { field, keyboard } = this.owner
    const sync = (): void => this.sync()
    const offerHistory = (): void => {
      this.#offer('undo')
      this.#offer('redo')
    }
    this.#element = textarea
    const stops = [
      ...takeEscape(textarea, this.owner),
      this.#composition.connect(textarea),
      listen(textarea, {
        beforeinput: (event) => {
          sync()
          const open = event.cancelable && !event.defaultPrevented
          if (open && !this.composing && !event.isComposing && takesInput(event, field, keyboard))
            event.preventDefault()
          if (event.inputType.startsWith('history')) offerHistory()
        },
        input: () => this.#underline(textarea),
        contextmenu: offerHistory,
        // Not for the selection alone: a render now would come before React hears of the focus.
        focus: () => textarea.value !== field.state.value && sync(),
        select: sync,
        selectionchange: sync,
        keyup: () => keyboard.up(),
        blur: () => keyboard.blur(),
      }),
      // Browsers restore a form around this event, some just after it.
      listen(windowOf(textarea), { pageshow: () => setTimeout(sync) }),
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

  // These two are called from React's handlers, so that the app's own can have their turn.

  keyDown(event: KeyEvent, own: () => void): void {
    this.#composition.settle()
    keyDown(event, this.owner, this.#composition, own)?.()
  }

  /** Reports what the browser or a script has just put in the textarea. */
  input(inputType = ''): void {
    const textarea = this.#element
    const { value } = this.field.state
    this.#dragging = inputType === 'deleteByDrag'
    if (!textarea || textarea.value === value) return
    // Firefox sends a composition's last input after its end.
    const kind = this.composing || /Composition/.test(inputType) ? 'compose' : KINDS[inputType]
    // The browser edits in one place, and a script may do anything.
    const change = inputType ? [diff(value, textarea.value, textarea.selectionEnd)] : undefined
    this.#adopt(textarea, 'type', kind, change)
    this.#underline(textarea)
  }

  sync(): void {
    const textarea = this.#element
    // An input method moves the selection about for its own ends.
    if (!textarea || this.composing) return
    // Back, a restored session and autofill can all bring text with no event.
    if (textarea.value !== this.field.state.value) this.#adopt(textarea, 'command')
    else if (!this.#showsSelection(textarea)) this.#report(this.#dragging ? 'drag' : undefined)
    this.#composition.settle()
  }

  show(transaction: Transaction): void {
    const { change, origin } = transaction
    const show = (): void => {
      if (origin !== 'type') this.#write(change)
      if (origin === 'command' && change.length) this.#offer('undo')
      if (change.length) this.#overlay?.edit(change)
      this.#overlay?.showSelection()
    }
    if (isElsewhere(transaction)) keepView(this, change, show)
    else show()
  }

  showRanges(): void {
    this.#overlay?.showRanges()
  }

  focus(): void {
    this.#element?.focus({ preventScroll: true })
  }

  reveal(): void {
    if (this.#element) reveal(this.#element, () => this.boxAt(this.field.selection[0]![1]))
  }

  boxAt(position: number): Box {
    if (!this.#element) return { left: 0, top: 0, height: 0 }
    return this.#overlay?.boxAt(position) ?? mirrorBox(this.#element, position)
  }

  positionAt(y: number): number {
    const { scrollTop = 0, scrollHeight } = this.#element ?? {}
    const { length } = this.field.state.value
    if (!scrollHeight || scrollTop + y <= 0) return 0
    // Each look would lay out the text again.
    if (this.locatesSlowly) return Math.round(length * Math.min(1, (scrollTop + y) / scrollHeight))
    return lastWhere(length, (at) => this.boxAt(at).top < scrollTop + y) + 1
  }

  scrollTo(position: number, y: number): void {
    if (this.#element) this.#element.scrollTop = (position && this.boxAt(position).top) - y
  }

  finishComposition(): void {
    if (this.#element) this.#composition.finish(this.#element)
  }

  afterComposition(): Promise<void> {
    return this.#composition.whenSettled()
  }

  /** As a `command`, a text that came with no event is sent one. */
  #adopt(
    textarea: HTMLTextAreaElement,
    origin: 'type' | 'command',
    kind: Kind = 'whole',
    change = changeBetween(this.field.state.value, textarea.value, textarea.selectionEnd),
  ): void {
    const selection = selectionIn(textarea)
    if (!this.field.dispatch({ change, selection, origin, kind, hasEvent: origin === 'type' }))
      this.#write(invertChange(change))
  }

  /** With no overlay, the textarea draws its own. */
  #underline(textarea: HTMLTextAreaElement): void {
    if (this.#overlay) this.#composition.underline(textarea)
  }

  #offer(command: 'undo' | 'redo'): void {
    const possible =
      !this.composing && this.field.history[command === 'undo' ? 'canUndo' : 'canRedo']
    if (possible && this.#element && offerNatively(this.#element, command)) this.#write([])
  }

  #report(kind?: Kind): void {
    const textarea = this.#element
    // Between an edit and its input event, the selection belongs to a text that we have not seen.
    if (textarea?.textLength === this.field.state.value.length)
      this.field.dispatch({ change: [], selection: selectionIn(textarea), origin: 'type', kind })
  }

  #write(change: Change): void {
    const textarea = this.#element
    const { state, selection } = this.field
    if (!textarea) return
    // macOS has selections with no direction, which stay so.
    const forward = textarea.selectionDirection === 'none' ? 'none' : 'forward'
    write(textarea, state.value, change)
    const direction = isBackward(selection[0]!) ? 'backward' : forward
    if (!this.#showsSelection(textarea))
      textarea.setSelectionRange(state.selectionStart, state.selectionEnd, direction)
  }

  #showsSelection(textarea: HTMLTextAreaElement): boolean {
    return sameSelection(selectionIn(textarea), this.field.selection.slice(0, 1))
  }
}
