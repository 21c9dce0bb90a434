import type { Field } from '@mdinput/field'

/** Returns true to keep the key from the keymap and the browser. */
export type KeyHandler = (event: KeyboardEvent) => boolean | void

/** What `editor.onKey` has been given. */
export class KeyHandlers {
  #handlers = new Set<{ handle: KeyHandler; isList: boolean; heard?: KeyboardEvent }>()

  constructor(private field: Field) {}

  /** That of an open list comes before all others. Returns the function that removes it. */
  add(handle: KeyHandler, isList = false): () => void {
    const handler = { handle, isList }
    this.#handlers.add(handler)
    return () => void this.#handlers.delete(handler)
  }

  /** Offers a key to the handlers of lists, or to the others. None hears it twice. */
  take(event: KeyboardEvent, lists: boolean): boolean {
    return [...this.#handlers].some((handler) => {
      if (handler.isList !== lists || handler.heard === event) return false
      handler.heard = event
      return this.field.contain('a key handler', () => handler.handle(event))
    })
  }
}
