import type { BlockSyntax, InlineSyntax, TopSyntax } from './definition'

// A field with no `plugins` reads these too, so they are defined here and not with their plugins.

export const FORMULA = {
  name: 'math',
  className: 'token formula number',
  isCode: true,
} as const

/** `$$x$$` among words. */
export const doubleDollars: InlineSyntax = {
  ...FORMULA,
  role: 'atom',
  open: '$$',
  close: '$$',
  pattern: /(?<!(?<!\\)\$)(\${2,})(?!\$)(?<text>[^]*?)(?<!\$)\1(?!\$)/dg,
}

/**
 * Pandoc's rule, which tells formulas from prices: no space inside either `$`, and no digit after
 * the last. A `$` in a code span further on closes nothing. GitHub's $`…`$ needs no such care.
 */
export const singleDollars: InlineSyntax[] = [
  /\$(?![\s$])(?<text>(?:\\[^`]|[^\\$`]){1,2500})(?<!\s)\$(?!\d)/dg,
  /\$`(?<text>[^`]{0,2500})`\$/dg,
].map((pattern) => ({ ...doubleDollars, open: '$', close: '$', pattern, accepts: notAfterDollar }))

function notAfterDollar(_: RegExpExecArray, before: string): boolean {
  return before !== '$'
}

export const dollarBlock: BlockSyntax = {
  ...FORMULA,
  role: 'verbatim',
  open: /^\${2,}/,
  close: /\${2,}/g,
}

/** Bare colons close any container. */
export const COLONS = /^:{3,}$/

/** `:::tip`, `::: tip Title` and `:::tip[Title]`: the forms of VitePress and Docusaurus. */
export const asideSyntax = (kinds: string): BlockSyntax => ({
  name: 'aside',
  role: 'container',
  open: new RegExp(`^:{3,} *(?<kind>${kinds})(?:\\[(?<label>.*)\\]|[ \\t](?<title>.*))?$`, 'i'),
  close: COLONS,
})

export const frontMatterSyntax = (start = ''): TopSyntax => ({
  name: 'frontmatter',
  role: 'top',
  pattern: new RegExp(`^---[ \\t]*(?=\\n${start})(?<text>[^]*?)\\n---[ \\t]*(?=\\n|$)`),
})
