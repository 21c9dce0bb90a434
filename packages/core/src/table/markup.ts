import { graphemes } from '@mdinput/text'

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{EPres}]|\ufe0f/u

const widthOf = (text: string): number =>
  /[^ -~]/.test(text)
    ? graphemes(text).reduce((sum, char) => sum + (WIDE.test(char) ? 2 : 1), 0)
    : text.length

/** Lines in which the pipes align. `rules` are the cells of the delimiter row. */
export const layOut = (rows: string[][], rules: string[] = [], widest = Infinity): string[] => {
  const widths: number[] = []
  for (const row of rows)
    row.forEach((cell, index) => {
      const width = widthOf(cell)
      widths[index] = Math.max(widths[index] ?? 3, width > widest ? 0 : width)
    })
  // Cells past the header's are not shown, and must not become columns.
  const count = rules.length || widths.length
  const pad = (cell: string, index: number): string => {
    const spare = Math.max(0, widths[index]! - widthOf(cell))
    const rule = rules[index] ?? ''
    const left = !rule.endsWith(':') ? 0 : rule[0] === ':' ? spare >> 1 : spare
    return ' '.repeat(left) + cell + ' '.repeat(spare - left)
  }
  const dashes = widths.slice(0, count).map((width, index) => {
    const rule = rules[index] ?? '-'
    return rule[0] + '-'.repeat(width - 2) + rule.at(-1)
  })
  const filled = rows.map((row) =>
    Array.from({ length: Math.max(count, row.length) }, (_, index) => pad(row[index] ?? '', index)),
  )
  return [filled[0]!, dashes, ...filled.slice(1)].map((cells) => `| ${cells.join(' | ')} |`)
}

/** Padding every row to the length of one long cell would bury the text in spaces. */
const WIDEST_PADDED = 80

export const escapePipes = (text: string): string =>
  text.replace(/\\.|\|/g, (sign) => sign.padStart(2, '\\'))

/** A pipe table of these cells, the first row as its header. */
export const tableMarkup = (rows: string[][], rules?: string[]): string =>
  layOut(
    rows.map((row) =>
      row.map((cell) =>
        /[|\n]/.test(cell) ? escapePipes(cell.trim()).replace(/\s*\n\s*/g, '<br>') : cell.trim(),
      ),
    ),
    rules,
    WIDEST_PADDED,
  ).join('\n')
