import type { Block, Run } from '../model'
import type { Style, Styles } from './styles'

/** What an element hands down to all that is in it. */
export type TextStyle = Pick<Run, 'spans' | 'kind'> & {
  /** What its `white-space` keeps. */
  keeps?: 'lines' | 'all'
  /** In code, where only text and line breaks count. */
  verbatim?: boolean
  /** In a block that keeps its lines from wrapping, as an editor's copy is. */
  editor?: boolean
  /** Invisible, though a child may show again. */
  faded?: boolean
  list?: { ordered: boolean; next: number; step: number; depth: number; numbered: boolean }
  /** How many elements are around it. */
  depth: number
}

/** An element, with the tag that it acts as. */
export type Seen = { element: Element; tag: string; style: Style; classes: string; look: TextStyle }

/** What the field knows that bears on a conversion. */
export type Setting = {
  /** The text that the paste goes into. */
  text: string
  labels?: Record<string, string | undefined>
}

/** One page as it is being read. */
export interface Page {
  readonly setting: Setting
  readonly styles: Styles
  /** From Word, Excel or another of their family. */
  readonly office: boolean
  /** From our preview, whose HTML is worth keeping where Markdown has no syntax for it. */
  readonly preview: boolean
  /** The blocks so far of whatever is being read. */
  readonly blocks: Block[]
  /** The last number in each level of each of Word's lists. */
  readonly counts: Map<string, number>
  /** The label that each footnote has been given. */
  readonly notes: Map<string, string>
  /** Whether nothing has been read since a Copy button. */
  afterCopyButton: boolean
  /** The last checkbox, until an item takes it. */
  checked?: boolean
  /** An element as it is to be read, or nothing if it is left out. */
  see(element: Element, around: TextStyle): Seen | undefined
  /** Reads an element's content in its place. */
  readOn(element: Element, look: TextStyle): void
  /** Reads it into blocks of its own. */
  blocksIn(element: Element, look: TextStyle): Block[]
  endParagraph(): void
  add(block: Block): void
  addText(text: string, look: TextStyle): void
  addMarkup(markdown: string, look: TextStyle): void
  /** Notes text that is left out on purpose, so that its absence is not taken for a loss. */
  skip(text: string | null): void
}

/** Reads an element in a way of its own, and returns true; or leaves it to the next. */
export type Rule = (seen: Seen, page: Page) => boolean | undefined
