import { codeMode } from '@mdinput/field'
import { splitSelection } from '@mdinput/text'
import { describe, expect, test } from 'vitest'
import { parse, show } from '../../../core/src/testing/notation'
import { readmes } from '../../../core/src/testing/samples.js'
import { COMMENTS } from '../testing/comments.js'
import { difference } from '../testing/typing-judge.js'
import { keysOf, typeOut } from '../testing/typist.js'
import { markdownMode } from './mode'

const faultOf = (text) => difference(text, typeOut(text))

const spelt = (text) => text.replaceAll('FENCE', '```')

/** `⏎` is Enter and `⌫` is Backspace. */
const sequences = (name, rows, options = {}, mode = markdownMode) =>
  describe(name, () =>
    test.each(rows)('%s, %s → %s', (before, keys, after) => {
      const { field, press, type } = keysOf(parse(spelt(before)), options, mode)
      for (const key of spelt(keys)) {
        const named = { '⏎': 'Enter', '⌫': 'Backspace' }[key]
        if (named) press(named)
        else type(key)
      }
      expect(show(splitSelection(field.state))).toBe(spelt(after))
    }),
  )

sequences('a closing fence', [
  ['FENCE⏎    a‸', '⏎FENCE⏎b', 'FENCE⏎    a⏎FENCE⏎b‸'],
  ['~~~~⏎\ta‸', '⏎~~~~', '~~~~⏎\ta⏎~~~~‸'],
  ['FENCE⏎    a‸', '⏎⏎FENCE', 'FENCE⏎    a⏎⏎FENCE‸'],
  ['FENCE⏎  f(‸', '⏎FENCE', 'FENCE⏎  f(⏎FENCE‸'],
  ['- a⏎  FENCE⏎      b‸', '⏎FENCE', '- a⏎  FENCE⏎      b⏎  FENCE‸'],
  ['> FENCE⏎>     b‸', '⏎FENCE', '> FENCE⏎>     b⏎> FENCE‸'],
  ['`FENCE⏎    a‸', '⏎FENCE', '`FENCE⏎    a⏎    FENCE‸'],
  ['FENCE⏎a‸', '⏎    FENCEjs', 'FENCE⏎a⏎    FENCEjs‸'],
  ['FENCE⏎a‸', '⏎FENCE and so', 'FENCE⏎a⏎FENCE⏎and so‸'],
])

sequences('code beside the marks', [
  ['‸', 'FENCEconst a = 1⏎const b = 2FENCE', 'FENCE⏎const a = 1⏎const b = 2⏎FENCE‸'],
  ['‸', 'FENCEgit status⏎', 'FENCE⏎git status⏎‸'],
  ['‸', 'FENCEpython main.py⏎', 'FENCE⏎python main.py⏎‸'],
  ['‸', 'FENCE{⏎"a": 1⏎}FENCE', 'FENCE⏎{⏎  "a": 1⏎}⏎FENCE‸'],
  ['‸', 'FENCEjs let a = 1⏎', 'FENCEjs⏎let a = 1⏎‸'],
  ['‸', 'FENCEhello⏎worldFENCE', 'FENCE⏎hello⏎world⏎FENCE‸'],
  ['‸', 'FENCEpython⏎print(1)FENCE', 'FENCEpython⏎print(1)⏎FENCE‸'],
  ['‸', 'FENCE⏎a = `b`FENCE', 'FENCE⏎a = `b`⏎FENCE‸'],
  ['- ‸', 'FENCEls -l⏎pwdFENCE', '- FENCE⏎  ls -l⏎  pwd⏎  FENCE‸'],
  ['‸⏎⏎FENCEjs⏎a⏎FENCE', 'FENCEls -l⏎pwdFENCE', 'FENCE⏎ls -l⏎pwd⏎FENCE‸⏎⏎FENCEjs⏎a⏎FENCE'],
  ['‸', 'FENCEls -lFENCE⏎', 'FENCEls -lFENCE⏎‸'],
  ['‸', 'FENCEjs title="a b.js" {1,3}⏎', 'FENCEjs title="a b.js" {1,3}⏎‸'],
  ['‸', 'FENCE{r, echo=FALSE}⏎', 'FENCE{r, echo=FALSE}⏎‸'],
  ['‸', 'FENCErecipe⏎a⏎FENCE', 'FENCErecipe⏎a⏎FENCE‸'],
  ['FENCEany old words‸⏎a⏎FENCE', '⏎', 'FENCEany old words⏎‸⏎a⏎FENCE'],
  ['FENCE⏎‸', 'a = "FENCE"', 'FENCE⏎a = "FENCE"‸'],
  ['FENCE⏎‸', '/// FENCE', 'FENCE⏎/// FENCE‸'],
])

const BRACKETS = [
  ['‸', '{⏎"k": 1⏎}', '{⏎  "k": 1⏎}‸'],
  ['‸', 'f([⏎{⏎a⏎}⏎])', 'f([⏎  {⏎    a⏎  }⏎])‸'],
  ['‸', '{⏎a("{") // {⏎}', '{⏎  a("{") // {⏎}‸'],
  ['if (a &&⏎    b) {‸', '⏎c⏎}', 'if (a &&⏎    b) {⏎      c⏎}‸'],
  ['{⏎    a‸', '⏎⌫}', '{⏎    a⏎  }‸'],
  ['(⏎  a‸', '⏎}', '(⏎  a⏎  }‸'],
  ['\t{‸', '⏎a⏎}', '\t{⏎\t  a⏎\t}‸'],
  ['    ‸a', '⌫', '  ‸a'],
  ['     ‸', '⌫⌫', '  ‸'],
  ['a    ‸', '⌫', 'a   ‸'],
]

const PAIRED = [['‸', '{⏎a⏎}', '{⏎  a⏎}‸']]

const inside = (rows, open, prefix = '') =>
  rows.map(([before, keys, after]) => {
    const put = (code) => `${open}⏎${code}`.replaceAll('⏎', `⏎${prefix}`)
    return [put(before), keys, put(after)]
  })

sequences('a code field', BRACKETS, {}, codeMode('js'))
sequences('a code field with autoPair', PAIRED, { autoPair: true }, codeMode('js'))
sequences('a fence', [...inside(BRACKETS, 'FENCE'), ...inside(BRACKETS, '> FENCE', '> ')])
sequences('a fence with autoPair', inside(PAIRED, 'FENCE'), { autoPair: true })
sequences('tabSize', [['FENCE⏎        ‸', '⌫', 'FENCE⏎    ‸']], { tabSize: 4 })

sequences('prose', [
  ['{⏎  ‸', '}', '{⏎  }‸'],
  ['a⏎  ‸', '⌫', 'a⏎ ‸'],
  ['‸', '- a⏎- b⏎- c', '- a⏎- b⏎- c‸'],
  ['‸', '1. a⏎2. b', '1. a⏎2. b‸'],
  ['‸', '- [ ] a⏎- b', '- [ ] a⏎- [ ] b‸'],
  ['‸', '- - a', '- - a‸'],
  ['‸', '- a⏎-5 degrees', '- a⏎- -5 degrees‸'],
])

sequences('a marker over a selection', [
  ['a «b» c', '***', 'a ***«b»*** c'],
  ['a «b» c', '****', 'a «b» c'],
  ['a «b» c', '_____', 'a _«b»_ c'],
  ['a «b» c', '~~~', 'a «b» c'],
  ['a «b» c', '``', 'a «b» c'],
  ['a «***b***» c', '*', 'a «b» c'],
  ['a «**b**» c', '**', 'a «b» c'],
  ['a «`b`» c', '`', 'a «b» c'],
  ['«a⏎b»', 'FENCE', 'FENCE⏎«a⏎b»⏎FENCE'],
  ['FENCE⏎***«b»***', '*', 'FENCE⏎****«b»****'],
])

test.each(COMMENTS)('typed out, a comment renders as it did: %j', (comment) =>
  expect(faultOf(comment)).toBeUndefined(),
)

test('typed out, READMEs render as they did', () => {
  const texts = readmes(500, 5000).slice(0, 40)
  expect(texts).toHaveLength(40)
  expect(texts.flatMap((text) => faultOf(text) ?? [])).toEqual([])
})

test('the judge sees a text that the keys have changed', () =>
  expect(faultOf(spelt('FENCEany old words\na\nFENCE'))).toBeDefined())
