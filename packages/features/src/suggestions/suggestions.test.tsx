import { act, screen, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { languageSuggestions } from 'mdinput/plugins/language-suggestions'
import { slashMenu } from 'mdinput/plugins/slash-menu'
import type { MdInputProps } from 'mdinput'
import { mountField } from '../../../react/src/testing/mount-field'
import type { Completion, CompletionProvider } from './types'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const mount = async (marked: string, completions: CompletionProvider[], props?: MdInputProps) => {
  const field = mountField(marked, { completions, ...props })
  await waitFor(() => expect(field.textarea.getAttribute('aria-autocomplete')).toBe('list'), {
    timeout: 30_000,
  })
  const type = async (text: string) => {
    for (const key of text) await act(async () => field.type(key))
  }
  return { ...field, type }
}

const rows = () => screen.queryAllByRole('option').map((row) => row.textContent?.trim())

const ada: CompletionProvider = { trigger: '@', complete: () => [{ label: 'ada' }] }

/** A provider whose requests the test answers by hand. */
const manual = (options?: Partial<CompletionProvider>) => {
  const requests: {
    query: string
    signal: AbortSignal
    answer: (...labels: string[]) => Promise<void>
  }[] = []
  const provider: CompletionProvider = {
    trigger: '@',
    ...options,
    complete: ({ query, signal }) =>
      new Promise<Completion[]>((resolve) => {
        const answer = (...labels: string[]) =>
          act(async () => resolve(labels.map((label) => ({ label }))))
        requests.push({ query, signal, answer })
      }),
  }
  return { provider, requests }
}

test('a stale request is aborted, and its late answer is dropped', async () => {
  const { provider, requests } = manual()
  const field = await mount('‸', [provider])
  await field.type('@a')
  expect(requests.map(({ query, signal }) => [query, signal.aborted])).toEqual([
    ['', true],
    ['a', false],
  ])
  await requests[1]!.answer('ada')
  await requests[0]!.answer('bob')
  expect(rows()).toEqual(['ada'])
})

test('while an answer is awaited, only the items that still fit stay', async () => {
  const { provider, requests } = manual()
  const field = await mount('‸', [provider])
  await field.type('@')
  await requests[0]!.answer('bob', 'ada')
  await field.type('a')
  expect(rows()).toEqual(['ada'])
  field.press('Enter')
  expect(field.text()).toBe('@ada ‸')
  expect(requests[1]!.signal.aborted).toBe(true)
})

test.each([
  ['> ‸', '> a|b\n> c‸'],
  ['| ‸ |\n| - |', '| a\\|b<br>c‸ |\n| - |'],
])('an item is fitted into %j', async (before, after) => {
  const field = await mount(before, [
    { trigger: '@', complete: () => [{ label: 'ada', insert: 'a|b\nc' }] },
  ])
  await field.type('@')
  field.press('Enter')
  expect(field.text()).toBe(after)
})

test.each(['Escape', 'blur', 'unmount'])('%s aborts the request', async (way) => {
  const { provider, requests } = manual()
  const field = await mount('‸', [provider])
  await field.type('@')
  if (way === 'Escape') expect(field.press('Escape')).toBe(true)
  else act(way === 'blur' ? () => field.textarea.blur() : field.unmount)
  expect(requests[0]!.signal.aborted).toBe(true)
})

test('a debounced provider is asked once typing pauses', async () => {
  const { provider, requests } = manual({ debounce: 100 })
  const field = await mount('‸', [provider])
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  await field.type('@ad')
  act(() => void vi.advanceTimersByTime(100))
  expect(requests.map(({ query }) => query)).toEqual(['ad'])
})

test('providers that fail leave the others standing', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const fail = () => {
    throw new Error('down')
  }
  const field = await mount('‸', [
    { trigger: '@', complete: fail },
    { trigger: '@', complete: async () => fail() },
    { trigger: '@', complete: () => ['ada'] as never },
    { ...ada, render: fail },
  ])
  await field.type('@')
  expect(rows()).toEqual(['ada'])
  expect(warn).toHaveBeenCalledTimes(3)
})

test('something that is no provider is refused', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const field = await mount('‸', [ada])
  expect(() => field.rerender({ completions: [{} as never] })).toThrow(/`completions` must be/)
})

test('an item respects maxLength and readOnly', async () => {
  const run = vi.fn()
  const field = await mount('‸', [ada, { trigger: '!', complete: () => [{ label: 'go', run }] }], {
    maxLength: 3,
  })
  await field.type('@')
  field.press('Enter')
  expect(field.text()).toBe('@‸')
  await field.type(' !')
  expect(rows()).toEqual(['go'])
  field.rerender({ readOnly: true })
  field.press(' ', { ctrlKey: true })
  expect(rows()).toEqual([])
  expect(run).not.toHaveBeenCalled()
})

test('a new value from the parent does not open the list', async () => {
  const field = await mount('‸', [ada])
  await act(async () => field.setValue('@a'))
  expect(field.text()).toBe('@a‸')
  expect(rows()).toEqual([])
})

test('the keymap can take Ctrl+Space back', async () => {
  const field = await mount('‸', [ada], { keymap: { 'Ctrl+Space': null } })
  expect(field.press(' ', { ctrlKey: true })).toBe(true)
  expect(rows()).toEqual([])
})

test('emoji are found by name and by tag, and smileys are left alone', async () => {
  const field = await mount('‸', [emojiSuggestions({ shortcodes: true })])
  await field.type(':tad')
  await waitFor(() => expect(rows()[0]).toBe('🎉tada'), { timeout: 30_000 })
  field.press('Tab')
  expect(field.text()).toBe(':tada:‸')
  await field.type(' :hooray')
  expect(rows()).toContain('🎉tada')
  for (const text of [' :D', ' :-1)', ' :--', ' 10:10']) {
    await field.type(text)
    expect(rows(), text).toEqual([])
  }
})

test('languages are offered only after the marks that open a fence', async () => {
  const field = await mount('> ‸', [languageSuggestions({ languages: ['json', 'js', 'go'] })])
  await field.type('```')
  expect(rows()).toEqual([])
  field.press(' ', { ctrlKey: true })
  expect(rows()).toEqual(['json', 'js', 'go'])
  await field.type('js')
  expect(rows()).toEqual(['js', 'json'])
  await field.type('\n> ```j')
  expect(rows()).toEqual([])
})

test('the slash menu has the items, labels and shortcuts of the toolbar', async () => {
  const run = vi.fn()
  const field = await mount('‸', [slashMenu()], {
    toolbar: ['bold', 'undo', 'upload', { id: 'send', label: 'Send', run }],
    labels: { bold: 'Fett' },
  })
  await field.type('/')
  expect(rows()).toEqual(['Fett Ctrl+B', 'Send'])
  await field.type('se')
  field.press('Enter')
  expect(field.text()).toBe('‸')
  expect(run).toHaveBeenCalledOnce()
})

test('with the default toolbar, the slash menu also has Footnote', async () => {
  const field = await mount('‸', [slashMenu()])
  await field.type('/foot')
  expect(rows()).toEqual(['Footnote'])
})

test.each(['GET /link', 'see /code'])('after %s, Enter is a line break', async (typed) => {
  const field = await mount('‸', [slashMenu()])
  await field.type(typed)
  // It is left to the browser, which jsdom does not play.
  expect([field.press('Enter'), field.text()]).toEqual([true, `${typed}‸`])
})
