export type { SyntaxMatch, SyntaxOptions, SyntaxProps } from './app-syntax'
export { blockSyntax, type BlockSyntaxOptions } from './block-syntax'
export { inlineSyntax, type InlineSyntaxOptions, type SyntaxPlugin } from './inline-syntax'
