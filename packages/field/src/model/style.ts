import {
  applyChange,
  composeChanges,
  joinSelection,
  splitSelection,
  withLineFeeds,
} from '@mdinput/text'
import type { Change, StyleOptions, StyleState, Styler } from '@mdinput/text'
import { isBackward, mapSelection, stateOf, type Contents, type Span } from './selection'
import { editBetween, type Edit } from './transaction'

/** The edit that a Styler makes at one span; undefined if it declines. */
const styleSpan = (
  styler: Styler,
  value: string,
  span: Span,
  options: StyleOptions,
): Edit | undefined => {
  const state = splitSelection(stateOf(value, span))
  const next: Partial<StyleState> | undefined = styler(state, options)
  if (next === state) return undefined
  const { left, selection, right } = next ?? {}
  if (typeof left !== 'string' || typeof selection !== 'string' || typeof right !== 'string') {
    throw new TypeError('mdinput: a Styler must return the strings { left, selection, right }.')
  }
  const after = joinSelection({
    left: withLineFeeds(left),
    selection: withLineFeeds(selection),
    right: withLineFeeds(right),
  })
  return editBetween(value, after, isBackward(span))
}

/**
 * Applies a Styler at every caret, one after the other. `otherwise` is what a key does at a caret
 * where its Styler declines. Gives nothing if it declines at all of them.
 */
export const atEveryCaret = (
  styler: Styler,
  { value, selection }: Contents,
  options: StyleOptions,
  otherwise?: Styler,
): Edit | undefined => {
  const alone = selection.map((span) => styleSpan(styler, value, span, options))
  if (alone.length < 2 || !alone.some(Boolean)) return alone[0]
  // Two carets in one word or heading ask for the same edit, and a second toggle would undo it.
  const made = new Set<string>()
  let change: Change = []
  for (const [index, own] of alone.entries()) {
    const key = JSON.stringify(own?.change)
    if (own?.change.length && made.has(key)) continue
    made.add(key)
    const style = own ? styler : otherwise
    const step = style && styleSpan(style, value, selection[index]!, options)
    if (!step) continue
    change = composeChanges(change, step.change, value)
    value = applyChange(value, step.change)
    selection = mapSelection(selection, step.change).with(index, step.selection[0]!)
  }
  return { change, selection }
}
