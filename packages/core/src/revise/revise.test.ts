import {
  deleteBackward,
  deleteForward,
  firstOf,
  insert,
  joinSelection,
  Memory,
} from '@mdinput/text'
import { expect, test } from 'vitest'
import { resizeImage } from '../inline/image-size'
import { createDialect } from '../syntax/dialect'
import { check, parse, show, table } from '../testing/notation'
import { copyVisible, pasteCopied } from './copy'
import { deleteBeside } from './delete'
import { visibleEnter } from './enter'
import { findVisible, replaceVisibleMatches } from './find'
import { replaceVisible } from './replace'
import { typeVisible } from './type'

const F = '```'
const TABLE = '| a | b |⏎| - | - |⏎| c | d |'

table('deleting', replaceVisible(''), [
  ['a «b» c'],
  ['**a «b» c**'],
  ['«**»a**'],
  ['[a](«/p»)'],
  ['«## »a'],
  ['x **«a» b**', 'x ‸ **b**'],
  ['x **«a»** y', 'x ‸ y'],
  ['**a«b** x _c»d_', '**a‸**_d_'],
  ['_a_« x »b', '*a*‸b'],
  ['**a.« x** y»b', '**a**.‸b'],
  ['`a«b` x ``c»`d``', '``a‸`d``'],
  ['$a «b$ x» y', '$a$ ‸ y'],
  ['[a«b] c»⏎⏎[ab]: /p', '[a‸][ab]⏎⏎[ab]: /p'],
  ['x «y https://a.te»st/b', 'x ‸[st/b](https://a.test/b)'],
  ['https://a.test« x »b', '<https://a.test>‸b'],
  ['https://a.test« »b'],
  ['a \\«*» b', 'a ‸ b'],
  ['2 *« x »3*', '2 \\*‸3*'],
  ['«x »# a', '‸\\# a'],
  ['- «a» b⏎  - c', '- ‸b⏎  - c'],
  ['- a⏎  - «b»', '- a⏎⏎  - ‸'],
  ['«a»⏎===', '‸'],
  ['«# a»⏎⏎b'],
  ['# «a⏎⏎b»c', '‸c'],
  ['# a«⏎⏎b»c⏎d'],
  ['# a«⏎⏎**b»c⏎d**', '# a**‸c d**'],
  ['- a«b⏎- c»d⏎  - e'],
  ['1. a«⏎2. b»⏎3. c', '1. a‸⏎2. c'],
  [`a«b⏎⏎${F}⏎c»d⏎${F}`, `a‸⏎⏎${F}⏎d⏎${F}`],
  [`${F}⏎a«b⏎${F}⏎⏎c»d`, `${F}⏎a‸⏎${F}⏎⏎d`],
  [`x«y⏎⏎${TABLE.replace('c', 'c»e')}`, 'x‸⏎⏎|  |  |⏎| - | - |⏎| e | d |'],
  ['[a][r] «b⏎⏎[r]: /p⏎⏎c»d', '[a][r] ‸⏎⏎[r]: /p⏎⏎d'],
  ['a«b⏎⏎:::tip⏎c»d⏎:::', 'a‸⏎⏎:::tip⏎d⏎:::'],
  ['a«b⏎⏎> [!TIP]⏎> c⏎>⏎> d»e', 'a‸⏎⏎> [!TIP]⏎>⏎> e'],
  ['a«b⏎⏎<details>⏎<summary>s</summary>⏎⏎c»d⏎⏎</details>', 'a‸⏎⏎<details>⏎⏎d⏎⏎</details>'],
])

table('typing over', replaceVisible('Z'), [
  ['**«a»**'],
  ['**«a** b [c»](/x)', '**Z‸**'],
  ['«![a](/x) b» c'],
  ['# «a⏎⏎b»c'],
  ['- «a⏎⏎> b»⏎>⏎> c', '- Z‸⏎⏎> c'],
])

test("an app's own syntax is kept whole too", () => {
  const mark = { name: 'mark', role: 'mark', open: '==', close: '==' }
  const memory = new Memory(createDialect({ plugins: [{ name: 'mark', syntax: [mark] }] }))
  memory.withParseCache(() => check(replaceVisible(''), '==a «b== c» d', '==a== ‸ d'))
})

const key = (side, plain) => (state, options) => {
  const { left, right } = plain(state)
  const text = state.left + state.right
  const selection = text.slice(left.length, text.length - right.length)
  return firstOf(deleteBeside(side), insert(''))({ left, selection, right }, options)
}

table('Backspace', key(-1, deleteBackward), [
  ['**a**‸', '**a*‸'],
  ['x **a‸**', 'x ‸'],
  ['*a ‸*', '*a‸*'],
  ['a⏎⏎‸b', 'a⏎‸b'],
  ['- a⏎⏎‸b', '- a‸b'],
  ['- a⏎  ‸b', '- a‸b'],
  ['a⏎===⏎‸b', 'a‸b⏎==='],
  ['a⏎⏎---⏎‸b', 'a⏎⏎«---»⏎b'],
  [`${F}⏎a⏎${F}⏎‸⏎b`, `${F}⏎a‸⏎${F}⏎b`],
  [`a⏎⏎${F}⏎‸⏎${F}`, 'a⏎⏎‸'],
  [`> ${F}⏎> a⏎> ‸b⏎> ${F}`, `> ${F}⏎> a‸b⏎> ${F}`],
  ['a $x$‸', 'a «$x$»'],
])

table('Delete', key(1, deleteForward), [
  ['a‸⏎⏎---', 'a⏎⏎«---»'],
  ['a\\‸⏎b', 'a‸b'],
  ['- ‸⏎- [x] b', '- [x] ‸b'],
  [`‸⏎${TABLE}`, TABLE.replace('a', '‸a')],
  [`${F}⏎a‸⏎${F}⏎b`, `${F}⏎a⏎${F}⏎‸b`],
])

table('typing', typeVisible('x'), [
  ['a⏎‸⏎b'],
  ['- a⏎  ‸'],
  ['- a⏎‸⏎b', '- a⏎⏎x‸⏎⏎b'],
  ['a⏎⏎‸⏎---', 'a⏎⏎x‸⏎⏎---'],
  [`${TABLE}⏎‸`, `${TABLE}⏎⏎x‸`],
  ['‸<div>a</div>', 'x‸⏎⏎<div>a</div>'],
  ['***‸'],
])

table('Enter', visibleEnter, [
  [`${F}js‸⏎a⏎${F}`, `${F}js⏎‸⏎a⏎${F}`],
  [`${F}‸`, `${F}⏎‸`],
  [`${F}‸⏎⏎a⏎⏎${F}js⏎b⏎${F}`, `${F}⏎‸⏎${F}⏎⏎a⏎⏎${F}js⏎b⏎${F}`],
  [`- ${F}‸⏎  b`, `- ${F}⏎  ‸⏎  ${F}⏎  b`],
  ['$$‸⏎⏎a', '$$⏎‸⏎$$⏎⏎a'],
])

test.each([
  ['**a «b** c» d', '**b** c'],
  ['# a «b»', 'b'],
  ['- [ ] «a⏎- [x] b»', '- [ ] a⏎- [x] b'],
  ['- a⏎  - «b⏎  - c»', '- b⏎- c'],
  ['[«a»][r]⏎⏎[r]: /p', '[a][r]⏎⏎[r]: /p'],
  [`> ${F}⏎> «a⏎> b»⏎> ${F}`, 'a⏎b'],
  ['[a](«/p»)', '/p'],
])('a copy of %s is %s', (marked, copied) => {
  const { value: text, selectionStart: from, selectionEnd: to } = joinSelection(parse(marked))
  expect(copyVisible({ text, from, to }).text.replaceAll('\n', '⏎')).toBe(copied)
})

table('pasting a reference', pasteCopied('[a][r]\n\n[r]: /p'), [
  ['x ‸ y', 'x [a][r]‸ y⏎⏎[r]: /p'],
  ['x ‸⏎⏎[r]: /p', 'x [a][r]‸⏎⏎[r]: /p'],
])

test('matches run across markers, and are replaced without them', () => {
  const text = 'a **b** [a b](/a_b "a b") a *b c*'
  const matches = findVisible(text, 'a b')
  expect(matches.map(({ from, to }) => text.slice(from, to))).toEqual(['a **b', 'a b', 'a *b'])
  expect(show(replaceVisibleMatches(matches, 'x')(parse(`‸${text}`)))).toBe(
    '‸x [x](/a_b "a b") x *c*',
  )
})

table('resizing a picture', resizeImage(120, String), [
  ['‸![a *b*](/x "t")', '‸<img src="/x" alt="a b" title="t" width="120">'],
  ['‸![a][r]⏎b⏎⏎[r]: /x', '‸<img src="/x" alt="a" width="120"> b⏎⏎[r]: /x'],
  ['<img width=5 src="/x" height="9" />‸', '‸<img src="/x" width="120" />'],
  ['a‸ b'],
])
