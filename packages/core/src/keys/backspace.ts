import { dropTrailingMarks } from '../blocks/heading'
import { itemsAfter, numbering, numberOf, respell, stepOf } from '../blocks/items'
import { lineIn } from '../blocks/spacing'
import { change, replace, styler } from '../edit'
import { lineAt } from '../structure/lines'
import { isCode, treeAround } from '../structure/tree'
import { unnest } from './nesting'

/** Just after a marker, removes one level: a heading, a task box, a list level or a quote. */
export const backspace = /* @__PURE__ */ styler(
  (doc) => {
    const { text, from: at } = doc
    const line = lineIn(text, at)
    const { start, content, containers, leaf } = line
    const inner = containers.at(-1)
    if (at === content && start < content)
      return change(doc, [
        { from: start, to: content, insert: '' },
        ...dropTrailingMarks(text, line),
      ])
    if (at !== start || !inner || (isCode(leaf) && leaf!.from < line.from)) return
    if (!inner.item) return replace(doc, inner, '')
    if (!inner.first) return
    if (containers.at(-2)?.item) return unnest(doc)
    const tree = treeAround(text, at)
    const { node } = lineAt(text, tree, at).containers.at(-1)!
    const rest = numbering(text, itemsAfter(node), numberOf(text, node), stepOf(text, node))
    return change(doc, respell(text, tree, [{ node, marker: '', lead: '' }, ...rest]))
  },
  // Most presses follow a letter, and need no parse.
  ({ left, selection }) => !selection && /(?:[-*+.)#\]][ \t]+|>[ \t]?)$/.test(left.slice(-8)),
)
