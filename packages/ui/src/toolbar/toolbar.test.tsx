import { wrap } from '@mdinput/core'
import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { commands, defaultToolbar, MdInput, Toolbar, useMdInput } from 'mdinput'
import { mountField } from '../../../react/src/testing/mount-field'

const button = (name: string) => screen.getByRole('button', { name })
const names = () => screen.queryAllByRole('button').map((each) => each.getAttribute('aria-label'))
const focused = () => document.activeElement?.getAttribute('aria-label')

test('it is one tab stop, with wrapping arrows, Home and End', async () => {
  const field = mountField('a', { toolbar: ['bold', '|', 'italic', 'link'] })
  await userEvent.tab({ shift: true })
  const visited = [focused()]
  for (const key of ['ArrowLeft', 'ArrowRight', 'End', 'Home', 'ArrowRight']) {
    await userEvent.keyboard(`{${key}}`)
    visited.push(focused())
  }
  expect(visited).toEqual(['Bold', 'Link', 'Bold', 'Link', 'Bold', 'Italic'])
  await userEvent.tab()
  expect(document.activeElement).toBe(field.textarea)
  await userEvent.tab({ shift: true })
  expect(focused()).toBe('Italic')
})

test('a press styles the selection, gives the focus back and submits no form', async () => {
  const field = mountField('a «cat»')
  act(() => button('Bold').focus())
  await userEvent.keyboard('{Enter}')
  expect([field.text(), document.activeElement]).toEqual(['a **«cat»**', field.textarea])
  expect(screen.getAllByRole('button', { pressed: true })).toEqual([button('Bold')])
  expect(button('Divider').hasAttribute('aria-pressed')).toBe(false)
  expect(field.root.querySelector('button:not([type=button])')).toBeNull()
})

test('in code, the inline formats show that they do not apply', async () => {
  const field = mountField('```\n«a»\n```')
  expect(button('Bold').getAttribute('aria-disabled')).toBe('true')
  expect(button('Code block').getAttribute('aria-pressed')).toBe('true')
  await userEvent.click(button('Bold'))
  expect(field.changes).toEqual([])
})

test('a tooltip has the shortcut in force, and closes on Escape', async () => {
  mountField('', { keymap: { 'Mod+J': 'bold', 'Mod+I': null }, labels: { bold: 'Gras' } })
  await userEvent.hover(button('Gras'))
  expect(screen.getByRole('tooltip').textContent).toBe('Gras Ctrl+J')
  await userEvent.hover(button('Italic'))
  expect(screen.getByRole('tooltip').textContent).toBe('Italic')
  await userEvent.keyboard('{Escape}')
  expect(screen.queryByRole('tooltip')).toBeNull()
})

test("it takes a user's command, with its shortcut", async () => {
  const mark = { id: 'mark', label: 'Mark', shortcut: 'Mod+Shift+H', style: wrap('==') }
  const field = mountField('«a»', { toolbar: [...defaultToolbar, mark, 'undo'] })
  expect(button('Undo').getAttribute('aria-disabled')).toBe('true')
  field.press('H', { ctrlKey: true, shiftKey: true })
  expect(field.text()).toBe('==«a»==')
  await userEvent.click(button('Undo'))
  expect(field.text()).toBe('«a»')
  await userEvent.click(button('Mark'))
  expect(field.text()).toBe('==«a»==')
})

test('it can be reordered, replaced or turned off, and the shortcuts stay', () => {
  const field = mountField('«a»', { toolbar: [commands.link, commands.bold] })
  expect(names()).toEqual(['Link', 'Bold'])
  field.rerender({ toolbar: (editor) => <button aria-label={editor.state.value} /> })
  expect(names()).toEqual(['a'])
  field.rerender({ toolbar: false })
  field.press('b', { ctrlKey: true })
  expect([names(), field.text()]).toEqual([[], '**«a»**'])
})

test('an unknown name says which there are', () => {
  expect(() => render(<MdInput toolbar={['blod' as 'bold']} />)).toThrow(/"blod".*bold, italic/)
})

test('it works beside the hook', async () => {
  function Own() {
    const editor = useMdInput({ defaultValue: 'a' })
    return (
      <>
        <Toolbar editor={editor} />
        <textarea {...editor.textareaProps} />
      </>
    )
  }
  render(<Own />)
  await userEvent.click(button('Quote'))
  expect(screen.getByRole<HTMLTextAreaElement>('textbox').value).toBe('> a')
})

test('typing renders no button, even with inline props', () => {
  const drawn = vi.fn(() => 'X')
  // A getter, because React skips an element that it has already seen.
  const item = Object.defineProperty({ ...commands.bold }, 'icon', { get: drawn })
  const props = () => ({ toolbar: [item], labels: { bold: 'B' }, keymap: { 'Mod+J': null } })
  const field = mountField('a‸', props())
  drawn.mockClear()
  field.type('bc')
  field.rerender(props())
  expect(drawn).not.toHaveBeenCalled()
})
