import { containersAround, disclose, enclose } from '@mdinput/core'
import { change, lineEnd, styler, type Doc, type Range, type Styler } from '@mdinput/text'

/** `end` is that of its first line, and `words` are what follows the colons there. */
type Box = Range & { kind: string; end: number; words: string; isClosed?: boolean }

/** The innermost box of one of these kinds that holds the selection. */
export const boxAround = (doc: Doc, kinds: readonly string[]): Box | undefined =>
  containersAround(doc.text, doc)
    .map(({ from, to, isClosed, match: [line] }) => {
      const words = line.replace(/^:+/, '').trim().toLowerCase()
      return { from, to, isClosed, words, end: lineEnd(doc.text, from), kind: words.split(' ')[0]! }
    })
    .findLast(({ kind }) => kinds.includes(kind))

/** Sets `words` on the box of these kinds at the selection. The same words again take the box away. */
export function toggleBox(doc: Doc, words: string, kinds: readonly string[]): Doc | undefined {
  const box = boxAround(doc, kinds)
  if (!box) return enclose(doc, `::: ${words}`, ':::')
  if (box.words === words) return disclose(doc, box)
  return change(doc, [{ from: box.from, to: box.end, insert: `::: ${words}` }])
}

export const box = (words: string, kinds: readonly string[]): Styler =>
  styler((doc) => toggleBox(doc, words, kinds))

/** The selection is the first of two columns. */
export const columns: Styler = styler((doc) =>
  enclose(doc, '::: columns\n::: column 6', ':::\n::: column 6\n\n:::\n:::'),
)
