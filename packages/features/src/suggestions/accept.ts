import { pipe, type Styler } from '@mdinput/text'
import type { Match } from './match'
import type { Completion } from './types'

export const textOf = (item: Completion, { trigger, allCode }: Match): string =>
  item.insert ??
  (item.style || item.run ? '' : trigger + item.label + (trigger && !allCode ? ' ' : ''))

const REST_OF_WORD = /^(?:[\p{L}\p{N}\p{M}]|[_.-](?=[\p{L}\p{N}]))*/u
const REST_OF_NAME = /^[\p{L}\p{N}\p{M}_$]*/u

/** These have no spaces, so what follows the caret is a whole sentence. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u

/**
 * Puts an item in place of the word at a caret that has `typed` before it. If the trigger is `fresh`,
 * it was typed in front of that word, which stays unless it spells the item. An item with a range of
 * its own replaces exactly `after` characters past the caret.
 */
export const accept = (
  item: Completion,
  match: Match,
  typed: string,
  fresh: boolean,
  write: (text: string) => Styler,
  after?: number,
): Styler => {
  const text = textOf(item, match)
  const pastWord = (right: string): string => {
    if (after !== undefined) return right.slice(after)
    const [rest] = (match.allCode ? REST_OF_NAME : REST_OF_WORD).exec(right)!
    const spells = item.label.toLowerCase().startsWith((match.query + rest).toLowerCase())
    return spells || !(fresh || UNSPACED.test(rest)) ? right.slice(rest.length) : right
  }
  const replace: Styler = ({ left, selection, right }, options) =>
    write(text)(
      {
        left: left.slice(0, left.length - typed.length),
        selection: typed + selection,
        right: pastWord(right).replace(text.endsWith(' ') ? /^ / : '', ''),
      },
      options,
    )
  const whole = item.style ? pipe(replace, item.style) : replace
  return (state, options) => (state.left.endsWith(typed) ? whole(state, options) : state)
}
