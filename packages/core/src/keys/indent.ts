import { lineIn } from '../blocks/spacing'
import { moveInTable } from '../blocks/table'
import { change, replace, styler, type Doc, type Edit } from '../edit'
import { lineStartsIn } from '../factories'
import type { StyleOptions, Styler } from '../state'
import { linesIn } from '../structure/lines'
import { blockTree, isCode } from '../structure/tree'
import { nest, unnest } from './nesting'

export const indentUnit = ({ tabSize = 2, insertSpaces = true }: StyleOptions): string =>
  insertSpaces ? ' '.repeat(tabSize) : '\t'

const spansLines = ({ text, from, to }: Doc): boolean => text.slice(from, to).includes('\n')

/** Where each line's own indentation begins: in code, that is after the containers' prefix. */
const startsOf = (doc: Doc, inCode: boolean): number[] =>
  inCode
    ? linesIn(doc.text, blockTree(doc.text, doc.to), doc).flatMap(({ start, blank }) =>
        blank && spansLines(doc) ? [] : start,
      )
    : lineStartsIn(doc.text, doc.from, doc.to)

type Shift = (doc: Doc, options: StyleOptions, inCode: boolean) => Doc | undefined

const push: Shift = (doc, options, inCode) => {
  const insert = indentUnit(options)
  if (doc.from === doc.to) return replace(doc, doc, insert)
  return change(
    doc,
    startsOf(doc, inCode).map((from) => ({ from, to: from, insert })),
  )
}

const pull: Shift = (doc, { tabSize = 2 }, inCode) => {
  const changes = startsOf(doc, inCode).map((from) => {
    const { length } = /^\t|^ */.exec(doc.text.slice(from, from + tabSize))![0]
    return { from, to: from + length, insert: '' }
  })
  // Even with nothing to remove the key is taken, so that one press too many does not leave.
  return change(doc, changes)
}

const tab = (step: 1 | -1, moveItems: Edit, shift: Shift): Styler =>
  styler((doc, options) => {
    const { leaf, containers, from } = lineIn(doc.text, doc.from)
    const opensItem = leaf && leaf.from >= from && containers.at(-1)?.first
    if (isCode(leaf) && !opensItem) return shift(doc, options, leaf!.name === 'FencedCode')
    const listed = containers.some(({ item }) => item)
    const moved = moveInTable(doc, step) ?? (listed ? moveItems(doc, options) : undefined)
    if (moved) return moved
    if (options.tabKey === 'indent' || spansLines(doc)) return shift(doc, options, false)
  })

/** Tab: nests items, goes to the next cell, or indents code and several lines. */
export const indent = /* @__PURE__ */ tab(1, nest, push)

/** Shift+Tab: the reverse. */
export const outdent = /* @__PURE__ */ tab(-1, unnest, pull)
