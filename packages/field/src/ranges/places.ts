import { change, joinSelection, splitSelection, type Range, type Styler } from '@mdinput/text'
import type { Ranges } from './ranges'
import type { Tracked } from './tracked'

/** What a place shows while it waits. Such a place counts as content. */
export type Occupant = { widget: unknown; remove(): void }

/** Marks a range as a place, and holds the text that it had. */
class Held {
  constructor(
    readonly text: string,
    readonly occupant?: Occupant,
  ) {}
}

/** Where text will go that arrives later. What is typed at it goes after it. */
export type Place = Tracked<Held>

export const isPlace = (range: Tracked): range is Place => range.data instanceof Held

export const hold = (ranges: Ranges, text: string, range: Range, occupant?: Occupant): Place =>
  ranges.track(range, {
    data: new Held(text.slice(range.from, range.to), occupant),
    widget: occupant?.widget,
  })

/** In the order of the text. */
export const occupied = (ranges: Ranges): Place[] =>
  [...ranges.all]
    .filter(isPlace)
    .filter(({ data }) => data.occupant)
    .sort((a, b) => a.from - b.from)

/** A letter that no text is likely to have: the Hangul filler. */
const STAND_IN = '\u3164'

/**
 * A Styler that sees a letter at each of the places, so that an item which holds only a place is not
 * empty. `moved` is told where they have gone.
 */
export const withStandIns =
  (styler: Styler, places: readonly Range[], moved: (positions: number[]) => void): Styler =>
  (state, options) => {
    const { value, selectionStart, selectionEnd } = joinSelection(state)
    if (value.includes(STAND_IN)) return styler(state, options)
    const { text } = change(
      { text: value, from: 0, to: 0 },
      places.map(({ from }) => ({ from, to: from, insert: STAND_IN })),
    )
    const past = (at: number): number => at + places.filter(({ from }) => from <= at).length
    const given = splitSelection({
      value: text,
      selectionStart: past(selectionStart),
      selectionEnd: past(selectionEnd),
    })
    const next = styler(given, options)
    if (next === given) return state
    const all = joinSelection(next).value.matchAll(new RegExp(STAND_IN, 'g'))
    moved(Array.from(all, ({ index }, count) => index - count))
    const bare = (part: string): string => part.replaceAll(STAND_IN, '')
    return { left: bare(next.left), selection: bare(next.selection), right: bare(next.right) }
  }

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
    .filter((other) => isPlace(other) && from <= other.from && other.to <= to)
  const end = write(from, to)
  if (end === false) return false
  // Those that were held there later keep their order.
  for (const other of behind) Object.assign(other, { from: end, to: end })
  return true
}
