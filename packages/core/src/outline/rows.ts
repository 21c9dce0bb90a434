import { FOOTNOTE_INDENT, type ContainerKind, type Line } from '../structure/lines'

/** A quote, list item or footnote. The rows in it share the one object. */
export type Box = {
  kind: ContainerKind
  /** The columns before and after the marker. */
  lead: number
  gap: number
  marker: string
  /** An item's task box with its space, or ''. */
  task: string
  /** Whether tabs indent it. */
  tabs?: boolean
  /** 0 in a list that gives every item the same number, else 1. */
  step: number
  /** Made by the command, or given another kind of marker. */
  fresh?: boolean
  /** How it was read. A new box has none. */
  source?: { at: number; marker: string; before?: Box; after?: Box }
}

/** `raw` is Markdown that a command brought in or let out, and `empty` a line to type on. */
export type BlockKind =
  | 'text'
  | 'empty'
  | 'raw'
  | 'heading'
  | 'setext'
  | 'fence'
  | 'indented'
  | 'math'
  | 'matter'
  | 'table'
  | 'html'
  | 'rule'
  | 'definition'
  | 'aside'

export type Block = {
  kind: BlockKind
  /** Asks for blank lines around it, or for none, whatever Markdown needs. */
  spaced?: boolean
  /** The closing marks that a fence or formula lacks. */
  closer?: string
}

/** One line, taken apart. A command changes these, and leaves the spelling to the writer. */
export type Row = {
  /** Outermost first. Replaced, never changed in place. */
  boxes: Box[]
  /** A blank line has none. */
  block?: Block
  /** Columns of indentation within the boxes. */
  pad: number
  /** A heading's hashes. */
  marks: string
  body: string
  gone?: boolean
  source?: Source
}

export type Source = Pick<Row, 'boxes' | 'block'> & {
  line: Line
  /** Where the body began, what stood before it, and how that would have been written. */
  at: number
  head: string
  plain: string
  /** The nearest rows that were not blank. */
  above?: Row
  below?: Row
}

/** A place in a row's body. Before the body the offset is negative, and `column` holds instead. */
export type Point = { row: Row; offset: number; column?: number; pastEnd?: boolean }

export const newRow = (boxes: Box[], block?: Block, body = ''): Row => ({
  boxes,
  block,
  body,
  pad: 0,
  marks: '',
})

export const newBox = (kind: ContainerKind, marker: string, task = ''): Box => ({
  kind,
  marker,
  task,
  lead: 0,
  gap: 1,
  step: 1,
  fresh: true,
})

export const isItem = (box?: Box): box is Box & { kind: 'item' } => box?.kind === 'item'

export const is = (row: Pick<Row, 'block'> | undefined, ...kinds: BlockKind[]): boolean =>
  kinds.includes(row?.block?.kind as BlockKind)

export const isProse = (row: Row): boolean => is(row, 'text', 'empty', 'heading', 'setext')

/** How many boxes two rows share. */
export const shared = (a: Box[] = [], b: Box[] = []): number => {
  let depth = 0
  while (a[depth] && a[depth] === b[depth]) depth++
  return depth
}

export const commonBoxes = (rows: Row[]): Box[] =>
  rows.reduce((common, { boxes }) => common.slice(0, shared(common, boxes)), rows[0]!.boxes)

/** Whether two rows are lines of one block. */
export const together = (a?: Row, b?: Row): boolean =>
  !!a?.block &&
  a.block === b?.block &&
  shared(a.boxes, b.boxes) === Math.max(a.boxes.length, b.boxes.length)

/** The boxes that began on a row as it was read. */
export const opened = ({ source }: Row): Box[] =>
  source?.boxes.slice(shared(source.above?.source!.boxes, source.boxes)) ?? []

/** How far a box's content is indented. */
export const widthOf = ({ kind, lead, marker, gap }: Box): number =>
  kind === 'footnote' ? FOOTNOTE_INDENT : lead + marker.length + gap

/** NaN for a bullet. */
export const numberOf = ({ marker }: Box): number => parseInt(marker)

export const isNumbered = (box: Box): boolean => numberOf(box) >= 0

/** Items are in one list only if this is the same: the bullet, or what follows the number. */
export const signOf = (box?: Box): string | undefined =>
  isItem(box) ? box.marker.at(-1) : undefined

/** Gives a numbered item another number, as wide as before if it was padded with zeros. */
export const setNumber = (box: Box, number: number): void => {
  if (number >= 0 && number < 1e9)
    box.marker = box.marker.replace(/\d+/, (old) =>
      String(number).padStart(old[0] === '0' ? old.length : 0, '0'),
    )
}

const spaces = (count: number): string => ' '.repeat(count)

/** The markers and indentation of a row's boxes, of which the first `open` began above it. */
export const prefixOf = ({ boxes }: Row, open: number): string =>
  boxes
    .map((box, depth) =>
      depth < open && box.kind !== 'quote'
        ? spaces(widthOf(box))
        : spaces(box.lead) + box.marker + spaces(box.gap) + box.task,
    )
    .join('')

/** All that stands before a row's body, in spaces. An empty line needs them only to be typed on. */
export const headOf = (row: Row, open: number, typed = false): string => {
  const head = prefixOf(row, open) + spaces(row.pad) + row.marks
  return typed || row.body || is(row, 'empty', 'text', 'heading') ? head : head.trimEnd()
}
