import { wrap } from '@mdinput/core'
import { insert, type Styler } from '@mdinput/text'
import { createEvent, fireEvent, screen } from '@testing-library/react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { edit, mountField } from '../../../react/src/testing/mount-field'

afterEach(() => vi.restoreAllMocks())

const ctrl = { ctrlKey: true }

describe('keymap', () => {
  test('rebinds, removes and adds', () => {
    const field = mountField('«a»', {
      keymap: { 'Mod+B': null, 'Mod+J': 'bold', 'Mod+H': wrap('=='), '§': insert('!') },
    })
    expect([field.press('b', ctrl), field.text()]).toEqual([true, '«a»'])
    expect([field.press('j', ctrl), field.text()]).toEqual([false, '**«a»**'])
    field.press('h', ctrl)
    expect(field.text()).toBe('**==«a»==**')
    field.press('§')
    expect(field.text()).toBe('**==!‸==**')
  })

  test('a Styler that declines leaves the key to its usual work', () => {
    const decline: Styler = (state) => state
    const field = mountField('- a‸', { keymap: { Enter: decline, 'Mod+Backspace': decline } })
    expect(field.press('Backspace', ctrl)).toBe(true)
    field.press('Enter')
    expect(field.text()).toBe('- a\n- ‸')
  })

  test('null takes Enter and Backspace away from the lists', () => {
    const field = mountField('- a‸', { keymap: { Enter: null } })
    expect(fireEvent.keyDown(field.textarea, { key: 'Enter' })).toBe(true)
    edit(field.textarea, 'insertLineBreak', '\n')
    expect(field.text()).toBe('- a\n‸')
  })

  test('a shortcut that does not apply still keeps the browser from acting', () => {
    const field = mountField('```\n«a»\n```')
    expect([field.press('u', ctrl), field.changes]).toEqual([false, []])
  })
})

test("the app's handler runs first and can cancel ours", () => {
  const field = mountField('- «a»', { onKeyDown: (event) => event.preventDefault() })
  field.press('b', ctrl)
  field.press('Enter')
  expect(field.text()).toBe('- «a»')
})

test('on Apple systems only Cmd runs commands', () => {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel')
  const field = mountField('«a»')
  expect(['b', 'k', 'y', 'm'].map((key) => field.press(key, ctrl))).not.toContain(false)
  field.press('b', { metaKey: true })
  expect(field.text()).toBe('**«a»**')
  field.press('M', { ...ctrl, shiftKey: true })
  expect(screen.getByRole('status').textContent).toBe('Tab now moves focus.')
})

test.each([
  ['Win32', undefined, 'b‸\na'],
  ['Win32', { 'Alt+ArrowUp': null }, 'a\nb‸'],
  ['MacIntel', undefined, 'a\nb‸'],
])('on %s with the keymap %j, Alt+Up gives %j', (platform, keymap, text) => {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue(platform)
  const field = mountField('a\nb‸', { keymap })
  const native = field.press('ArrowUp', { altKey: true })
  expect([field.text(), native]).toEqual([text, text === 'a\nb‸'])
})

test("Safari's Enter just after a composition only confirms it", () => {
  const field = mountField('- ‸')
  fireEvent.compositionStart(field.textarea)
  edit(field.textarea, 'insertCompositionText', '猫')
  fireEvent.compositionEnd(field.textarea)
  field.press('Enter', { keyCode: 229 })
  expect(field.text()).toBe('- 猫‸')
})

test.each([
  ['after the end, as in Safari, only confirms', [], []],
  ['before the end, and again after it, as for Korean, sends', ['Process'], ['한']],
])('an Enter that comes %s', (_, keys, sent) => {
  const onSend = vi.fn()
  const field = mountField('‸', { onSend, sendKey: 'Enter' })
  // Both events at the same moment, however slow the machine is.
  const fire = (event) =>
    fireEvent(field.textarea, Object.defineProperty(event, 'timeStamp', { value: 1 }))
  fireEvent.compositionStart(field.textarea)
  edit(field.textarea, 'insertCompositionText', '한')
  for (const key of keys) fireEvent.keyDown(field.textarea, { key, keyCode: 229 })
  fire(createEvent.compositionEnd(field.textarea))
  fire(createEvent.keyDown(field.textarea, { key: 'Enter', keyCode: 13 }))
  expect(onSend.mock.calls.flat()).toEqual(sent)
})

test.each([
  ['«a»', 'b', { ctrlKey: true }, 'Bold on'],
  ['a‸', 'b', { ctrlKey: true }, 'Bold on'],
  ['**«a»**', 'b', { ctrlKey: true }, 'Bold off'],
  ['**a‸**', 'b', { ctrlKey: true }, 'Bold off'],
  ['‸', 'i', { ctrlKey: true }, 'Italic on'],
  ['# a‸', 'F2', {}, 'Heading 2'],
  ['- [ ] a\n  b‸', 'F3', {}, 'Task checked'],
  ['- [x] a‸', 'F3', {}, 'Task not checked'],
  ['> 1. a‸', 'Enter', {}, 'New list item'],
  ['- a\n- ‸', 'Enter', {}, 'End of list'],
  ['> a‸', 'Enter', {}, ''],
])('in %j, %s %j tells a screen reader %j', (text, key, modifiers, words) => {
  mountField(text, { keymap: { F2: 'heading', F3: 'toggleTask' } }).press(key, modifiers)
  expect(document.querySelector('[aria-live]').textContent).toBe(words)
})

test("Firefox's input after the end of a composition is part of it", () => {
  const field = mountField('‸')
  fireEvent.compositionStart(field.textarea)
  edit(field.textarea, 'insertCompositionText', 'ne')
  fireEvent.compositionEnd(field.textarea)
  field.textarea.setRangeText('猫', 0, 2, 'end')
  fireEvent.input(field.textarea, { inputType: 'insertCompositionText' })
  field.undo()
  expect(field.text()).toBe('‸')
})

test('an on-screen keyboard continues a list and takes a marker back', () => {
  const field = mountField('- milk‸')
  field.press('Unidentified', { keyCode: 229 })
  edit(field.textarea, 'insertLineBreak', '\n')
  expect(field.text()).toBe('- milk\n- ‸')
  edit(field.textarea, 'deleteContentBackward')
  expect(field.text()).toMatch(/^- milk\n\s*‸$/)
})

test("an on-screen keyboard's capital letter does not turn Enter into Shift+Enter", () => {
  const field = mountField('- milk‸')
  fireEvent.keyDown(field.textarea, { key: 'Unidentified', keyCode: 229, shiftKey: true })
  edit(field.textarea, 'insertLineBreak', '\n')
  expect(field.text()).toBe('- milk\n- ‸')
})

test('a move by drag and drop is one step', () => {
  const field = mountField('«one »two ')
  edit(field.textarea, 'deleteByDrag')
  field.select(4)
  edit(field.textarea, 'insertFromDrop', 'one ')
  expect(field.textarea.value).toBe('two one ')
  field.undo()
  expect(field.text()).toBe('«one »two ')
})

test('markers, tabSize and insertSpaces reach the Stylers', () => {
  const field = mountField('«a»', { markers: { emphasis: '*' }, tabKey: 'indent', tabSize: 4 })
  field.press('i', ctrl)
  field.select(0)
  field.press('Tab')
  expect(field.text()).toBe('    ‸*a*')
  field.undo()
  field.rerender({ insertSpaces: false })
  field.press('Tab')
  expect(field.text()).toBe('\t‸*a*')
})
