export type MathOptions = {
  /** `false` leaves a single `$` alone, so that only `$$` marks a formula. */
  singleDollar?: boolean
  /** Also reads LaTeX's `\(x\)` and `\[x\]`, as language models write them. */
  brackets?: boolean
  /** KaTeX's options. `trust` stays off. */
  katex?: {
    macros?: Record<string, string>
    output?: 'html' | 'mathml' | 'htmlAndMathml'
    [option: string]: unknown
  }
}
