/** The part of `localStorage` that drafts need. Its methods are synchronous, so that a closing page can still save. */
export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

export type Draft = {
  /** Tells the drafts of several tabs apart. */
  id: string
  time: number
  /** The fingerprint of the app's value when the writer began. */
  base: string
  text: string
  /** The rest of the editor's snapshot. */
  history?: { version: number }
}

const VERSION = 1

/** Tells two texts apart without keeping either. It is FNV-1a, and stored data depends on it. */
export function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return `${text.length}:${(hash >>> 0).toString(36)}`
}

export class DamagedError extends Error {}

const isDraft = (draft: Partial<Draft> | null): boolean =>
  [draft?.id, draft?.base, draft?.text].every((each) => typeof each === 'string') &&
  Number.isFinite(new Date(draft!.time!).getTime())

/** The drafts under one key, stored as `{ version: 1, drafts }` with the newest first. */
export class DraftList {
  readonly name: string

  constructor(
    key: string,
    private given?: DraftStorage,
  ) {
    this.name = `mdinput-draft:${key}`
  }

  /** Reading the global throws where a browser blocks it. */
  get #storage(): DraftStorage {
    return this.given ?? localStorage
  }

  /** The id of the draft that this tab last wrote. It outlasts a reload. */
  get ownId(): string | null {
    try {
      return sessionStorage.getItem(`${this.name}:own`)
    } catch {
      return null
    }
  }

  read(): Draft[] {
    const json = this.#storage.getItem(this.name)
    if (json == null) return []
    let stored: { version?: number; drafts?: Draft[] } | undefined
    try {
      stored = JSON.parse(json)
    } catch {
      throw new DamagedError()
    }
    // It is left as it is, for the release that wrote it.
    if (stored && stored.version! > VERSION) throw new RangeError('A newer release wrote it.')
    const drafts = stored?.version === VERSION && stored.drafts
    if (!Array.isArray(drafts) || !drafts.every(isDraft)) throw new DamagedError()
    return drafts
  }

  /** Removes the drafts that are `outdated`, and puts `own` first. */
  update(outdated: (draft: Draft) => boolean, own?: Draft): void {
    const others = this.#readSound().filter((draft) => !outdated(draft))
    const write = (drafts: Draft[]): void =>
      drafts[0]
        ? this.#storage.setItem(this.name, JSON.stringify({ version: VERSION, drafts }))
        : this.#storage.removeItem(this.name)
    if (!own) return write(others)
    try {
      write([own, ...others])
    } catch {
      // There may still be room for the text alone.
      write([{ ...own, history: undefined }, ...others])
    }
    try {
      sessionStorage.setItem(`${this.name}:own`, own.id)
    } catch {
      // A reload then opens the newest draft, whichever tab wrote it.
    }
  }

  #readSound(): Draft[] {
    try {
      return this.read()
    } catch (error) {
      if (error instanceof DamagedError) return []
      throw error
    }
  }
}
