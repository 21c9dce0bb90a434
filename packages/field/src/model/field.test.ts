import { blockTree, bold, footnote } from '@mdinput/core'
import { insert } from '@mdinput/text'
import { expect, test, vi } from 'vitest'
import { bareField } from '../testing/bare-field'

const appending = (origin) => ({
  change: [{ from: 3, removed: '', inserted: '!' }],
  selection: [[0, 0]],
  origin,
})

test('a command reaches the history, the listeners and the owner as one list of small patches', () => {
  const { field, history, owner } = bareField('a cat sat', 3)
  const listener = vi.fn()
  field.subscribe(listener)
  field.run(bold)
  const transaction = {
    change: [2, 5].map((from) => ({ from, removed: '', inserted: '**' })),
    selection: [[5, 5]],
    origin: 'command',
    kind: 'whole',
  }
  for (const heard of [history.record, listener, owner.dispatched])
    expect(heard.mock.calls.map(([first]) => first)).toEqual([transaction])
})

test.each([{ readOnly: true }, { maxLength: 3 }])('%j binds the writer alone', (options) =>
  expect(
    ['type', 'command', 'parent', 'peer'].map((origin) =>
      bareField('cat', 0, options).field.dispatch(appending(origin)),
    ),
  ).toEqual([false, false, true, true]),
)

test('ranges and places between two patches stay on their text', () => {
  const { field } = bareField('one two three', 3)
  const place = field.hold({ from: 8, to: 13 })
  const range = field.ranges.track({ from: 4, to: 7 })
  field.run(footnote)
  const ranges = [range, place]
  expect(ranges.map(({ from, to }) => field.state.value.slice(from, to))).toEqual(['two', 'three'])
})

test('places held at one spot are filled in the order that they were held', () => {
  const { field } = bareField('[]', 0)
  const [a, b, c] = [1, 2, 3].map(() => field.hold({ from: 1, to: 1 }))
  for (const [place, text] of [
    [b, 'b'],
    [a, 'a'],
    [c, 'c'],
  ])
    field.fill(place, insert(text))
  expect(field.state.value).toBe('[abc]')
})

test('two fields each keep their own tree', () => {
  const fields = ['# one', '- two'].map((value) => bareField(value).field)
  const trees = () =>
    fields.map(({ memory, state }) => memory.withParseCache(() => blockTree(state.value)))
  const first = trees()
  expect(trees().map((tree, index) => tree === first[index])).toEqual([true, true])
})

test('a Styler applies at every caret, and each selection keeps its direction', () => {
  const { field } = bareField('one, two')
  field.dispatch({
    change: [],
    selection: [
      [8, 5],
      [0, 3],
    ],
    origin: 'type',
  })
  field.run(bold)
  expect(field.contents).toEqual({
    value: '**one**, **two**',
    selection: [
      [14, 11],
      [2, 5],
    ],
  })
})

test('a listener that throws is reported, and the others and the owner still hear', () => {
  const { field, owner } = bareField('cat')
  const [error, listener] = [new Error('no'), vi.fn()]
  field.subscribe(() => {
    throw error
  })
  field.subscribe(listener)
  field.run(insert('s'))
  expect(owner.report.mock.calls).toEqual([['a listener', error]])
  expect([listener, owner.dispatched].map(({ mock }) => mock.calls.length)).toEqual([1, 1])
})

test('when a listener edits, every listener hears of the two edits in order', () => {
  const { field } = bareField('')
  const heard = []
  field.onEdit(({ change }) => change[0].inserted === 'a' && field.run(insert('b')))
  field.onEdit(({ change }) => heard.push(change[0].inserted))
  field.run(insert('a'))
  expect([heard, field.state.value]).toEqual([['a', 'b'], 'ab'])
})

test('a listener that answers every edit with another is stopped', () => {
  const { field, owner } = bareField('')
  field.onEdit(() => field.run(insert('a')))
  field.run(insert('a'))
  expect(owner.report.mock.calls[0][1].message).toMatch(/answers each of its own edits/)
})
