import { joinSelection, splitSelection, withLineFeeds } from '@mdinput/core'
import type { StyleState, Styler, TextState } from '@mdinput/core'
import type { FieldOptions } from './options'

/** What a Styler makes of a state; undefined if it declines. */
export const style = (
  styler: Styler,
  text: TextState,
  { markers, tabSize, insertSpaces, tabKey, language }: FieldOptions,
): TextState | undefined => {
  const state = splitSelection(text)
  const options = {
    markers,
    tabSize,
    insertSpaces,
    language,
    tabKey: tabKey === 'indent' ? tabKey : undefined,
  }
  const next: Partial<StyleState> | undefined = styler(state, options)
  if (next === state) return undefined
  const { left, selection, right } = next ?? {}
  if (typeof left !== 'string' || typeof selection !== 'string' || typeof right !== 'string') {
    throw new TypeError('mdinput: a Styler must return the strings { left, selection, right }.')
  }
  return joinSelection({
    left: withLineFeeds(left),
    selection: withLineFeeds(selection),
    right: withLineFeeds(right),
  })
}
