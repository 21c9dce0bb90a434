import type { EditorUpdate, Field, TrackedRange } from '@mdinput/field'
import { findMatches, lastWhere, replaceAll, replaceMatch } from '@mdinput/text'
import type { FindOptions, Styler } from '@mdinput/text'
import type { Host } from '@mdinput/ui'

export type Query = Required<FindOptions> & { text: string }

/** How long typing in the field has to pause before the text is searched again, in milliseconds. */
const PAUSE = 200

/** The matches of a query, kept marked as the text changes. The current one is the selection. */
export class Search {
  query: Query = { text: '', matchCase: false, wholeWord: false }
  /** Set while the matches have only followed an edit, and may lack new ones. */
  #timer?: ReturnType<typeof setTimeout>
  #current?: TrackedRange
  matches: readonly TrackedRange[] = []

  constructor(
    private host: Host,
    private render: () => void,
  ) {}

  private get field(): Field {
    return this.host.field
  }

  /** The index of the selected match, or -1. */
  get current(): number {
    const { selectionStart, selectionEnd } = this.field.state
    const index = this.#firstFrom(selectionStart)
    const match = this.matches[index]
    return match?.from === selectionStart && match.to === selectionEnd ? index : -1
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const stop = this.host.editor.subscribe(this.#edit)
    this.#refresh()
    return () => {
      stop()
      clearTimeout(this.#timer)
      this.#mark([])
      this.markCurrent()
    }
  }

  /** Searches anew, and selects the nearest match from the selection on. */
  set(change: Partial<Query>): void {
    this.query = { ...this.query, ...change }
    this.#refresh()
    this.#select(this.#firstFrom(this.field.read().selectionStart))
  }

  step(direction: 1 | -1): void {
    if (this.#timer) this.#refresh()
    const index = this.#firstFrom(this.field.read().selectionStart)
    this.#select(direction < 0 ? index - 1 : this.current < 0 ? index : index + 1)
  }

  /** Replaces the current match and selects the next. With none selected, it only goes to one. */
  replace(replacement: string): void {
    if (this.#timer) this.#refresh()
    this.field.read()
    if (this.current < 0) return this.step(1)
    const { field, query } = this
    const { formatted } = field.mode
    if (!formatted) this.#run(replaceMatch(query.text, replacement, query))
    else this.#run(formatted.replaceMatches([this.matches[this.current]!], replacement))
    this.#refresh()
    if (formatted) this.#select(this.#firstFrom(field.state.selectionEnd))
  }

  /** Gives the number of matches replaced. */
  replaceAll(replacement: string): number {
    if (this.#timer) this.#refresh()
    const { field, query, matches } = this
    const before = field.state.value
    this.#run(
      field.mode.formatted?.replaceMatches(matches, replacement) ??
        replaceAll(query.text, replacement, query),
    )
    this.#refresh()
    return field.state.value === before ? 0 : matches.length
  }

  markCurrent(): void {
    const match = this.matches[this.current]
    const { editor, field } = this.host
    this.#current?.release()
    this.#current = match && editor.track(match.from, match.to, { className: 'md-match-current' })
    field.ranges.flush()
  }

  /** It is about the whole text, so any other caret goes. */
  #run(styler: Styler): void {
    const { field } = this
    if (field.selection[1]) field.select(...field.selection[0]!)
    field.run(styler)
  }

  #mark(found: readonly { from: number; to: number }[]): void {
    const { editor, field } = this.host
    for (const match of this.matches) match.release()
    this.matches = found.map(({ from, to }) => editor.track(from, to, { className: 'md-match' }))
    field.ranges.flush()
  }

  #firstFrom(position: number): number {
    return lastWhere(this.matches.length, (at) => this.matches[at]!.from < position) + 1
  }

  #select(index: number): void {
    const match = this.matches.at(index % this.matches.length)
    if (match) this.field.select(match.from, match.to)
  }

  #refresh = (): void => {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const { mode, memory, state } = this.field
    const find = mode.formatted?.find ?? findMatches
    this.#mark(memory.withParseCache(() => find(state.value, this.query.text, this.query)))
    this.render()
  }

  #edit = ({ changes, origin }: EditorUpdate): void => {
    if (!changes[0]) return
    for (const match of this.matches) if (match.isDeleted) match.release()
    this.matches = this.matches.filter(({ isDeleted }) => !isDeleted)
    // Peers may never pause.
    if (!this.query.text || (origin === 'peer' && this.#timer)) return
    clearTimeout(this.#timer)
    this.#timer = setTimeout(this.#refresh, PAUSE)
  }
}
