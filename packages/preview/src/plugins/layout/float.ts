import { IMAGE, leavesIn } from '@mdinput/core'
import { change, styler, type Styler } from '@mdinput/text'
import { blockAround } from '../../syntax/command'
import { FLOAT } from './syntax'

/** Floats the image at the selection, with the link around it, or else inserts one. */
export const float = (side: string): Styler => {
  const tag = `{float:${side}}`
  const insert = blockAround(['![](', 'https://', `)${tag}`])
  const toggle = styler((doc) => {
    const { text } = doc
    const tokens = leavesIn(text, doc).flatMap((leaf) => leaf.tokens)
    for (const [index, { pair, kind }] of tokens.entries()) {
      if (kind !== 'close' || pair?.format !== IMAGE) continue
      const link = tokens[index + 1]?.pair
      const { open, close } =
        link?.close.from === pair.close.to && link.open.to === pair.open.from ? link : pair
      const old =
        new RegExp(`^${FLOAT.source}`, 'i').exec(text.slice(close.to, close.to + 70))?.[0] ?? ''
      const to = close.to + old.length
      if (to < doc.from || open.from > doc.to) continue
      const next = !old ? tag : old.includes(side) ? '' : old.replace(/left|right/i, side)
      return change(doc, [{ from: close.to, to, insert: next }])
    }
  })
  return (state, options) => {
    const next = toggle(state, options)
    // Selected words are not an address, and stay where they are.
    const caret = { left: state.left, selection: '', right: state.selection + state.right }
    return next === state ? insert(caret, options) : next
  }
}
