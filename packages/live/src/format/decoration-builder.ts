import type { Range as Placed, RangeSet } from '@codemirror/state'
import { BlockWrapper, Decoration, type DecorationSet, type WidgetType } from '@codemirror/view'
import { type Pair } from '@mdinput/core'
import { lineEnd, lineStart, type Range } from '@mdinput/text'
import type { Settings } from './settings'

type Attributes = Record<string, string>

const HIDDEN = /* @__PURE__ */ Decoration.replace({})
const LONGEST_SAMPLE = 20
const marks = new Map<string, Decoration>()
const lines = new Map<string, Decoration>()

const shared = (known: Map<string, Decoration>, key: string, make: () => Decoration) =>
  known.get(key) ?? known.set(key, make()).get(key)!

const RIGHT_TO_LEFT = /[\p{sc=Hebr}\p{sc=Arab}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/u

/** That of the first letter. A task's tick and an alert's marker are none. */
const directionOf = (source: string): string =>
  RIGHT_TO_LEFT.test(/\p{L}/u.exec(source.replace(/\[(x|!\w+)\]/gi, ''))?.[0] ?? '') ? 'rtl' : 'ltr'

export const holds = ({ from, to }: Range, carets: readonly number[]): boolean =>
  carets.some((caret) => from <= caret && caret <= to)

/** The result that the view keeps. */
export type Formatted = Pick<
  DecorationBuilder,
  | 'window'
  | 'folded'
  | 'carets'
  | 'asked'
  | 'grids'
  | 'opened'
  | 'link'
  | 'table'
  | 'picture'
  | 'plain'
> & {
  decorations: DecorationSet
  cells: DecorationSet
  boxes: RangeSet<BlockWrapper>
  /** Whether formatting is paused, so that this has only been following the edits. */
  paused?: boolean
}

/** Collects how a stretch of whole lines is to be shown. */
export class DecorationBuilder {
  readonly decorations: Placed<Decoration>[] = []
  /** Nothing may split these, so they are kept apart. */
  readonly cells: Placed<Decoration>[] = []
  readonly boxes: Placed<BlockWrapper>[] = []
  /** The source that shows only because a caret is in it. */
  readonly opened: Range[] = []
  /** Outside a table, the look depends on the carets only by which of these hold one. */
  readonly asked: Range[] = []
  /** The tables, where every position of a caret counts. */
  readonly grids: Range[] = []
  /** The link, the table and the picture that hold the main caret. */
  link?: Pick<Pair, 'open' | 'close'>
  table?: Range
  picture?: Range
  /** Whether some of it is too much to format. */
  plain = false
  /** How many boxes are around what is being added. */
  depth = 0

  /** `carets` has the head and the anchor of each selection, the main one first. */
  constructor(
    readonly text: string,
    readonly window: Range,
    /** The lines in the window that an extension hides. They need no formatting. */
    readonly folded: readonly Range[],
    readonly carets: readonly number[],
    readonly settings: Settings,
    /** The head and anchor of the main selection. Unlike `carets`, they follow a pointer that is down. */
    readonly ends: readonly number[] = carets.slice(0, 2),
  ) {}

  /** CodeMirror puts a box of a higher rank around one of a lower. The odd ranks stay free. */
  get rank(): number {
    return Math.max(0, 98 - 2 * this.depth)
  }

  /** Whether the main selection has some text in it. */
  get selecting(): boolean {
    return this.carets[0] !== this.carets[1]
  }

  holdsCaret(range: Range): boolean {
    this.asked.push({ from: range.from, to: range.to })
    return holds(range, this.carets)
  }

  lineOf(at: number): Range {
    return { from: lineStart(this.text, at), to: lineEnd(this.text, at) }
  }

  /** Those lines of a range that are in the window. */
  *linesOf({ from, to }: Range): Generator<Range> {
    const end = Math.min(to, this.window.to)
    for (let at = lineStart(this.text, Math.max(from, this.window.from)); at <= end;) {
      const fold = this.foldAround(at, at)
      const line = { from: at, to: lineEnd(this.text, fold?.to ?? at) }
      if (!fold) yield line
      at = line.to + 1
    }
  }

  foldAround(from: number, to: number): Range | undefined {
    return this.folded.find((fold) => fold.from <= from && to <= fold.to)
  }

  add({ from, to }: Range, decoration: Decoration): void {
    if (from < to) this.decorations.push(decoration.range(from, to))
  }

  style(range: Range, className: string, tagName = 'span'): void {
    const make = (): Decoration => Decoration.mark({ tagName, class: className || undefined })
    this.add(range, shared(marks, `${tagName} ${className}`, make))
  }

  /** The caret passes an `atomic` range in one step, and Backspace removes it whole. */
  hide(range: Range, widget?: WidgetType, atomic = false): void {
    this.add(range, widget ? Decoration.replace({ widget, atomic }) : HIDDEN)
  }

  /** Shows a marker while its span or block is `open`, and hides it otherwise. */
  marker(range: Range, open: boolean, address = false): void {
    if (!open) return this.hide(range)
    this.style(range, address ? 'md-live-mark md-live-address' : 'md-live-mark')
    if (range.from < range.to) this.opened.push({ from: range.from, to: range.to })
  }

  line(at: number, className: string, attributes?: Attributes): void {
    const make = (): Decoration => Decoration.line({ class: className, attributes })
    const decoration = attributes ? make() : shared(lines, className, make)
    this.decorations.push(decoration.range(lineStart(this.text, at)))
    if (/source|fence|thin/.test(className)) this.#setApart({ from: at, to: at })
  }

  /** Puts an element around the lines of a range. */
  box({ from, to }: Range, tagName: string, className: string, more?: Attributes): void {
    // Given equal boxes within each other, CodeMirror swaps their elements on every key.
    const depth = String(this.depth)
    const attributes: Attributes = {
      class: `md-live-box ${className}`,
      'data-md-depth': depth,
      ...more,
    }
    // `auto` would pass over the lines inside, which have a direction of their own.
    if (this.settings.autoDirection && !className.includes('md-code'))
      attributes.dir = directionOf(this.text.slice(from, Math.min(to, from + 200)))
    const box = BlockWrapper.create({ tagName, attributes, rank: this.rank })
    this.boxes.push(box.range(lineStart(this.text, from), to))
    const isUnderlined = tagName[0] === 'h' && this.text[from] !== '#'
    if (isUnderlined || /code|footnote/.test(className)) this.#setApart({ from, to })
  }

  /**
   * CodeMirror takes the first short line of bare text for a typical one. If that has another height
   * than the last, it forgets every height and the view jumps. A line with an element in it is passed over.
   */
  #setApart(range: Range): void {
    for (const line of this.linesOf(range))
      if (line.to - line.from <= LONGEST_SAMPLE) this.style(line, 'md-live-apart')
  }
}
