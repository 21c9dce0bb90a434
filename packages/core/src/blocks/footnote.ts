import { change, lineEnd, replace, select, styler, type Doc } from '@mdinput/text'
import { spanAt, spellOut } from '../inline/spans'
import { wordAround } from '../inline/target'
import { leavesIn, tokensIn } from '../structure/leaves'
import { lineIn, pastSpace } from '../structure/lines'
import { CODE, IMAGE, LINK } from '../structure/tokens'
import { blockTree, fenceEnd, isCode } from '../structure/tree'
import { nearestCell } from '../table/grid'

/** The nearest place in text for a reference. Code, HTML and the like have none. */
const placeFor = (doc: Doc): number | undefined => {
  const { text } = doc
  let at = doc.from + text.slice(doc.from, doc.to).trimEnd().length
  const line = lineIn(text, at)
  if (!line.leaf) return Math.max(at, line.content)
  const room = nearestCell(select(doc, at)) ?? leavesIn(text, line).at(-1)
  if (!room) return
  const word = doc.from === doc.to ? wordAround(doc) : undefined
  if (word && word.from < at) at = Math.max(at, word.to)
  // After a hard break's spaces or backslash, it would undo the break.
  const end = line.from + text.slice(line.from, line.to).search(/(?<![ \t])[ \t]*$|\\$/)
  at = Math.max(Math.min(at, end), Math.min(pastSpace(text, line.content), line.to))
  const last = room.from + text.slice(room.from, room.to).replace(/\s[\s>]*$/, '').length
  return spanAt(text, Math.max(room.from, Math.min(last, at)), CODE | LINK | IMAGE).to
}

/** A bare address would take the reference in, and at a line's start a colon makes it a definition. */
const spaced = (text: string, at: number, mark: string): string => {
  const glued = tokensIn(text, { from: at, to: at }).some(
    (token) =>
      token.kind === 'close' &&
      !token.text &&
      token.to <= at &&
      !/\s/.test(text.slice(token.to, at)),
  )
  return (
    (glued ? ' ' : '') + mark + (text[at] === ':' && at === lineIn(text, at).content ? ' ' : '')
  )
}

/** Adds a reference after the selection and its definition at the end, and goes there. */
export const footnote = /* @__PURE__ */ styler((doc) => {
  const at = placeFor(doc)
  if (at === undefined) return
  const taken = Array.from(doc.text.matchAll(/\[\^(\d{1,9})\]/g), (match) => Number(match[1]))
  const mark = `[^${taken.reduce((a, b) => Math.max(a, b), 0) + 1}]`
  // Right after `[label]`, the reference would be read as that link's label.
  const spelled = spellOut(select(doc, at), { from: at - 1, to: at })
  const insert = spaced(doc.text, at, mark)
  const marked = change(spelled, [{ from: spelled.to, to: spelled.to, insert }])
  const { text } = marked
  // A fence that is never closed would take the definition for code.
  const last = blockTree(text).topNode.lastChild!
  if (isCode(last) && last.name !== 'CodeBlock' && !fenceEnd(last))
    return replace(marked, { from: last.from, to: last.from }, `\n${mark}: `, '', '\n\n')
  const end = lineEnd(text, text.trimEnd().length)
  return replace(
    marked,
    { from: end, to: end },
    `${last.name === 'Footnote' ? '\n' : '\n\n'}${mark}: `,
  )
})
