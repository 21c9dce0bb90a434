import { insert } from '@mdinput/text'
import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { createRef, type ComponentProps } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { MdEditor } from './md-editor'

const textarea = (): HTMLTextAreaElement => document.querySelector('textarea')!
const tab = (name: string): HTMLElement => screen.getByRole('tab', { name })
const button = (name: string): HTMLElement => screen.getByRole('button', { name })
const selected = (): string | null => screen.getByRole('tab', { selected: true }).textContent

const stamp = { id: 'stamp', label: 'Stamp', style: insert('[ok]') }
const stamps = { name: 'stamps', commands: [stamp] }

test('textarea props and the ref reach the textarea, and preview props do not', () => {
  const ref = createRef<HTMLTextAreaElement>()
  render(<MdEditor ref={ref} name="body" mode="split" idPrefix="x-" defaultValue="# Hi" />)
  expect(ref.current).toBe(textarea())
  expect(textarea().name).toBe('body')
  expect(textarea().hasAttribute('idPrefix')).toBe(false)
  expect(screen.getByRole('heading').id).toBe('x-hi')
})

test('the preview is not rendered until its tab is opened', async () => {
  const Paragraph = vi.fn(({ children }: ComponentProps<'p'>) => <p>{children}</p>)
  render(<MdEditor mode="tab" components={{ p: Paragraph }} />)
  await userEvent.type(textarea(), 'hello')
  expect(Paragraph).not.toHaveBeenCalled()
  await userEvent.click(tab('Preview'))
  expect(screen.getByRole('tabpanel', { name: 'Preview' }).textContent).toBe('hello')
})

test('a key leaves the preview alone until it has been painted', async () => {
  const editor = (value: string) => (
    <MdEditor mode="split" value={value} plugins={[{ name: 'a' }]} />
  )
  const { rerender } = render(editor('a'))
  const preview = screen.getByRole('group', { name: 'Preview' })
  act(() => textarea().focus())
  rerender(editor('ab'))
  rerender(editor('abc'))
  expect(preview.textContent).toBe('a')
  await waitFor(() => expect(preview.textContent).toBe('abc'))
})

test('after a slow render the preview waits for a pause', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  const slow = [() => () => void (now += 200)]
  const editor = (value: string) => <MdEditor mode="split" value={value} remarkPlugins={slow} />
  const { rerender } = render(editor('a'))
  act(() => textarea().focus())
  const shownAfter = (value: string, ms: number) => {
    rerender(editor(value))
    act(() => void vi.advanceTimersByTime(ms))
    return screen.getByRole('group', { name: 'Preview' }).textContent
  }
  expect(shownAfter('ab', 50)).toBe('ab')
  expect(shownAfter('abc', 150)).toBe('ab')
  expect(shownAfter('abcd', 250)).toBe('abcd')
})

test('the tab can be controlled', async () => {
  const onTabChange = vi.fn()
  const { rerender } = render(<MdEditor mode="tab" tab="write" onTabChange={onTabChange} />)
  await userEvent.click(tab('Preview'))
  expect([selected(), onTabChange.mock.calls]).toEqual(['Write', [['preview']]])
  act(() => textarea().focus())
  rerender(<MdEditor mode="tab" tab="preview" onTabChange={onTabChange} />)
  expect(document.activeElement).toBe(tab('Preview'))
  expect(screen.getByText('Nothing to preview yet.')).toBeTruthy()
})

test('plugin commands join the toolbar once, and the cheat sheet', async () => {
  const names = () =>
    within(screen.getByRole('toolbar'))
      .getAllByRole('button')
      .map((each) => each.getAttribute('aria-label'))
  const { rerender } = render(<MdEditor plugins={[stamps]} toolbar={['bold']} />)
  expect(names()).toEqual(['Bold', 'Stamp'])
  rerender(<MdEditor plugins={[stamps]} toolbar={[stamp, 'bold']} labels={{ stamp: 'Sello' }} />)
  expect(names()).toEqual(['Sello', 'Bold'])
  await userEvent.click(button('Sello'))
  expect(textarea().value).toBe('[ok]')
  await userEvent.click(button('Cheat sheet'))
  expect(screen.getByText('Sello', { selector: 'dt' }).nextSibling?.textContent).toBe('[ok]')
})

test("the cheat sheet uses the app's markers", async () => {
  render(<MdEditor markers={{ strong: '__' }} />)
  await userEvent.click(button('Cheat sheet'))
  expect(screen.getByText('Bold', { selector: 'dt' }).nextSibling?.textContent).toBe('__text__')
})

test('a task is ticked at the right place in a value with CRLF and a BOM', () => {
  const onValueChange = vi.fn()
  const text = '\uFEFFa\r\n\r\n- [ ] b\r\n- [X] c'
  render(<MdEditor mode="split" defaultValue={text} onValueChange={onValueChange} />)
  for (const index of [0, 1]) fireEvent.click(screen.getAllByRole('checkbox')[index]!)
  expect(onValueChange.mock.calls).toEqual([['a\n\n- [x] b\n- [X] c'], ['a\n\n- [x] b\n- [ ] c']])
})

test.each(['readOnly', 'disabled'])('with %s, tasks cannot be ticked', (prop) => {
  render(<MdEditor mode="split" defaultValue="- [ ] a" {...{ [prop]: true }} />)
  expect(screen.getByRole<HTMLInputElement>('checkbox').disabled).toBe(true)
})

test('`tools` chooses what the bar holds', async () => {
  const { rerender } = render(<MdEditor tools={['wordCount']} defaultValue="one two" />)
  expect(await screen.findByText('Words: 2')).toBeTruthy()
  expect(screen.queryByRole('button', { name: 'Outline' })).toBeNull()
  rerender(<MdEditor tools={[]} />)
  expect(document.querySelector('.md-editor-bar')).toBeNull()
})

test('unmounting in full screen gives the page back', async () => {
  const other = document.body.appendChild(document.createElement('p'))
  const state = () => [other.hasAttribute('inert'), document.documentElement.style.overflow]
  const { unmount } = render(<MdEditor />)
  await userEvent.click(button('Full screen'))
  expect(state()).toEqual([true, 'hidden'])
  unmount()
  expect(state()).toEqual([false, ''])
})

test('an unknown mode is named in the error', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  onTestFinished(() => log.mockRestore())
  expect(() => render(<MdEditor mode={'live' as 'tab'} />)).toThrow(
    'mode takes tab, split, auto, but not "live"',
  )
})
