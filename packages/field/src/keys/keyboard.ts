import * as core from '@mdinput/core'
import type { ChordEvent, Styler, TextState } from '@mdinput/core'
import type { Editor } from '../model/editor'
import type { Field } from '../model/field'
import { label } from '../model/labels'
import type { BuiltIns, Item } from './command'
import { bindingsOf, type Binding, type Keymap } from './keymap'
import { perform, speakListItem } from './perform'

export type KeyPress = ChordEvent & { stopPropagation(): void }

type Owner = {
  readonly options: { keymap?: Keymap; language?: string }
  readonly field: Field
  readonly editor: Editor
  readonly sender: { readonly takesEnter: boolean; onKey(press: KeyPress): boolean }
}

/** Turns keys into Stylers and actions. Each method says whether it took the key. */
export class Keyboard {
  #items: readonly Item[] = []
  #interceptors = new Set<(press: KeyPress) => boolean>()
  #capturesTab = true
  #escaped = false
  #shift = false
  #plainPaste = false
  /** The key whose Styler declined on its way down, so that its input does not ask again. */
  #declined = ''

  constructor(
    private field: Field,
    readonly builtIns: BuiltIns,
    private isApple: () => boolean,
    private owner: Owner,
  ) {}

  /** The toolbar's items, whose shortcuts join the keymap. */
  get items(): readonly Item[] {
    return this.#items
  }

  get bindings(): Binding[] {
    return bindingsOf(this.owner.options, this.#items, this.builtIns, this.isApple())
  }

  /** True while the keys that ask for a plain paste, Mod+Shift+V, are down. */
  get plainPaste(): boolean {
    return this.#plainPaste
  }

  /** Returns the function that takes the items away again. */
  offer(items: readonly Item[]): () => void {
    this.#items = items
    return () => void (this.#items = [])
  }

  /** Gives a pop-up each key first; it returns true to keep one. Returns the function that ends that. */
  intercept(interceptor: (press: KeyPress) => boolean): () => void {
    this.#interceptors.add(interceptor)
    return () => void this.#interceptors.delete(interceptor)
  }

  /** What a key is bound to: null if that is the browser, and undefined if nothing. */
  boundTo(press: ChordEvent): Item | null | undefined {
    return this.bindings.find(([chord]) => this.#matches(chord, press))?.[1]
  }

  /** Whether a key is `chord`, and the app's keymap has no other use for it. */
  isFree(chord: string, press: ChordEvent): boolean {
    return this.#matches(chord, press) && !this.#inKeymap(press)
  }

  /** Whether an open pop-up spends a key. */
  intercepts(press: KeyPress): boolean {
    return [...this.#interceptors].some((intercept) => intercept(press))
  }

  /** Notes an Escape, which lets the next Tab leave. True if the text would have kept that Tab. */
  escape(): boolean {
    const { field } = this
    const frees = !this.#escaped && this.#capturesTab && field.options.tabKey !== 'off'
    this.#escaped = true
    return frees && (field.applies(core.indent) || field.applies(core.outdent))
  }

  /** A key goes down. One that an input method has `claimed` is only noted. */
  down(press: KeyPress, claimed: boolean): boolean {
    const { field } = this
    const { key, shiftKey, ctrlKey, metaKey, altKey } = press
    const escaped = this.#escaped
    if (key !== 'Shift') this.#escaped = key === 'Escape'
    this.#declined = ''
    // An on-screen keyboard holds Shift by itself at the start of a sentence.
    this.#shift = shiftKey && !claimed
    this.#plainPaste = shiftKey && (ctrlKey || metaKey)
    if (claimed) return false
    if (this.intercepts(press)) return true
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
        usesTab && this.#capturesTab && !escaped && field.run(shiftKey ? core.outdent : core.indent)
      )
    if (key === 'Delete' && !shiftKey) return field.run(core.deleteSelection)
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
    if (field.run(this.#stylerFor(key))) {
      if (key === 'Enter' && !field.language) speakListItem(field, before)
      return true
    }
    // Even with nothing to delete it counts: the key before it may only have been taken back for now.
    if (key === 'Backspace' && !field.state.selectionEnd)
      field.dispatch({ change: [], selection: [0, 0], origin: 'type', kind: 'backspace' })
    return false
  }

  /** A character is about to be typed. */
  type(character: string): boolean {
    const { state } = this.field
    const styler = this.pairing(character, state)
    const kind = state.selectionStart < state.selectionEnd ? 'whole' : 'type'
    return styler !== undefined && this.field.run(styler, kind)
  }

  /** A dead key has typed a character into `before`, with no way to ask first. */
  typed(character: string, before: TextState): void {
    const { field } = this
    const pairing = this.pairing(character, before)
    if (!pairing) return
    const start = core.splitSelection(before)
    const plain = core.insert(character)(start)
    const next = field.memory.lend(() => pairing(start, field.options as core.StyleOptions))
    if (next === start) return
    const untouched = ({ left, selection, right }: core.StyleState): boolean =>
      left === plain.left && !selection && right === plain.right
    field.run((state) => (untouched(state) ? next : state), 'compose')
  }

  /** The Styler that may wrap or pair what is typed, if that is one character. */
  pairing(character: string, { selectionStart, selectionEnd }: TextState): Styler | undefined {
    if (character.length !== 1) return undefined
    if (selectionStart < selectionEnd) return core.typeOver(character)
    return this.field.options.autoPair ? core.autoPair(character) : undefined
  }

  #matches(chord: string, press: ChordEvent): boolean {
    return core.matchesChord(chord, press, this.isApple())
  }

  #inKeymap(press: ChordEvent): boolean {
    return Object.keys(this.owner.options.keymap ?? {}).some((chord) => this.#matches(chord, press))
  }

  #stylerFor(key: 'Enter' | 'Backspace'): Styler {
    const { continueLists = true, autoPair } = this.field.options
    if (key === 'Backspace')
      return autoPair ? core.firstOf(core.deletePair, core.backspace) : core.backspace
    const soft = this.#shift && !this.owner.sender.takesEnter
    return continueLists ? (soft ? core.softBreak : core.enter) : core.pipe()
  }

  #toggleTab(press: KeyPress): boolean {
    if (!this.#matches(this.isApple() ? 'Ctrl+Shift+M' : 'Ctrl+M', press)) return false
    this.#capturesTab = !this.#capturesTab
    const { field } = this
    field.announce(label(field.options.labels, this.#capturesTab ? 'tabCaptured' : 'tabReleased'))
    return true
  }
}
