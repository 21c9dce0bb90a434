import { moveInTable } from '../blocks/table'
import { change, replace, styler, type Doc, type Edit } from '../edit'
import type { StyleOptions, Styler } from '../state'
import { linesIn } from '../structure/lines'
import { blockTree, isCode } from '../structure/tree'
import { nest, unnest } from './nesting'

export const indentUnit = ({ tabSize = 2, insertSpaces = true }: StyleOptions): string =>
  insertSpaces ? ' '.repeat(tabSize) : '\t'

const spansLines = ({ text, from, to }: Doc): boolean => text.slice(from, to).includes('\n')

/** Where each line's own indentation begins, which is after its containers' prefix. */
const startsOf = (doc: Doc): number[] =>
  linesIn(doc.text, blockTree(doc.text, doc.to), doc).flatMap(({ start, blank }) =>
    blank && spansLines(doc) ? [] : start,
  )

const push: Edit = (doc, options) => {
  const insert = indentUnit(options)
  if (doc.from === doc.to) return replace(doc, doc, insert)
  return change(
    doc,
    startsOf(doc).map((from) => ({ from, to: from, insert })),
  )
}

const pull: Edit = (doc, { tabSize = 2 }) => {
  const changes = startsOf(doc).map((from) => {
    const { length } = /^\t|^ */.exec(doc.text.slice(from, from + tabSize))![0]
    return { from, to: from + length, insert: '' }
  })
  // Even with nothing to remove the key is taken, so that one press too many does not leave.
  return change(doc, changes)
}

const tab = (step: 1 | -1, moveItems: Edit, shift: Edit): Styler =>
  styler((doc, options) => {
    const lines = linesIn(doc.text, blockTree(doc.text, doc.to), doc)
    const { leaf, containers, from } = lines[0]!
    const opensItem = leaf && leaf.from >= from && containers.at(-1)?.first
    const inCode = isCode(leaf) && lines.at(-1)!.leaf?.from === leaf!.from
    if (inCode && !opensItem) return shift(doc, options)
    const listed = lines.some(({ containers }) => containers.some(({ kind }) => kind === 'item'))
    const moved = moveInTable(doc, step) ?? (listed ? moveItems(doc, options) : undefined)
    if (moved || (options.tabKey !== 'indent' && !spansLines(doc))) return moved
    // Items that can go no further stay, as more spaces would make them code.
    return listed && (doc.from < doc.to || doc.from <= lines[0]!.content)
      ? doc
      : shift(doc, options)
  })

/** Tab: nests items, goes to the next cell, or indents code and several lines. */
export const indent = /* @__PURE__ */ tab(1, nest, push)

/** Shift+Tab: the reverse. */
export const outdent = /* @__PURE__ */ tab(-1, unnest, pull)
