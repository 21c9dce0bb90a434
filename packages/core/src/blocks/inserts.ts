import { change, lineEnd, replace, select, styler } from '../edit'
import { wordAround } from '../inline/target'
import type { Styler } from '../state'
import { contextAt } from '../structure/context'
import { tokensIn } from '../structure/leaves'
import { continuation } from '../structure/lines'
import { CODE, IMAGE, LINK, pairsAround } from '../structure/tokens'
import { blockTree, fenceEnd } from '../structure/tree'
import { besideBlock, lineIn, placeBlock } from './spacing'

/** Replaces the selection with Markdown that needs lines of its own. */
export const insertBlock = (markdown: string): Styler =>
  styler((doc) => {
    const next = placeBlock(doc, doc, markdown)
    return select(next, next.to)
  })

/** Adds a divider beside the block at the caret, or removes the one that the caret is on. */
export const divider = /* @__PURE__ */ styler((doc) => {
  const { leaf } = lineIn(doc.text, doc.from)
  if (leaf?.name === 'HorizontalRule' && doc.to <= leaf.to) return replace(doc, leaf, '')
  const next = placeBlock(doc, besideBlock(doc), '---')
  const { text, to } = next
  if (to < text.length) return select(next, lineIn(text, to + 1).start)
  return replace(next, { from: to, to }, `\n${continuation(lineIn(text, to).containers)}`)
})

/** Adds a reference after the selection and its definition at the end, and goes there. */
export const footnote = /* @__PURE__ */ styler((doc) => {
  const { text } = doc
  const caret = select(doc, doc.from + text.slice(doc.from, doc.to).trimEnd().length)
  const span = pairsAround(tokensIn(text, caret), caret).find(
    ({ format }) => format & (CODE | LINK | IMAGE),
  )
  if (!span && contextAt({ value: text, selectionStart: caret.to, selectionEnd: caret.to }).inCode)
    return
  const word = doc.from === doc.to ? wordAround(doc) : undefined
  const at =
    span?.close.to ??
    Math.max(lineIn(text, caret.to).content, word && word.from < caret.to ? word.to : caret.to)
  const taken = Array.from(text.matchAll(/\[\^(\d{1,9})\]/g), (match) => Number(match[1]))
  const mark = `[^${taken.reduce((a, b) => Math.max(a, b), 0) + 1}]`
  const marked = change(doc, [{ from: at, to: at, insert: mark }]).text
  // A fence that is never closed would take the definition for code.
  const last = blockTree(marked).topNode.lastChild
  if (last?.name === 'FencedCode' && !fenceEnd(last))
    return replace(
      { ...doc, text: marked },
      { from: last.from, to: last.from },
      `\n${mark}: `,
      '',
      '\n\n',
    )
  const end = lineEnd(marked, marked.trimEnd().length)
  const gap = /(^|\n)\[\^[^\]]+\]:.*$/.test(marked.slice(Math.max(0, end - 2000), end))
    ? '\n'
    : '\n\n'
  return replace({ ...doc, text: marked }, { from: end, to: end }, `${gap}${mark}: `)
})
