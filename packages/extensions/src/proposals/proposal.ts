import type { EditorHandle, TrackedRange } from 'mdinput'
import { isAbort, readText, type TextSource } from '../shared/text-source'
import { label } from './labels'
import { rewriteTo } from './rewrite'

/** What `propose` returns. */
export type Proposal = {
  /** Applies it, as one undo step. False if it is still arriving, has failed, is out of date or is gone. */
  accept(): boolean
  /** Takes it away, and closes its stream. */
  reject(): void
  /** Resolves once the text is complete (true), or never will be (false). */
  readonly ready: Promise<boolean>
}

export type Status = 'arriving' | 'ready' | 'outdated' | 'failed'

/** In milliseconds. A stream is compared with the old text no more often than this. */
const REDRAW = 50

let lastId = 0

/** The proposals of one field, as a store for `useSyncExternalStore`. */
export class ProposalList {
  all: readonly OpenProposal[] = []
  #listeners = new Set<() => void>()

  constructor(readonly editor: EditorHandle) {}

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  set(all = [...this.all]): void {
    this.all = all
    for (const listener of this.#listeners) listener()
  }
}

export class OpenProposal {
  readonly id = ++lastId
  readonly old: string
  readonly range: TrackedRange
  readonly ready: Promise<boolean>
  text = ''
  #progress: Exclude<Status, 'outdated'> = 'arriving'
  #request = new AbortController()
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    private list: ProposalList,
    { from, to }: { from: number; to: number },
    source: TextSource | PromiseLike<TextSource>,
  ) {
    const { editor } = list
    this.range = editor.track(from, to, { className: 'md-proposed' })
    this.old = editor.state.value.slice(this.range.from, this.range.to)
    if (typeof source === 'string') this.#progress = 'ready'
    const { signal } = this.#request
    const rejected = new Promise<false>((end) => signal.addEventListener('abort', () => end(false)))
    this.ready = Promise.race([this.#read(source), rejected])
    list.set([...list.all, this])
  }

  /** Undoing the writer's change makes an outdated one good again. */
  get status(): Status {
    const { from, to, isDeleted } = this.range
    const isOutdated = isDeleted || this.list.editor.state.value.slice(from, to) !== this.old
    return isOutdated && this.#progress !== 'failed' ? 'outdated' : this.#progress
  }

  accept = (): boolean => {
    const { editor } = this.list
    if (this.status !== 'ready' || this.#request.signal.aborted) return false
    const { from, to } = this.range
    if (this.text !== this.old && !editor.runAt(from, to, rewriteTo(this.text))) return false
    this.reject()
    editor.speak(label(editor, 'proposalAccepted'))
    return true
  }

  reject = (): void => {
    clearTimeout(this.#timer)
    this.#request.abort()
    this.range.release()
    this.list.set(this.list.all.filter((each) => each !== this))
  }

  async #read(source: TextSource | PromiseLike<TextSource>): Promise<boolean> {
    const { signal } = this.#request
    try {
      await readText(source, signal, (text) => {
        this.text = text
        if (this.#progress !== 'arriving') return
        this.#timer ??= setTimeout(() => ((this.#timer = undefined), this.list.set()), REDRAW)
      })
      this.#progress = 'ready'
    } catch (error) {
      this.#progress = 'failed'
      if (isAbort(error)) this.reject()
      else if (!signal.aborted) console.error(error)
    }
    if (signal.aborted) return false
    this.list.set()
    return this.#progress === 'ready'
  }
}
