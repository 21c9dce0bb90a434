import { act, fireEvent, screen } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import type { MdInputProps } from 'mdinput'
import { mountField } from '../../../react/src/testing/mount-field'

afterEach(() => vi.useRealTimers())

const open = async (marked: string, props?: MdInputProps) => {
  const field = mountField(marked, props)
  field.call((editor) => editor.find())
  await act(() => vi.dynamicImportSettled())
  return field
}
const fill = (name: string, value: string) =>
  fireEvent.change(screen.getByRole('textbox', { name }), { target: { value } })
const click = (name: string) => fireEvent.click(screen.getByRole('button', { name }))
const count = () => document.querySelector('.md-find-count')?.textContent
const marked = () => [...document.querySelectorAll('.md-match')].map((span) => span.textContent)

test('matches follow an edit at once, and new ones join when typing pauses', async () => {
  const field = await open('«cat» cat')
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  field.select(0)
  field.type('Cat ')
  expect(marked()).toEqual(['cat', 'cat'])
  act(() => void vi.runAllTimers())
  expect(marked()).toEqual(['Cat', 'cat', 'cat'])
  expect(count()).toBe('Matches: 3')
})

test('a replacement that holds the query is not found again', async () => {
  const field = await open('«a» a a')
  fill('Replace with', '$&aa')
  click('Replace')
  click('Replace')
  expect(field.text()).toBe('$&aa $&aa «a»')
})

test('with no match selected, Replace first shows what it would replace', async () => {
  const field = await open('«a» b a')
  field.select(2)
  click('Replace')
  expect(field.text()).toBe('a b «a»')
})

test('replacing past maxLength is refused with the reason', async () => {
  const field = await open('«a» a', { maxLength: 4 })
  fill('Replace with', 'bb')
  click('Replace all')
  expect(field.text()).toBe('«a» a')
  expect(count()).toBe('1 of 2')
  expect(screen.getByRole('status').textContent).toMatch(/limit of 4/)
})

test('a read-only field only finds', async () => {
  await open('«a» a', { readOnly: true })
  expect(count()).toBe('1 of 2')
  expect(screen.queryByRole('button', { name: 'Replace' })).toBeNull()
})

test('without highlighting, the overlay is there only while the bar is', async () => {
  const field = await open('«a» a', { highlight: false })
  expect(marked()).toEqual(['a', 'a'])
  click('Close')
  expect(field.root.querySelector('pre')).toBeNull()
})
