import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser'
import type { DiagnosticProvider } from 'mdinput'

const MESSAGES: Record<string, string> = {
  InvalidSymbol: 'This is not JSON. Names and strings take double quotes.',
  InvalidNumberFormat: 'This is not a number.',
  PropertyNameExpected: 'A name in double quotes is missing.',
  ValueExpected: 'A value is missing.',
  ColonExpected: 'A colon is missing before this.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'Nothing may follow the end of the value.',
  InvalidCommentToken: 'JSON has no comments.',
  UnexpectedEndOfString: 'This string is never closed.',
  UnexpectedEndOfNumber: 'This number is not finished.',
}

/** `JSON.parse` stops at the first error, and only some engines say where that is. */
export const jsonProblems: DiagnosticProvider = (text) => {
  const errors: ParseError[] = []
  parse(text, errors, { disallowComments: true, allowEmptyContent: true })
  const end = text.trimEnd().length
  return errors
    .filter(({ offset }, index) => offset !== errors[index - 1]?.offset)
    .map(({ error, offset, length }) => {
      // What is missing at the end is marked on the last character.
      const from = Math.min(offset, end - 1)
      const message = MESSAGES[printParseErrorCode(error)] ?? 'This is not valid here.'
      return { from, to: from + Math.max(1, length), message }
    })
}
