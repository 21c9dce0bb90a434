import type { EditorHandle, EditorUpdate } from 'mdinput'
import { listen } from '../shared/listen'
import { DamagedError, fingerprintOf, type Draft, type DraftList } from './draft-list'
import { label } from './labels'

/** What the writer has to be told or asked. */
export type Notice = { offer?: Draft; problem?: 'draftFailed' | 'draftDamaged' }

/** In milliseconds: a draft is saved after a pause, and at the latest this long after an edit. */
const [PAUSE, LONGEST_WAIT] = [300, 2000]

/** A small change by the app, this soon after a key, is a correction of that key. */
const CORRECTION = { milliseconds: 100, characters: 20 }

/** Fields of one page get no `storage` event from each other. */
const running = new Set<Keeper>()

const newId = (): string => Math.random().toString(36).slice(2)

/** Keeps one field's unsent text under one key. */
export class Keeper {
  #id = newId()
  /** The fingerprint of the app's value, which the writer began from. */
  #base: string
  /** The text as the writer last left it, until it is sent or cleared. */
  #unsent?: string
  #sent?: string
  /** A value that the app has just set. It is acted on a moment later, as a new key may come with it. */
  #appText?: string
  /** The stored draft that the writer is going on with. */
  #continued?: Draft
  #editedAt = 0
  #dueAt = Infinity
  #timer?: ReturnType<typeof setTimeout>
  #isRestoring = false
  #notice: Notice = {}
  #stops: (() => void)[]

  constructor(
    private editor: EditorHandle,
    readonly list: DraftList,
    private show: (notice: Notice) => void,
    /** Whether the field had another key before. The app may then have restored a history of its own. */
    private isLater: boolean,
  ) {
    this.#base = fingerprintOf(editor.state.value)
    const view = editor.element?.ownerDocument.defaultView ?? window
    this.#stops = [
      editor.subscribe((update) => this.#follow(update)),
      editor.onSend((text) => this.#clear(text)),
      listen(view, ['pagehide', 'visibilitychange'], () => this.#flush()),
      listen(view, ['storage'], ({ key }: StorageEvent) => key === list.name && this.#repair()),
    ]
    running.add(this)
    // Once the field has taken the value of this render.
    queueMicrotask(() => running.has(this) && this.#takeAppText(true))
  }

  /** `isSwitch` says that the app has gone on to another key, whose text the field may have by now. */
  stop(isSwitch: boolean): void {
    if (isSwitch) this.#appText = undefined
    running.delete(this)
    // By now the history may be that of the next text, so a draft that is up to date is left as it is.
    if (!isSwitch || this.#dueAt < Infinity) this.#flush()
    clearTimeout(this.#timer)
    for (const stop of this.#stops) stop()
  }

  /** Puts in the draft that is on offer, as a step that undo takes back. */
  accept(): void {
    const { editor } = this
    const draft = this.#notice.offer!
    if (!editor.replaceRange(0, editor.state.value.length, draft.text)) return
    this.#continued = draft
    this.#tell({ offer: undefined })
  }

  discard(): void {
    const { id, time } = this.#notice.offer!
    this.#tell({ offer: undefined })
    this.#write((draft) => draft.id === id && draft.time === time)
  }

  #follow({ changes, origin }: EditorUpdate): void {
    if (!changes[0] || origin === 'peer' || this.#isRestoring) return
    const text = this.editor.state.value
    const now = Date.now()
    clearTimeout(this.#timer)
    if (origin === 'parent' && !this.#isStillWriters(text, changes)) {
      this.#appText = text
      this.#timer = setTimeout(() => this.#flush())
      return
    }
    if (this.#appText !== undefined) this.#takeAppText(false)
    this.#unsent = text
    this.#editedAt = now
    this.#dueAt = Math.min(this.#dueAt, now + LONGEST_WAIT)
    this.#timer = setTimeout(() => this.#flush(), Math.min(PAUSE, this.#dueAt - now))
  }

  /** Whether the app has only corrected the text, added to it, or put it back after a send that failed. */
  #isStillWriters(text: string, changes: EditorUpdate['changes']): boolean {
    if (!text || !this.#unsent) return Boolean(text) && text === this.#sent
    const size = changes.reduce((sum, each) => sum + each.removed.length + each.inserted.length, 0)
    const isSoon = Date.now() - this.#editedAt < CORRECTION.milliseconds
    return text.includes(this.#unsent) || (isSoon && size <= CORRECTION.characters)
  }

  #flush(): void {
    clearTimeout(this.#timer)
    this.#dueAt = Infinity
    if (this.#appText !== undefined) this.#takeAppText(running.has(this))
    else if (this.#unsent !== undefined) this.#save()
  }

  /** An empty value, or the one that the writer began from, clears the draft. Any other sets it aside. */
  #takeAppText(mayOpen: boolean): void {
    const text = this.#appText
    const isCleared = text === '' || (text !== undefined && fingerprintOf(text) === this.#base)
    if (text !== undefined) {
      if (this.#unsent !== undefined) this.#save(isCleared)
      this.#id = newId()
      this.#base = fingerprintOf(text)
      this.#appText = this.#unsent = this.#continued = undefined
    }
    if (mayOpen && !(isCleared && this.#editedAt)) this.#open()
  }

  /** Restores the stored draft if the app's value is still the one that it began from, and asks if not. */
  #open(): void {
    const { editor, list } = this
    let draft: Draft | undefined
    try {
      const drafts = list.read()
      const { ownId } = list
      draft = drafts.find(({ id }) => id === ownId) ?? drafts[0]
    } catch (error) {
      return this.#tell({ problem: error instanceof DamagedError ? 'draftDamaged' : 'draftFailed' })
    }
    const { value } = editor.state
    const isShown = draft?.text === value
    const fits = draft?.base === this.#base && !this.#unsent && !editor.isReadOnly
    this.#tell({ offer: isShown || fits ? undefined : draft })
    if (!draft || !(isShown || fits)) return
    // Then the browser or a snapshot has put the text back, and it is not the app's own value.
    if (isShown && editor.canUndo) this.#base = draft.base
    if (!(isShown && this.isLater && editor.canUndo)) this.#restore(draft)
    // A shared text is not for one writer to put back.
    if (editor.state.value !== draft.text) return
    this.#continued = draft
    this.#unsent = draft.text
    this.#editedAt = 1
    if (!isShown) editor.announce(label(editor, 'draftRestored'))
  }

  #restore({ text, history }: Draft): void {
    const { editor } = this
    this.#isRestoring = true
    try {
      editor.restore({ ...history!, text })
    } catch {
      // Its history is missing or damaged, and the text is what matters.
      editor.replaceRange(0, editor.state.value.length, text)
    } finally {
      this.#isRestoring = false
    }
  }

  #clear(sent: string): void {
    clearTimeout(this.#timer)
    this.#unsent = this.#sent = sent
    this.#save(true)
    this.#unsent = undefined
    this.#base = fingerprintOf(sent)
  }

  /** A blank text is no draft, and neither is the app's own value. */
  #isWorthKeeping(text: string): boolean {
    return text.trim() !== '' && fingerprintOf(text) !== this.#base
  }

  #save(isCleared = false): void {
    const text = this.#unsent!
    const isOutdated = (draft: Draft): boolean =>
      draft.id === this.#id ||
      draft.text === text ||
      (draft.id === this.#continued?.id && draft.time === this.#continued.time)
    if (isCleared || !this.#isWorthKeeping(text)) return this.#write(isOutdated)
    const { text: shown, ...history } = this.editor.snapshot()
    const own = { id: this.#id, time: Date.now(), base: this.#base, text }
    this.#write(isOutdated, shown === text ? { ...own, history } : own)
  }

  #write(isOutdated: (draft: Draft) => boolean, own?: Draft): void {
    try {
      this.list.update(isOutdated, own)
      this.#tell({ problem: undefined })
    } catch {
      return this.#tell({ problem: own && 'draftFailed' })
    }
    for (const other of running)
      if (other !== this && other.list.name === this.list.name) other.#repair()
  }

  /** Another tab may have written over this one's draft, or gone on from it. */
  #repair(): void {
    const text = this.#unsent
    if (!text || !this.#isWorthKeeping(text)) return
    try {
      if (!this.list.read().some((draft) => draft.text === text)) this.#save()
    } catch {
      // The next save tells the writer.
    }
  }

  #tell(news: Notice): void {
    const old = this.#notice
    const notice = { ...old, ...news }
    if (notice.offer === old.offer && notice.problem === old.problem) return
    this.#notice = notice
    if (running.has(this)) this.show(notice)
  }
}
