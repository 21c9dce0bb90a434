import { languageId } from '@mdinput/highlight'
import flourite from 'flourite'

/** flourite's patterns are quadratic in a line's length, and the start of a block is enough. */
const MOST_LINES = 60
const LONGEST_LINE = 160

/** Under this many of flourite's points, a guess is wrong more often than right. */
const LEAST_POINTS = 4

/** Openings that leave no doubt, in what flourite has no patterns for, or only for capitals. */
const OPENINGS: [language: string, opening: RegExp][] = [
  ['diff', /^(?:diff --git |(?:---.*\n\+\+\+.*\n)?@@ -\d)/],
  [
    'bash',
    /^#!.*\b(?:ba|z)?sh\b|^(?:#.*\n+)*(?:(?:\$|sudo|npm|npx|pip3?|curl|git) [-a-z](?!.*[a-z]\.(?:\n|$))|.*; (?:then|do)\n)/,
  ],
  ['sql', /^select\s[^]*\bfrom\s[^]*;\s*$/i],
]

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
  const best = Math.max(...scores.map(([, points]) => points))
  return scores
    .filter(([, points]) => points >= Math.max(LEAST_POINTS, best / 2))
    .sort((a, b) => b[1] - a[1])
    .flatMap(([name]) => {
      const id = name === 'HTML' ? 'html' : languageId(name)
      // To the library, a dashed list is YAML.
      return !id || (id === 'yaml' && !/^[-\s]*[a-z][\w.-]*:(?: |$)/m.test(sample)) ? [] : id
    })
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
