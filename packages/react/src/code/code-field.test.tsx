import { act, cleanup, fireEvent, screen, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { mountField } from '../testing/mount-field'

afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

test('has no toolbar, no Markdown shortcuts and no spelling, and keeps its undo', () => {
  const field = mountField('select «a»', { language: 'sql' })
  expect(screen.queryByRole('toolbar')).toBeNull()
  expect(field.textarea.outerHTML).toMatch(/spellcheck="false".*aria-label="sql"/)
  expect(field.textarea.hasAttribute('language')).toBe(false)
  expect(field.press('b', { ctrlKey: true })).toBe(true)
  field.type('<')
  expect(field.text()).toBe('select <«a»>')
  field.press('z', { ctrlKey: true })
  expect(field.text()).toBe('select «a»')
})

test('a toolbar that is asked for stays', () => {
  mountField('‸', { language: 'sql', toolbar: ['undo', 'find'] })
  expect(screen.getAllByRole('button')).toHaveLength(2)
})

test('the editor object reads no Markdown in it, until the language goes', () => {
  const field = mountField('# **a‸**', { language: 'python' })
  expect([...field.editor.active]).toEqual([])
  expect({ ...field.editor.cursor }).toMatchObject({
    headingLevel: 0,
    inCode: true,
    fenceLanguage: 'python',
  })
  field.rerender({ language: undefined })
  expect([...field.editor.active]).toContain('bold')
})

test('a paste is left to the browser', () => {
  const field = mountField('- «a»', { language: 'yaml' })
  const getData = (type: string) => (type === 'text/html' ? '<b>x</b>' : 'https://a.example')
  expect(fireEvent.paste(field.textarea, { clipboardData: { getData, types: [] } })).toBe(true)
})

test('`highlight` gets all of the text, and in Markdown a fence that names nothing', async () => {
  const highlight = vi.fn((code: string) => `<span class="own">${code}</span>`)
  const field = mountField('# a‸', { language: 'toml', highlight })
  await waitFor(() => expect(field.overlay.querySelector('.own')?.textContent).toBe('# a'))
  expect(highlight).toHaveBeenCalledWith('# a', 'toml')
  field.rerender({ language: undefined })
  field.setValue('```\nb\n```')
  expect(highlight).toHaveBeenCalledWith('b', '')
})

test('diagnosticsDelay is how long typing has to pause', async () => {
  const provider = vi.fn(() => [])
  const field = mountField('‸', { diagnostics: [provider], diagnosticsDelay: 1500 })
  await waitFor(() => expect(provider).toHaveBeenCalled())
  expect(field.textarea.hasAttribute('diagnosticsDelay')).toBe(false)
  vi.useFakeTimers()
  provider.mockClear()
  field.type('a')
  await act(() => vi.advanceTimersByTimeAsync(1499))
  expect(provider).not.toHaveBeenCalled()
  await act(() => vi.advanceTimersByTimeAsync(1))
  expect(provider).toHaveBeenCalledOnce()
})
