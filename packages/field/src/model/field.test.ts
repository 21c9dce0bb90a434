import { blockTree, bold, footnote, insert } from '@mdinput/core'
import { expect, test, vi } from 'vitest'
import { Field } from './field'
import { stateOf } from './text'

/** A field with no surface, no React and a history that only listens. */
function fieldOf(value, caret = value.length, options = {}) {
  const history = { record: vi.fn() }
  const owner = { options, dispatched: vi.fn(), announce: vi.fn(), speak: vi.fn() }
  return { field: new Field(stateOf(value, [caret, caret]), history, owner), history, owner }
}

const appending = (origin) => ({
  change: [{ from: 3, removed: '', inserted: '!' }],
  selection: [0, 0],
  origin,
})

test('a command reaches the history, the listeners and the owner as one list of small patches', () => {
  const { field, history, owner } = fieldOf('a cat sat', 3)
  const listener = vi.fn()
  field.subscribe(listener)
  field.run(bold)
  const transaction = {
    change: [2, 5].map((from) => ({ from, removed: '', inserted: '**' })),
    selection: [5, 5],
    origin: 'command',
    kind: 'whole',
  }
  for (const heard of [history.record, listener, owner.dispatched])
    expect(heard.mock.calls.map(([first]) => first)).toEqual([transaction])
})

test.each([{ readOnly: true }, { maxLength: 3 }])('%j binds the writer alone', (options) =>
  expect(
    ['type', 'command', 'parent', 'peer'].map((origin) =>
      fieldOf('cat', 0, options).field.dispatch(appending(origin)),
    ),
  ).toEqual([false, false, true, true]),
)

test('marks and places between two patches stay on their text', () => {
  const { field } = fieldOf('one two three', 3)
  const place = field.hold({ from: 8, to: 13 })
  field.decorate('mine', [{ from: 4, to: 7, className: 'a' }])
  field.run(footnote)
  const ranges = [field.layers.get('mine')[0], place]
  expect(ranges.map(({ from, to }) => field.state.value.slice(from, to))).toEqual(['two', 'three'])
})

test('places held at one spot are filled in the order that they were held', () => {
  const { field } = fieldOf('[]', 0)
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
  const fields = ['# one', '- two'].map((value) => fieldOf(value).field)
  const trees = () => fields.map(({ memory, state }) => memory.lend(() => blockTree(state.value)))
  const first = trees()
  expect(trees().map((tree, index) => tree === first[index])).toEqual([true, true])
})
