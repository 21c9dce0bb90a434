import { act, fireEvent, render, screen } from '@testing-library/react'
import { createRef } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { MdLive } from './md-live'

afterEach(() => void vi.restoreAllMocks())

const settle = () => act(() => new Promise((done) => setTimeout(done, 60)))

test("an app's own test can drive it, and hears nothing on the console", async () => {
  const logged = vi.spyOn(console, 'error')
  const [ref, editorRef, onValueChange] = [createRef(), createRef(), vi.fn()]
  render(<MdLive aria-label="Text" defaultValue="# a" {...{ ref, editorRef, onValueChange }} />)
  await settle()
  fireEvent.change(ref.current, { target: { value: '**b**' } })
  expect(screen.getByRole('textbox', { name: 'Text' }).querySelector('strong').textContent).toBe('b')
  act(() => void editorRef.current.insert('!'))
  await settle()
  expect(onValueChange.mock.calls).toEqual([['**b**'], ['**b**!']])
  expect(logged).not.toHaveBeenCalled()
})

test("the app's handlers get the textarea as their target", () => {
  const seen = []
  const note = ({ type, target }) => seen.push(`${type} ${target.name}`)
  render(<MdLive name="body" onBlur={note} onKeyDown={note} onPaste={note} />)
  const text = screen.getByRole('textbox')
  fireEvent.keyDown(text, { key: 'a' })
  fireEvent.paste(text, { clipboardData: { getData: () => '' } })
  fireEvent.blur(text)
  expect(seen).toEqual(['keydown body', 'paste body', 'blur body'])
})

test('a wrong view is named', () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  expect(() => render(<MdLive view="rich" />)).toThrow('view takes live, source, but not "rich"')
})
