import { withLineFeeds } from '@mdinput/text'

/** Reads tab-separated text as rows. */
export const rowsOf = (text: string): string[][] => {
  let row: string[] = []
  const rows = [row]
  // A spreadsheet quotes a cell that holds a tab or a line break.
  const cells = /(?:"(?=(?:[^"\t\n]|"")*[\t\n])((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y
  const source = withLineFeeds(text).replace(/\n$/, '')
  for (let found; (found = cells.exec(source));) {
    row.push(found[1]?.replaceAll('""', '"') ?? found[2] ?? '')
    if (!found[3]) break
    if (found[3] === '\n') rows.push((row = []))
  }
  return rows
}

/** The rows of tab-separated text, if it is a grid. Code that is indented with tabs is not. */
export const cellsOf = (text: string): string[][] | undefined => {
  const rows = rowsOf(text)
  const width = rows[0]!.length
  const grid = rows.length > 1 && width > 1 && rows.every((cells) => cells.length === width)
  // Nor is a list with a tab after each marker.
  return grid && rows.some(([first = '']) => !/^([-*+•]|\d+[.)])?$/.test(first)) ? rows : undefined
}
