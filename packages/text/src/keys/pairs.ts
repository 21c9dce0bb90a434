import type { StyleState, Styler } from '../state'

const OPENERS = '([{"\'`*_~'
const CLOSERS = ')]}"\'`*_~'
const MARKS = /[*_~]/

/** What typed brackets and quotes do. */
export type Pairs = {
  /** Typing a bracket, quote or marker over a selection wraps it. */
  typeOver(char: string): Styler
  /** Closes the pair that `char` opens, or types over the closer that is already there. */
  autoPair(char: string): Styler
  /** Backspace in an empty pair deletes both halves. */
  deletePair: Styler
}

/** Smart punctuation may type either half of these. */
const QUOTES = ['“”', '‘’', '„“', '«»']

/** `takesMarks` says where `*`, `_` and `~` are markers. Without it the text is code, and has none. */
export function pairsFor(takesMarks?: (state: StyleState) => boolean): Pairs {
  const closerOf = (char = ' '): string | undefined =>
    !takesMarks && MARKS.test(char) ? undefined : CLOSERS[OPENERS.indexOf(char)]
  return {
    typeOver: (char) => (state) => {
      const { left, selection, right } = state
      const [opener = char, closer = closerOf(char)] =
        char === '<' && !takesMarks ? '<>' : (QUOTES.find((pair) => pair.includes(char)) ?? '')
      const held = selection.trim()
      if (!closer || !held) return state
      const at = selection.indexOf(held)
      return {
        left: left + selection.slice(0, at) + opener,
        selection: held,
        right: closer + selection.slice(at + held.length) + right,
      }
    },

    autoPair: (char) => (state) => {
      const { left, selection, right } = state
      const [before, next = ' '] = [left.slice(-4), right[0]]
      const previous = before.at(-1) ?? ' '
      const typed = (after: string): StyleState => ({ left: left + char, selection, right: after })
      if (selection || previous === '\\' || (!takesMarks && /[*_~ ]/.test(char))) return state
      const inEmptyMarks =
        MARKS.test(next) && previous === next && /(^|[\s([{"'])[*_~]+$/.test(before)
      // `* ` is a bullet or a product, not emphasis.
      if (char === ' ') return inEmptyMarks && right[1] !== next ? typed(right.slice(1)) : state
      if (char === next && CLOSERS.includes(char))
        return typed(inEmptyMarks ? char + right : right.slice(1))
      const closer = closerOf(char)
      if (!closer || !/[\s)\]}.,;:!?*_~]/.test(next)) return state
      if (closer !== char) return typed(closer + right)
      if (MARKS.test(char) && !takesMarks!(state)) return state
      // One tilde usually means "about".
      if (char === '~') return /(^|\s)~$/.test(before) ? typed(`~~${right}`) : state
      return previous !== char && /[\s([{=*_~]/.test(previous) ? typed(closer + right) : state
    },

    deletePair(state) {
      const { left, selection, right } = state
      const closer = closerOf(left.at(-1))
      const closesWord = closer === left.at(-1) && /[\p{L}\p{N}]/u.test(left.at(-2) ?? '')
      if (selection || !closer || closer !== right[0] || closesWord) return state
      return { left: left.slice(0, -1), selection, right: right.slice(1) }
    },
  }
}
