import { bold, italic } from '@mdinput/core'
import type { Styler } from '@mdinput/text'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { createRef, StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { MdInput, useMdInput } from '../public'
import { edit, mountField } from '../testing/mount-field'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe.each([false, true])('uncontrolled: %s', (uncontrolled) => {
  test('typing undoes by words, and redoes', () => {
    const field = mountField('‸', { uncontrolled })
    expect(field.editor.canUndo).toBe(false)
    field.type('one two')
    field.undo()
    expect(field.text()).toBe('one ‸')
    field.undo()
    expect([field.text(), field.editor.canUndo, field.editor.canRedo]).toEqual(['‸', false, true])
    field.redo()
    field.redo()
    expect([field.text(), field.editor.canRedo]).toEqual(['one two‸', false])
  })

  test('undo and redo restore the selection', () => {
    const field = mountField('a «cat» sat', { uncontrolled })
    field.call((editor) => editor.run(bold))
    field.select(0)
    field.undo()
    expect(field.text()).toBe('a «cat» sat')
    field.redo()
    expect(field.text()).toBe('a **«cat»** sat')
  })

  test('two calls in one handler both count', () => {
    const field = mountField('«cat»', { uncontrolled })
    field.call((editor) => [editor.run(bold), editor.run(italic)])
    expect(field.text()).toMatch(/^(\*\*_«cat»_\*\*|_\*\*«cat»\*\*_)$/)
    field.call((editor) => [editor.undo(), editor.undo()])
    expect(field.text()).toBe('«cat»')
  })

  test('both callbacks fire once for each change', () => {
    const seen: string[] = []
    const field = mountField('‸', { uncontrolled, onChange: (e) => seen.push(e.target.value) })
    field.type('a')
    field.call((editor) => editor.run(bold))
    field.undo()
    field.redo()
    field.call((editor) => editor.setSelection(0))
    expect(field.changes).toEqual(['a', '**a**', 'a', '**a**'])
    expect(seen).toEqual(field.changes)
  })

  test.each([
    ['the setter', (textarea: HTMLTextAreaElement) => void (textarea.value = 'the cat')],
    ['setRangeText', (textarea: HTMLTextAreaElement) => textarea.setRangeText('he', 1, 3)],
  ])("a script's change through %s is one step", (_, write) => {
    const field = mountField('teh cat‸', { uncontrolled })
    act(() => {
      write(field.textarea)
      field.textarea.dispatchEvent(new Event('input', { bubbles: true }))
    })
    expect([field.changes, field.overlay.textContent]).toEqual([['the cat'], 'the cat'])
    field.undo()
    expect(field.text()).toBe('teh cat‸')
  })
})

test('a pause starts a step, and so does a caret that left and came back', () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const field = mountField('‸')
  field.type('ab')
  vi.advanceTimersByTime(2000)
  field.type('cd')
  field.select(0)
  field.select(4)
  field.type('ef')
  field.undo()
  expect(field.text()).toBe('abcd‸')
  field.undo()
  expect(field.text()).toBe('ab‸')
})

test('a new edit drops what could be redone', () => {
  const field = mountField('‸')
  field.type('a')
  field.undo()
  field.type('b')
  field.redo()
  expect([field.text(), field.editor.canRedo]).toEqual(['b‸', false])
})

test("the browser's own undo and redo use our history", () => {
  const field = mountField('«a»')
  field.call((editor) => editor.run(bold))
  edit(field.textarea, 'historyUndo')
  expect(field.text()).toBe('«a»')
  edit(field.textarea, 'historyRedo')
  expect(field.text()).toBe('**«a»**')
})

test('insert, replaceRange and setSelection', () => {
  const field = mountField('one «two» three')
  field.call((editor) => editor.replaceRange(0, 3, '1\r\n'))
  expect(field.text()).toBe('1\n «two» three')
  field.call((editor) => editor.insert('2'))
  expect(field.text()).toBe('1\n 2‸ three')
  field.call((editor) => editor.setSelection(99, 5))
  expect(field.text()).toBe('1\n 2 «three»')
})

test('it tells where the cursor is', () => {
  const field = mountField('## A **b‸c**\n\n```js\nlet a\n```')
  expect({ ...field.editor.cursor }).toMatchObject({ line: 1, column: 9, headingLevel: 2 })
  expect([...field.editor.active]).toEqual(expect.arrayContaining(['bold', 'heading2']))
  field.select(22)
  expect({ ...field.editor.cursor }).toMatchObject({ line: 4, column: 4, fenceLanguage: 'js' })
})

test.each([
  [':::tip\na‸\n:::', 'tip'],
  ['::::note\n:::Warning Mind\na‸\n:::\n::::', 'warning'],
  [':::tip\na\n:::\nb‸', null],
  ['```\n:::tip\na‸\n```', null],
])('in %j the cursor is in the aside %j', (text, kind) => {
  expect(mountField(text).editor.cursor.asideKind).toBe(kind)
})

test('a Styler that declines, throws or returns nonsense changes nothing', () => {
  const field = mountField('a‸')
  expect(field.call((editor) => editor.run((state) => state))).toBe(false)
  expect(() => field.editor.run((() => 'b') as unknown as Styler)).toThrow(/left, selection/)
  expect(() => field.editor.run('bold' as unknown as Styler)).toThrow(/takes a Styler/)
  expect([field.text(), field.changes, field.editor.canUndo]).toEqual(['a‸', [], false])
})

describe('maxLength', () => {
  test.each<[string, (field: ReturnType<typeof mountField>) => unknown]>([
    ['a command', (field) => field.call((editor) => editor.run(bold))],
    ['insert', (field) => field.call((editor) => editor.insert('12'))],
    ['replaceRange', (field) => field.call((editor) => editor.replaceRange(0, 1, '123'))],
    ['Enter', (field) => field.press('Enter')],
    ['autocorrect', (field) => edit(field.textarea, 'insertReplacementText', '12')],
  ])('%s is refused whole, and announced', (_, change) => {
    const field = mountField('- cat‸', { maxLength: 6 })
    change(field)
    expect([field.text(), field.changes]).toEqual(['- cat‸', []])
    expect(screen.getByRole('status').textContent).toContain('6 characters')
  })

  test('text that is already too long can be cut down', () => {
    const field = mountField('**«cat»** sat', { maxLength: 3, showCount: true })
    field.call((editor) => editor.run(bold))
    expect(field.text()).toBe('«cat» sat')
    expect(field.root.querySelector('.md-count')?.textContent).toBe('7 / 3')
  })
})

test.each(['disabled', 'readOnly'])('nothing changes a %s field', (lock) => {
  const field = mountField('- ‸')
  field.type('a')
  field.rerender({ [lock]: true })
  field.call((editor) => [editor.run(bold), editor.insert('b'), editor.replaceRange(0, 1, 'c')])
  field.undo()
  field.press('Enter')
  field.press('b', { ctrlKey: true })
  fireEvent.click(screen.getByRole('button', { name: 'Bold' }))
  expect([field.textarea.value, field.changes]).toEqual(['- a', ['- a']])
})

test('the hook works with markup of your own, also a textarea that comes and goes', () => {
  function Own({ shown }: { shown: boolean }) {
    const editor = useMdInput({ defaultValue: 'cat' })
    return (
      <>
        {shown && <textarea {...editor.textareaProps} />}
        <button onClick={() => editor.run(bold)} aria-pressed={editor.active.has('bold')} />
      </>
    )
  }
  const textarea = () => screen.getByRole<HTMLTextAreaElement>('textbox')
  const { rerender } = render(<Own shown />, { wrapper: StrictMode })
  textarea().select()
  fireEvent.click(screen.getByRole('button', { pressed: false }))
  expect(screen.getByRole('button').getAttribute('aria-pressed')).toBe('true')
  rerender(<Own shown={false} />)
  rerender(<Own shown />)
  expect(textarea().value).toBe('**cat**')
  fireEvent.keyDown(textarea(), { key: 'z', ctrlKey: true })
  expect(textarea().value).toBe('cat')
})

test('each prop reaches its element', () => {
  const ref = createRef<HTMLTextAreaElement>()
  const { container } = render(
    <MdInput
      {...{ ref, name: 'body', placeholder: 'Say', 'data-testid': 'text', style: { width: 9 } }}
      {...{ className: 'root', textareaClassName: 'text', preClassName: 'pre', tabSize: 4 }}
    />,
  )
  expect(ref.current).toBe(container.querySelector('.root textarea.text[name=body][placeholder]'))
  expect(ref.current).toBe(screen.getByTestId('text'))
  expect(ref.current?.hasAttribute('tabsize')).toBe(false)
  expect(container.querySelector<HTMLElement>('.root')?.style.width).toBe('9px')
  expect(container.querySelector('pre.pre')?.getAttribute('aria-hidden')).toBe('true')
})

test('a label names the textarea; without one, `labels` does', () => {
  render(
    <>
      <label>
        Around <MdInput />
      </label>
      <label htmlFor="beside">Beside</label>
      <MdInput id="beside" />
      <MdInput labels={{ field: 'Texte' }} />
    </>,
  )
  const names = [/^Around/, 'Beside', 'Texte']
  expect(names.map((name) => screen.getByRole('textbox', { name }))).toEqual(
    screen.getAllByRole('textbox'),
  )
})

test('text typed before hydration is kept', () => {
  const error = vi.spyOn(console, 'error')
  const onValueChange = vi.fn()
  const app = <MdInput defaultValue="a" onValueChange={onValueChange} />
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(app)
  const textarea = container.querySelector('textarea')!
  expect(textarea.value).toBe('a')
  textarea.value = 'ab'
  render(app, { container, hydrate: true })
  expect([textarea.value, container.querySelector('pre')?.textContent]).toEqual(['ab', 'ab'])
  expect(onValueChange.mock.calls).toEqual([['ab']])
  expect(error).not.toHaveBeenCalled()
})

test('an unknown sendKey says which there are', () =>
  expect(() => render(<MdInput sendKey={'Ctrl+Enter' as 'Enter'} />)).toThrow(
    /Mod\+Enter or Enter/,
  ))
