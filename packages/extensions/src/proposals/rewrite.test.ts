import { expect, test } from 'vitest'
import { parse } from '../../../core/src/testing/notation'
import { readmes, seeded } from '../../../core/src/testing/samples.js'
import { rewriteTo } from './rewrite'
import { wordDiff } from './word-diff'

const textAfter = (state, text) => {
  const { left, selection, right } = rewriteTo(text)(state)
  return left + selection + right
}

test.each([
  ['- «old»\n- next', 'one\n\ntwo', '- one\n\n  two\n- next'],
  ['> «old»', 'one\ntwo', '> one\n> two'],
  ['> «old\n> text»', 'one\n> two', '> one\n> two'],
  ['> «old\n> text»', 'one\n\ntwo', '> one\n>\n> two'],
  ['| a |\n| - |\n| «old» |', 'x | y\nz', '| a |\n| - |\n| x \\| y<br>z |'],
  ['«- a\n- b»\n- c', '- x\n- y\n- z', '- x\n- y\n- z\n- c'],
  ['# «Old» title', 'A\nnew', '# A new title'],
  ['a «b» c', '', 'a  c'],
])('in %j, a rewrite to %j stays in its place', (marked, text, expected) =>
  expect(textAfter(parse(marked), text)).toBe(expected),
)

test('in READMEs, a rewrite of any range that changes one word changes only that word', () => {
  const random = seeded(1)
  for (const text of readmes(1000, 8000).slice(0, 40))
    for (let count = 0; count < 20; count++) {
      const from = random(text.length)
      const to = from + random(count % 2 ? 60 : 600)
      const [left, selection, right] = [text.slice(0, from), text.slice(from, to), text.slice(to)]
      const rewritten = selection.replace(/[a-z]{3,}/, 'word')
      expect(textAfter({ left, selection, right }, rewritten)).toBe(left + rewritten + right)
    }
})

const SIGNS = { same: '$', removed: '[-$]', added: '[+$]', ahead: '[$]' }
const shown = (...given) =>
  wordDiff(...given)
    .map(({ kind, text }) => SIGNS[kind].replace('$', () => text))
    .join('')

test.each([
  ['the red cat', 'the blue cat', false, 'the [-red][+blue] cat'],
  ['In order to go', 'To go', false, '[-In order to][+To] go'],
  ['one two three', 'one', true, 'one[ two three]'],
  ['今日は雨です', '今日は晴れです', false, '今日は[-雨][+晴れ]です'],
])('%j against %j is shown word by word', (old, text, isArriving, expected) =>
  expect(shown(old, text, isArriving)).toBe(expected),
)

test('the parts make up both texts, however different those are', () => {
  const [old, text] = readmes(4000, 20_000)
  for (const next of [text, old.replace(/\bthe\b/g, 'a fine')]) {
    const without = (kind) =>
      wordDiff(old, next, false)
        .flatMap((part) => (part.kind === kind ? [] : part.text))
        .join('')
    expect([without('added'), without('removed')]).toEqual([old, next])
  }
})
