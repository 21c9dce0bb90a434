import type { ColouredText } from '@mdinput/highlight'
import { clustersOf, growthOf, type Change } from '@mdinput/text'
import { Chunk, cut } from './chunk'

export type ChunkPosition = { chunk: Chunk; index: number; from: number }
type Paint = (from: number, to: number, upTo: number, chunk: Chunk) => ColouredText[]

/** The overlay's text as a run of chunks: which holds what, and how far down each one lies. */
export class Sheet {
  chunks: Chunk[]

  constructor(
    readonly element: HTMLElement,
    public text: string,
  ) {
    this.chunks = cut(text).map((part) => new Chunk(part))
    element.replaceChildren(...this.chunks.map((chunk) => chunk.element))
  }

  placeOf(position: number): ChunkPosition {
    let [index, from] = [0, 0]
    for (const chunk of this.chunks) {
      if (position < from + chunk.length || index === this.chunks.length - 1)
        return { chunk, index, from }
      from += chunk.length
      index++
    }
    throw new RangeError('mdinput: the overlay has no chunks.')
  }

  /** Follows a change. Gives the chunks that took its patches, or nothing if any were cut anew. */
  edit(text: string, change: Change): ChunkPosition[] | undefined {
    this.text = text
    const inOneChunk = (from: number, to: number): boolean =>
      this.placeOf(from).chunk === this.placeOf(to).chunk
    let shift = 0
    const places = clustersOf(change, inOneChunk).map(({ from, to, patches }) => {
      const growth = patches.reduce((sum, patch) => sum + growthOf(patch), 0)
      const place = this.#replace(from + shift, to + shift, growth)
      shift += growth
      return place
    })
    return places.every((place) => place !== undefined) ? places : undefined
  }

  /** Gives the chunks from `from` to `to` their new text. Those before have theirs already. */
  #replace(from: number, to: number, growth: number): ChunkPosition | undefined {
    const { text } = this
    const first = this.placeOf(from)
    const last = this.placeOf(to)
    const end = last.from + last.chunk.length + growth
    const parts = cut(text.slice(first.from, end))
    const [only = ''] = parts
    if (parts.length === 1 && first.chunk === last.chunk) {
      first.chunk.count(only)
      if (!first.chunk.drawn) first.chunk.hide(only)
      return first
    }
    const added = parts.map((part) => new Chunk(part))
    first.chunk.element.before(...added.map((chunk) => chunk.element))
    for (const gone of this.chunks.splice(first.index, last.index - first.index + 1, ...added))
      gone.element.remove()
    return undefined
  }

  /** Lays out, in one go, the chunks of unknown height from `start` until `enough` says stop. */
  measure(start: number, enough: (chunk: Chunk, index: number) => boolean): void {
    const unknown: Chunk[] = []
    for (let index = start, chunk; (chunk = this.chunks[index]); index++) {
      if (chunk.height === undefined) unknown.push(chunk)
      if (enough(chunk, index)) break
    }
    for (const chunk of unknown) chunk.element.hidden = false
    for (const chunk of unknown) chunk.measure()
    for (const chunk of unknown) chunk.element.hidden = !chunk.drawn
  }

  /** The chunks that reach into a stretch of the height. None is shorter than its lines. */
  between(top: number, bottom: number, lineHeight: number): [first: number, last: number] {
    let [first, last, y] = [0, 0, 0]
    for (const chunk of this.chunks) {
      if (chunk.height === undefined) {
        let reach = y
        const guess = ({ height, lineBreaks, length }: Chunk): number =>
          height ?? Math.max(lineBreaks, length / 100) * lineHeight
        this.measure(last, (next) => (reach += guess(next)) >= bottom)
      }
      y += chunk.height ?? 0
      if (y >= bottom || last === this.chunks.length - 1) break
      if (y <= top) first++
      last++
    }
    return [first, last]
  }

  /** The height and the lines above a chunk. */
  above(index: number): { height: number; lines: number } {
    const sum = { height: 0, lines: 0 }
    for (const chunk of this.chunks.slice(0, index)) {
      sum.height += chunk.height ?? 0
      sum.lines += chunk.lineBreaks
    }
    return sum
  }

  /** Draws the chunks from `first` to `last`, and hides the rest. */
  show(first: number, last: number, paint: Paint, again: boolean): void {
    let upTo = 0
    for (const chunk of this.chunks.slice(0, last + 1)) upTo += chunk.length
    let from = 0
    this.chunks.forEach((chunk, index) => {
      const to = from + chunk.length
      if (index < first || index > last) {
        if (chunk.drawn) chunk.hide(this.text.slice(from, to))
      } else if (again || !chunk.drawn) {
        chunk.draw(paint(from, to, upTo, chunk), index === this.chunks.length - 1)
      }
      from = to
    })
  }
}
