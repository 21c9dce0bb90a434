// What stands between a clipboard's HTML and its Markdown: only what Markdown can say.

/** Text of one look. `spans` are tag names, or a link's closing `](address)`. */
export type Run = {
  text: string
  spans: readonly string[]
  /** `font` is code only by its typeface, and `markup` is Markdown already. */
  kind?: 'code' | 'font' | 'markup'
}

/** A line break within it is a `\n` in a run. */
export type Paragraph = {
  type: 'paragraph'
  runs: Run[]
  /** A `<p>`, rather than text that stood loose or in a `<div>`. */
  real?: boolean
  /** In points, if Word has it go on with a list item. */
  indent?: number
}

export type Item = {
  type: 'item'
  blocks: Block[]
  level: number
  /** A bullet has none. */
  number?: number
  /** Takes the number after that of the item before it. */
  countsOn?: boolean
  /** A number such as 4.1, which only its parents can show. */
  path?: string
  done?: boolean
  loose?: boolean
  /** Word's id for the list, and how far it is indented, in points. */
  list?: string
  indent: number
}

export type Table = { type: 'table'; rows: Block[][][]; rules: string[] }

export type Block =
  | Paragraph
  | Item
  | Table
  | { type: 'heading'; level: number; runs: Run[] }
  | { type: 'code'; text: string; info: string; byFont?: boolean }
  | { type: 'markup'; text: string }
  | { type: 'quote'; blocks: Block[]; alert?: string }
  | { type: 'note'; blocks: Block[]; label: string }
  /** Blocks between two lines of HTML or colons. */
  | { type: 'box'; blocks: Block[]; open: string; close: string }

export const textOf = (runs: Run[]): string => runs.map(({ text }) => text).join('')

const hasInk = ({ text }: Run): boolean => /[^\s\u200b]/.test(text)

export const isBlank = (block: Block): boolean => 'runs' in block && !block.runs.some(hasInk)

/** Thrown for HTML past the limits, which the writer is told of. */
export class TooLarge extends RangeError {}
