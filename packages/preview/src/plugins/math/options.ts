/** The options of `math`. */
export type MathOptions = {
  /** `false` leaves a single `$` alone, so that only `$$` marks a formula. */
  singleDollar?: boolean
  /** Also reads LaTeX's `\(x\)` and `\[x\]`, as language models write them. */
  brackets?: boolean
  /** KaTeX's options. `trust` stays off. */
  katex?: {
    /** KaTeX's macros. A `\gdef` lasts for one formula. */
    macros?: Record<string, string>
    /** `mathml` needs no style sheet, and almost no inline styles. */
    output?: 'html' | 'mathml' | 'htmlAndMathml'
    [option: string]: unknown
  }
}
