import { act, fireEvent } from '@testing-library/react'
import { addRowBelow, alignColumn, bold, bulletList, heading, insert } from 'mdinput/core'
import {
  addColumnAfter,
  removeRow,
  italic,
  link,
  moveLineDown,
  moveLineUp,
  toggleTask,
} from 'mdinput/core'
import { anchorAt, comments } from 'mdinput/extensions/comments'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness'
import { parse } from '../../core/src/testing/notation'
import { peersIn } from './presence/peers'
import { sharedText } from './public'
import { exchange, frame, pass, writers } from './testing/writers'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Writers who all have the same selection. */
function at(marked, count = 2) {
  const { left, selection, right } = parse(marked)
  const all = writers(left + selection + right, count)
  for (const writer of all) writer.select(left.length, left.length + selection.length)
  return all
}

const run = (writer, styler) => writer.call((editor) => editor.run(styler))

async function merged(...all) {
  await exchange(...all)
  await exchange(...all)
  const texts = new Set(all.flatMap(({ ytext, textarea }) => [`${ytext}`, textarea.value]))
  expect(texts.size).toBe(1)
  return [...texts][0]
}

describe('a line that a peer moves', () => {
  test.each([
    ['- apples‸\n- pears', 3, moveLineDown, '- pears\n- apples‸'],
    ['- apples\n- pe‸ars', 3, moveLineDown, '- pe‸ars\n- apples'],
    ['1. «one»\n2. two\n3. three', 10, moveLineUp, '1. two\n2. «one»\n3. three'],
    ['‸one\ntwo', 0, moveLineDown, 'two\n‸one'],
  ])('takes the selection along in %j', async (before, caret, move, after) => {
    const [a, b] = at(before)
    a.select(caret)
    run(a, move)
    await exchange(a, b)
    expect(b.text()).toBe(after)
  })

  test('takes a tracked range along, and the caret that others see', async () => {
    const [a, b] = at('- apples‸\n- pears')
    let range
    b.call((editor) => (range = editor.track(2, 8)))
    run(a, moveLineDown)
    await exchange(a, b)
    expect([range.from, range.to]).toEqual([10, 16])
    await exchange(a, b)
    expect(peersIn(a.awareness, a.ytext)).toMatchObject([{ head: 16 }])
  })
})

describe('the same command from several writers', () => {
  const TABLE = '| a | b |\n| - | - |\n| c‸ | d |'

  test.each([
    ['a tick', '- [ ] a‸', toggleTask],
    ['an untick', '- [x] a‸', toggleTask],
    ['bold', 'one «two» three', bold],
    ['a link', 'one «two»', link],
    ['a heading', '‸a', heading(2)],
    ['a list', '«a\nb»', bulletList],
    ['a move', '- apples‸\n- pears', moveLineDown],
    ['centring', TABLE, alignColumn('center')],
    ['a new row', TABLE, addRowBelow],
  ])('takes effect once: %s', async (_, before, styler) => {
    const all = at(before, 3)
    for (const writer of all) run(writer, styler)
    const once = all[0].textarea.value
    expect(await merged(...all)).toBe(once)
  })

  test('also on a word that one of them has just typed', async () => {
    const [a, b] = at('‸')
    a.type('two')
    await exchange(a, b)
    for (const writer of [a, b]) {
      writer.select(0, 3)
      run(writer, bold)
    }
    expect(await merged(a, b)).toBe('**two**')
  })

  test('leaves nothing of the duplicate to undo', async () => {
    const [a, b] = at('- [ ] a‸')
    for (const writer of [a, b]) run(writer, toggleTask)
    await merged(a, b)
    b.undo()
    expect(await merged(a, b)).toBe('- [x] a')
    a.undo()
    expect(await merged(a, b)).toBe('- [ ] a')
  })

  test.each([
    ['typed letters', (writer) => writer.type('x'), '- axx'],
    ['typed markers', (writer) => writer.type('**'), '- a****'],
    ['inserted text', (writer) => writer.call((editor) => editor.insert('!')), '- a!!'],
    ['words from a Styler', (writer) => run(writer, insert(' yes')), '- a yes yes'],
    ['Enter', (writer) => fireEvent.keyDown(writer.textarea, { key: 'Enter' }), '- a\n- \n- '],
  ])('%s are no duplicates', async (_, edit, text) => {
    const all = at('- a‸')
    all.forEach(edit)
    expect(await merged(...all)).toBe(text)
  })

  test('different commands both stay', async () => {
    const [a, b] = at('«two»')
    run(a, bold)
    run(b, (state) => italic(state, { markers: { emphasis: '*' } }))
    expect(await merged(a, b)).toBe('***two***')
  })

  test('a row that has been written in stays', async () => {
    const [a, b] = at(TABLE)
    for (const writer of [a, b]) run(writer, addRowBelow)
    b.type('mine')
    expect((await merged(a, b)).split('\n')).toHaveLength(5)
  })

  test('a command stays if its twin has been undone', async () => {
    const [a, b] = at('«two»')
    for (const writer of [a, b]) run(writer, bold)
    a.undo()
    expect(await merged(a, b)).toBe('**two**')
  })
})

test("an edit within the app's transaction is sent, and can be undone", async () => {
  const [a, b] = at('one‸')
  a.call((editor) =>
    a.doc.transact(() => {
      a.ytext.insert(0, '> ')
      editor.insert('X')
    }, 'app'),
  )
  expect(`${a.ytext}`).toBe('> oneX')
  expect(await merged(a, b)).toBe('> oneX')
  a.undo()
  expect(await merged(a, b)).toBe('> one')
})

describe('awareness', () => {
  const names = ({ awareness, ytext }) => peersIn(awareness, ytext).map(({ name }) => name)

  test.each([[[{}]], [[null, {}]]])('has the name and the caret again after %j', async (states) => {
    const [a, b] = at('one‸')
    for (const state of states) act(() => a.awareness.setLocalState(state))
    await exchange(a, b)
    expect(names(b)).toEqual(['Writer 0'])
  })

  test('shows both carets again after a lost connection', async () => {
    const [a, b] = at('one‸')
    await merged(a, b)
    removeAwarenessStates(a.awareness, [b.doc.clientID], 'network')
    removeAwarenessStates(b.awareness, [a.doc.clientID], 'network')
    await exchange(a, b)
    expect([names(a), names(b)]).toEqual([['Writer 1'], ['Writer 0']])
  })

  test('is heard after a change of provider', async () => {
    const [a, b] = at('one‸')
    for (const caret of [0, 1, 2, 3, 2, 1]) a.select(caret)
    pass(a, b)
    removeAwarenessStates(b.awareness, [a.doc.clientID], 'network')
    const awareness = new Awareness(a.doc)
    a.rerender({ shared: sharedText(a.ytext, { awareness, user: { name: 'Back' } }) })
    applyAwarenessUpdate(b.awareness, encodeAwarenessUpdate(awareness, [a.doc.clientID]), 'network')
    await frame()
    expect(names(b)).toEqual(['Back'])
  })
})

describe('edits that cannot merge well keep every typed character', () => {
  const ROWS = '| a |\n| - |\n| b‸ |\n| c |'
  const type = (writer) => writer.type('X')
  const command = (styler) => (writer) => run(writer, styler)
  const addItem = (text) => (writer) => [
    fireEvent.keyDown(writer.textarea, { key: 'Enter' }),
    writer.type(text),
  ]
  const overlap = (writer) => [writer.select(4, 13), run(writer, italic)]

  test.each([
    ['a removed row', ROWS, command(removeRow), type, '| a |\n| - |\nX| c |'],
    ['a moved line', 'a‸\nb', command(moveLineDown), type, 'Xb\na'],
    [
      'a column and a row',
      ROWS,
      command(addColumnAfter),
      command(addRowBelow),
      '| a |     |\n| - | --- |\n| b |     |\n|   |\n| c |     |',
    ],
    ['overlapping marks', '«one two» three', command(bold), overlap, '**one _two** three_'],
    ['two items', '1. a‸', addItem('X'), addItem('Y'), '1. a\n2. X\n2. Y'],
  ])('%s', async (_, before, first, second, after) => {
    const [a, b] = at(before)
    first(a)
    second(b)
    expect(await merged(a, b)).toBe(after)
  })
})

describe('extensions in a shared text', () => {
  test('`peers` has the others, with their selections', async () => {
    const [a, b] = at('one «two»')
    await merged(a, b)
    a.call(({ peers }) => expect(peers).toMatchObject([{ name: 'Writer 1', anchor: 4, head: 7 }]))
  })

  test("a thread follows a peer's edits", async () => {
    const onAnchorsChange = vi.fn()
    const threads = [{ id: 'a', anchor: anchorAt('Sow the peas.', 8, 12) }]
    const [a, b] = at('Sow the pe‸as.')
    a.rerender({ extensions: [comments({ threads, renderThread: () => null, onAnchorsChange })] })
    b.type('X')
    b.select(0)
    b.type('Do ')
    await merged(a, b)
    await act(() => vi.advanceTimersByTimeAsync(600))
    expect(onAnchorsChange.mock.lastCall[0].a).toMatchObject({
      before: 'Do Sow the ',
      quote: 'peXas',
    })
  })
})
