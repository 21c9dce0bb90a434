import { withLineFeeds } from '@mdinput/text'
import { fill, type Place } from '../ranges/places'
import type { Field } from './field'

/** Edits that are made over time, and undone as one step. */
export type EditGroup = {
  /**
   * Like the editor's own, with positions in the current text. During a composition the edit waits, and
   * keeps its place and order. False if `readOnly` or `maxLength` refuses it at once.
   */
  replaceRange(from: number, to: number, text: string): boolean
  /** Closes the group. It takes no edits after that. */
  end(): void
}

export function createGroup(field: Field): EditGroup {
  const waiting: { place: Place; text: string }[] = []
  let ended = false

  async function writeWaiting(): Promise<void> {
    do await field.surface.afterComposition()
    while (field.surface.composing)
    for (const { place, text } of waiting.splice(0)) {
      const write = (from: number, to: number): number | false =>
        field.replace(from, to, text, group) && from + withLineFeeds(text).length
      fill(field.ranges, field.read().value, place, write)
      place.release()
    }
  }

  const group: EditGroup = {
    replaceRange(from, to, text) {
      if (ended)
        throw new TypeError('mdinput: this group has ended. Start one with editor.group().')
      if (field.locked || !(field.surface.composing || waiting.length))
        return !field.locked && field.replace(from, to, text, group)
      const place = field.hold({ from, to })
      // A stream may rewrite one range again and again, and then only its last text counts.
      const same = waiting.findIndex(
        (other) => from < to && other.place.from === place.from && other.place.to === place.to,
      )
      if (same >= 0) waiting.splice(same, 1, { place, text })[0]!.place.release()
      else if (waiting.push({ place, text }) === 1) void writeWaiting()
      return true
    },
    end: () => void (ended = true),
  }
  return group
}
