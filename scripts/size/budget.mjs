/** Gzipped bytes of JavaScript that a page may fetch to show a coloured comment, React aside. */
export const BUDGET = 82_000

/** The same with each chunk gzipped alone, as a server sends them. It rises with their number. */
export const BUDGET_APART = 84_000

/** What the first rich paste fetches. */
export const CONVERTER_BUDGET = 30_000
