import {
  bareMarkup,
  colourHtml,
  colourWindow,
  languageStatus,
  loadLanguage,
  loadPrism,
  windowsOf,
} from '@mdinput/highlight'
import type { Highlighter, ColouredText } from '@mdinput/highlight'
import type { Mark } from '@mdinput/field'
import { ForeignColours } from './foreign-colours'
import { isOversizedParagraph } from './limits'
import type { Markup, Region } from './markup'

type Style = Omit<ColouredText, 'text'>

type Block = Exclude<Region, { kind: 'fixed' }>

/** Pieces, and the link definitions that they were coloured by if they hold a bracket. */
type Coloured = { pieces: ColouredText[]; labels: string }

const PLAIN: Style = { className: '' }

/** What continues a character. WebKit draws it apart from that character if a span ends between. */
const CONTINUES = /^[\p{M}\u200d\udc00-\udfff]/u

/** Hides quote marks, which would be read as part of the code or the tag. */
const unquote = (text: string, quotes: number): string =>
  quotes
    ? text.replace(new RegExp(`^(?:[ \\t]*>){1,${quotes}}`, 'gm'), (marks) =>
        ' '.repeat(marks.length),
      )
    : text

/** For text that will not render with the emphasis that it seems to have, or may not. */
const withoutEmphasis = (pieces: ColouredText[]): ColouredText[] =>
  pieces.map(({ text, className }) => ({
    text,
    className: className.replace(/ (bold|italic|strike)(?!\S)/g, ''),
  }))

/** Turns a range of whole lines into coloured pieces, tokenizing only what it has not seen. */
export class Painter {
  #seen = new Map<string, Coloured>()
  #older = new Map<string, Coloured>()
  #requested = new Set<string>()
  #foreign?: ForeignColours

  constructor(
    private highlight: boolean | Highlighter,
    private redraw: () => void,
    /** The language of the whole text, or how to find its parts. */
    private syntax: string | Markup,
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
    marks: readonly Mark[],
  ): ColouredText[] {
    const { syntax } = this
    const regions = (): Region[] =>
      typeof syntax === 'string'
        ? [{ kind: 'code', from: 0, to: text.length, language: syntax, quotes: 0, fenced: false }]
        : syntax.regionsIn(text, from, to, upTo)
    const styles = new Array<Style>(to - from).fill(PLAIN)
    const fill = (style: Style, start: number, end: number): void => {
      if (end > from && start < to) styles.fill(style, Math.max(0, start - from), end - from)
    }
    for (const region of this.highlight ? regions() : []) {
      if (region.kind === 'fixed') fill(region, region.from, region.to)
      else {
        for (const [start, pieces] of this.#tokenize(text, region, from, to)) {
          let at = start
          for (const piece of pieces) {
            if (piece.className || piece.color) fill(piece, at, at + piece.text.length)
            at += piece.text.length
          }
        }
      }
    }
    for (const mark of marks) {
      let [under, marked]: Style[] = []
      for (let at = Math.max(from, mark.from); at < Math.min(to, mark.to); at++) {
        const style = styles[at - from]!
        if (style !== under)
          marked = { className: `${style.className} ${mark.className}`, color: style.color }
        under = style
        styles[at - from] = marked!
      }
    }

    const pieces: ColouredText[] = []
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
  #tokenize(text: string, region: Block, from: number, to: number): [number, ColouredText[]][] {
    if (region.to <= from || region.from >= to) return []
    const block = text.slice(region.from, region.to)
    const read = (start: number, end: number): string =>
      unquote(block.slice(start, end), region.quotes)
    const eachWindow = (colour: (source: string) => ColouredText[]): [number, ColouredText[]][] =>
      windowsOf(block, to - region.from, region.kind === 'code')
        .filter(([, end]) => region.from + end > from)
        .map(([start, end]) => [region.from + start, colour(read(start, end))])
    const byWindow = (
      rules: string,
      colour: (source: string) => ColouredText[],
    ): [number, ColouredText[]][] =>
      eachWindow((source) => this.#remember(rules, source, colour, region.kind === 'prose' && text))

    if (region.kind === 'html') return byWindow('<html>', this.#colourHtml)
    if (region.kind === 'code') {
      const { language, fenced } = region
      const foreign = this.#foreign
      if (foreign && fenced) return [[region.from, foreign.colour(read(0, block.length), language)]]
      if (foreign && typeof this.syntax === 'string')
        return eachWindow((code) => foreign.colour(code, language))
      if (!this.#ready(language)) return []
      return byWindow(language, (code) => withoutEmphasis(colourWindow(code, language)))
    }
    const prose = (source: string): ColouredText[] =>
      (this.syntax as Markup).colourProse(source, text, this.#colourHtml)
    // What a marker means depends on all of its paragraph, so a window on one cannot tell.
    if (isOversizedParagraph(block))
      return byWindow('<window>', (source) => withoutEmphasis(prose(source)))
    return [[region.from, this.#remember('<prose>', read(0, block.length), prose, text)]]
  }

  /** Colours `source` unless that has been done. Prose also depends on the definitions in `text`. */
  #remember(
    rules: string,
    source: string,
    colour: (source: string) => ColouredText[],
    text: string | false,
  ): ColouredText[] {
    const key = `${rules}\n${source}`
    const labels = text ? (this.syntax as Markup).contextOf(source, text) : ''
    let known = this.#seen.get(key) ?? this.#older.get(key)
    // Pieces are cut from the key, as pieces of `text` would keep that version of it alive.
    if (!known || known.labels !== labels)
      known = { labels, pieces: colour(key.slice(rules.length + 1)) }
    this.#seen.set(key, known)
    return known.pieces
  }

  #colourHtml = (html: string): ColouredText[] => {
    if (!bareMarkup() && !this.#requested.has('<html>')) {
      this.#requested.add('<html>')
      const arrived = (): void => {
        this.#seen.clear()
        this.#older.clear()
        this.redraw()
      }
      // If it cannot be fetched, the HTML stays plain until it is next edited.
      loadPrism().then(arrived, () => this.#requested.delete('<html>'))
    }
    return colourHtml(html)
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
