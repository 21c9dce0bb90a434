import {
  colourProse,
  colourWindow,
  languageStatus,
  loadLanguage,
  windowsOf,
} from '@mdinput/highlight'
import type { Highlighter, Piece } from '@mdinput/highlight'
import type { Mark } from '@mdinput/field'
import { ForeignColours } from './foreign-colours'
import { regionsIn, type Region } from './regions'

type Style = Omit<Piece, 'text'>

const PLAIN: Style = { className: '' }

/** What continues a character. WebKit draws it apart from that character if a span ends between. */
const CONTINUES = /^[\p{M}\u200d\udc00-\udfff]/u

/** Hides quote marks from Prism, which would read them as part of the code or the link. */
const unquote = (text: string, quotes: number): string =>
  quotes
    ? text.replace(new RegExp(`^(?:[ \\t]*>){1,${quotes}}`, 'gm'), (marks) =>
        ' '.repeat(marks.length),
      )
    : text

/** Turns a range of whole lines into coloured pieces, tokenizing only what it has not seen. */
export class Painter {
  #seen = new Map<string, Piece[]>()
  #older = new Map<string, Piece[]>()
  #requested = new Set<string>()
  #foreign?: ForeignColours

  constructor(
    private highlight: boolean | Highlighter,
    private redraw: () => void,
  ) {
    if (typeof highlight === 'function') this.#foreign = new ForeignColours(highlight, redraw)
  }

  /** Forgets the blocks that the last two drawings did not need. */
  sweep(): void {
    this.#older = this.#seen
    this.#seen = new Map()
  }

  forgetForeignColours(): void {
    this.#foreign?.expire()
  }

  /** Gives the range as pieces, none of which goes on past a line break. */
  paint(
    text: string,
    from: number,
    to: number,
    upTo: number,
    marks: Iterable<readonly Mark[]>,
  ): Piece[] {
    const styles = new Array<Style>(to - from).fill(PLAIN)
    const fill = (style: Style, start: number, end: number): void => {
      if (end > from && start < to) styles.fill(style, Math.max(0, start - from), end - from)
    }
    for (const region of this.highlight ? regionsIn(text, from, to, upTo) : []) {
      if (region.kind === 'fixed') fill(region, region.from, region.to)
      else {
        const base = region.kind === 'prose' && region.className ? region : PLAIN
        for (const [start, pieces] of this.#tokenize(text, region, from, to)) {
          let at = start
          for (const piece of pieces)
            fill(piece.className || piece.color ? piece : base, at, (at += piece.text.length))
        }
      }
    }
    for (const layer of marks) {
      for (const mark of layer) {
        for (let at = Math.max(from, mark.from); at < Math.min(to, mark.to); at++) {
          const { className, color } = styles[at - from] ?? PLAIN
          styles[at - from] = { className: `${className} ${mark.className}`, color }
        }
      }
    }

    const pieces: Piece[] = []
    for (let start = 0, at = 1; at <= styles.length; at++) {
      const style = styles[start] ?? PLAIN
      const next = styles[at]
      if (next && text.charCodeAt(from + at - 1) !== 10) {
        if (next === style || (next.className === style.className && next.color === style.color))
          continue
        if (CONTINUES.test(text.charAt(from + at))) continue
      }
      pieces.push({
        text: text.slice(from + start, from + at),
        className: style.className,
        color: style.color,
      })
      start = at
    }
    return pieces
  }

  /** The pieces of those windows of a block that reach into the range, each with its position. */
  #tokenize(
    text: string,
    region: Exclude<Region, { kind: 'fixed' }>,
    from: number,
    to: number,
  ): [number, Piece[]][] {
    if (region.to <= from || region.from >= to) return []
    const block = text.slice(region.from, region.to)
    const language = region.kind === 'code' ? region.language : ''
    if (region.kind === 'code' && region.fenced && this.#foreign) {
      return [[region.from, this.#foreign.colour(unquote(block, region.quotes), language)]]
    }
    if (language && !this.#ready(language)) return []
    return windowsOf(block, to - region.from)
      .filter(([, end]) => region.from + end > from)
      .map(([start, end]) => {
        const source = unquote(block.slice(start, end), region.quotes)
        const key = `${language}\n${source}`
        // Pieces are cut from the key, as pieces of `text` would keep that version of it alive.
        const copy = (): string => key.slice(language.length + 1)
        const pieces =
          this.#seen.get(key) ??
          this.#older.get(key) ??
          (language ? colourWindow(copy(), language) : colourProse(copy()))
        this.#seen.set(key, pieces)
        return [region.from + start, pieces]
      })
  }

  #ready(language: string): boolean {
    const status = languageStatus(language)
    if (status === 'loadable' && !this.#requested.has(language)) {
      this.#requested.add(language)
      void loadLanguage(language).then(() => {
        this.#requested.delete(language)
        if (languageStatus(language) === 'ready') this.redraw()
      })
    }
    return status === 'ready'
  }
}
