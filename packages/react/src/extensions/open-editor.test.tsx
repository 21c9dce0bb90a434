import { act, fireEvent, render, screen } from '@testing-library/react'
import { MdInput, Popup, Toolbar, useEditorState, useMdInput } from 'mdinput'
import { CodeInput } from 'mdinput/code'
import { insert } from 'mdinput/core'
import { MdEditor } from 'mdinput/editor'
import { MdLive } from 'mdinput/live'
import { StrictMode, useEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { edit, mountField } from '../testing/mount-field'

afterEach(() => vi.restoreAllMocks())

const ctrl = { ctrlKey: true }
const strictly = (element) => render(element, { wrapper: StrictMode })
const textarea = () => screen.getByRole<HTMLTextAreaElement>('textbox')
const select = (from, to = from) =>
  act(() => {
    textarea().focus()
    textarea().setSelectionRange(from, to)
    textarea().dispatchEvent(new Event('select'))
  })
const reports = () => {
  const { mock } = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  return () => mock.calls.flatMap(([error]) => /^mdinput: .*/.exec(error?.message) ?? [])
}
const fail = () => {
  throw new Error('no')
}
const shout = { id: 'shout', label: 'Shout', shortcut: 'Mod+J', style: insert('!') }

function Hook(props) {
  const editor = useMdInput(props)
  return (
    <>
      <textarea {...editor.textareaProps} />
      {editor.accessories}
    </>
  )
}

describe.each([
  ['MdInput', MdInput],
  ['CodeInput', CodeInput],
  ['MdEditor', MdEditor],
  ['MdLive', MdLive],
  ['the hook', Hook],
])('%s', (_, Field) => {
  test('gives editorRef one handle, whose members are always current', () => {
    const seen = []
    function App() {
      const [editor, setEditor] = useState(null)
      useEffect(() => void (editor && seen.push(editor)), [editor])
      return <Field editorRef={setEditor} defaultValue="a" />
    }
    strictly(<App />)
    const [editor] = seen
    act(() => {
      editor.setSelection(1)
      editor.insert('b')
      expect([editor.state.value, editor.canUndo, editor.cursor.column]).toEqual(['ab', true, 3])
    })
    textarea().setSelectionRange(0, 1)
    expect([editor.state.selectionEnd, new Set(seen).size]).toEqual([1, 1])
  })

  test('starts an inline extension once, and stops it when it goes', () => {
    const log = []
    const extension = () => ({
      name: 'log',
      commands: [shout],
      start: () => (log.push('start'), () => log.push('stop')),
      View: ({ editor }) => <i>{useEditorState(editor, ({ state }) => state.value.length)}</i>,
    })
    const view = strictly(<Field extensions={[extension()]} />)
    view.rerender(<Field extensions={[extension()]} />)
    fireEvent.keyDown(textarea(), { key: 'j', ...ctrl })
    expect([log, view.container.querySelector('i').textContent]).toEqual([['start'], '1'])
    view.rerender(<Field extensions={[]} />)
    fireEvent.keyDown(textarea(), { key: 'j', ...ctrl })
    expect([log, textarea().value]).toEqual([['start', 'stop'], '!'])
    expect(view.container.querySelector('i')).toBe(null)
    view.rerender(<Field extensions={[extension()]} />)
    view.unmount()
    expect(log).toEqual(['start', 'stop', 'start', 'stop'])
  })
})

describe('outside the frame', () => {
  function App({ second = false }) {
    const [editor, setEditor] = useState(null)
    const formats = useEditorState(editor, ({ active }) => ({ list: [...active] }))
    return (
      <>
        <Toolbar editor={editor} items={['bold', shout]} />
        {second && <Toolbar editor={editor} items={['italic']} />}
        <output>{formats?.list.join()}</output>
        <MdInput editorRef={setEditor} toolbar={false} defaultValue="**a** b" />
      </>
    )
  }

  test("a toolbar and an app's own state follow the caret", () => {
    const { container } = strictly(<App />)
    const shown = () => [
      screen.getByRole('button', { name: 'Bold' }).getAttribute('aria-pressed'),
      container.querySelector('output').textContent,
    ]
    select(3)
    return vi
      .waitFor(() => expect(shown()).toEqual(['true', 'bold']))
      .then(() => {
        select(7)
        expect(shown()).toEqual(['false', ''])
      })
  })

  test("a second toolbar leaves the first's shortcuts alone, also when it goes", () => {
    const view = strictly(<App second />)
    fireEvent.keyDown(textarea(), { key: 'j', ...ctrl })
    view.rerender(<App />)
    fireEvent.keyDown(textarea(), { key: 'j', ...ctrl })
    expect(textarea().value).toBe('!!**a** b')
  })
})

test('useEditorState renders only when its value changes', () => {
  const rendered = vi.fn()
  function View({ editor }) {
    rendered(useEditorState(editor, ({ cursor }) => [cursor.line]))
    return null
  }
  const field = mountField('‸', { extensions: [{ name: 'line', View }] })
  rendered.mockClear()
  field.type('abc')
  expect(rendered).not.toHaveBeenCalled()
  field.press('Enter')
  edit(field.textarea, 'insertLineBreak', '\n')
  expect(rendered).toHaveBeenLastCalledWith([2])
})

test('subscribe hears edits and moves, with their origin', () => {
  const field = mountField('a‸b')
  const heard = []
  const stop = field.editor.subscribe(({ changes, origin, mapPosition }) =>
    heard.push([changes, origin, mapPosition(2)]),
  )
  field.type('x')
  field.select(0)
  field.undo()
  field.setValue('abc')
  stop()
  field.type('y')
  expect(heard).toEqual([
    [[{ from: 1, to: 1, removed: '', inserted: 'x' }], 'type', 3],
    [[], 'type', 2],
    [[{ from: 1, to: 2, removed: 'x', inserted: '' }], 'history', 1],
    [[{ from: 2, to: 2, removed: '', inserted: 'c' }], 'parent', 2],
  ])
})

test('a listener may answer a key with an edit of its own', () => {
  const field = mountField('-‸')
  const { editor } = field
  editor.subscribe(() => editor.state.value === '->' && editor.replaceRange(0, 2, '→'))
  field.type('>')
  expect([field.text(), field.changes.at(-1)]).toEqual(['→‸', '→'])
})

test('onKey comes before the keymap, hears each key once, and can be removed', () => {
  const field = mountField('- a‸')
  const handler = vi.fn(({ key }) => key === 'Enter')
  const remove = field.editor.onKey(handler)
  expect([field.press('Enter'), field.press('Escape'), field.text()]).toEqual([false, true, '- a‸'])
  expect(handler.mock.calls.map(([{ key }]) => key)).toEqual(['Enter', 'Escape'])
  remove()
  field.press('Enter')
  expect(field.text()).toBe('- a\n- ‸')
})

test('an Escape that onKey takes does not reach a dialog around the field', () => {
  const field = mountField('‸')
  const dialog = vi.fn()
  document.addEventListener('keydown', dialog, true)
  const remove = field.editor.onKey(({ key }) => key === 'Escape')
  field.press('Escape')
  remove()
  field.press('Escape')
  document.removeEventListener('keydown', dialog, true)
  expect(dialog).toHaveBeenCalledOnce()
})

test.each([
  ['its start', { start: fail }],
  ['its listener', { start: (editor) => editor.subscribe(fail) }],
  ['its key handler', { start: (editor) => editor.onKey(fail) }],
  ['its View', { View: fail }],
  ['its Styler', { keymap: { 'Mod+B': fail } }],
  ['its isActive', { commands: [{ ...shout, isActive: fail }] }],
])('an extension that throws in %s is reported, and the field goes on', (_, parts) => {
  const reported = reports()
  const field = mountField('‸', { extensions: [{ name: 'bad', ...parts }] })
  field.type('a')
  field.press('b', ctrl)
  field.type('b')
  expect(field.changes.at(-1).replaceAll('*', '')).toBe('ab')
  expect(reported()[0]).toMatch(/threw: no$/)
})

test.each([
  [[{}], /with a `name`/],
  [[{ name: 'a' }, { name: 'a' }], /two extensions are named "a"/],
  [{ name: 'a' }, /takes an array/],
])('extensions=%j is refused', (extensions, message) => {
  reports()
  expect(() => render(<MdInput extensions={extensions} />)).toThrow(message)
})

test("an extension's commands join the default toolbar, and any other by name", () => {
  const extensions = [{ name: 'shout', commands: [shout] }]
  const field = mountField('‸', { extensions })
  fireEvent.click(screen.getByRole('button', { name: 'Shout' }))
  field.rerender({ toolbar: ['shout'] })
  fireEvent.click(screen.getByRole('button', { name: 'Shout' }))
  field.rerender({ toolbar: ['bold', 'shout'], extensions: [] })
  expect([field.text(), screen.queryByRole('button', { name: 'Shout' })]).toEqual(['!!‸', null])
})

test('a backward selection stays backward through a command and its undo', () => {
  const field = mountField('‸a cat')
  field.call((editor) => editor.setSelection(5, 2))
  field.press('b', ctrl)
  expect(field.editor.selections).toEqual([{ anchor: 7, head: 4 }])
  field.undo()
  expect([field.text(), field.textarea.selectionDirection]).toEqual(['a «cat»', 'backward'])
})

test.each([
  ['a [b‸ *c*](/d\\_e&amp;f "T") g', { from: 2, to: 26, url: '/d_e&f', title: 'T', text: 'b *c*' }],
  ['[a‸][x]\n\n[x]: <b c> (T)', { from: 0, to: 6, url: 'b c', title: 'T', text: 'a' }],
  ['see www.a‸.com.', { from: 4, to: 13, url: 'http://www.a.com', title: '', text: 'www.a.com' }],
  ['[a]()‸ b', null],
  ['`[a‸](b)`', null],
])('the link in %j', (text, link) => expect(mountField(text).editor.link).toEqual(link))

test("a range's class and widget show until it is deleted or released, even with no colours", async () => {
  const field = mountField('a cat‸', { highlight: false })
  const shown = () =>
    [...field.root.querySelectorAll('.mine, b')].map((it) => it.textContent).sort()
  const range = field.editor.track(2, 5, { className: 'mine', widget: <b>1</b>, data: 7 })
  await vi.waitFor(() => expect(shown()).toEqual(['1', 'cat']))
  field.call((editor) => editor.replaceRange(1, 5, ''))
  await vi.waitFor(() => expect(shown()).toEqual([]))
  field.undo()
  await vi.waitFor(() => expect(shown()).toEqual(['1', 'cat']))
  expect(range).toMatchObject({ from: 2, to: 5, isDeleted: false, data: 7 })
  range.release()
  await vi.waitFor(() => expect(shown()).toEqual([]))
})

test('a Popup hides while its range is deleted', () => {
  const field = mountField('a cat‸')
  const range = field.editor.track(2, 5)
  render(<Popup editor={field.editor} at={range} role="note" />)
  const isShown = () => Boolean(screen.queryByRole('note'))
  const states = [isShown()]
  field.call((editor) => editor.replaceRange(2, 5, ''))
  states.push(isShown())
  field.undo()
  expect([...states, isShown()]).toEqual([true, false, true])
})

describe('a group', () => {
  test("is one undo step, and the writer's word between its edits another", () => {
    const field = mountField('A:\nme: ‸')
    const group = field.editor.group()
    for (const [index, key] of [...'hey'].entries()) {
      field.type(key)
      act(() => void group.replaceRange(2 + index, 2 + index, String(index)))
    }
    group.end()
    field.undo()
    expect(field.text()).toBe('A:\nme: hey‸')
    field.undo()
    expect([field.text(), field.editor.canUndo]).toEqual(['A:\nme: ‸', false])
    expect(() => group.replaceRange(0, 0, 'x')).toThrow(/has ended/)
  })

  test('waits for a composition, and keeps its place and its order', async () => {
    const field = mountField('‸ old')
    const group = field.editor.group()
    fireEvent.compositionStart(field.textarea)
    group.replaceRange(1, 4, 'new')
    group.replaceRange(4, 4, ' one')
    group.replaceRange(4, 4, ' two')
    group.end()
    edit(field.textarea, 'insertCompositionText', '日本')
    expect(field.textarea.value).toBe('日本 old')
    fireEvent.compositionEnd(field.textarea, { data: '日本' })
    await act(() => new Promise((done) => setTimeout(done, 20)))
    expect(field.text()).toBe('日本‸ new one two')
    field.undo()
    expect(field.textarea.value).toBe('日本 old')
  })
})

describe('a snapshot', () => {
  const written = () => {
    const field = mountField('‸')
    field.type('one two three')
    field.undo()
    field.select(0, 3)
    const snapshot = JSON.parse(JSON.stringify(field.editor.snapshot()))
    field.unmount()
    return snapshot
  }

  test.each([{}, { uncontrolled: true }])(
    'brings back text, selection and history in %j',
    (props) => {
      const snapshot = written()
      const field = mountField('other‸', props)
      field.call((editor) => editor.restore(snapshot))
      expect([field.text(), field.changes]).toEqual(['«one» two ', ['one two ']])
      field.redo()
      expect(field.textarea.value).toBe('one two three')
      for (let count = 0; count < 5; count++) field.undo()
      expect([field.text(), field.editor.canUndo]).toEqual(['‸', false])
    },
  )

  test('of version 1 opens', () => {
    const change = [{ from: 1, removed: '', inserted: 'b' }]
    const undo = [{ change, before: [[1, 1]], after: [[2, 2]] }]
    const field = mountField('‸')
    const stored = { version: 1, text: 'ab', selection: [[2, 0]], scroll: [0, -30], undo, redo: [] }
    field.call((editor) => editor.restore(stored))
    expect(field.editor.snapshot()).toEqual(stored)
    field.undo()
    expect(field.text()).toBe('a‸')
  })

  test("switching notes never writes one's text into the other", () => {
    const [notes, snapshots] = [{ a: 'A', b: 'B' }, {}]
    let show
    function Notes() {
      const [[id, text], set] = useState(['a', 'A'])
      const [editor, setEditor] = useState(null)
      show = (next) => {
        snapshots[id] = editor.snapshot()
        set([next, notes[next]])
        if (snapshots[next]) editor.restore(snapshots[next])
        else editor.resetHistory()
      }
      const save = (text) => set([id, (notes[id] = text)])
      return <MdInput editorRef={setEditor} value={text} onValueChange={save} />
    }
    strictly(<Notes />)
    for (const [key, next] of ['1b', '2a']) {
      select(1)
      edit(textarea(), 'insertText', key)
      act(() => show(next))
    }
    expect([notes, textarea().value]).toEqual([{ a: 'A1', b: 'B2' }, 'A1'])
    fireEvent.keyDown(textarea(), { key: 'z', ...ctrl })
    expect(notes).toEqual({ a: 'A', b: 'B2' })
  })

  test.each([
    [() => null, /not an object/],
    [(good) => JSON.stringify(good), /not an object/],
    [(good) => ({ ...good, version: 2 }), /version, 2, is newer/],
    [(good) => ({ ...good, version: undefined }), /`version` is damaged/],
    [(good) => ({ ...good, text: 5 }), /`text` is damaged/],
    [(good) => ({ ...good, text: 'one owt ' }), /`undo` is damaged/],
    [(good) => ({ ...good, selection: [] }), /`selection` is damaged/],
    [(good) => ({ ...good, scroll: null }), /`scroll` is damaged/],
    [(good) => ({ ...good, undo: [null] }), /`undo` is damaged/],
    [
      (good) => ({
        ...good,
        redo: [{ ...good.redo[0], change: [{ from: 99, removed: '', inserted: 'x' }] }],
      }),
      /`redo` is damaged/,
    ],
  ])('that is damaged is refused, and changes nothing: %s', (damage, message) => {
    const bad = damage(written())
    const field = mountField('keep‸')
    field.type('!')
    expect(() => field.editor.restore(bad)).toThrow(message)
    expect([field.text(), field.editor.canUndo]).toEqual(['keep!‸', true])
  })

  test('keeps the nearest steps, within a bound', () => {
    const field = mountField('‸', { toolbar: false, highlight: false })
    field.call((editor) => {
      for (let count = 0; count < 300; count++)
        editor.replaceRange(0, Infinity, (count % 2 ? 'x' : 'y').repeat(900))
    })
    const snapshot = field.editor.snapshot()
    expect(JSON.stringify(snapshot).length).toBeLessThan(52_000)
    field.call((editor) => editor.restore(snapshot))
    field.undo()
    expect(field.textarea.value).toBe('y'.repeat(900))
  })
})

test.each([
  [0, 1],
  [1, 0],
])('two roots with the same ids keep their own text, hydrated in the order %i, %i', (...order) => {
  const fields = ['A', 'B'].map((text) => <MdInput key="" defaultValue={text} />)
  const boxes = fields.map((field) => {
    const box = document.body.appendChild(document.createElement('div'))
    box.innerHTML = renderToString(field)
    return box
  })
  const textareas = boxes.map((box) => box.querySelector('textarea'))
  textareas[0].value = 'A typed'
  const roots = []
  for (const index of order) act(() => void roots.push(hydrateRoot(boxes[index], fields[index])))
  const values = textareas.map(({ value }) => value)
  act(() => roots.forEach((root) => root.unmount()))
  boxes.forEach((box) => box.remove())
  expect(values).toEqual(['A typed', 'B'])
})

test('a completion can give its own range', async () => {
  const complete = ({ query, state: { selectionEnd: caret } }) => [
    { label: 'Page', insert: '[[Page]]', range: { from: caret - query.length - 2, to: caret + 2 } },
  ]
  const field = mountField('‸', {
    autoPair: true,
    completions: [{ trigger: /\[\[([^\]]*)/, complete }],
  })
  await vi.waitFor(() => expect(field.textarea.getAttribute('aria-haspopup')).toBe('listbox'))
  field.type('[[Pa')
  await screen.findByRole('option')
  field.press('Enter')
  expect(field.text()).toBe('[[Page]]‸')
})
