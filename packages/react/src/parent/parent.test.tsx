import { bold } from '@mdinput/core'
import { act, fireEvent, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { startTransition } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { MdInput } from '../public'
import { edit, mountField, type Answer } from '../testing/mount-field'

afterEach(() => vi.useRealTimers())

const wait = (time: number) => act(() => void vi.advanceTimersByTime(time))

describe('a parent that rejects', () => {
  const answer: Answer = (text, set) => /[\d*]/.test(text) || set(text)

  test('wins, and the caret stays', () => {
    const field = mountField('a‸z', { answer })
    field.type('1')
    expect([field.text(), field.overlay.textContent]).toEqual(['a‸z', 'az'])
    expect(field.editor.canUndo).toBe(false)
    field.type('1b2c')
    expect(field.text()).toBe('abc‸z')
    field.undo()
    expect([field.text(), field.editor.canUndo]).toEqual(['a‸z', false])
  })

  test('leaves what could be redone', () => {
    const field = mountField('a‸', { answer })
    field.type('b')
    field.undo()
    field.call((editor) => editor.run(bold))
    expect(field.text()).toBe('a‸')
    field.redo()
    expect(field.text()).toBe('ab‸')
  })

  test('can reject an undo', () => {
    const field = mountField('‸', { answer: (text, set) => text && set(text) })
    field.type('a')
    field.undo()
    expect([field.text(), field.editor.canUndo, field.editor.canRedo]).toEqual(['a‸', true, false])
  })

  test('may later set the very value that it rejected, and still reject at once', () => {
    vi.useFakeTimers()
    const field = mountField('a‸', { answer })
    field.type('1')
    wait(5000)
    field.setValue('a1')
    field.type('2')
    expect(field.textarea.value).toBe('a1')
  })
})

describe('a parent that rewrites', () => {
  test('wins, with the caret in place and one step for the word', () => {
    const field = mountField('A‸Z', { answer: (text, set) => set(text.toUpperCase()) })
    field.type('bc')
    expect(field.text()).toBe('ABC‸Z')
    field.undo()
    expect([field.text(), field.editor.canUndo]).toEqual(['A‸Z', false])
    field.redo()
    expect(field.text()).toBe('ABC‸Z')
  })

  test('may cut the far end', () => {
    const field = mountField('a‸bcd', { answer: (text, set) => set(text.slice(0, 4)) })
    field.type('xy')
    expect(field.text()).toBe('axy‸b')
    field.undo()
    expect(field.text()).toBe('a‸bcd')
  })

  test('waits for the end of a composition', () => {
    const field = mountField('‸', { answer: (text, set) => set(text.toUpperCase()) })
    fireEvent.compositionStart(field.textarea)
    edit(field.textarea, 'insertCompositionText', 'k')
    edit(field.textarea, 'insertCompositionText', 'a')
    expect(field.text()).toBe('ka‸')
    fireEvent.compositionEnd(field.textarea)
    expect(field.text()).toBe('KA‸')
    field.undo()
    expect(field.text()).toBe('‸')
  })
})

describe('a parent that answers late', () => {
  const late: Answer = (text, set) => setTimeout(set, 50, text)

  test('loses no key and keeps the caret, at any pace', () => {
    vi.useFakeTimers()
    const keys = fc.array(fc.tuple(fc.constantFrom(...'ab \b'), fc.nat(80)), { maxLength: 12 })
    fc.assert(
      fc.property(keys, (presses) => {
        const field = mountField('0123456789ABCDEF‸]', {
          answer: late,
          toolbar: false,
          highlight: false,
        })
        let left = '0123456789ABCDEF'
        for (const [key, pause] of presses) {
          if (key === '\b') edit(field.textarea, 'deleteContentBackward')
          else field.type(key)
          left = key === '\b' ? left.slice(0, -1) : left + key
          for (let time = 0; time < pause; time += 10) wait(10)
        }
        for (let time = 0; time < 200; time += 10) wait(10)
        wait(2000)
        expect(field.text()).toBe(`${left}‸]`)
        field.unmount()
      }),
      {
        seed: 3,
        numRuns: 40,
        examples: [
          [
            [
              ['a', 0],
              ['a', 1],
              ['\b', 0],
            ],
          ],
        ],
      },
    )
  })

  test('loses no key that shares a render with the first answer', () => {
    vi.useFakeTimers()
    const field = mountField('a‸z', { answer: late })
    field.type('b')
    act(() => {
      vi.advanceTimersByTime(50)
      field.type('c')
    })
    for (let time = 0; time < 200; time += 10) wait(10)
    expect(field.text()).toBe('abc‸z')
  })

  test.each([0, 20, 60])('keeps a composition of %i ms a key, and what follows it', (pause) => {
    vi.useFakeTimers()
    const field = mountField('a‸z', { answer: late })
    fireEvent.compositionStart(field.textarea)
    for (const letter of 'ねこだ') {
      wait(pause)
      edit(field.textarea, 'insertCompositionText', letter)
    }
    fireEvent.compositionEnd(field.textarea)
    field.type('b')
    for (let time = 0; time < 200; time += 10) wait(10)
    wait(2000)
    expect(field.text()).toBe('aねこだb‸z')
  })

  test('keeps commands and undo', () => {
    vi.useFakeTimers()
    const field = mountField('a «cat» sat', { answer: late })
    field.call((editor) => editor.run(bold))
    wait(50)
    expect(field.text()).toBe('a **«cat»** sat')
    field.undo()
    wait(50)
    expect([field.text(), field.editor.canUndo]).toEqual(['a «cat» sat', false])
  })

  test('can undo when the undo is its first late answer', () => {
    vi.useFakeTimers()
    const field = mountField('a‸')
    field.type('b')
    field.rerender({ answer: late })
    field.undo()
    wait(50)
    expect(field.text()).toBe('a‸')
  })

  test('may use a transition', async () => {
    const field = mountField('a‸z', { answer: (text, set) => startTransition(() => set(text)) })
    await act(async () => field.type('b'))
    await act(async () => field.type('c'))
    expect(field.text()).toBe('abc‸z')
  })

  test('still wins when it stops answering', () => {
    vi.useFakeTimers()
    const field = mountField('a‸z', { answer: (text, set) => /1/.test(text) || late(text, set) })
    field.type('b')
    wait(50)
    field.type('1')
    wait(2000)
    expect(field.text()).toBe('ab‸z')
  })
})

describe('a change from outside', () => {
  test.each([
    ['before the caret', 'one t‸wo', 'zero one t‸wo'],
    ['after it', 'one «two»', 'one «two» three'],
    ['at both ends', 'one t‸wo three', '# one t‸wo three!'],
  ])('%s keeps the caret on its text and is one step', (_, before, after) => {
    const field = mountField(before)
    field.setValue(after.replace(/[‸«»]/g, ''))
    expect([field.text(), field.changes]).toEqual([after, []])
    field.undo()
    expect([field.text(), field.editor.canUndo]).toEqual([before, false])
  })

  test('along with resetHistory switches documents', () => {
    const field = mountField('‸')
    field.type('first')
    field.call((editor) => [editor.resetHistory(), field.setValue('second')])
    expect([field.textarea.value, field.editor.canUndo]).toEqual(['second', false])
  })

  test('a form that clears itself on a key stays clear', () => {
    const field = mountField('‸', { onKeyDown: () => field.setValue('') })
    field.type('sent')
    field.press('Enter', { ctrlKey: true })
    expect(field.text()).toBe('‸')
    field.undo()
    expect(field.text()).toBe('sent‸')
  })
})

describe.each([false, true])('line ends, uncontrolled: %s', (uncontrolled) => {
  test.each(['a\r\n\r\ncat', 'a\r\rcat', '\uFEFFa\n\ncat'])(
    '%j acts as its clean form',
    (value) => {
      const field = mountField(value, { uncontrolled })
      expect([field.overlay.textContent, field.changes]).toEqual(['a\n\ncat', []])
      expect(field.editor.canUndo).toBe(false)
      field.select(3, 6)
      field.call((editor) => editor.run(bold))
      expect(field.text()).toBe('a\n\n**«cat»**')
    },
  )
})

test('a parent may keep CRLF for itself', () => {
  const field = mountField('a‸z', { answer: (text, set) => set(text.replaceAll('\n', '\r\n')) })
  field.type('\nb')
  expect(field.text()).toBe('a\nb‸z')
})

test.each([null, undefined])('%s empties the field, and text can follow', (nothing) => {
  const field = mountField('a')
  field.setValue(nothing)
  expect(field.text()).toBe('‸')
  field.type('b')
  expect(field.text()).toBe('b‸')
})

test('a value that starts as null can arrive later', () => {
  const { rerender } = render(<MdInput value={null} />)
  rerender(<MdInput value="loaded" />)
  expect(screen.getByRole<HTMLTextAreaElement>('textbox').value).toBe('loaded')
})
