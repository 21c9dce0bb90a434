import { mapPosition, type Patch } from '@mdinput/core'
import type { Field } from './field'
import { listen } from './listen'

/** A position that follows the writer's edits, for text that arrives later. */
export type Place = { at: number; release: () => void }

export const hold = (field: Field, position: number): Place => {
  const follow = (patch: Patch): void => void (place.at = mapPosition(place.at, patch))
  const place: Place = { at: position, release: () => field.watchers.delete(follow) }
  field.watchers.add(follow)
  return place
}

/** Waits until nothing is being composed, since a write would break the composition. */
export const afterComposition = async (field: Field): Promise<void> => {
  while (field.composing && field.textarea) {
    const { textarea } = field
    await new Promise((resolve) => {
      const done = (): void => {
        stop()
        // Firefox has one more input event to send.
        setTimeout(resolve)
      }
      const stop = listen(textarea, { compositionend: done, blur: done })
    })
  }
}
