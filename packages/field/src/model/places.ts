import { endOf, type Change, type Mapping, type Range } from '@mdinput/core'

/** A range that follows the edits, for text that arrives later. What is typed at it goes after it. */
export type Place = Readonly<Range> & { release: () => void }

export class Places {
  /** Oldest first. */
  #held = new Set<Range>()

  hold({ from, to }: Range): Place {
    const place = { from, to, release: (): void => void this.#held.delete(place) }
    this.#held.add(place)
    return place
  }

  map(change: Change, mapping: Mapping): void {
    for (const place of this.#held) {
      // What has been typed over a place is not for the late text to replace.
      const edit = change.find((patch) => patch.from < place.to && endOf(patch) > place.from)
      const from = mapping.position(edit ? Math.min(edit.from, place.from) : place.from)
      place.to = edit ? from : Math.max(from, mapping.position(place.to))
      place.from = from
    }
  }

  /** Runs `write`, which fills a place up to `end`. Those held there after it stay behind its text. */
  fill(place: Place, end: number, write: () => boolean): boolean {
    const all = [...this.#held]
    const behind = all.slice(all.indexOf(place) + 1).filter(({ from }) => from === place.from)
    if (!write()) return false
    for (const other of behind) other.from = other.to = end
    return true
  }
}
