import type { Syntax } from '@mdinput/core'

/** What both blocks and spans are given. The last name of each is one that Prism themes colour. */
export const PUNCTUATION = 'token punctuation'
export const FOOTNOTE = 'token footnote url'
export const LABEL = 'token variable'
export const TITLE = 'token string'

/** Those of a syntax of the dialect's. An app can style its own by name. */
export const classOfSyntax = ({ name, className }: Syntax): string =>
  className ?? `token syntax-${name} symbol`
