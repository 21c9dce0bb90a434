/** A text and its selection, as a textarea reports them. */
export type TextState = {
  /** The whole text. */
  value: string
  /** Where the selection starts. */
  selectionStart: number
  /** Where the selection ends. */
  selectionEnd: number
}

/** A text, cut at the two ends of its selection. */
export type StyleState = {
  /** The text before the selection. */
  left: string
  /** The selected text. Empty at a caret. */
  selection: string
  /** The text after the selection. */
  right: string
}

/** The markers to write where Markdown offers a choice. */
export type Markers = {
  /** A bullet list's marker. Default `-`. */
  bullet?: '-' | '*' | '+'
  /** The marker for italic. Default `_`. */
  emphasis?: '_' | '*'
  /** The marker for bold. Default `**`. */
  strong?: '**' | '__'
}

/** A Styler's second argument: the field's settings. Pass it on if you call another Styler. */
export type StyleOptions = {
  /** The markers to write. */
  markers?: Markers
  /** Columns in one level of indentation. Default 2. */
  tabSize?: number
  /** Indent with spaces rather than tabs. Default true. */
  insertSpaces?: boolean
  /** With 'indent', `indent` applies everywhere. Default 'auto'. */
  tabKey?: 'auto' | 'indent'
  /** Says that the whole text is code in this language, so that the keys read no Markdown in it. */
  language?: string
}

/** The language of a text that is not Markdown. */
export const codeLanguage = ({ language }: { language?: string }): string | undefined =>
  language && !/^(md|markdown)$/i.test(language) ? language : undefined

/** A pure edit. One that does not apply returns the very object that it was given. */
export type Styler = (state: StyleState, options?: StyleOptions) => StyleState

/** Cuts a textarea's state into what a Styler takes. */
export const splitSelection = ({ value, selectionStart, selectionEnd }: TextState): StyleState => {
  const from = Math.max(0, Math.min(selectionStart, selectionEnd))
  const to = Math.max(0, selectionStart, selectionEnd)
  return { left: value.slice(0, from), selection: value.slice(from, to), right: value.slice(to) }
}

/** Turns a Styler's result back into a textarea's state. */
export const joinSelection = ({ left, selection, right }: StyleState): TextState => ({
  value: left + selection + right,
  selectionStart: left.length,
  selectionEnd: left.length + selection.length,
})

/** Applies each Styler in turn. */
export const pipe =
  (...stylers: Styler[]): Styler =>
  (state, options) =>
    stylers.reduce((current, styler) => styler(current, options), state)

/** Applies the first Styler that does not decline. */
export const firstOf =
  (...stylers: Styler[]): Styler =>
  (state, options) => {
    for (const styler of stylers) {
      const next = styler(state, options)
      if (next !== state) return next
    }
    return state
  }
