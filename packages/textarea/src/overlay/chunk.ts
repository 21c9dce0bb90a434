import type { ColouredText } from '@mdinput/highlight'
import { applyPatch, countLineBreaks, lineEnd, lineStart, type Patch } from '@mdinput/text'
import { isOversizedLine } from './limits'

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

const sameStyle = (a: ColouredText, b?: ColouredText): boolean =>
  a.className === b?.className && a.color === b.color

const sameLine = (a: ColouredText[] = [], b?: ColouredText[]): boolean =>
  a.length === b?.length &&
  a.every((piece, index) => sameStyle(piece, b[index]) && piece.text === b[index]?.text)

const IN_JSDOM = globalThis.navigator?.userAgent?.includes('jsdom')

/**
 * In an app's tests, a query for a text must not find this copy of it. Testing Library passes over a
 * node that calls itself character data, and jsdom goes on treating it as text.
 */
const textNode = (text: string): Text =>
  IN_JSDOM
    ? Object.defineProperty(new Text(text), 'nodeType', { value: Node.CDATA_SECTION_NODE })
    : new Text(text)

const nodeOf = ({ text, className, color }: ColouredText): Node => {
  if (!className && !color) return textNode(text)
  const span = document.createElement('span')
  span.className = className
  if (color) span.style.color = color
  span.append(textNode(text))
  return span
}

const lineOf = (pieces: ColouredText[]): HTMLElement => {
  const line = document.createElement('div')
  if (pieces.length === 0) line.className = 'md-no-text'
  for (const piece of pieces) line.append(nodeOf(piece))
  return line
}

/** Chromium shapes a line anew for each span in it when a text is edited, but not when it is replaced. */
const MOST_EDITED_IN_PLACE = 30

/** Makes the node of one piece show its new text, which `patch` has led to. */
const rewrite = (line: Element, index: number, pieces: ColouredText[], patch: Patch): void => {
  const node = line.childNodes[index]
  if (!node) return
  const text = (node.firstChild ?? node) as Text
  if (pieces.length > MOST_EDITED_IN_PLACE) text.replaceWith(textNode(pieces[index]!.text))
  else text.replaceData(patch.from, patch.removed.length, patch.inserted)
}

/** Most keys change the text of one piece, and that is far cheaper than new elements. */
const retext = (line: Element, old: ColouredText[], pieces: ColouredText[]): boolean => {
  if (old.length !== pieces.length || !pieces.every((piece, index) => sameStyle(piece, old[index])))
    return false
  pieces.forEach(({ text }, index) => {
    const removed = old[index]!.text
    if (text !== removed) rewrite(line, index, pieces, { from: 0, removed, inserted: text })
  })
  return true
}

/** Some whole lines of the overlay: drawn near the viewport, and elsewhere plain and hidden. */
export class Chunk {
  readonly element = document.createElement('div')
  length = 0
  lineBreaks = 0
  /** One line, which is drawn plain. */
  oversized = false
  /** Unknown until it has been laid out at the current width. */
  height?: number
  #lines?: ColouredText[][]

  constructor(text: string) {
    this.element.hidden = true
    this.element.append(textNode(text))
    this.count(text)
  }

  get drawn(): boolean {
    return this.#lines !== undefined
  }

  count(text: string): void {
    this.length = text.length
    this.lineBreaks = countLineBreaks(text)
    this.oversized = this.lineBreaks <= 1 && isOversizedLine(text.slice(0, lineEnd(text, 0)))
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
    this.element.replaceChildren(textNode(text))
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
        const drawn = this.element.children[row]
        if (!drawn?.childNodes[index] || from <= 0 || piece.text[from - 1] === '\n') return false
        const patch = { from, removed, inserted }
        piece.text = applyPatch(piece.text, patch)
        rewrite(drawn, index, line, patch)
        return true
      }
    }
    return false
  }

  /** Redraws only the lines that differ. The last chunk also has the line after its last break. */
  draw(pieces: ColouredText[], last: boolean): void {
    const { element } = this
    const lines: ColouredText[][] = [[]]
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
