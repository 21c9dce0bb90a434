import type { Mapping, Range } from '@mdinput/core'

/** A range that the surface draws with an extra class. */
export type Mark = Range & { className: string }

/** Keeps ranges on their text through a change. One whose text is gone goes with it. */
export const mapMarks = <Marked extends Range>(
  marks: readonly Marked[],
  mapping: Mapping,
): Marked[] =>
  marks.flatMap((mark) => {
    if (mapping.removes(mark.from, mark.to)) return []
    const [from, to] = [mapping.position(mark.from, 'after'), mapping.position(mark.to, 'before')]
    return from === mark.from && to === mark.to ? mark : from < to ? { ...mark, from, to } : []
  })
