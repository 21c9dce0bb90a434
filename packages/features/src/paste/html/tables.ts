import { isBlank, TooLarge, type Block, type Table } from '../model'
import type { TextStyle, Page, Rule, Seen } from './page'
import { attribute } from './parse'

/** Merged cells are split, so a few bytes can ask for any number. */
const MOST_CELLS = 500_000

const RULES: Record<string, string> = { left: ':-', center: ':-:', right: '-:' }

const alignmentOf = ({ element, style, tag }: Seen, page: Page): string => {
  const given = element.getAttribute('align')?.toLowerCase()
  // A site's style sheet sets all of its headers alike, which says nothing of the columns.
  const side = given || (tag === 'td' || page.preview ? style['text-align'] : '')
  return (side === 'left' && tag === 'td' ? '' : RULES[side ?? '']) ?? ''
}

/** The rows of a table or the cells of a row, past whatever groups them. */
const partsOf = (parent: Element, look: TextStyle, page: Page, wanted: RegExp): Seen[] => {
  const parts: Seen[] = []
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const seen = page.see(child, look)
    if (!seen) continue
    if (wanted.test(seen.tag)) parts.push(seen)
    else for (const part of partsOf(child, seen.look, page, wanted)) parts.push(part)
  }
  return parts
}

const spanOf = (cell: Element, name: string): number => {
  const given = cell.getAttribute(name)
  return given ? Math.min(1000, Math.max(1, parseInt(given) || 1)) : 1
}

/** Emails and old pages use tables to place their blocks. */
const isLayout = (table: Element): boolean =>
  /^(presentation|none)$/.test(attribute(table, 'role')) || !!table.querySelector('table')

const unbold = (block: Block): void => {
  if ('runs' in block)
    for (const run of block.runs) run.spans = run.spans.filter((span) => span !== 'strong')
}

export const readTable: Rule = ({ element, tag, look }, page) => {
  if (tag !== 'table' || isLayout(element)) return
  const parts = partsOf(element, look, page, /^(tr|caption)$/)
  const cellsOf = parts
    .filter(({ tag }) => tag === 'tr')
    .map((row) => partsOf(row.element, row.look, page, /^t[dh]$/))
    .filter((cells) => cells[0])
  const headed = cellsOf[0]?.every(({ tag }) => tag === 'th')
  if (!cellsOf[0] || (!cellsOf[1] && !cellsOf[0][1] && !headed && !page.preview)) return
  for (const caption of parts.filter(({ tag }) => tag === 'caption'))
    for (const block of page.blocksIn(caption.element, caption.look)) page.add(block)

  const table: Table = { type: 'table', rows: [], rules: [] }
  /** For each column, the row above which a merged cell still covers it. */
  const covered: number[] = []
  const alignments: Set<string>[] = []
  cellsOf.forEach((cells, index) => {
    const row: Block[][] = []
    for (const cell of cells) {
      while (covered[row.length]! > index) row.push([])
      const blocks = page.blocksIn(cell.element, cell.look)
      const columns = spanOf(cell.element, 'colspan')
      if (columns === 1 && (headed && page.preview ? !index : (index || !cellsOf[1]) && blocks[0]))
        (alignments[row.length] ??= new Set()).add(alignmentOf(cell, page))
      const end = index + spanOf(cell.element, 'rowspan')
      for (let column = 0; column < columns; column++)
        covered[row.push(column ? [] : blocks) - 1] = end
    }
    table.rows.push(row)
    if (covered.length * cellsOf.length > MOST_CELLS) throw new TooLarge()
  })
  table.rules = covered.map((_, column) => {
    const [rule, other] = alignments[column] ?? []
    const header = headed && cellsOf[0]![column]
    return (other === undefined && rule) || (header && alignmentOf(header, page)) || '-'
  })
  // A spreadsheet has no header cells, so its first row with any text serves.
  const filled = table.rows.findIndex((row) => !row.flat().every(isBlank))
  // Word places its drawings with a table, of which nothing is left.
  if (filled < 0 && page.office && element.querySelector('img')) return true
  if (!headed && filled > 0) table.rows.splice(0, filled)
  // A header is bold by nature.
  if (!page.preview) table.rows[0]!.flat().forEach(unbold)
  page.add(table)
  return true
}
