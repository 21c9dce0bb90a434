/** Gzipped bytes of JavaScript that a page should fetch to show a coloured comment, React aside. */
export const TARGET = 88_000

/** The target is missed. This keeps the miss from growing unnoticed. */
export const BUDGET = 104_900

/** The same with each chunk gzipped alone, as a server sends them. It rises with their number. */
export const BUDGET_APART = 107_000

/** What CodeInput should fetch to show JSON in colour, chunk by chunk. It is missed too. */
export const CODE_TARGET = 40_000

export const CODE_BUDGET = 49_900

/** What the first rich paste fetches. */
export const CONVERTER_BUDGET = 30_000

/** What MdPreview should fetch to show a comment with no code, chunk by chunk. */
export const PREVIEW_TARGET = 70_000

/** That target is missed too. */
export const PREVIEW_BUDGET = 88_900

/** What a split MdEditor should fetch, with its colours. */
export const EDITOR_TARGET = 150_000
