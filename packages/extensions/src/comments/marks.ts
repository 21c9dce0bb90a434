import type { EditorHandle, EditorUpdate, TrackedRange } from 'mdinput'
import { anchorAt, findAnchor, type CommentAnchor } from './anchor'

/** The least that a thread has. The rest is the app's own. */
export type CommentThread = {
  /** Unique among the field's threads. */
  id: string
  /** From `onCreate`, `onAnchorsChange` or `anchorAt`. */
  anchor: CommentAnchor
}

type Listeners = {
  onAnchorsChange?(anchors: Record<string, CommentAnchor>): void
  onLost?(ids: string[]): void
}

type Mark = {
  /** The app's latest. */
  given: CommentAnchor
  /** The last that was made of its range. */
  anchor: CommentAnchor
  range?: TrackedRange
}

/** In milliseconds. Anchors are made again, and lost ones looked for, once the text has rested this long. */
const PAUSE = 500

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b)

/** Keeps each thread's range on its text, and the app's anchors up to date. */
export class Marks {
  #marks = new Map<string, Mark>()
  #lost: string[] = []
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    private editor: EditorHandle,
    private listeners: { readonly current: Listeners },
    /** Hears that a range has come or gone with no edit. */
    private redraw: () => void,
  ) {}

  rangeOf(id: string | undefined): TrackedRange | undefined {
    const range = this.#marks.get(id!)?.range
    return range?.isDeleted ? undefined : range
  }

  /** The threads that have a range, in the order of the text. */
  get found(): { id: string; from: number; to: number }[] {
    return [...this.#marks]
      .flatMap(([id, { range }]) =>
        range && !range.isDeleted ? { id, from: range.from, to: range.to } : [],
      )
      .sort((a, b) => a.from - b.from)
  }

  /** The shortest of the threads at a position. */
  at(position: number): string | undefined {
    let [shortest, length]: [string | undefined, number] = [undefined, Infinity]
    for (const [id, { range }] of this.#marks)
      if (
        range &&
        !range.isDeleted &&
        range.from <= position &&
        position <= range.to &&
        range.to - range.from <= length
      )
        [shortest, length] = [id, range.to - range.from]
    return shortest
  }

  setThreads(threads: readonly CommentThread[]): void {
    const old = this.#marks
    this.#marks = new Map()
    let hasChanged = old.size !== threads.length
    for (const { id, anchor } of threads) {
      const mark = old.get(id) ?? this.#marks.get(id) ?? { given: anchor, anchor }
      // The app's copy may lag behind the text, so a range that is there outranks it.
      const isNew = !old.has(id) || (!isSame(mark.given, anchor) && !mark.range)
      this.#marks.set(id, Object.assign(mark, { given: anchor }, isNew && { anchor }))
      old.delete(id)
      if (isNew) this.#find(mark)
      hasChanged ||= isNew
    }
    for (const { range } of old.values()) range?.release()
    if (!hasChanged) return
    this.redraw()
    this.#settleSoon()
  }

  follow({ changes, origin }: EditorUpdate): void {
    if (!changes[0]) return
    const { value } = this.editor.state
    const isSmall = changes.length === 1 && changes[0].removed.length <= 1
    // A new value may be another document, and comparing the two would keep a mark on stray letters.
    if (origin === 'parent')
      for (const mark of this.#marks.values()) {
        const { range } = mark
        if (
          range &&
          (isSmall || value.slice(range.from, range.to) === mark.anchor.quote) &&
          !range.isDeleted
        )
          continue
        range?.release()
        mark.range = undefined
        this.#find(mark)
      }
    this.#settleSoon()
  }

  /** Tells the app of the anchors that have changed, and of the threads that are lost. */
  settle(): void {
    clearTimeout(this.#timer)
    const { value } = this.editor.state
    const anchors: [string, CommentAnchor][] = []
    for (const [id, mark] of this.#marks) {
      // It may have been cut and pasted, or the text may have arrived after its threads.
      if (!this.rangeOf(id) && this.#find(mark)) this.redraw()
      const range = this.rangeOf(id)
      if (!range || range.from === range.to) continue
      const anchor = anchorAt(value, range.from, range.to)
      if (!isSame(anchor, mark.anchor)) anchors.push([id, (mark.anchor = anchor)])
    }
    const lost = [...this.#marks.keys()].filter((id) => !this.rangeOf(id))
    if (anchors[0]) this.listeners.current.onAnchorsChange?.(Object.fromEntries(anchors))
    if (!isSame(lost, this.#lost)) this.listeners.current.onLost?.((this.#lost = lost))
  }

  clear(): void {
    this.setThreads([])
    clearTimeout(this.#timer)
  }

  #settleSoon(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.settle(), PAUSE)
  }

  #find(mark: Mark): boolean {
    const found = findAnchor(this.editor.state.value, mark.anchor)
    if (!found) return false
    mark.range?.release()
    mark.range = this.editor.track(found.from, found.to, { className: 'md-commented' })
    return true
  }
}
