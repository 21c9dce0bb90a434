import { change, styler, type Replacement } from '../edit'
import type { Styler } from '../state'
import { listFormat } from '../structure/context'
import { blanked, itemOf, lineAt, linesIn, type Container, type Line } from '../structure/lines'
import { blockTree, treeAround } from '../structure/tree'
import { dropTrailingMarks, isProse, isUnderline } from './heading'
import { numbered, renumber, respell, stepOf, unlist, type Respelling } from './items'
import { changeLines } from './spacing'

const toggleList = (format: 'bulletList' | 'orderedList' | 'taskList'): Styler =>
  styler((doc, { markers }) => {
    const { text } = doc
    const tree = treeAround(text, doc.to)
    let all = linesIn(text, tree, doc)
    const [top, bottom] = [all[0]!, all.at(-1)!]
    if (!itemOf(top) && !isProse(top) && top.leaf!.from < top.from && bottom.to <= top.leaf!.to)
      return
    // A fence or table goes into an item whole.
    const whole = (line: Line): { from: number; to: number } =>
      isProse(line) || itemOf(line) ? line : line.leaf!
    all = linesIn(text, tree, {
      from: whole(top).from,
      to: Math.max(whole(bottom).to, bottom.from + 1),
    })
    const lines = all.filter(
      (line) =>
        line.leaf?.name !== 'HorizontalRule' &&
        (!line.blank || itemOf(line)?.first || all.length === 1 || !isProse(line)),
    )
    if (!lines.length) return
    const ownItem = (line: Line): Container | undefined =>
      line.blank && !itemOf(line)?.first && isProse(line) ? undefined : itemOf(line)
    const range = {
      from: Math.min(lines[0]!.from, ownItem(lines[0]!)?.node.from ?? Infinity),
      to: lines.at(-1)!.to,
    }
    if (lines.every((line) => ownItem(line) && listFormat(text, ownItem(line)!.node) === format))
      return changeLines(doc, unlist(text, tree, lines), {
        ...range,
        to: lineAt(text, tree, itemOf(lines.at(-1)!)!.node.to).to,
      })

    // New items take the marker of the list just above, and so join it.
    const ordered = format === 'orderedList'
    const above =
      range.from > 0
        ? itemOf(lineAt(text, tree, lineAt(text, tree, range.from).from - 1))
        : undefined
    const neighbour = above && /\d/.test(above.item!.marker) === ordered ? above : undefined
    const model = neighbour?.item!.marker.trim() ?? (ordered ? '1.' : (markers?.bullet ?? '-'))
    const box = format === 'taskList' ? '[ ] ' : ''
    const counts = new Map<number | undefined, number>()
    const nextMarker = (parent?: Container): string => {
      const count = (counts.get(parent?.node.from) ?? 0) + 1
      counts.set(parent?.node.from, count)
      return `${numbered(model, count)} `
    }
    const items = new Map<number, Respelling>()
    const changes: Replacement[] = []
    let marker = ''
    for (const line of lines) {
      const { node, item } = ownItem(line) ?? {}
      if (node && item) {
        if (items.has(node.from)) continue
        const next = nextMarker(line.containers.at(-2))
        items.set(node.from, {
          node,
          marker: ordered || /\d/.test(item.marker) ? next : item.marker,
        })
        const from = node.from + item.lead.length + item.marker.length
        if (!box !== !item.box) changes.push({ from, to: from + item.box.length, insert: box })
      } else if (isProse(line) || line.leaf!.from >= line.from) {
        marker = nextMarker(line.containers.at(-1))
        const indent = isProse(line)
          ? /^[ \t]*/.exec(text.slice(line.content, line.to))![0].length
          : 0
        changes.push(
          {
            from: line.start,
            to: line.content + indent,
            insert: marker + (isProse(line) ? box : ''),
          },
          ...dropTrailingMarks(text, line),
        )
      } else if (!isUnderline(line) && !line.blank)
        changes.push({ from: line.start, to: line.start, insert: blanked(marker) })
    }
    changes.unshift(...respell(text, tree, [...items.values()]))
    const next = changeLines(doc, changes, range)
    return ordered ? renumber(next, next.from, neighbour ? stepOf(text, neighbour.node) : 1) : next
  })

export const bulletList = /* @__PURE__ */ toggleList('bulletList')
export const orderedList = /* @__PURE__ */ toggleList('orderedList')
export const taskList = /* @__PURE__ */ toggleList('taskList')

/** Ticks the selected tasks, or clears them if all are ticked. */
export const toggleTask = /* @__PURE__ */ styler((doc) => {
  const ticks = new Set<number>()
  for (const line of linesIn(doc.text, blockTree(doc.text, doc.to), doc)) {
    const { node, item } = line.containers.findLast(({ item }) => item) ?? {}
    if (item?.box) ticks.add(node!.from + item.lead.length + item.marker.length + 1)
  }
  const insert = [...ticks].some((at) => doc.text[at] === ' ') ? 'x' : ' '
  const changes = [...ticks]
    .filter((at) => doc.text[at] === ' ' || insert === ' ')
    .map((from) => ({ from, to: from + 1, insert }))
  return ticks.size ? { ...doc, text: change(doc, changes).text } : undefined
})
