import type { Range } from './edit'

type Segment = { segment: string; index: number }
type Segments = Iterable<Segment> & { containing(at: number): Segment | undefined }

const segmenters: { word?: Intl.Segmenter; grapheme?: Intl.Segmenter } = {}

/** Near enough, for a browser without `Intl.Segmenter`. */
const ROUGHLY = {
  word: /[\p{L}\p{N}\p{M}_]+(?:['’][\p{L}\p{M}]+)*|[^]/gu,
  grapheme: /\p{RI}{2}|[^](?:[\p{M}\p{EMod}]|\u200d[^])*/gu,
}

const segment = (granularity: 'word' | 'grapheme', text: string): Segments => {
  if (Intl.Segmenter)
    return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(
      text,
    )
  const all = Array.from(text.matchAll(ROUGHLY[granularity]), ({ 0: segment, index }) => ({
    segment,
    index,
  }))
  const containing = (at: number): Segment | undefined =>
    all.find(({ segment, index }) => index <= at && at < index + segment.length)
  return Object.assign(all, { containing })
}

/** The characters of `text` as a reader counts them: an emoji sequence is one. */
export const graphemes = (text: string): string[] =>
  // Segmenting is slow, and in some engines quadratic, so it only sees what is not ASCII.
  (text.match(/[^]?[^\0-\x7f]{1,500}|[^]/gu) ?? []).flatMap((part) =>
    part[1] ? Array.from(segment('grapheme', part), (each) => each.segment) : part,
  )

/** The word, in any script, that holds the character at `at`. */
export const wordAt = (text: string, at: number): Range | undefined => {
  const start = Math.max(0, at - 100)
  const word = segment('word', text.slice(start, at + 100)).containing(at - start)
  if (!word || !/[\p{L}\p{N}]/u.test(word.segment)) return
  // To Unicode an underscore is part of a word; at the edge of one it is more likely a marker.
  const from = start + word.index + word.segment.search(/[^_]/)
  return { from, to: from + word.segment.replace(/^_+|_+$/g, '').length }
}
