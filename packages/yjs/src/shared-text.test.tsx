import { act, fireEvent, screen } from '@testing-library/react'
import { useMdInput } from 'mdinput'
import { bold, bulletList, enter, italic, moveLineUp, orderedList, quote } from 'mdinput/core'
import { MdEditor } from 'mdinput/editor'
import { useImperativeHandle } from 'react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as Y from 'yjs'
import { seeded } from '../../core/src/testing/samples.js'
import { sharedText } from './public'
import { exchange, frame, pass, writers } from './testing/writers'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function Bare({ editorRef, toolbar: _toolbar, ...options }) {
  const editor = useMdInput(options)
  useImperativeHandle(editorRef, () => editor)
  return <textarea {...editor.textareaProps} />
}

test.each([undefined, MdEditor, Bare])(
  'bold on three paragraphs leaves what is typed in the second: %#',
  async (Field) => {
    const [a, b] = writers('one\n\ntwo words\n\nthree', 2, { Field })
    const updates = vi.fn()
    a.doc.on('update', updates)
    a.select(0, Infinity)
    a.call((editor) => editor.run(bold))
    expect(updates).toHaveBeenCalledOnce()
    b.select(9)
    b.type('more ')
    await exchange(a, b)
    expect(b.text()).toBe('**one**\n\n**two more ‸words**\n\n**three**')
    expect(a.textarea.value).toBe(b.textarea.value)
    expect([...a.doc.share.keys()]).toEqual(['body'])
  },
)

test("peers' edits come once a frame, and a key before that frame lands on its text", async () => {
  const [a, b] = writers('ab')
  a.select(1)
  for (const key of '123') {
    b.type(key)
    pass(b, a)
  }
  a.type('x')
  expect([a.text(), `${a.ytext}`]).toEqual(['ax‸b', '123axb'])
  await frame()
  expect([a.text(), a.changes]).toEqual(['123ax‸b', ['axb', '123axb']])
})

describe('undo', () => {
  test("takes back only the writer's own words, one at a time, with the selection", async () => {
    const [a, b] = writers('the cat')
    a.select(4, 7)
    a.type('big do')
    b.type('See ')
    await exchange(a, b)
    a.type('g')
    a.undo()
    expect(a.text()).toBe('See the big ‸')
    a.undo()
    expect(a.text()).toBe('See the «cat»')
    a.undo()
    a.redo()
    a.redo()
    await exchange(a, b)
    expect([a.text(), b.text()]).toEqual(['See the big dog‸', 'See ‸the big dog'])
  })

  test('of a command leaves what a peer has typed within it', async () => {
    const [a, b] = writers('a cat')
    a.select(2, 5)
    a.call((editor) => editor.run(bold))
    await exchange(a, b)
    b.select(5)
    b.type('o')
    pass(b, a)
    a.undo()
    expect(a.text()).toBe('a «coat»')
  })

  test('ends with resetHistory', () => {
    const [a] = writers('')
    a.type('a')
    a.call((editor) => editor.resetHistory())
    a.undo()
    expect(a.text()).toBe('a‸')
  })
})

describe("another client's text", () => {
  test('may have CRLF, which stays', async () => {
    const [a, b] = writers('a\r\nb\rc\r\nd')
    a.select(7)
    b.ytext.insert(0, 'top\r\n')
    await exchange(a, b)
    a.type('e')
    expect([a.text(), `${a.ytext}`]).toEqual(['top\na\nb\nc\nde‸', 'top\r\na\r\nb\rc\r\nde'])
    a.select(6)
    a.backspace()
    expect(`${a.ytext}`).toBe('top\r\nab\rc\r\nde')
  })

  test('may split a surrogate pair, or hold an embed', async () => {
    const [a, b] = writers('😀z')
    a.select(3)
    b.ytext.insert(1, 'x')
    b.ytext.insertEmbed(0, { image: 'a' })
    await exchange(a, b)
    a.type('!')
    expect([a.text(), `${a.ytext}`]).toEqual(['\ufffc\ufffdx\ufffdz!‸', '\ufffdx\ufffdz!'])
  })
})

test('readOnly follows along, and maxLength binds only the own edits', async () => {
  const [a, b] = writers('abc', 2, { maxLength: 4 })
  a.rerender({ readOnly: true })
  b.ytext.insert(3, 'def')
  await exchange(a, b)
  b.type('x')
  expect([a.textarea.value, b.textarea.value, a.changes]).toEqual(['abcdef', 'abcdef', ['abcdef']])
})

test('a form reset, a default and an earlier value never reach the shared text', async () => {
  const [a] = writers('ours', 1)
  const form = document.body.appendChild(Object.assign(document.createElement('form'), { id: 'f' }))
  a.rerender({ shared: undefined, value: 'mine', form: 'f' })
  a.rerender({ defaultValue: 'default', form: 'f' })
  a.type('x')
  act(() => form.reset())
  await frame()
  expect([a.textarea.value, `${a.ytext}`].map((text) => text.replace('x', ''))).toEqual([
    'ours',
    'ours',
  ])
  expect(`${a.ytext}`).toContain('x')
})

test('another Y.Text is another document, and unmounting lets go', async () => {
  const [a] = writers('one', 1)
  a.select(3)
  a.type('!')
  const other = a.doc.getText('other')
  other.insert(0, 'two')
  a.rerender({ shared: sharedText(other) })
  a.undo()
  expect([a.textarea.value, `${a.ytext}`, a.awareness.getLocalState().cursor]).toEqual([
    'two',
    'one!',
    null,
  ])
  a.unmount()
  other.insert(0, 'x')
  await frame()
  expect(a.changes.at(-1)).toBe('two')
})

test("a peer's edit leaves the suggestions open, on the chosen row, and an upload in its place", async () => {
  vi.useRealTimers()
  const items = [{ label: 'dev' }, { label: 'docs' }]
  const completions = [{ trigger: '@', complete: () => items }]
  const uploads = []
  const onUpload = () => new Promise((land) => uploads.push(land))
  const [a, b] = writers('see  end ', 2, { completions, onUpload })
  const edit = async (text) => {
    b.ytext.insert(0, text)
    pass(b, a)
    await vi.waitUntil(() => a.textarea.value.startsWith(text))
  }
  a.select(4)
  a.call((editor) => editor.upload([new File([''], 'a.png', { type: 'image/png' })]))
  await vi.waitUntil(() => a.textarea.hasAttribute('aria-haspopup') && uploads[0])
  a.select(9)
  a.type('@d')
  await screen.findAllByRole('option')
  fireEvent.keyDown(a.textarea, { key: 'ArrowDown' })
  await edit('Now ')
  fireEvent.keyDown(a.textarea, { key: 'Enter' })
  await act(async () => uploads[0]({ url: '/a' }))
  await expect.poll(a.text).toBe('Now see ![a](/a) end @docs ‸')
})

test('what a peer says of itself is not trusted', async () => {
  const [a, b] = writers('text')
  const at = Y.relativePositionToJSON(Y.createRelativePositionFromTypeIndex(b.ytext, 1))
  const shows = async (state) => {
    b.awareness.setLocalState(state)
    await exchange(a, b)
    return [...a.container.querySelectorAll('.md-peer')]
  }
  const user = { name: '<b>Bold</b>', color: 'red; background: url(/a)' }
  const [flag] = await shows({ user, cursor: { anchor: at, head: at } })
  expect([flag.textContent, flag.querySelector('b')]).toEqual([user.name, null])
  expect(flag.style.getPropertyValue('--_peer')).toMatch(/^#\w{6}$/)
  for (const head of [
    7,
    null,
    {},
    { tname: 'new' },
    { item: { client: 1, clock: -1 } },
    { item: { client: 1, clock: 0.5 } },
  ])
    expect(await shows({ user: 3, cursor: { anchor: at, head } })).toEqual([])
  expect([...a.doc.share.keys()]).toEqual(['body'])
})

test.each(Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, seed) => seed + 1))(
  'five writers with random keys, commands, undo and partitions converge: seed %i',
  async (seed) => {
    const random = seeded(seed)
    const pick = (list) => list[random(list.length)]
    const all = writers('# Plan\n\n1. one 😀\n2. two\n\nSome words here.\n', 5)
    const shown = ({ ytext }) => `${ytext}`.replace(/\r\n?/g, '\n')
    /** Writers hear each other only within their side. */
    let sides = all.map(() => 0)
    const ACTIONS = [
      (one) => one.type(pick(['a', 'bc ', '\n', '*', '😀'])),
      (one) => one.type(pick(['d', ' e'])),
      (one) => one.backspace(),
      (one) => {
        const at = () => [...one.textarea.value].slice(0, random(60)).join('').length
        one.select(...pick([[at()], [at()], [at(), at()]]))
      },
      (one) =>
        one.call((editor) =>
          editor.run(pick([bold, italic, quote, bulletList, orderedList, enter, moveLineUp])),
        ),
      (one) => pick([one.undo, one.undo, one.redo])(),
      (one) => one.ytext.insert(random(one.ytext.length + 1), pick(['\r\n', '\r', 'f'])),
      () => (sides = all.map(() => random(pick([1, 2, 3])))),
      ...Array(3).fill((one) => {
        for (const other of all)
          if (other !== one && sides[all.indexOf(other)] === sides[all.indexOf(one)])
            pass(one, other)
      }),
      async () => {
        await frame()
        expect(all.map(({ textarea }) => textarea.value)).toEqual(all.map(shown))
      },
    ]
    for (let step = 0; step < 200; step++) await pick(ACTIONS)(pick(all))
    await exchange(...all)
    expect(new Set(all.map(({ ytext }) => `${ytext}`)).size).toBe(1)
    expect(all.map(({ textarea }) => textarea.value)).toEqual(all.map(shown))
  },
)

test("a range stays on its text through a peer's edits, and comes back with either writer's undo", async () => {
  const [a, b] = writers('one\ntwo cat')
  let range
  a.call((editor) => (range = editor.track(8, 11)))
  const held = () => !range.isDeleted && a.textarea.value.slice(range.from, range.to)
  b.select(4)
  b.type('oh ')
  b.call((editor) => editor.run(moveLineUp))
  await exchange(a, b)
  expect([a.textarea.value, held()]).toEqual(['oh two cat\none', 'cat'])
  for (const [writer, other] of [
    [a, b],
    [b, a],
  ]) {
    writer.select(3, 10)
    writer.backspace()
    await exchange(a, b)
    expect(held()).toBe(false)
    other.select(Infinity)
    other.type('!')
    await exchange(a, b)
    writer.undo()
    await exchange(a, b)
    expect(held()).toBe('cat')
  }
})

test("a group is one undo step in a shared text, apart from the writer's own word", async () => {
  const [a, b] = writers('A:\nme: ')
  a.select(Infinity)
  let group
  a.call((editor) => (group = editor.group()))
  for (const [index, key] of [...'hey'].entries()) {
    a.type(key)
    a.call(() => group.replaceRange(2 + index, 2 + index, String(index)))
  }
  a.undo()
  await exchange(a, b)
  expect(b.textarea.value).toBe('A:\nme: hey')
  a.undo()
  expect(a.text()).toBe('A:\nme: ‸')
})

test('peers see a backward selection as one', () => {
  const [a] = writers('a cat')
  a.select(5, 2)
  const { anchor, head } = a.awareness.getLocalState().cursor
  const indexOf = (position) => Y.createAbsolutePositionFromRelativePosition(position, a.doc).index
  expect([anchor, head].map(indexOf)).toEqual([5, 2])
})

test('a snapshot leaves a shared text as it is', () => {
  const [a] = writers('a cat')
  let snapshot
  a.select(2, 5)
  a.call((editor) => (snapshot = editor.snapshot()))
  a.select(5)
  a.type('s')
  a.call((editor) => editor.restore(snapshot))
  expect([a.text(), `${a.ytext}`]).toEqual(['a «cat»s', 'a cats'])
})
