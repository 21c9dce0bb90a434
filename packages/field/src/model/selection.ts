import { Mapping, type Change, type TextState } from '@mdinput/text'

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
