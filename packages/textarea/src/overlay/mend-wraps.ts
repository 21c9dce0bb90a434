import { scaleOf } from '@mdinput/dom'

/** How far a line is widened, in pixels. */
const LEAST = 1 / 32
const MOST = 2

/** How wide each row of a line is. */
const rowsOf = (line: HTMLElement, lineHeight: number): number[] => {
  const scale = scaleOf(line)
  const range = document.createRange()
  range.selectNodeContents(line)
  const { top } = line.getBoundingClientRect()
  const rows: [left: number, right: number][] = []
  for (const box of range.getClientRects()) {
    const row = (rows[Math.floor((box.top + box.height / 2 - top) / scale / lineHeight)] ??= [
      box.left,
      box.right,
    ])
    row[0] = Math.min(row[0], box.left)
    row[1] = Math.max(row[1], box.right)
  }
  return rows.map(([left, right]) => (right - left) / scale)
}

const widen = (line: HTMLElement, by: number): void =>
  line.style.setProperty('margin-inline-end', by ? `${-by}px` : '', 'important')

/**
 * Chromium rounds up the width of each span, so a row that just fits the textarea can wrap in the
 * overlay. This compares each wrapped line with its plain text, and widens those that differ.
 * Returns whether any line may have changed its height.
 */
export const mendWraps = (lines: HTMLElement[], lineHeight: number): boolean => {
  const widened = lines.filter((line) => line.style.length)
  for (const line of widened) widen(line, 0)
  const pairs = lines
    .filter((line) => line.childElementCount && line.offsetHeight > 1.5 * lineHeight)
    .map((line) => ({ line, plain: document.createElement('div') }))
  for (const { line, plain } of pairs) {
    plain.textContent = line.textContent
    line.after(plain)
  }
  let wrong = pairs.map(({ line, plain }) => ({ line, rows: rowsOf(plain, lineHeight) }))
  for (const { plain } of pairs) plain.remove()

  for (let by = LEAST; wrong.length; by *= 1.5) {
    wrong = wrong.filter(({ line, rows }) =>
      rowsOf(line, lineHeight).some((width, row) => !(Math.abs(width - rows[row]!) < MOST)),
    )
    for (const { line } of wrong) widen(line, by > MOST ? 0 : by)
    if (by > MOST) break
  }
  return widened.length > 0 || lines.some((line) => line.style.length)
}
