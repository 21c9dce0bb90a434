import { demand, lineStart, styler, type Replacement, type Doc } from '../edit'
import type { Styler } from '../state'
import { itemOf, linesIn, type Line } from '../structure/lines'
import { headingLevel, treeAround } from '../structure/tree'
import { unlist } from './items'
import { changeLines } from './spacing'

/** Removes the marks that follow a heading's text: closing hashes, or an underline. */
export const dropTrailingMarks = (text: string, { leaf, to, content }: Line): Replacement[] => {
  const mark = headingLevel(leaf) ? leaf!.lastChild : undefined
  if (!mark || mark.from < content) return []
  if (leaf!.name[0] === 'A')
    return [{ from: content + text.slice(content, mark.from).trimEnd().length, to, insert: '' }]
  return lineStart(text, mark.from) === to + 1 ? [{ from: to, to: leaf!.to, insert: '' }] : []
}

export const isUnderline = ({ leaf, to }: Line): boolean =>
  !!leaf?.name.startsWith('Setext') && leaf.to <= to

/** Whether a line is text of its own, rather than part of code, a table or HTML. */
export const isProse = (line: Line): boolean =>
  !line.leaf || (/Paragraph|Task|Heading/.test(line.leaf.name) && !isUnderline(line))

const setHeading = (doc: Doc, pick: (levels: number[]) => number): Doc | undefined => {
  const { text } = doc
  const tree = treeAround(text, doc.to)
  let all = linesIn(text, tree, doc)
  if (isUnderline(all[0]!)) all = linesIn(text, tree, { from: all[0]!.from - 1, to: doc.to })
  const lines = all.filter((line) => isProse(line) && (!line.blank || all.length === 1))
  const levels = lines.map(({ leaf }) => headingLevel(leaf))
  const level = pick(levels)
  const changed = lines.filter((_, index) => level || levels[index])
  if (!changed.length) return
  const listed = level ? changed.filter((line) => itemOf(line)?.first) : []
  const changes = changed.flatMap((line): Replacement[] => {
    const from = itemOf(line)?.first && itemOf(line)!.item!.box ? line.content : line.start
    const closed = level && line.leaf?.name[0] === 'A'
    return [
      { from, to: line.content, insert: level ? `${'#'.repeat(level)} ` : '' },
      ...(closed ? [] : dropTrailingMarks(text, line)),
    ]
  })
  return changeLines(doc, [...unlist(text, tree, listed), ...changes], {
    from: changed[0]!.from,
    to: changed.at(-1)!.to,
  })
}

/** Toggles a heading of this level, or replaces another. Level 0 removes any. */
export const heading = (level: number): Styler => {
  demand([0, 1, 2, 3, 4, 5, 6].includes(level), `a heading level is 0 to 6, not ${level}`)
  return styler((doc) =>
    setHeading(doc, (levels) => (levels.every((old) => old === level) ? 0 : level)),
  )
}

/** Goes ##, ###, ####, none. */
export const cycleHeading = /* @__PURE__ */ styler((doc) =>
  setHeading(doc, ([level = 0]) => (level < 4 ? Math.max(2, level + 1) : 0)),
)
