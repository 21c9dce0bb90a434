import { demand, styler, type Doc, type Styler } from '@mdinput/text'
import { Outline } from '../outline/outline'
import { is, isItem, isProse, opened, type Row } from '../outline/rows'
import { write } from '../outline/write'
import { headingLevel } from '../structure/tree'
import { isSyntax } from './lists'

/** A heading is one line, so the lines that a span ties together become one. */
const joinRows = (outline: Outline, [first, ...rest]: Row[]): void => {
  const trimEnd = (): void => {
    const { body } = first!
    outline.splice(first!, body.search(/(?<![ \t])[ \t]*$|(?<!\\)\\$/), body.length)
  }
  for (const row of rest) {
    trimEnd()
    const offset = (first!.body += ' ').length
    for (const point of [outline.from, outline.to])
      if (point.row === row)
        Object.assign(point, { row: first, offset: offset + Math.max(0, point.offset) })
    first!.body += row.body
    row.gone = true
  }
  const last = rest.at(-1) ?? first!
  if (last.source!.below?.source!.block === last.source!.block) trimEnd()
  // Hashes at the end would be read as the heading's closing marks.
  const hashes = first!.body.search(/(?<=^|\s)#+\s*$/)
  if (hashes >= 0) outline.splice(first!, hashes, hashes, '\\')
}

const setHeading = (doc: Doc, pick: (levels: number[]) => number): Doc | undefined => {
  const outline = new Outline(doc)
  const prose = outline.parts().filter(([row]) => isProse(row) && !isSyntax(row))
  const levels = prose.map(([row]) => headingLevel(row.source!.line.leaf))
  const level = pick(levels)
  const parts = prose.filter((_, index) => level || levels[index])
  if (!parts[0]) return
  for (const part of parts) {
    const [first] = part
    if (!level) outline.toText(part)
    else {
      if (!is(first, 'heading')) joinRows(outline, outline.toText(part))
      first.block = { kind: 'heading' }
      first.marks = `${'#'.repeat(level)} `
    }
  }
  if (level) outline.unbox(parts.flatMap(([row]) => opened(row).slice(-1).filter(isItem)))
  else outline.merge(parts)
  return write(outline)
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
