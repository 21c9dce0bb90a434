import { mapSelection, spanOf, stateOf, type Transaction } from '@mdinput/field'
import { applyChange, changeBetween, endOf, Mapping, type TextState } from '@mdinput/text'

/**
 * What a transaction, made in `shown`, would have made of `draft`: the same text with the keys that
 * were taken back still in it.
 */
export const replay = (
  { change, selection, kind }: Transaction,
  shown: TextState,
  draft: TextState,
): TextState => {
  const [start, end] = spanOf(shown)
  const { value, selectionStart: from, selectionEnd: to } = draft
  const replace = (from: number, to: number, text: string): string =>
    value.slice(0, Math.max(0, from)) + text + value.slice(to)
  const [patch] = change
  const span = selection[0]!

  if (kind === 'backspace') {
    const stop =
      from < to ? from : from - ([...value.slice(Math.max(0, from - 2), from)].pop()?.length ?? 0)
    return stateOf(replace(stop, to, ''), [stop, stop])
  }
  if (!patch && Math.min(...span) === start && Math.max(...span) === end) return draft
  // An edit at the caret goes on from the draft's own caret.
  if (patch && change.length === 1 && patch.from <= start && end <= endOf(patch)) {
    const shift = from - start
    const text = replace(patch.from + shift, to + endOf(patch) - end, patch.inserted)
    return stateOf(text, [span[0] + shift, span[1] + shift])
  }
  const mapping = new Mapping(changeBetween(shown.value, value, to))
  // Only what is still there can be removed: the draft's own keys stay.
  const moved = change.map(({ from, removed, inserted }) => {
    const at = mapping.position(from, removed ? 'after' : 'before')
    return { from: at, removed: value.startsWith(removed, at) ? removed : '', inserted }
  })
  const text = applyChange(value, moved)
  const toDraft = changeBetween(applyChange(shown.value, change), text)
  return stateOf(text, mapSelection([span], toDraft)[0]!)
}
