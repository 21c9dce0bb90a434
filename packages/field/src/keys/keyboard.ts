import {
  deleteBackward,
  deleteForward,
  firstOf,
  insert,
  matchesChord,
  pipe,
  splitSelection,
} from '@mdinput/text'
import type { ChordEvent, StyleState, Styler, TextState } from '@mdinput/text'
import type { Editor } from '../model/editor'
import type { Field } from '../model/field'
import { label } from '../model/labels'
import type { Item } from './command'
import { bindingsOf, type Binding, type Setup } from './keymap'
import { perform } from './perform'

type KeyboardOwner = {
  readonly setup: Setup
  readonly field: Field
  readonly editor: Editor
  readonly sender: { readonly takesEnter: boolean; onKey(press: ChordEvent): boolean }
}

/** Turns keys into Stylers and actions. Each method says whether it took the key. */
export class Keyboard {
  #toolbars = new Set<readonly Item[]>()
  #capturesTab = true
  #escaped = false
  #shift = false
  #plainPaste = false
  /** The key whose Styler declined on its way down, so that its input does not ask again. */
  #declined = ''

  constructor(
    private field: Field,
    private isApple: () => boolean,
    private owner: KeyboardOwner,
  ) {}

  /** The items of its toolbars, whose shortcuts join the keymap. */
  get items(): readonly Item[] {
    return [...this.#toolbars].flat()
  }

  get bindings(): Binding[] {
    return bindingsOf(this.owner.setup, this.items, this.isApple())
  }

  /** True while the keys that ask for a plain paste, Mod+Shift+V, are down. */
  get plainPaste(): boolean {
    return this.#plainPaste
  }

  /** Returns the function that takes the items away again. */
  offer(items: readonly Item[]): () => void {
    this.#toolbars.add(items)
    return () => void this.#toolbars.delete(items)
  }

  /** What a key is bound to: null if that is the browser, and undefined if nothing. */
  boundTo(press: ChordEvent): Item | null | undefined {
    return this.bindings.find(([chord]) => this.#matches(chord, press))?.[1]
  }

  /** Whether a key is `chord`, and the app's keymap has no other use for it. */
  isFree(chord: string, press: ChordEvent): boolean {
    return this.#matches(chord, press) && !this.#inKeymap(press)
  }

  /** Notes an Escape, which lets the next Tab leave. True if the text would have kept that Tab. */
  escape(): boolean {
    const { field } = this
    const frees = !this.#escaped && this.#capturesTab && field.options.tabKey !== 'off'
    this.#escaped = true
    const applies = (styler: Styler): boolean => Boolean(field.edit(styler, field.contents))
    field.read()
    return frees && !field.locked && [field.mode.indent, field.mode.outdent].some(applies)
  }

  /** A key goes down. One that an input method or a handler has `claimed` is only noted. */
  down(press: ChordEvent, claimed: boolean): boolean {
    const { field } = this
    const { mode } = field
    const { key, shiftKey, ctrlKey, metaKey, altKey } = press
    const escaped = this.#escaped
    if (key !== 'Shift') this.#escaped = key === 'Escape'
    this.#declined = ''
    // An on-screen keyboard holds Shift by itself at the start of a sentence.
    this.#shift = shiftKey && !claimed
    this.#plainPaste = shiftKey && (ctrlKey || metaKey)
    if (claimed) return false
    if (key === 'Enter' && this.owner.sender.onKey(press)) return true

    const modified = ctrlKey || metaKey || altKey
    // The built-in chords all have a modifier, and plain typing need not try them.
    const bindable = modified || key?.length > 1 || this.#inKeymap(press)
    const item = bindable ? this.boundTo(press) : undefined
    if (item === null) {
      this.#declined = key
      return false
    }
    if (item) {
      const done = 'style' in item && !item.id ? field.run(item.style) : perform(item, this.owner)
      // A Styler that declines gives its key back. A command's shortcut is never the browser's.
      if (done || (modified && item.id)) return true
    }
    const usesTab = field.options.tabKey !== 'off'
    if (modified) return usesTab && this.#toggleTab(press)
    if (key === 'Tab')
      return (
        usesTab && this.#capturesTab && !escaped && field.run(shiftKey ? mode.outdent : mode.indent)
      )
    if (key === 'Delete' && !shiftKey)
      return field.run(mode.deleteSelection, 'whole', deleteForward)
    if (key !== 'Enter' && key !== 'Backspace') return false
    const taken = this.edit(key)
    this.#declined = key
    return taken
  }

  up(): void {
    this.#declined = ''
    this.#shift = this.#plainPaste = false
  }

  blur(): void {
    this.#escaped = false
    this.up()
  }

  /** An on-screen keyboard sends these two as input, with no key that says so. */
  edit(key: 'Enter' | 'Backspace'): boolean {
    const { field } = this
    if (key === this.#declined) return false
    const before = field.read()
    if (key === 'Backspace' && field.removeOccupant()) return true
    const styler = this.#stylerFor(key)
    if (styler && field.runKey(styler, key === 'Enter' ? insert('\n') : deleteBackward)) {
      const { mode, state, options } = field
      const words = key === 'Enter' && mode.describe?.('enter', before, state, options.labels)
      if (words) field.speak(words)
      return true
    }
    // Even with nothing to delete it counts: the key before it may only have been taken back for now.
    if (key === 'Backspace' && !field.state.selectionEnd)
      field.dispatch({ change: [], selection: field.selection, origin: 'type', kind: 'backspace' })
    return false
  }

  /** A character is about to be typed. */
  type(character: string): boolean {
    const { state } = this.field
    const styler = this.pairing(character, state)
    const kind = state.selectionStart < state.selectionEnd ? 'whole' : 'type'
    return styler !== undefined && this.field.write(styler, kind, insert(character))
  }

  /** A dead key has typed a character into `before`, with no way to ask first. */
  typed(character: string, before: TextState): void {
    const { field } = this
    const pairing = this.pairing(character, before)
    if (!pairing) return
    const start = splitSelection(before)
    const plain = insert(character)(start)
    const next = field.memory.withParseCache(() => pairing(start))
    if (next === start) return
    const untouched = ({ left, selection, right }: StyleState): boolean =>
      left === plain.left && !selection && right === plain.right
    field.write((state) => (untouched(state) ? next : state), 'compose')
  }

  /** The Styler that may wrap, pair or line up what is typed, if that is one character. */
  pairing(character: string, { selectionStart, selectionEnd }: TextState): Styler | undefined {
    if (character.length !== 1) return undefined
    const { mode, options } = this.field
    if (selectionStart < selectionEnd) return mode.typeOver(character)
    const { autoPair, continueLists = true } = options
    return firstOf(
      continueLists ? mode.type(character, autoPair) : pipe(),
      autoPair ? mode.autoPair(character) : pipe(),
    )
  }

  #matches(chord: string, press: ChordEvent): boolean {
    return matchesChord(chord, press, this.isApple())
  }

  #inKeymap(press: ChordEvent): boolean {
    return this.owner.setup.keymap.some(([chord]) => this.#matches(chord, press))
  }

  #stylerFor(key: 'Enter' | 'Backspace'): Styler | undefined {
    const { mode, options } = this.field
    const { continueLists = true, autoPair } = options
    if (key === 'Backspace')
      return autoPair ? firstOf(mode.deletePair, mode.backspace) : mode.backspace
    const soft = this.#shift && !this.owner.sender.takesEnter
    return continueLists ? (soft ? mode.softBreak : mode.enter) : undefined
  }

  #toggleTab(press: ChordEvent): boolean {
    if (!this.#matches(this.isApple() ? 'Ctrl+Shift+M' : 'Ctrl+M', press)) return false
    this.#capturesTab = !this.#capturesTab
    const { field } = this
    field.announce(label(field.options.labels, this.#capturesTab ? 'tabCaptured' : 'tabReleased'))
    return true
  }
}
