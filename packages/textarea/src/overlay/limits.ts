const LONGEST = 20_000
/** Of a line's length times its markers: 300 in the longest line, and any number in a short one. */
const LINE_BUDGET = 300 * LONGEST
const PARAGRAPH_MARKERS = 2000

const MARKER = /[*_~[\]<>`$|]|[-+] /

const hasMoreMarkers = (text: string, most: number): boolean =>
  text.length > most && text.split(MARKER, most + 2).length > most + 1

/** Whether a line is too much to colour on each key, which lays out every span of it again. */
export const isOversizedLine = (line: string): boolean =>
  line.length > LONGEST || hasMoreMarkers(line, Math.floor(LINE_BUDGET / line.length))

/** Whether a paragraph is too much to read whole on each key. Pairing markers takes quadratic time. */
export const isOversizedParagraph = (paragraph: string): boolean =>
  paragraph.length > LONGEST || hasMoreMarkers(paragraph, PARAGRAPH_MARKERS)
