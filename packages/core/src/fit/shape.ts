import { lineEnd, replace, type Doc } from '@mdinput/text'
import { escapePoint, lineIn } from '../structure/lines'
import { blockTree, isCode, pathAt } from '../structure/tree'

/** The blocks around the character before `at`. */
export const shapeAt = (text: string, at: number): string =>
  pathAt(blockTree(text, lineEnd(text, at) + 1), at, -1)
    .map(({ name }) => name)
    .join()

/** Just past the first character from `at` on that is neither space nor a quote's mark, or 0. */
export const pastNext = (text: string, at: number): number => {
  const pattern = /[^\s>]/g
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : 0
}

/** Whether the text on each side of the selection, and the line below, are in `next` what they were. */
export const keepsShape = ({ text, from, to }: Doc, next: Doc): boolean => {
  const before = text.slice(0, from).trimEnd().length
  const places = [before, pastNext(text, to), pastNext(text, lineEnd(text, to))].filter(Boolean)
  const shift = next.text.length - text.length
  return places
    .map((at) => shapeAt(text, at))
    .every((shape, index) => {
      const at = places[index]!
      return shape === shapeAt(next.text, at > from ? at + shift : at)
    })
}

/**
 * True for plain text that is right as it is, as most is. This is all of fitting that is in the first
 * load, so it says no when in doubt.
 */
export const fitsAsItIs = (doc: Doc, incoming: string): boolean => {
  const { text, from, to } = doc
  if (to - from === text.length) return true
  const { leaf, containers, to: end } = lineIn(text, from)
  const inCode = isCode(leaf)
  const mayGoWrong = incoming.includes('\n')
    ? containers[0] ||
      /```|~~~/.test(incoming) ||
      (inCode ? leaf!.name === 'CodeBlock' : pastNext(text, to) || /^[^P]/.test(leaf?.name ?? ''))
    : leaf?.name === 'Table' && (incoming.includes('|') || !text.slice(to, end).includes('|'))
  const beginsBlock = !inCode && escapePoint(incoming.trimStart()) !== undefined
  return !mayGoWrong && !beginsBlock && keepsShape(doc, replace(doc, doc, incoming))
}
