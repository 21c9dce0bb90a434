import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { MdEditor } from 'mdinput/editor'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { markdownLint } from 'mdinput/plugins/markdown-lint'
import { MdPreview } from 'mdinput/preview'
import { afterEach, expect, test, vi } from 'vitest'
import { headingMenu, MdInput, useMdInput } from '../public'

afterEach(() => void vi.restoreAllMocks())

const everything = {
  completions: [emojiSuggestions()],
  diagnostics: [markdownLint()],
  keymap: { 'Mod+F': 'find' },
  toolbar: [headingMenu, 'bold', 'upload'],
  onUpload: async ({ name }: File) => ({ url: `/${name}` }),
} as const

/** Lets all that the components have started come to its end, outside of `act`. */
const idle = async (): Promise<void> => {
  await vi.dynamicImportSettled()
  await new Promise((done) => setTimeout(done, 700))
}

test('no part that arrives or updates by itself gives an act warning', async () => {
  const error = vi.spyOn(console, 'error')
  const text = '# A\n\n![](/a)\n\n```rust\nlet a = 1;\n```'
  render(
    <>
      <MdInput {...everything} defaultValue={text} />
      <MdEditor {...everything} defaultValue={text} mode="split" />
      <MdPreview value={text.repeat(400)} />
    </>,
  )
  await idle()
  for (const textarea of screen.getAllByRole('textbox')) {
    await userEvent.type(textarea, '**b** :sm')
    await idle()
  }
  expect(error.mock.calls).toEqual([])
})

test('a file is uploaded through a real input, which the form never hears of', async () => {
  const onChange = vi.fn()
  render(
    <form onChange={({ target }) => onChange((target as Element).localName)}>
      <MdInput {...everything} />
    </form>,
  )
  await userEvent.upload(screen.getByLabelText('Choose files'), new File(['a'], 'a.txt'))
  await screen.findByDisplayValue('[a.txt](/a.txt)')
  expect(onChange.mock.calls).toEqual([['textarea']])
})

test('a query for a text does not find the overlay', async () => {
  const { container } = render(<MdInput defaultValue="Hello **you**" />)
  await userEvent.type(screen.getByRole('textbox'), '!')
  expect(container.querySelector('pre')!.textContent).toBe('Hello **you**!')
  expect(screen.getAllByText(/Hello|you/)).toEqual([screen.getByRole('textbox')])
  expect(() => screen.getByText('absent')).toThrow('Unable to find')
})

test('a ref that leads to no textarea is named', () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const Wrong = () => <input ref={useMdInput().textareaProps.ref} />
  expect(() => render(<Wrong />)).toThrow('textareaProps.ref got a <input>, not a <textarea>')
})
