import { act, fireEvent } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { mountField } from '../../../react/src/testing/mount-field'

const RICH = { 'text/plain': 'x', 'text/html': '<b>x</b>' }
const ADDRESS = { 'text/plain': 'https://a.test' }

/** The text after a paste, also one that is left to the browser. */
const pasted = async (marked: string, data: Record<string, string>) => {
  const field = mountField(marked)
  const clipboardData = { types: Object.keys(data), getData: (type: string) => data[type] ?? '' }
  const native = fireEvent.paste(field.textarea, { clipboardData })
  await act(() => vi.dynamicImportSettled())
  return native ? marked.replace(/«.*»|‸/s, data['text/plain']!) : field.textarea.value
}

test.each([
  '`a «b»`',
  '```\n«b»\n```',
  '$a + «b»$',
  '$$\n«b»\n$$',
  '$$\na «b\n$$\n\nc» d',
  '---\ntitle: «b»\n---',
])('a paste into %j is plain', async (text) => {
  for (const data of [RICH, ADDRESS])
    expect(await pasted(text, data)).toBe(text.replace(/«.*»/s, data['text/plain']))
})

test.each([
  ['typescriptreact', '```tsx\na\nb\n```'],
  ['markdown', 'a\nb'],
])('lines of %s from VS Code', async (mode, text) => {
  const data = { 'text/plain': 'a\nb', 'vscode-editor-data': JSON.stringify({ mode }) }
  expect(await pasted('‸', data)).toBe(text)
})

test.each([
  ['1\t2\n3\t4', '|a|b|\n|-|-|\n|1|2|\n| 3 | 4 |'],
  ['1\t2', '|a|b|\n|-|-|\n|1|2|'],
  ['| 1 |\n| - |\n| **3** |', '|a|b|\n|-|-|\n|1|d|\n| **3** |  |'],
])('the cells %j spread over a table', async (text, after) => {
  expect(await pasted('|a|b|\n|-|-|\n|c‸|d|', { 'text/plain': text })).toBe(after)
})

test('between two prices it is converted', async () => {
  expect(await pasted('$5 «b» $6', RICH)).toBe('$5 **x** $6')
  expect(await pasted('$5 «b» $6', ADDRESS)).toBe('$5 [b](https://a.test) $6')
})

test("the app's own onCopy and onCut are each called once", () => {
  const [onCopy, onCut] = [vi.fn(), vi.fn()]
  const { textarea } = mountField('«a»', { onCopy, onCut })
  fireEvent.copy(textarea)
  expect([onCopy.mock.calls.length, onCut.mock.calls.length]).toEqual([1, 0])
  fireEvent.cut(textarea)
  expect([onCopy.mock.calls.length, onCut.mock.calls.length]).toEqual([1, 1])
})
