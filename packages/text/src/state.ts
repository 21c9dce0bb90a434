/** A text and its selection, as a textarea reports them. */
export type TextState = { value: string; selectionStart: number; selectionEnd: number }

/** The same, cut at the two ends of the selection. */
export type StyleState = { left: string; selection: string; right: string }

/** The markers to write where Markdown offers a choice. */
export type Markers = { bullet?: '-' | '*' | '+'; emphasis?: '_' | '*'; strong?: '**' | '__' }

export type StyleOptions = {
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

export const splitSelection = ({ value, selectionStart, selectionEnd }: TextState): StyleState => {
  const from = Math.max(0, Math.min(selectionStart, selectionEnd))
  const to = Math.max(0, selectionStart, selectionEnd)
  return { left: value.slice(0, from), selection: value.slice(from, to), right: value.slice(to) }
}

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
