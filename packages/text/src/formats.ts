// What the text at a selection is. Only a parser can tell, but a field hands it on.

/** The name of a built-in format. */
export type Format =
  | 'bold'
  | 'italic'
  | 'strikethrough'
  | 'underline'
  | 'code'
  | 'link'
  | 'image'
  | 'codeBlock'
  | 'quote'
  | 'bulletList'
  | 'orderedList'
  | 'taskList'
  | 'table'
  | 'heading'
  | `heading${1 | 2 | 3 | 4 | 5 | 6}`

/** The formats at a selection. `has` also takes the name of an `inlineSyntax` or a `blockSyntax`. */
export type ActiveFormats = ReadonlySet<Format> & { has(name: string): boolean }

/** A link, from the start of its source to the end. */
export type LinkRange = {
  /** Where its source starts. */
  from: number
  /** Where its source ends. */
  to: number
  /** With no escapes. A reference link has that of its definition. */
  url: string
  /** Empty if it has none. */
  title: string
  /** The Markdown between its brackets, or a bare address as it is written. */
  text: string
}
