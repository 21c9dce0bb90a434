import type { Field } from '@mdinput/react'

/** Says how far down the textarea a position is. Each is measured once, until `forget`. */
export type TextTops = { (offset: number): number; forget: () => void }

export const textTops = (field: Field): TextTops => {
  let known = { text: '', size: '', tops: new Map<number, number>() }
  const topOf = (offset: number): number => {
    const { textarea } = field
    const text = field.text.value
    // There is nothing to measure in a hidden editor, or in a test with no layout.
    if (!textarea?.clientHeight) return 0
    const size = `${textarea.clientWidth} ${textarea.scrollHeight}`
    if (known.text !== text || known.size !== size) known = { text, size, tops: new Map() }
    const top = known.tops.get(offset) ?? field.locate(textarea, Math.min(offset, text.length)).top
    known.tops.set(offset, top)
    return top
  }
  return Object.assign(topOf, { forget: () => known.tops.clear() })
}
