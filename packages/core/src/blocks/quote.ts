import { styler } from '../edit'
import {
  commonContainers,
  continuation,
  linesIn,
  type Container,
  type Line,
} from '../structure/lines'
import { treeAround } from '../structure/tree'
import { changeLines } from './spacing'

const quoteOf = (line: Line, depth: number): Container | undefined =>
  line.containers.slice(depth).find(({ item }) => !item)

/** Adds one level of quote to the selected lines, or removes one if all have it. */
export const quote = /* @__PURE__ */ styler((doc) => {
  const { text } = doc
  const tree = treeAround(text, doc.to)
  const selected = linesIn(text, tree, doc)
  const filled = selected.filter(
    (line) => !line.blank || line.containers.some(({ item, first }) => first || !item),
  )
  const [top = selected[0]!, bottom = top] = [filled[0], filled.at(-1)]
  // A fence, a table, or an item with its children, cannot be half in a quote.
  const whole = ({ leaf, ...line }: Line): { from: number; to: number } =>
    leaf && !/Paragraph|Task/.test(leaf.name) ? leaf : line
  const from = Math.min(top.from, whole(top).from)
  const item = bottom.containers.find(({ item, node }) => item && node.from >= from)
  const lines = linesIn(text, tree, {
    from,
    to: Math.max(bottom.from + 1, whole(bottom).to, item?.node.to ?? 0),
  })
  const range = { from: lines[0]!.from, to: lines.at(-1)!.to }
  const common = commonContainers(lines)

  const innermost = Math.max(
    0,
    common.findLastIndex(({ item }) => !item),
  )
  if (filled.length && filled.every((line) => quoteOf(line, innermost)))
    return changeLines(
      doc,
      lines.flatMap((line) => {
        const mark = quoteOf(line, innermost)
        return mark ? { ...mark, insert: '' } : []
      }),
      range,
    )

  const starting = common.findIndex(({ first }) => first)
  const outer = starting < 0 ? common : common.slice(0, starting)
  const changes = lines.flatMap((line) => {
    const at = line.containers[outer.length - 1]?.to ?? line.from
    if (line.containers[outer.length] && !line.containers[outer.length]!.item) return []
    if (at < line.to || lines.length === 1) return { from: at, to: at, insert: '> ' }
    return { from: line.from, to: at, insert: `${continuation(outer)}>` }
  })
  return changeLines(doc, changes, range)
})
