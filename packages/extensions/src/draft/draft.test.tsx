import { act, fireEvent, screen } from '@testing-library/react'
import { de } from 'mdinput/locales/de'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { mountField } from '../../../react/src/testing/mount-field'
import { draft } from '../draft'

const NAME = 'mdinput-draft:a'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})
beforeEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()))

const rest = () => act(() => vi.advanceTimersByTimeAsync(400))
const stored = (name = NAME) =>
  JSON.parse(localStorage.getItem(name))?.drafts.map(({ text }) => text) ?? []
const question = () => screen.queryByRole('group')?.textContent
const answer = (name) => fireEvent.click(screen.getByRole('button', { name }))

async function open(marked = '‸', { key = 'a', storage, ...props } = {}) {
  const field = mountField(marked, {
    toolbar: false,
    extensions: [draft({ key, storage })],
    ...props,
  })
  await rest()
  return field
}

async function leave(marked, text, props) {
  const field = await open(marked, props)
  field.type(text)
  field.unmount()
}

describe.each([true, false])('uncontrolled: %s', (uncontrolled) => {
  test('the text, the caret and the undo come back, and the app is told', async () => {
    await leave('Hi ‸!', 'one two', { uncontrolled })
    const field = await open('‸Hi !', { uncontrolled })
    expect([field.text(), field.changes]).toEqual(['Hi one two‸!', ['Hi one two!']])
    field.undo()
    expect(field.text()).toBe('Hi one ‸!')
  })

  test('a send clears it, whether or not the app clears the text', async () => {
    const field = await open('‸', { uncontrolled, onSend() {} })
    field.type('one')
    await rest()
    field.press('Enter', { ctrlKey: true })
    field.unmount()
    expect(stored()).toEqual([])
  })
})

test('it is stored during unbroken typing, and when the page is hidden', async () => {
  const field = await open()
  for (let count = 0; count < 25; count++) {
    field.type('a')
    await act(() => vi.advanceTimersByTimeAsync(100))
  }
  expect(stored()[0].length).toBeGreaterThan(15)
  fireEvent(window, new Event('pagehide'))
  expect(stored()).toEqual(['a'.repeat(25)])
})

test.each(['', 'Start'])('the app clears it by setting %j', async (value) => {
  const field = await open('Start‸')
  field.type(' more')
  await rest()
  field.setValue(value)
  await rest()
  expect([stored(), question()]).toEqual([[], undefined])
})

test('a text that the app puts back after a failed send is kept again', async () => {
  const field = await open('‸', { onSend: () => field.setValue('') })
  field.type('one')
  field.call((editor) => editor.send())
  await rest()
  field.setValue('one')
  await rest()
  expect(stored()).toEqual(['one'])
})

test("a parent's correction of each key is part of the draft", async () => {
  await leave('‸', 'abc', { answer: (text, set) => set(text.toUpperCase()) })
  expect((await open()).text()).toBe('ABC‸')
})

describe('a newer value from the app', () => {
  test('stays until the writer restores the draft, and undo brings it back', async () => {
    await leave('Old‸', ' mine')
    const field = await open('Newer‸')
    expect([field.text(), question()]).toEqual(['Newer‸', expect.stringContaining('“Old mine”')])
    answer('Restore')
    expect([field.textarea.value, question()]).toEqual(['Old mine', undefined])
    field.undo()
    expect(field.textarea.value).toBe('Newer')
  })

  test('does not remove the draft until the writer discards it', async () => {
    await leave('Old‸', ' mine')
    const field = await open('Newer‸', { labels: de })
    field.type('!')
    await rest()
    expect(stored()).toEqual(['Newer!', 'Old mine'])
    answer('Verwerfen')
    expect(stored()).toEqual(['Newer!'])
  })

  test('that comes while the writer is here leaves the draft on offer', async () => {
    const field = await open('Old‸')
    field.type(' mine')
    await rest()
    field.setValue('From the server')
    await rest()
    expect([field.textarea.value, question()]).toEqual([
      'From the server',
      expect.stringContaining('Old mine'),
    ])
  })
})

test('a value that loads late still gets its draft', async () => {
  await leave('Loaded‸', '!')
  const field = await open()
  field.setValue('Loaded')
  await rest()
  expect([field.text(), question()]).toEqual(['Loaded!‸', undefined])
})

test('a read-only field is left alone', async () => {
  await leave('‸', 'one')
  expect([(await open('‸', { readOnly: true })).text(), stored()]).toEqual(['‸', ['one']])
})

test('each key has a draft of its own', async () => {
  const field = await open()
  const goTo = (key) => {
    act(() => {
      field.rerender({ extensions: [draft({ key })] })
      field.setValue('')
    })
    return rest()
  }
  field.type('first')
  await goTo('b')
  field.type('second')
  await goTo('a')
  expect([field.text(), stored('mdinput-draft:b')]).toEqual(['first‸', ['second']])
})

describe('two tabs', () => {
  test('keep both drafts, and a send clears only its own', async () => {
    const [first, second] = [await open('‸', { onSend() {} }), await open()]
    first.type('one')
    second.type('two')
    await rest()
    expect(stored().sort()).toEqual(['one', 'two'])
    first.call((editor) => editor.send())
    expect(stored()).toEqual(['two'])
  })

  test("one that goes on from the other's draft leaves that", async () => {
    const first = await open()
    first.type('one')
    await rest()
    const second = await open()
    second.type(' more')
    await rest()
    expect(stored().sort()).toEqual(['one', 'one more'])
  })
})

describe('bad storage', () => {
  const refuse = () => {
    throw new DOMException('No.', 'SecurityError')
  }

  test.each([
    ['full', { getItem: () => null, setItem: refuse, removeItem() {} }],
    ['blocked', { getItem: refuse, setItem: refuse, removeItem: refuse }],
    ['from a newer release', { getItem: () => '{"version":2}', setItem: expect.unreachable }],
  ])('that is %s gives a message, and loses nothing', async (_, storage) => {
    const field = await open('‸', { storage })
    field.type('one')
    await rest()
    expect([field.text(), field.root.textContent]).toEqual([
      'one‸',
      expect.stringContaining('cannot store'),
    ])
  })

  test.each(['{"vers', 'null', '[]', '{"version":1,"drafts":[{"text":1}]}'])(
    'that holds %s is told of, and replaced',
    async (json) => {
      localStorage.setItem(NAME, json)
      const field = await open('Mine‸')
      expect(field.root.textContent).toContain('damaged')
      field.type('!')
      await rest()
      expect(stored()).toEqual(['Mine!'])
    },
  )

  test('with no room for the history still keeps the text', async () => {
    const { setItem } = Storage.prototype
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(function (name, json) {
      return json.includes('undo') ? refuse() : setItem.call(this, name, json)
    })
    await leave('‸', 'one')
    expect((await open()).textarea.value).toBe('one')
  })
})

test('version 1 opens, also with a damaged history', async () => {
  const history = {
    version: 1,
    scroll: [0, 0],
    selection: [[2, 2]],
    redo: [],
    undo: [
      { change: [{ from: 0, removed: '', inserted: 'hi' }], before: [[0, 0]], after: [[2, 2]] },
    ],
  }
  for (const given of [history, { ...history, undo: 1 }]) {
    const drafts = [{ id: 'x', time: 1, base: '0:ztntfp', text: 'hi', history: given }]
    localStorage.setItem(NAME, JSON.stringify({ version: 1, drafts }))
    const field = await open()
    expect(field.textarea.value).toBe('hi')
    field.undo()
    expect(field.textarea.value).toBe('')
    field.unmount()
  }
})

test('a missing key is named', () => expect(() => draft({})).toThrow(/needs a `key`/))

test('its question follows `readOnly` and `labels` as they change', async () => {
  await leave('Old‸', ' mine')
  const field = await open('Newer‸')
  field.rerender({ readOnly: true })
  expect(question()).toBeUndefined()
  field.rerender({})
  field.rerender({ labels: de })
  expect(question()).toContain('Wiederherstellen')
})
