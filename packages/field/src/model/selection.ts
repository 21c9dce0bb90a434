import { applyChange, Mapping, movedTo, movesIn, type Change, type TextState } from '@mdinput/text'

/** The head is the end that Shift and an arrow key move. It comes first in a backward selection. */
export type Span = readonly [anchor: number, head: number]

/** One span for each caret. The first is the main one. */
export type Selection = readonly Span[]

/** All that a field holds. */
export type Contents = { value: string; selection: Selection }

export const sameSelection = (a: Selection, b: Selection): boolean => String(a) === String(b)

export const spanOf = (
  { selectionStart: start, selectionEnd: end }: Omit<TextState, 'value'>,
  backward = false,
): Span => (backward ? [end, start] : [start, end])

export const isBackward = ([anchor, head]: Span): boolean => head < anchor

export const clampSpan = (span: Span, length: number): Span =>
  span.map((position) => Math.max(0, Math.min(length, position || 0))) as unknown as Span

export const stateOf = (value: string, span: Span): TextState => {
  const ends = clampSpan(span, value.length)
  return { value, selectionStart: Math.min(...ends), selectionEnd: Math.max(...ends) }
}

/** Keeps a selection on its text through a change. A caret takes one `side` of text that goes in at it. */
export const mapSelection = (
  selection: Selection,
  change: Change,
  side: 'before' | 'after' = 'after',
): Selection => {
  const mapping = new Mapping(change)
  return selection.map((span) => {
    const [start, end] = [Math.min(...span), Math.max(...span)]
    const to = mapping.caret(end, start === end ? side : 'before')
    const from = start === end ? to : Math.min(to, mapping.caret(start, 'after'))
    return isBackward(span) ? [to, from] : [from, to]
  })
}

/** The same for another writer's change, in which a selection also goes with a line that is moved. */
export const followSelection = ({ value, selection }: Contents, change: Change): Selection => {
  const moves = movesIn(value, applyChange(value, change), change)
  // What a peer types at a caret goes after it.
  return mapSelection(selection, change, 'before').map((mapped, index) => {
    const span = selection[index]!
    const isEnd = (at: number): boolean => at > Math.min(...span)
    const [anchor = mapped[0], head = mapped[1]] = span.map((at) => movedTo(moves, at, isEnd(at)))
    // One end may have gone past the other.
    return Math.sign(head - anchor) === Math.sign(span[1] - span[0]) ? [anchor, head] : mapped
  })
}
