/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS is what this suite is for. */
const { expect, test } = require('@jest/globals')
const { fireEvent, render, screen, waitFor } = require('@testing-library/react')
const { MdInput } = require('mdinput')
const { bold } = require('mdinput/core')
const { createElement } = require('react')

test('a Styler runs', () => {
  const after = { left: '**', selection: 'cat', right: '**' }
  expect(bold({ left: '', selection: 'cat', right: '' })).toEqual(after)
})

test('the field reports typing and commands', () => {
  const changes = []
  render(createElement(MdInput, { defaultValue: '', onValueChange: (text) => changes.push(text) }))
  fireEvent.input(screen.getByRole('textbox'), { target: { value: 'cat' } })
  screen.getByRole('textbox').setSelectionRange(0, 3)
  fireEvent.click(screen.getByRole('button', { name: 'Bold' }))
  expect(changes).toEqual(['cat', '**cat**'])
})

test('a grammar loads on demand', async () => {
  const { container } = render(createElement(MdInput, { defaultValue: '```rust\nfn a() {}\n```' }))
  await waitFor(() => expect(container.querySelector('.token.keyword')?.textContent).toBe('fn'), {
    timeout: 20_000,
  })
}, 30_000)

test('the other entries load, and share their state with the first', async () => {
  const { Toolbar } = require('mdinput')
  const { CodeInput } = require('mdinput/code')
  const { MdEditor } = require('mdinput/editor')
  const { MdLive } = require('mdinput/live')
  const { de } = require('mdinput/locales/de')
  const { slashMenu } = require('mdinput/plugins/slash-menu')
  const toolbar = (editor) => createElement(Toolbar, { editor, items: ['bold'] })
  const props = { defaultValue: '# Hi', labels: de, toolbar, completions: [slashMenu()] }
  render(createElement(MdEditor, { ...props, mode: 'split' }))
  render(createElement(MdLive, props))
  render(createElement(CodeInput, { language: 'json' }))
  await screen.findByRole('heading', { name: 'Hi' }, { timeout: 20_000 })
  expect(screen.getAllByRole('button', { name: 'Fett' })).toHaveLength(2)
}, 30_000)
