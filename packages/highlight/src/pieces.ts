import type { Token } from 'prismjs'

/** A run of text in one style. `color` comes only from a foreign highlighter. */
export type ColouredText = { text: string; className: string; color?: string }

/** The classes that Prism themes colour. */
const COLOURED = new Set(
  `atrule attr-name attr-value boolean builtin cdata char class-name code-snippet comment constant
  deleted doctype entity function important inserted keyword number operator prolog property
  punctuation regex selector string symbol tag url variable`.split(/\s+/),
)
const STYLED = ['bold', 'italic', 'strike']

/**
 * Flattens Prism's nested tokens. A piece keeps its own classes, and those of the tokens around it
 * that it would have inherited a look from.
 */
export const flatten = (
  tokens: string | Token | (string | Token)[],
  classes: string[] = [],
  pieces: ColouredText[] = [],
): ColouredText[] => {
  if (typeof tokens === 'string') {
    const className = classes.length ? `token ${classes.join(' ')}` : ''
    if (tokens) pieces.push({ text: tokens, className })
  } else if (Array.isArray(tokens)) {
    for (const token of tokens) flatten(token, classes, pieces)
  } else {
    const own = [tokens.type, tokens.alias ?? []].flat().filter((name) => !/^language-/.test(name))
    const coloured = own.some((name) => COLOURED.has(name))
    const inherited = classes.filter((name) =>
      COLOURED.has(name) ? !coloured : STYLED.includes(name) && !own.includes('punctuation'),
    )
    flatten(tokens.content, [...new Set([...inherited, ...own])], pieces)
  }
  return pieces
}

/** Cuts pieces at their line breaks, which are dropped. */
export const toLines = (pieces: ColouredText[]): ColouredText[][] => {
  let line: ColouredText[] = []
  const lines = [line]
  for (const piece of pieces) {
    piece.text.split('\n').forEach((text, index) => {
      if (index > 0) lines.push((line = []))
      if (text) line.push({ ...piece, text })
    })
  }
  return lines
}
