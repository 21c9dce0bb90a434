import { contextAt } from '@mdinput/core'
import { describe, expect, test } from 'vitest'
import { fit } from '../../../ui/src/popup/fit'
import { matchesAt } from './match'
import { rank } from './rank'
import type { CompletionProvider } from './types'

/** What an item would replace, and the query, for a text with `‸` as its caret. */
const typed = (marked: string, options: Partial<CompletionProvider>, asked = false) => {
  const caret = marked.indexOf('‸')
  const state = { value: marked.replace('‸', ''), selectionStart: caret, selectionEnd: caret }
  const [match] = matchesAt(state, [{ complete: () => [], ...options }], asked, { contextAt })
  return match && [marked.slice(match.from, caret), match.query]
}

test.each([
  ['こんにちは＠田‸', '@', ['＠田', '田']],
  ['＃12‸', /#(\d+)/, ['＃12', '12']],
  ['：smile‸', ':', ['：smile', 'smile']],
  ['他说：smile‸', ':', undefined],
  ['me＠ad‸', '@', undefined],
])('the full-width sign in %j, for the trigger %s', (text, trigger, found) =>
  expect(typed(text, { trigger })).toEqual(found),
)

describe('a trigger', () => {
  test.each([
    '@ad‸',
    'hi @ad‸ there',
    'a\n@ad‸',
    '(@ad‸',
    '**@ad‸',
    '> @ad‸',
    '|@ad‸',
    'こんにちは@ad‸',
    '`a` @ad‸',
    '$5 for @ad‸ and $6',
    '\\` @ad‸',
  ])('counts in %j', (text) => expect(typed(text, { trigger: '@' })).toEqual(['@ad', 'ad']))

  test.each([
    'me@ad‸',
    'me_@ad‸',
    'me.+@ad‸',
    'josé@ad‸',
    'https://a.test/@ad‸',
    '[a](@ad‸',
    '\\@ad‸',
    '@ad ‸',
    '@@ad‸',
    '`npm i @ad‸`',
    '`npm i @ad‸',
    '```\n@ad‸\n```',
    '- a\n\n  ```\n  @ad‸',
    '    @ad‸',
    '$a + @ad‸$',
    '$$\n@ad‸\n$$',
    '---\nby: @ad‸\n---',
  ])('does not count in %j', (text) => expect(typed(text, { trigger: '@' })).toBeUndefined())

  test('may be several, long, or a pattern', () => {
    expect(typed('@a #b‸', { trigger: ['@', '#'] })).toEqual(['#b', 'b'])
    expect(typed('{{na‸', { trigger: '{{' })).toEqual(['{{na', 'na'])
    expect(typed('see [[a b‸', { trigger: /\[\[([^\]]*)/g })).toEqual(['[[a b', 'a b'])
    expect(typed('see [[a]] b‸', { trigger: /\[\[([^\]]*)/ })).toBeUndefined()
  })

  test('counts in code if its provider asks', () => {
    expect(typed('```\n@ad‸', { trigger: '@', inCode: true })).toEqual(['@ad', 'ad'])
  })
})

test('with no trigger any word counts, but not part of an address', () => {
  expect(typed('a caf‸', {})).toEqual(['caf', 'caf'])
  expect(typed('a ‸', {})).toBeUndefined()
  expect(typed('me@exa‸', {})).toBeUndefined()
})

test('asking needs neither the trigger nor the length', () => {
  expect(typed(':a‸', { trigger: ':', minLength: 2 })).toBeUndefined()
  expect(typed(':a‸', { trigger: ':', minLength: 2 }, true)).toEqual([':a', 'a'])
  expect(typed('hi ad‸', { trigger: '@' }, true)).toEqual(['ad', 'ad'])
})

test('ranking puts the whole name first, then its start, then a later word', () => {
  const names = ['big cat', 'Cáts', 'bobcat', 'cat']
  expect(rank(names, 'cat', (name) => [name])).toEqual(['cat', 'Cáts', 'big cat'])
})

test('a pop-up changes side, shifts and shrinks to stay in view', () => {
  const view = { left: 0, top: 0, width: 400, height: 300 }
  const at = (left: number, top: number, height = 100, rtl = false) =>
    fit({ left, top, height: 20 }, { width: 200, height }, view, 'below', rtl)
  expect(at(50, 10)).toMatchObject({ left: 50, top: 34 })
  expect(at(390, 270)).toMatchObject({ left: 192, top: 166 })
  expect(at(50, 200, 500)).toEqual({ left: 50, top: 8, maxHeight: 188 })
  expect(at(300, 10, 100, true).left).toBe(100)
})
