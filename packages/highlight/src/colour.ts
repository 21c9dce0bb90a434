import type { Token } from 'prismjs'
import { diffedLanguage, grammarId } from './languages'
import { flatten, toLines, type ColouredText } from './pieces'
import { bareMarkup, prism } from './prism'
import { windowsOf } from './windows'

/** Colours the HTML in Markdown. It is plain until Prism has loaded, and needs no other grammar. */
export const colourHtml = (html: string): ColouredText[] => {
  const markup = bareMarkup()
  return flatten(markup ? prism().tokenize(html, markup) : html)
}

const colourDiff = (code: string, language: string): ColouredText[] =>
  code.split(/^/m).flatMap((line) => {
    if (!/^(?!\+\+\+|---)[-+ ]/.test(line)) return colourWindow(line, 'diff')
    const className = { '+': 'token prefix inserted', '-': 'token prefix deleted' }[line.charAt(0)]
    return [
      { text: line.charAt(0), className: className ?? '' },
      ...colourWindow(line.slice(1), language),
    ]
  })

/** Colours a short stretch of code; it is plain while its grammar is not loaded. */
export const colourWindow = (code: string, name: string): ColouredText[] => {
  const inner = diffedLanguage(name)
  if (inner) return colourDiff(code, inner)
  const language = grammarId(name)
  const grammar = language && prism().languages[language]
  if (!grammar) return flatten(code)
  // Templating grammars, PHP's among them, do half of their work in these hooks.
  const job = { code, grammar, language, tokens: [] as (string | Token)[] }
  prism().hooks.run('before-tokenize', job)
  job.tokens = prism().tokenize(job.code, job.grammar)
  prism().hooks.run('after-tokenize', job)
  const pieces = flatten(job.tokens)
  return pieces.map((piece) => piece.text).join('') === code ? pieces : flatten(code)
}

/** Colours code of any length: one array of pieces for each line. */
export const colourCode = (code: string, language: string): ColouredText[][] =>
  toLines(
    windowsOf(code, code.length, true).flatMap(([from, to]) =>
      colourWindow(code.slice(from, to), language),
    ),
  )
