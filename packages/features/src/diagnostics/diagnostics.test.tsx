import { act, screen } from '@testing-library/react'
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import type { MdInputProps } from 'mdinput'
import { mountField } from '../../../react/src/testing/mount-field'
import type { Diagnostic, DiagnosticProvider } from './types'

beforeAll(() => import('./diagnostics'))
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const loaded = () => act(() => vi.dynamicImportSettled())
const pause = () => act(() => vi.advanceTimersByTimeAsync(400))
const marked = () =>
  [...document.querySelectorAll('.md-diagnostic')].map((span) => span.textContent)

const mount = async (text: string, props: MdInputProps) => {
  const field = mountField(text, props)
  await loaded()
  return field
}

const typos: DiagnosticProvider = (text) =>
  [...text.matchAll(/teh/g)].map(({ index }) => ({ from: index, to: index + 3, message: 'Typo' }))

test('providers run on mount and once typing pauses, not on each key', async () => {
  const provider = vi.fn(typos)
  const field = await mount('‸ teh', { diagnostics: [provider] })
  expect(marked()).toEqual(['teh'])
  provider.mockClear()
  field.type('a teh')
  expect(provider).not.toHaveBeenCalled()
  expect(marked()).toEqual(['teh'])
  await pause()
  expect(provider).toHaveBeenCalledOnce()
  expect(marked()).toEqual(['teh', 'teh'])
})

test('an edit aborts the request, and its late answer is dropped', async () => {
  let last: { signal: AbortSignal; answer: (list: Diagnostic[]) => void }
  const slow: DiagnosticProvider = (_, { signal }) =>
    new Promise((answer) => (last = { signal, answer }))
  const field = await mount('‸teh', { diagnostics: [slow] })
  field.type('a')
  expect(last!.signal.aborted).toBe(true)
  await act(async () => last.answer([{ from: 0, to: 3, message: 'Late' }]))
  expect(marked()).toEqual([])
  await pause()
  field.unmount()
  expect(last!.signal.aborted).toBe(true)
})

test('providers that fail leave the others standing', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  const diagnostics = [() => Promise.reject(new Error('down')), () => [{}] as never, typos]
  await mount('teh‸', { diagnostics })
  expect(marked()).toEqual(['teh'])
  expect(warn.mock.calls.join()).toMatch(/down.*is not a diagnostic|is not a diagnostic.*down/)
})

test('a new provider is asked, and without any the marks go', async () => {
  const field = await mount('teh cat‸', { diagnostics: [typos] })
  field.rerender({ diagnostics: [() => [{ from: 4, to: 7, message: 'Dog' }]] })
  await pause()
  expect(marked()).toEqual(['cat'])
  field.rerender({ diagnostics: undefined })
  expect(marked()).toEqual([])
})

test('setDiagnostics needs no provider and no highlighting, and follows edits from the start', async () => {
  const field = mountField('‸a cat', { highlight: false })
  field.call((editor) => editor.setDiagnostics([{ from: 2, to: 5, message: 'Dog' }]))
  field.type('so ')
  await loaded()
  await pause()
  expect(marked()).toEqual(['cat'])
  expect(screen.getByRole('button', { name: 'Problems: 1' })).toBeTruthy()
  field.call((editor) => editor.setDiagnostics([]))
  expect(marked()).toEqual([])
  expect(() => field.editor.setDiagnostics(null as never)).toThrow(/takes an array/)
})

test('something that is no provider is refused', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const field = await mount('‸', { diagnostics: [] })
  expect(() => field.rerender({ diagnostics: [{} as never] })).toThrow(/array of functions/)
})
