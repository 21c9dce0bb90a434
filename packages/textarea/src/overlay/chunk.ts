import { applyPatch, countLineBreaks, lineEnd, lineStart, type Patch } from '@mdinput/core'
import { LONGEST_COLOURED_LINE, type Piece } from '@mdinput/highlight'

const SIZE = 1000

/** Cuts whole lines into parts of about `SIZE`. A long line is a part of its own. */
export const cut = (text: string): string[] => {
  if (text.length <= 2 * SIZE) return [text]
  const parts: string[] = []
  for (let from = 0; from < text.length;) {
    const start = lineStart(text, from + SIZE)
    const end = lineEnd(text, from + SIZE) + 1
    const to = start > from && end - start > 2 * SIZE ? start : end
    parts.push(text.slice(from, to))
    from = to
  }
  return parts
}

const sameStyle = (a: Piece, b?: Piece): boolean =>
  a.className === b?.className && a.color === b.color

const sameLine = (a: Piece[] = [], b?: Piece[]): boolean =>
  a.length === b?.length &&
  a.every((piece, index) => sameStyle(piece, b[index]) && piece.text === b[index]?.text)

const nodeOf = ({ text, className, color }: Piece): Node => {
  if (!className && !color) return new Text(text)
  const span = document.createElement('span')
  span.className = className
  if (color) span.style.color = color
  span.textContent = text
  return span
}

const lineOf = (pieces: Piece[]): HTMLElement => {
  const line = document.createElement('div')
  if (pieces.length === 0) line.className = 'md-no-text'
  for (const piece of pieces) line.append(nodeOf(piece))
  return line
}

/** Most keys change the text of one piece, and that is far cheaper than new elements. */
const retext = (line: Element, old: Piece[], pieces: Piece[]): boolean => {
  if (old.length !== pieces.length || !pieces.every((piece, index) => sameStyle(piece, old[index])))
    return false
  pieces.forEach(({ text }, index) => {
    const node = line.childNodes[index]
    if (node && text !== old[index]?.text) (node.firstChild ?? node).nodeValue = text
  })
  return true
}

/** Some whole lines of the overlay: drawn near the viewport, and elsewhere plain and hidden. */
export class Chunk {
  readonly element = document.createElement('div')
  length = 0
  lineBreaks = 0
  /** Unknown until it has been laid out at the current width. */
  height?: number
  #lines?: Piece[][]

  constructor(text: string) {
    this.element.hidden = true
    this.element.textContent = text
    this.count(text)
  }

  get drawn(): boolean {
    return this.#lines !== undefined
  }

  get oversized(): boolean {
    return this.length - this.lineBreaks > LONGEST_COLOURED_LINE && this.lineBreaks <= 1
  }

  count(text: string): void {
    this.length = text.length
    this.lineBreaks = countLineBreaks(text)
  }

  /** Computed style, unlike a bounding box, is not scaled by a dialog's opening animation. */
  measure(): number {
    const { element } = this
    const height = parseFloat(getComputedStyle(element).height) || 0
    // It has only six digits, and the errors add up. Layout is in 64ths of a pixel, or in Firefox 60ths.
    const steps =
      'mozInnerScreenX' in window ? 60 : 64 * devicePixelRatio * (element.currentCSSZoom ?? 1)
    const exact = Math.round(height * steps) / steps
    return (this.height = Number(exact.toPrecision(6)) === height ? exact : height)
  }

  hide(text: string): void {
    this.#lines = undefined
    this.element.hidden = true
    this.element.textContent = text
  }

  /** Edits the piece that ends at or after `from`, in its old colour. False if no one piece has it. */
  retype({ from, removed, inserted }: Patch): boolean {
    const lines = this.#lines ?? []
    for (let row = 0; row < lines.length; row++) {
      const line = lines[row]!
      for (let index = 0; index < line.length; index++) {
        const piece = line[index]!
        const { length } = piece.text
        if (from + removed.length > length) {
          from -= length
          continue
        }
        const node = this.element.children[row]?.childNodes[index]
        if (!node || from <= 0 || piece.text[from - 1] === '\n') return false
        piece.text = applyPatch(piece.text, { from, removed, inserted })
        ;((node.firstChild ?? node) as Text).replaceData(from, removed.length, inserted)
        return true
      }
    }
    return false
  }

  /** Redraws only the lines that differ. The last chunk also has the line after its last break. */
  draw(pieces: Piece[], last: boolean): void {
    const { element } = this
    const lines: Piece[][] = [[]]
    for (const piece of pieces) {
      lines.at(-1)?.push(piece)
      if (piece.text.endsWith('\n')) lines.push([])
    }
    if (!last) lines.pop()
    const old = this.#lines ?? []
    if (!this.#lines) {
      element.textContent = ''
      element.hidden = false
    }
    this.#lines = lines

    if (old.length === lines.length) {
      return lines.forEach((line, index) => {
        const drawn = element.children[index]
        if (drawn && !sameLine(line, old[index]) && !retext(drawn, old[index] ?? [], line))
          drawn.replaceWith(lineOf(line))
      })
    }
    const shared = Math.min(old.length, lines.length)
    let [head, tail] = [0, 0]
    while (head < shared && sameLine(lines[head], old[head])) head++
    while (head + tail < shared && sameLine(lines.at(-1 - tail), old.at(-1 - tail))) tail++
    for (let count = old.length - head - tail; count > 0; count--) element.children[head]?.remove()
    const next = element.children[head] ?? null
    for (const line of lines.slice(head, lines.length - tail))
      element.insertBefore(lineOf(line), next)
  }
}
