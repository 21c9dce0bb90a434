/*
 * How a syntax is recognised, and its role. Commands, the overlay, MdLive and the preview ask for the
 * role, so none of them has a pattern of its own. The preview's plugins add how it is drawn.
 */

type Definition = {
  name: string
  /** Whether `editor.active` has its name while the selection is in it. */
  showsActive?: boolean
  /** Its classes in the overlay. */
  className?: string
}

/** A `mark` holds Markdown, like bold. An `atom` is literal, like a code span. */
export type InlineSyntax = Definition & {
  role: 'mark' | 'atom'
  /** The markers that commands write. With no `pattern`, they pair up as `~~` does. */
  open?: string
  close?: string
  /** Finds it whole, with the flags `d` and `g`. The group named `text` is its content. */
  pattern?: RegExp
  /** Has the last word on a match. `before` is the character before it, unless that is escaped or ends an atom. */
  accepts?(match: RegExpExecArray, before: string): boolean
  /** Suggestions and paired keys treat its content as code. */
  isCode?: boolean
  /** MdLive shows it as one chip, also beside the caret. */
  atomic?: boolean
  /** Alone on a line, it is as wide as the text. */
  fillsLine?: boolean
  /** It says something about the image before it, so MdLive draws the two together. */
  followsImage?: boolean
  /** An element that is all of its look, so that MdLive can edit its content in place. */
  tag?: string
}

/** A `container` holds blocks of Markdown, like a quote. A `verbatim` one is literal, like a fence. */
export type BlockSyntax = Definition & {
  role: 'container' | 'verbatim'
  /**
   * A container's are tried on a whole line. A verbatim block's find its marks: `open` at the start
   * of a line, and `close`, which has the flag `g`, anywhere below.
   */
  open: RegExp
  close: RegExp
  /** Leaves a line to any other syntax that it also opens. */
  yields?: boolean
}

/** A verbatim block that can only stand at the very top. Its pattern finds all of it. */
export type TopSyntax = Definition & { role: 'top'; pattern: RegExp }

export type Syntax = InlineSyntax | BlockSyntax | TopSyntax
