import type { Range } from '@mdinput/text'
import type { Ranges } from './ranges'
import type { Tracked } from './tracked'

/** Marks a range as a place, and holds the text that it had. */
class Held {
  constructor(readonly text: string) {}
}

/** Where text will go that arrives later. What is typed at it goes after it. */
export type Place = Tracked<Held>

export const hold = (ranges: Ranges, text: string, { from, to }: Range): Place =>
  ranges.track({ from, to }, { data: new Held(text.slice(from, to)) })

/** Has `write` fill a place. It gives the end of the new text, or false if it wrote none. */
export function fill(
  ranges: Ranges,
  text: string,
  place: Place,
  write: (from: number, to: number) => number | false,
): boolean {
  if (!ranges.all.has(place)) return false
  const { from } = place
  // What has been typed over a place is not for the late text to replace.
  const to = text.slice(from, place.to) === place.data.text ? place.to : from
  const all = [...ranges.all]
  const behind = all
    .slice(all.indexOf(place) + 1)
    .filter((other) => other.data instanceof Held && from <= other.from && other.to <= to)
  const end = write(from, to)
  if (end === false) return false
  // Those that were held there later keep their order.
  for (const other of behind) Object.assign(other, { from: end, to: end })
  return true
}
