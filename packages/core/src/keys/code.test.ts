import type { Styler } from '@mdinput/text'
import { pairsFor } from '@mdinput/text'
import { describe, test } from 'vitest'
import { check } from '../testing/notation'
import { backspace, deleteSelection } from './backspace'
import { enter, softBreak } from './enter'
import { indent, outdent } from './indent'
import { moveLineDown, moveLineUp } from './move'
import { markdownPairs } from './pairs'

const { autoPair, deletePair, typeOver } = pairsFor()

const inCode = (name: string, styler: Styler, rows: [before: string, after?: string][]) =>
  describe(name, () =>
    test.each(rows)('%s → %s', (before, after) =>
      check(styler, before, after, { language: 'sql' }),
    ),
  )

for (const [name, styler] of Object.entries({ enter, softBreak }))
  inCode(name, styler, [
    ['  a‸', '  a⏎  ‸'],
    ['\tif (a) { ‸', '\tif (a) { ⏎\t  ‸'],
    ['  [‸]', '  [⏎    ‸⏎  ]'],
    ['f(«a, b»)', 'f(⏎  ‸⏎)'],
    ['- item‸', '- item⏎‸'],
    ['1. a‸⏎2. b', '1. a⏎‸⏎2. b'],
    ['> **a‸b**', '> **a⏎‸b**'],
    ['- ‸', '- ⏎‸'],
  ])

inCode('indent', indent, [
  ['a‸', 'a  ‸'],
  ['- a⏎- b‸', '- a⏎- b  ‸'],
  ['«> a⏎⏎> b⏎»c', '  «> a⏎⏎  > b⏎»c'],
  ['| a‸ | b |⏎|-|-|', '| a  ‸ | b |⏎|-|-|'],
])

inCode('outdent', outdent, [
  ['      - a‸', '    - a‸'],
  ['\t«a⏎ b»', '«a⏎b»'],
  ['a‸', 'a‸'],
])

inCode('backspace', backspace, [['# ‸a'], ['- ‸a'], ['> ‸a']])
inCode('delete', deleteSelection, [['«1. a⏎»2. b⏎3. c']])

inCode('up', moveLineUp, [['1. a⏎2. b‸', '2. b‸⏎1. a'], ['# a⏎«b⏎c⏎»d', '«b⏎c⏎»# a⏎d'], ['a‸⏎b']])
inCode('down', moveLineDown, [['# a‸⏎b⏎c', 'b⏎# a‸⏎c'], ['«a⏎»b', 'b⏎«a»'], ['a⏎b‸']])

inCode('<', typeOver('<'), [['List«T»', 'List<«T»>']])
inCode('(', typeOver('('), [['«a»', '(«a»)']])
inCode('*', typeOver('*'), [['select «a»']])
inCode('pairing *', autoPair('*'), [['select ‸'], ['/*‸*/']])
inCode('pairing "', autoPair('"'), [['a = ‸', 'a = "‸"']])
inCode('deleting a pair', deletePair, [['/*‸*/'], ['(‸)', '‸']])

test('in Markdown, by that name or none, the keys are its own', () => {
  check(enter, '- a‸', '- a⏎- ‸', { language: 'Markdown' })
  check(enter, '- a‸', '- a⏎- ‸', { language: '' })
  check(markdownPairs.typeOver('<'), '«a»')
})
