import fc from 'fast-check'
import { expect, test } from 'vitest'
import { defaultDialect } from '../syntax/dialect'
import { stretched } from './stretch'
import { blockTree } from './tree'

const nodes = (text, upTo) => {
  const found = []
  blockTree(text, upTo).iterate({
    to: upTo,
    enter: ({ name, from, to }) =>
      void (from < upTo && found.push([name, from, Math.min(to, upTo)])),
  })
  return found.slice(1)
}

const line = fc.constantFrom(
  'some words',
  'more words here ',
  '- item one',
  '  - item two',
  '> quoted text',
  '1. first',
  '',
  '',
  '```',
  '    code line',
  '# Title',
  '---',
  'a | b',
  '-|-',
  '|-|-| ',
  '[ref]: /url',
  '"title"',
  '<div>',
  '<!-- a',
  'b -->',
  '$$',
  '$$x',
  ':::tip',
  '[^n]: note',
  '2. second',
)
const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom('', 'x', 'x', ' ', 'yz', '\n', '|', '`', '"', '- '),
  fc.nat(),
)

test('after any edits the reused tree equals a fresh one', () => {
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 5, maxLength: 150, size: 'max' }),
      fc.array(edit, { minLength: 1 }),
      (lines, edits) => {
        let text = lines.join('\n')
        let upTo = text.length
        blockTree(text)
        for (const [place, removed, inserted, reach] of edits) {
          const at = place % (text.length + 1)
          text = text.slice(0, at) + inserted + text.slice(at + removed)
          upTo = Math.min(text.length, at + (reach % 400))
          blockTree(text, upTo)
        }
        const reused = [nodes(text, upTo), nodes(text, text.length)]
        blockTree('\0')
        expect(reused).toEqual([nodes(text, upTo), nodes(text, text.length)])
      },
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: 400 * Number(process.env.RUNS ?? 1) },
  )
})

test('typing in a paragraph needs no parse, and a line break does', () => {
  const type = (inserted) =>
    stretched(
      blockTree('ab\n\n# c'),
      'ab\n\n# c',
      { from: 2, removed: '', inserted },
      defaultDialect,
    )
  expect(type('xyz').topNode.lastChild.from).toBe(7)
  expect(type('\n')).toBeUndefined()
})
