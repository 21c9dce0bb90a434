import { backticksFor } from '@mdinput/core'

const CODE_SIGN =
  /[;{}]\s*$|\w\(.*\)(?::|\s*$)|\s(?:[:+=!]?=|=>|->|&&)\s|\t(?:\/\/|\/\*|#) |^\s*(?:import|def|return) /

const MARKDOWN_OR_PROSE =
  /^\s*(?:[-*+>]|\d+[.)]|#{2,6}) |^\||\]\(|\*\*\w|(?:\p{L}+,? ){4}\p{L}+[.!?]/mu

const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim())

/** Whether most of the lines have signs that only code has. */
export const isMostlyCode = (text: string): boolean => {
  const lines = linesOf(text)
  return lines.filter((line) => CODE_SIGN.test(line)).length > lines.length / 2
}

/** An editor may hold Markdown or prose too, and only VS Code says which. */
const isCode = (text: string, language: string): boolean => {
  if (language) return !/^(markdown|mdx|plaintext)$/.test(language)
  if (/^\s*(```|~~~)/m.test(text)) return false
  const signs = linesOf(text).filter(
    (line) => CODE_SIGN.test(line) && !MARKDOWN_OR_PROSE.test(line),
  )
  return signs.length > 0 || !MARKDOWN_OR_PROSE.test(text)
}

const NAMES: Record<string, string> = {
  javascriptreact: 'jsx',
  typescriptreact: 'tsx',
  shellscript: 'sh',
}

/** The language that VS Code has put on the clipboard, or ''. */
export const languageIn = (editorData = ''): string =>
  /"mode":\s*"([\w+#-]+)"/.exec(editorData)?.[1] ?? ''

/** Several lines of code as a fence, in which they keep their shape. */
export const asFence = (text: string, language = ''): string | undefined => {
  const lines = linesOf(text)
  if (lines.length < 2 || !isCode(text, language)) return undefined
  const marks = backticksFor(text, 3)
  const name = Object.hasOwn(NAMES, language) ? NAMES[language] : language
  return `${marks}${name}\n${text.replace(/^(?:[ \t]*\n)+/, '').trimEnd()}\n${marks}`
}
