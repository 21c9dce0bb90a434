/** What both blocks and spans are given. The last name of each is one that Prism themes colour. */
export const PUNCTUATION = 'token punctuation'
export const MATH = 'token formula number'
export const FOOTNOTE = 'token footnote url'
export const LABEL = 'token variable'
export const TITLE = 'token string'
