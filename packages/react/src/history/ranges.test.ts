import * as core from '@mdinput/core'
import { createGroup } from '../../../field/src/model/group'
import { changeBetween, deleteBackward, deleteForward, insert } from '@mdinput/text'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bareField } from '../../../field/src/testing/bare-field'
import { Timeline } from './timeline'

const holds = (property) =>
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 300 * Number(process.env.RUNS ?? 1),
  })

/** `[…]` is the tracked range, and `‸` the caret. */
function open(marked, options) {
  const text = marked.replace(/[[\]‸]/g, '')
  const caret = Math.max(0, marked.replace(/[[\]]/g, '').indexOf('‸'))
  const { field } = bareField(text, caret, {}, new Timeline())
  const plain = marked.replace('‸', '')
  const range = field.ranges.track(
    { from: plain.indexOf('['), to: plain.indexOf(']') - 1 },
    options,
  )
  const shown = () => {
    const { value } = field.state
    const held = range.isDeleted ? '' : `[${value.slice(range.from, range.to)}]`
    return value.slice(0, range.from) + held + value.slice(range.to)
  }
  return { field, range, shown }
}

const times = (count, styler, kind) => (field) => {
  for (let done = 0; done < count; done++) field.run(styler, kind)
}
const run = (styler) => times(1, styler)
const fromParent = (value) => (field) =>
  field.dispatch({
    change: changeBetween(field.state.value, value),
    selection: [[0, 0]],
    origin: 'parent',
    kind: 'whole',
  })
const drag = (from, to, at) => (field) => {
  const removed = field.state.value.slice(from, to)
  const edit = (patch, kind) =>
    field.dispatch({ change: [patch], selection: [[0, 0]], origin: 'type', kind })
  edit({ from, removed, inserted: '' }, 'drag')
  edit({ from: at, removed: '', inserted: removed }, 'drop')
}

test.each([
  ['typing before it', 'a ‸[cat]', times(2, insert('x'), 'type'), 'a xx[cat]'],
  ['typing after it', '[cat]‸', times(1, insert('s'), 'type'), '[cat]s'],
  ['typing inside it', '[c‸at]', times(1, insert('o'), 'type'), '[coat]'],
  ['bold', 'a [c‸at]', run(core.bold), 'a **[cat]**'],
  ['a list', 'a\n\n[b‸]', run(core.bulletList), 'a\n\n- [b]'],
  ['its line moving up', 'one\nt‸wo [cat]', run(core.moveLineUp), 'two [cat]\none'],
  ['its line moving down', 'o‸ne [cat]\ntwo', run(core.moveLineDown), 'two\none [cat]'],
  ['a line moving past it', 'one [cat]\nt‸wo', run(core.moveLineUp), 'two\none [cat]'],
  ['a move among like lines', '[Step] 1‸\nStep 2', run(core.moveLineDown), 'Step 2\n[Step] 1'],
  ['a move that renumbers', '1. [a]‸\n2. b', run(core.moveLineDown), '1. b\n2. [a]'],
  ['a move of digits', '1[00]‸\n200', run(core.moveLineDown), '200\n1[00]'],
  ['an outside value', 'a [cat] sat', fromParent('Well, a cat sat down'), 'Well, a [cat] sat down'],
  ['a sort outside', 'pear\n[fig]\napple', fromParent('apple\nfig\npear'), 'apple\n[fig]\npear'],
  ['a drag', 'my [cat] sat here', drag(0, 7, 4), 'sat my [cat] here'],
  ['Backspace through it', 'a [cat] b‸', times(6, deleteBackward, 'backspace'), 'a'],
  ['Delete through it', '‸a [cat] b', times(6, deleteForward, 'delete'), 'b'],
  ['Backspace into it', '[cat] b‸', times(3, deleteBackward, 'backspace'), '[ca]'],
  ['all being replaced', 'cat [cat] cat', (field) => field.replace(0, 11, 'x'), 'x'],
])('a range after %s, and after undo and redo', (_, before, act, after) => {
  const { field, shown } = open(before)
  act(field)
  expect(shown()).toBe(after)
  while (field.history.canUndo) field.undoOrRedo('undo')
  expect(shown()).toBe(before.replace('‸', ''))
  while (field.history.canRedo) field.undoOrRedo('redo')
  expect(shown()).toBe(after)
})

test('typing the same word again does not bring a deleted range back', () => {
  const { field, range } = open('a [cat]‸')
  times(3, deleteBackward, 'backspace')(field)
  field.run(insert('cat'), 'type')
  expect(range.isDeleted).toBe(true)
})

test('an inclusive range takes in what is written at its edges and in its place', () => {
  const { field, range, shown } = open('a [] b', { inclusive: true })
  for (const word of ['one', ' two']) field.replace(range.to, range.to, word)
  expect(shown()).toBe('a [one two] b')
  field.replace(range.from, range.to, 'xyz')
  expect(shown()).toBe('a [xyz] b')
})

const KEYS = [
  ...[insert('a'), insert('b '), insert('\n')].map((styler) => [styler, 'type']),
  [deleteBackward, 'backspace'],
  [deleteForward, 'delete'],
  ...[core.bold, core.orderedList, core.quote, core.moveLineUp, core.moveLineDown].map((it) => [
    it,
  ]),
]

const sessions = (keys) =>
  fc.array(
    fc.tuple(fc.nat(200), fc.constantFrom(0, 0, 3, 17), fc.constantFrom(...keys), fc.nat(5)),
    {
      maxLength: 8,
      size: 'max',
    },
  )

function play(field, session) {
  for (const [at, length, [styler, kind], repeats] of session) {
    const from = at % (field.state.value.length + 1)
    field.select(from, from + length)
    times(kind ? repeats + 1 : 1, styler, kind)(field)
  }
}

describe('in any session', () => {
  const TEXT =
    'Alpha bravo charlie.\n\n1. delta echo\n2. foxtrot golf\n3. hotel\n\nindia juliet\nkilo lima'
  const trackWords = (field) =>
    Array.from(TEXT.matchAll(/[a-z]+/gi), ({ 0: word, index }) =>
      field.ranges.track({ from: index, to: index + word.length }, { data: word }),
    )

  test('commands leave every range on its word', () =>
    holds(
      fc.property(sessions(KEYS.slice(5)), (session) => {
        const { field } = bareField(TEXT, 0, {}, new Timeline())
        const ranges = trackWords(field)
        play(field, session)
        const { value } = field.state
        const letters = ({ from, to }) => value.slice(from, to).replace(/<\/?\w+>|[^a-z]/gi, '')
        expect(ranges.map(letters)).toEqual(ranges.map(({ data }) => data))
      }),
    ))

  test('undoing all of it puts every range back', () =>
    holds(
      fc.property(sessions(KEYS), (session) => {
        const { field } = bareField(TEXT, 0, {}, new Timeline())
        const ranges = trackWords(field)
        const places = () => ranges.map(({ from, to, isDeleted }) => [from, to, isDeleted])
        const first = places()
        play(field, session)
        while (field.history.canUndo) field.undoOrRedo('undo')
        expect([field.state.value, places()]).toEqual([TEXT, first])
      }),
    ))

  test("one undo takes all of a group's text, and the rest give the first text back", () =>
    holds(
      fc.property(
        fc.array(fc.tuple(sessions(KEYS.slice(0, 5)), fc.nat(200)), { minLength: 1, maxLength: 4 }),
        (rounds) => {
          const { field } = bareField(TEXT, 0, {}, new Timeline())
          const group = createGroup(field)
          for (const [session, at] of rounds) {
            play(field, session)
            group.replaceRange(at, at, '§§')
          }
          const last = field.state.value
          field.undoOrRedo('undo')
          expect(field.state.value).toBe(last.replaceAll('§', ''))
          while (field.history.canUndo) field.undoOrRedo('undo')
          expect(field.state.value).toBe(TEXT)
          while (field.history.canRedo) field.undoOrRedo('redo')
          expect(field.state.value).toBe(last)
        },
      ),
    ))
})
