import { fit, pipe, type Styler } from '@mdinput/core'
import type { Match } from './match'
import type { Completion } from './types'

export const textOf = (item: Completion, { trigger }: Match): string =>
  item.insert ?? (item.style || item.run ? '' : trigger ? `${trigger}${item.label} ` : item.label)

/** Puts an item in place of what was typed for it. */
export const accept = (item: Completion, match: Match): Styler => {
  const text = textOf(item, match)
  const replace: Styler = ({ left, selection, right }) =>
    fit(text)({
      left: left.slice(0, match.from),
      selection: left.slice(match.from) + selection,
      right: text.endsWith(' ') && right.startsWith(' ') ? right.slice(1) : right,
    })
  return item.style ? pipe(replace, item.style) : replace
}
