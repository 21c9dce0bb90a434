import { expect, test } from 'vitest'
import { parseMarked } from '../../../core/src/testing/marked.js'
import { readmes } from '../../../core/src/testing/samples.js'
import { judgeAnchors } from '../testing/anchor-judge.js'
import { anchorAt, findAnchor } from './anchor'

function found(marked, edited) {
  const { value, selectionStart, selectionEnd } = parseMarked(marked)
  const stored = JSON.parse(JSON.stringify(anchorAt(value, selectionStart, selectionEnd)))
  const text = edited.replace(/[«»]/g, '')
  const range = findAnchor(text, stored)
  return range
    ? `${text.slice(0, range.from)}«${text.slice(range.from, range.to)}»${text.slice(range.to)}`
    : text
}

test.each([
  ['text before it', 'Sow the «peas» early.', 'New.\n\nSow the «peas» early.'],
  ['one side changed', 'hello «world»', 'Oh, hello «world»!'],
  ['a new wrap', 'Water «the beans daily» in June.', 'Water «the\nbeans daily» in June.'],
  ['the second of two', 'a cat sat, and a «cat» ran off', 'Then a cat sat, and a «cat» ran off'],
  ['a copy made since', 'Sow the «peas» early.', 'Eat peas.\n\nSow the «peas» early.'],
  [
    'a moved sentence',
    'A.\n\n«Level the gauge before a test.»\n\nB.',
    'B!\n\nC: «Level the gauge before a test.»',
  ],
  ['Japanese', '雨量計は「«電池»」で動きます。', '私たちの雨量計は「«電池»」で動きます。'],
  [
    'a title over equal lines',
    `${'- x\n'.repeat(300)}- «x»\n${'- x\n'.repeat(300)}`,
    `# T\n${'- x\n'.repeat(300)}- «x»\n${'- x\n'.repeat(300)}`,
  ],
])('an anchor is found after %s', (_, marked, edited) => expect(found(marked, edited)).toBe(edited))

test.each([
  ['its words have changed', 'Sow the «peas» early.', 'Sow the beans early.'],
  ['only a look-alike is left', 'Plan:\n- «TODO» dig\n- TODO sow\n', 'Plan:\n- TODO sow\n'],
  [
    'the word now stands elsewhere',
    'In the spring, sow the «peas» early.',
    'I never eat peas, if I can help it.',
  ],
  [
    'it is part of a longer word',
    'We all like the «cat» a lot.',
    'We all like the category a lot.',
  ],
  [
    'equal lines were edited',
    `${'- x\n'.repeat(300)}- «x»\n${'- x\n'.repeat(300)}`,
    '- x\n'.repeat(600),
  ],
])('an anchor is lost if %s', (_, marked, edited) => expect(found(marked, edited)).toBe(edited))

test('version 1 is read, and a damaged or newer anchor is lost', () => {
  const stored = { version: 1, quote: 'peas', before: 'Sow the ', after: ' early.' }
  expect(anchorAt('Sow the peas early.', 8, 12)).toEqual(stored)
  expect(findAnchor('Sow the peas early.', stored)).toEqual({ from: 8, to: 12 })
  for (const bad of [
    null,
    {},
    'peas',
    { ...stored, version: 2 },
    { ...stored, quote: '' },
    { ...stored, after: 1 },
  ])
    expect(findAnchor('Sow the peas early.', bad)).toBeNull()
})

test('in heavily edited READMEs, anchors are found or lost, and hardly ever moved', () => {
  const { cases, wrong, kept, found, calm, foundCalm } = judgeAnchors(readmes(1000, 20_000), 10)
  // An edit can write a copy of the quote and its context, which nothing tells from the original.
  expect(wrong.length / cases).toBeLessThan(0.002)
  expect(foundCalm / calm).toBeGreaterThan(0.95)
  expect(found / kept).toBeGreaterThan(0.8)
})
