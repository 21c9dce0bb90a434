import { styler, orInCode, pull, push, shiftLines } from '@mdinput/text'
import type { Doc, Edit, Styler, Shift } from '@mdinput/text'
import { moveInTable } from '../table/table'
import { linesIn } from '../structure/lines'
import { blockTree, isCode } from '../structure/tree'
import { nest, unnest } from './nesting'

const spansLines = ({ text, from, to }: Doc): boolean => text.slice(from, to).includes('\n')

const tabInMarkdown = (step: 1 | -1, moveItems: Edit, shift: Shift): Styler =>
  styler((doc, options) => {
    const lines = linesIn(doc.text, blockTree(doc.text, doc.to), doc)
    const shifted = (): Doc =>
      shift(
        doc,
        options,
        lines.flatMap(({ start, blank }) => (blank && spansLines(doc) ? [] : start)),
      )
    const { leaf, containers, from } = lines[0]!
    const opensItem = leaf && leaf.from >= from && containers.at(-1)?.first
    const inCode = isCode(leaf) && lines.at(-1)!.leaf?.from === leaf!.from
    if (inCode && !opensItem) return shifted()
    const listed = lines.some(({ containers }) => containers.some(({ kind }) => kind === 'item'))
    const moved = moveInTable(doc, step) ?? (listed ? moveItems(doc, options) : undefined)
    if (moved || (options.tabKey !== 'indent' && !spansLines(doc))) return moved
    // Items that can go no further stay, as more spaces would make them code.
    return listed && (doc.from < doc.to || doc.from <= lines[0]!.content) ? doc : shifted()
  })

const tab = (step: 1 | -1, moveItems: Edit, shift: Shift): Styler =>
  orInCode(tabInMarkdown(step, moveItems, shift), shiftLines(shift))

/** Tab: nests items, goes to the next cell, or indents code and several lines. */
export const indent = /* @__PURE__ */ tab(1, nest, push)

/** Shift+Tab: moves items out a level, goes to the previous cell, or outdents code and several lines. */
export const outdent = /* @__PURE__ */ tab(-1, unnest, pull)
