/** Gzipped bytes of JavaScript that a page should fetch to show a coloured comment, React aside. */
export const TARGET = 75_000

/** The target is missed. This keeps the miss from growing unnoticed. */
export const BUDGET = 94_200

/** The same with each chunk gzipped alone, as a server sends them. It rises with their number. */
export const BUDGET_APART = 96_100

/** What the first rich paste fetches. */
export const CONVERTER_BUDGET = 30_000

/** What MdPreview should fetch to show a comment with no code, chunk by chunk. */
export const PREVIEW_TARGET = 70_000

/** That target is missed too. */
export const PREVIEW_BUDGET = 88_900

/** What a split MdEditor should fetch, with its colours. */
export const EDITOR_TARGET = 150_000
