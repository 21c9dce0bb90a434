import { expect, test } from 'vitest'
import { bold } from '../public'
import { blockTree, pathAt } from '../structure/tree'

const isInTable = (text) =>
  pathAt(blockTree(text), text.indexOf('cell'), 1).some(({ name }) => name === 'Table')

test.each([
  '| a | b |  \n| - | - |  \n| cell | d |  ',
  '| a |\n| :-: |\t\n| cell |',
  'Words\n| a | b |\n| - | - | \n| cell | d |',
  '> | a | b |\n> | - | - | \n> | cell | d |',
  '- | a | b |\n  | - | - | \n  | cell | d |',
])('a delimiter row may end in spaces: %j', (text) => expect(isInTable(text)).toBe(true))

test('one with too few columns still makes no table', () =>
  expect(isInTable('| a | b |\n| - | \n| cell | d |')).toBe(false))

test('bold stays within the cells of such a table', () => {
  const head = '| a | b |  \n| - | - |  \n| '
  const { left, selection, right } = bold({ left: head, selection: 'c | d', right: ' |  ' })
  expect(left + selection + right).toBe(`${head}**c** | **d** |  `)
})
