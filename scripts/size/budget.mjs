/** Gzipped bytes of JavaScript that a page may fetch to show a coloured comment, React aside. */
export const BUDGET = 75_000
