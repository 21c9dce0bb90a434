import type { ColouredText } from '@mdinput/highlight'
import type { Range } from '@mdinput/text'

/** A stretch of the text and how it is coloured. Later regions paint over earlier ones. */
export type Region = Range &
  (
    | { kind: 'fixed'; className: string }
    | { kind: 'prose'; quotes: number }
    | { kind: 'html'; quotes: number }
    | { kind: 'code'; language: string; quotes: number; fenced: boolean }
  )

/** How to colour a text that is not all code. The overlay has no parser of its own. */
export type Markup = {
  /** The regions that touch a range of the text. `upTo` is how far the overlay will ask in all. */
  regionsIn(text: string, from: number, to: number, upTo: number): Region[]
  colourProse(
    source: string,
    text: string,
    colourHtml: (html: string) => ColouredText[],
  ): ColouredText[]
  /** Changes whenever the rest of `text` gives `source` other colours. */
  contextOf(source: string, text: string): string
  /** The start of the line that is read differently while the caret is on it, or -1. */
  halfTypedLine(text: string, caret: number): number
}
