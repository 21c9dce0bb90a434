import { demand } from '../edit'
import type { Styler } from '../state'

// What a browser does with a key. With several carets, the field has to do it.

/** Replaces the selection with `text`, and leaves the caret after it. */
export const insert = (text: string): Styler => {
  demand(typeof text === 'string', 'insert needs a string')
  return ({ left, right }) => ({ left: left + text, selection: '', right })
}

const LAST_CHARACTER = /\p{RI}{2}$|[^](?:[\p{M}\p{EMod}]|\u200d[^])*$/u

export const deleteBackward: Styler = ({ left, selection, right }) => ({
  left: selection ? left : left.slice(0, -32) + left.slice(-32).replace(LAST_CHARACTER, ''),
  selection: '',
  right,
})

export const deleteForward: Styler = ({ left, selection, right }) => ({
  left,
  selection: '',
  right: selection ? right : right.replace(/^[^]/u, ''),
})
