import { expect, test } from 'vitest'
import * as core from './public'

test('the exports of mdinput/core', () => {
  expect(Object.keys(core).sort().join(' ')).toMatchInlineSnapshot(
    `"activeFormats addColumnAfter addColumnBefore addRowAbove addRowBelow alignColumn backspace bold bulletList code codeBlock cycleHeading divider enter fence findMatches firstOf fit footnote heading image indent insert italic joinSelection linePrefix link linkTo moveColumn moveLineDown moveLineUp moveRow orderedList outdent pipe quote removeColumn removeRow removeTable replaceAll replaceMatch sectionsIn softBreak sortRows splitSelection strikethrough table taskList toggleTask underline wrap"`,
  )
})
