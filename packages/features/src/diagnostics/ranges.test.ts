import { expect, test } from 'vitest'
import { carried, place } from './ranges'

test.each([
  ['typing before it', 'oh a «teh» b'],
  ['typing right before it', 'a x«teh» b'],
  ['typing right after it', 'a «teh»x b'],
  ['typing inside it', 'a «texh» b'],
  ['deleting part of it', 'a «te» b'],
  ['making it bold', 'a **«teh»** b'],
  ['a change on both sides', 'one «teh» two'],
  ['deleting it', 'a  b'],
  ['replacing it', 'a cow b'],
])('a diagnostic after %s', (_, marked) => {
  const after = marked.replace(/[«»]/g, '')
  const [range] = carried(place([{ from: 2, to: 5, message: '' }], 'a teh b'), 'a teh b', after)
  const shown = range
    ? `${after.slice(0, range.from)}«${after.slice(range.from, range.to)}»${after.slice(range.to)}`
    : after
  expect(shown).toBe(marked)
})

test.each([
  [0, 0, 0, 1],
  [2, 2, 1, 2],
  [-5, 99, 0, 5],
  [99, 99, 4, 5],
])('the range %i to %i is drawn from %i to %i', (from, to, start, end) => {
  expect(place([{ from, to, message: 'm' }], 'ab\ncd')).toEqual([
    { from: start, to: end, severity: 'error', message: 'm' },
  ])
})

test.each([
  null,
  { from: 2, to: 1, message: '' },
  { from: 0, to: 1 },
  { from: 0, to: 1, message: '', severity: 'fatal' },
])('%j is refused', (bad) =>
  expect(() => place([bad as never], 'abc')).toThrow(/is not a diagnostic/),
)
