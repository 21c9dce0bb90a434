import { languageId } from '@mdinput/highlight'
import flourite from 'flourite'

/** flourite's patterns are quadratic in a line's length, and the start of a block is enough. */
const MOST_LINES = 60
const LONGEST_LINE = 160

/** Under this many of flourite's points, a guess is wrong more often than right. */
const LEAST_POINTS = 4

/** Openings that leave no doubt, in what flourite scores too low or not at all. */
const OPENINGS: [language: string, opening: RegExp][] = [
  ['diff', /^(?:diff --git |(?:---.*\n\+\+\+.*\n)?@@ -\d)/],
  [
    'bash',
    /^#!.*\b(?:ba|z)?sh\b|^(?:#.*\n+)*(?:(?:\$|sudo|npm|npx|pip3?|curl|git) [-a-z](?!.*[a-z]\.(?:\n|$))|.*; (?:then|do)\n)/,
  ],
  ['html', /^<(?:!doctype|[a-z][\w-]*[\s>])(?![^]*=\{)[^]*<\//i],
  ['css', /^[-\w.#*:>,[\]\s]+\{\s*[a-z-]+:[^;{}]+;(?![^]*\b(?:string|number|const)\b)/],
  ['sql', /^select\s[^]*\bfrom\s[^]*;\s*$/i],
]

/** It takes any `import` for Kotlin, and a dashed list for YAML, so these need one sure sign too. */
const TELLTALES: Record<string, RegExp> = {
  kotlin: /\b(?:fun|val) /,
  lua: /\blocal \w|^\s*end$/m,
  ruby: /^\s*(?:end$|puts |require ')/m,
  dart: /\bfinal \w|import '(?:dart|package):|\bprint\(/,
  yaml: /^[- ]*[a-z][\w.-]*:(?: |$)/m,
}

const COMMENT = /^\s*(?:\/\/|\/?\*|#|--|<!--)/
/** Four words in a row, or a stretch of a script that has no spaces. Keywords in capitals are no words. */
const WORDS = /(?:(?:^| )\p{L}[\p{Ll}'’]*,?(?= |[.!?:;]?$)){4}|[^\0-\u2e7f]{6}/u
const SYNTAX = /[={}<>]|\w\(/

/** The library finds a language in most sentences, for their `if`, `for` and `return`. */
function isProse(lines: string[]): boolean {
  const read = lines.filter((line) => !COMMENT.test(line))
  const lengthOf = (some: string[]): number => some.join('').length
  return (
    lengthOf(read.filter((line) => WORDS.test(line) && !SYNTAX.test(line))) * 2 > lengthOf(read)
  )
}

function isJson(code: string): boolean {
  try {
    return /^\s*[[{]/.test(code) && Boolean(JSON.parse(code))
  } catch {
    return false
  }
}

function guessesOf(sample: string): string[] {
  const { language, statistics } = flourite(sample)
  // It goes by a `#!` line alone, and then keeps no score.
  const scores = Object.entries(language in statistics ? statistics : { [language]: Infinity })
  const likely = scores
    .map(([name, points]) => ({ id: name === 'HTML' ? 'html' : languageId(name), points }))
    .filter(({ id }) => id && (TELLTALES[id]?.test(sample) ?? true))
    .sort((a, b) => b.points - a.points)
  const least = Math.max(LEAST_POINTS, (likely[0]?.points ?? 0) / 2)
  return likely.flatMap(({ id, points }) => (points >= least ? id! : []))
}

/** The likeliest language of some code, among `subset` if there is one; '' if none is likely. */
export function detectLanguage(code: string, subset?: readonly string[]): string {
  const lines = code.split('\n', MOST_LINES).map((line) => line.slice(0, LONGEST_LINE))
  const sample = lines.join('\n')
  const guesses = [
    ...(isJson(code) ? ['json'] : []),
    ...OPENINGS.flatMap(([language, opening]) =>
      opening.test(sample.trimStart()) ? language : [],
    ),
    ...(isProse(lines) ? [] : guessesOf(sample)),
  ]
  const allowed = subset?.map(languageId)
  return guesses.find((guess) => allowed?.includes(languageId(guess)) ?? true) ?? ''
}
