import { expect, test } from 'vitest'
import { findMatches } from './find'

const found = (text, query, options) =>
  findMatches(text, query, options).map(({ from, to }) => text.slice(from, to))

test('an apostrophe within a word is no edge of it', () => {
  expect(found("can't can’t 'can' can", 'can', { wholeWord: true })).toHaveLength(2)
  expect(found("can't t", 't', { wholeWord: true })).toHaveLength(1)
})

test.each(['café', 'がん', '한글'])('%s is found however it is stored', (word) => {
  const spellings = [word.normalize('NFC'), word.normalize('NFD')]
  for (const query of spellings) expect(found(spellings.join(' '), query)).toEqual(spellings)
})

test('a match leaves no accent behind', () =>
  expect(found('cafe\u0301 cafe', 'cafe')).toEqual(['cafe']))
