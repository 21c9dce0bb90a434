import { expect, test } from 'vitest'
import * as core from './public'

test('the exports of mdinput/core', () => {
  expect(Object.keys(core).sort().join(' ')).toMatchInlineSnapshot(
    `"activeFormats backspace bold bulletList code codeBlock cycleHeading divider enter fence findMatches firstOf footnote heading image indent insert italic joinSelection linePrefix link linkTo moveLineDown moveLineUp orderedList outdent pipe quote replaceAll replaceMatch softBreak splitSelection strikethrough table taskList toggleTask underline wrap"`,
  )
})
