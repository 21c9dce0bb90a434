import { firstOf, joinSelection, pairsFor, type Pairs } from '@mdinput/text'
import type { StyleState, Styler } from '@mdinput/text'
import { codeBlock } from '../blocks/fence'
import { contextAt } from '../structure/context'

const isProse = (state: StyleState): boolean => !contextAt(joinSelection(state)).inCode

/** The most of each marker that Markdown has a use for around one span. */
const MOST: Record<string, number> = { '*': 3, _: 3, '~': 2, '`': 1 }

/** Takes markers off a selection that has all that it can use, inside its ends or just outside them. */
const unwrap =
  (char: string): Styler =>
  (state, options) => {
    const { left, selection, right } = state
    // The third backtick around several lines is meant as a fence.
    const isFence = char === '`' && selection.trim().includes('\n')
    const most = isFence ? 2 : MOST[char]
    if (!most) return state
    const inside = new RegExp(`^([${char}]{0,${most}})([^${char}]+)\\1$`).exec(selection)
    const [, inner = '', words = selection] = inside ?? []
    const outer = char.repeat(most - inner.length)
    if (!left.endsWith(outer) || !right.startsWith(outer) || !words.trim()) return state
    const bare = {
      left: left.slice(0, left.length - outer.length),
      selection: words,
      right: right.slice(outer.length),
    }
    if (char !== '`' && !isProse(state)) return state
    // Between two spans of code, the backticks beside the selection are theirs.
    if (char === '`' && outer && !isFence && isProse(state)) return state
    return isFence ? codeBlock(bare, options) : bare
  }

const withUnwrapping = (pairs: Pairs): Pairs => ({
  ...pairs,
  typeOver: (char) => firstOf(unwrap(char), pairs.typeOver(char)),
})

export const markdownPairs: Pairs = /* @__PURE__ */ withUnwrapping(
  /* @__PURE__ */ pairsFor(isProse),
)
