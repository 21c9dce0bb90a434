import type { Kind } from '@mdinput/field'
import { applyChange, invertChange } from '@mdinput/text'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { continues, merge, type Step } from './steps'

const step = (kind: Kind, from: number, inserted: string, time = 0, removed = ''): Step => ({
  kind,
  time,
  change: [{ from, removed, inserted }],
  before: [from + removed.length, from + removed.length],
  after: [from + inserted.length, from + inserted.length],
})

test.each<[string, Step, Step]>([
  ['the next letter', step('type', 0, 'a'), step('type', 1, 'b', 999)],
  ['the space after a word', step('type', 0, 'a'), step('type', 1, ' ')],
  ['another Backspace', step('backspace', 4, '', 0, 'a'), step('backspace', 3, '', 0, 'b')],
  ['a slow composition', step('compose', 0, 'k'), step('compose', 0, 'か', 60_000, 'k')],
  ['the drop after a drag', step('drag', 0, '', 0, 'a'), step('drop', 7, 'a', 5000)],
  ["the parent's rewrite", step('whole', 0, 'a'), step('rewrite', 0, 'A', 0, 'a')],
])('%s joins the step before', (_, last, next) => expect(continues(last, next)).toBe(true))

test.each<[string, Step, Step]>([
  ['a new word', step('type', 0, 'a '), step('type', 2, 'b')],
  ['a word on a new line', step('type', 0, 'a\n'), step('type', 2, 'b')],
  ['a letter after a pause', step('type', 0, 'a'), step('type', 1, 'b', 1001)],
  ['a letter somewhere else', step('type', 0, 'a'), step('type', 5, 'b')],
  ['Backspace after typing', step('type', 0, 'ab'), step('backspace', 1, '', 0, 'b')],
  ['a second command', step('whole', 0, 'a'), step('whole', 1, 'b')],
  ['a drop from outside', step('type', 0, 'a'), step('drop', 1, 'b')],
])('%s starts a step', (_, last, next) => expect(continues(last, next)).toBe(false))

test('two merged steps do and undo what both did', () => {
  const change = fc.tuple(fc.nat(), fc.nat(4), fc.string({ maxLength: 4 }))
  const stepIn = (text: string, [at, length, inserted]: [number, number, string]): Step => {
    const from = at % (text.length + 1)
    return step('type', from, inserted, 0, text.slice(from, from + length))
  }
  fc.assert(
    fc.property(fc.string(), change, change, (start, one, two) => {
      const first = stepIn(start, one)
      const between = applyChange(start, first.change)
      const second = stepIn(between, two)
      const end = applyChange(between, second.change)
      const { change: both } = merge(first, second, between)
      expect(applyChange(start, both)).toBe(end)
      expect(applyChange(end, invertChange(both))).toBe(start)
    }),
    { seed: 1, numRuns: 1000 },
  )
})
