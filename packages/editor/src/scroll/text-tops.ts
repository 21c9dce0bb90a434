import { diff, lineStart } from '@mdinput/text'
import type { Host } from '@mdinput/ui'

/** Says how far down the textarea a position is. Each is measured once, until `forget`. */
export type TextTops = { (offset: number): number; forget: () => void }

type Known = { text: string; width: number; height: number; tops: Map<number, number> }

/** An edit moves nothing above its lines, and nothing below them unless it changes their height. */
const survivors = (old: Known, text: string, height: number): Known['tops'] => {
  const { from, removed, inserted } = diff(old.text, text)
  const start = lineStart(old.text, from)
  const end = old.text.indexOf('\n', from + removed.length)
  const tops = new Map<number, number>()
  for (const [offset, top] of old.tops) {
    if (offset < start) tops.set(offset, top)
    else if (height === old.height && end >= 0 && offset > end)
      tops.set(offset + inserted.length - removed.length, top)
  }
  return tops
}

/** A position's box is that of its glyph, which sits in the middle of a taller line. */
const lineTop = ({ surface }: Host, textarea: HTMLElement, offset: number): number => {
  const { top, height } = surface.boxAt(offset)
  return top - ((parseFloat(getComputedStyle(textarea).lineHeight) || height) - height) / 2
}

export const textTops = (host: Host): TextTops => {
  let known: Known = { text: '', width: 0, height: 0, tops: new Map() }
  const topOf = (offset: number): number => {
    const textarea = host.surface.element
    const text = host.field.state.value
    // There is nothing to measure in a hidden editor, or in a test with no layout.
    if (!textarea?.clientHeight) return 0
    const { clientWidth: width, scrollHeight: height, clientHeight } = textarea
    if (known.text !== text || known.width !== width || known.height !== height) {
      // A text that does not fill its box can grow with no change in `scrollHeight`.
      const edited = known.text !== text && known.width === width && height > clientHeight
      known = { text, width, height, tops: edited ? survivors(known, text, height) : new Map() }
    }
    const top = known.tops.get(offset) ?? lineTop(host, textarea, Math.min(offset, text.length))
    known.tops.set(offset, top)
    return top
  }
  return Object.assign(topOf, { forget: () => known.tops.clear() })
}
