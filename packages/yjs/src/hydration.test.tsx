import { act } from '@testing-library/react'
import { MdInput } from 'mdinput'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test } from 'vitest'
import * as Y from 'yjs'
import { formatMarked } from '../../core/src/testing/marked.js'
import { sharedText } from './public'

const textOf = (text) => {
  const ytext = new Y.Doc().getText('body')
  ytext.insert(0, text)
  return ytext
}

const field = (ytext) => (
  <StrictMode>
    <MdInput shared={sharedText(ytext)} toolbar={false} />
  </StrictMode>
)

/** `typed` is what the server's textarea holds by the time that the client has `ytext`. */
async function hydrate(served, typed, ytext) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(field(textOf(served)))
  const textarea = container.querySelector('textarea')
  textarea.value = typed.replace('‸', '')
  textarea.setSelectionRange(typed.indexOf('‸'), typed.indexOf('‸'))
  const root = await act(async () => hydrateRoot(container, field(ytext)))
  onTestFinished(() => (act(() => root.unmount()), container.remove()))
  return { textarea, render: (next) => act(async () => root.render(field(next))) }
}

test.each([
  ['the same text', 'one two', 'one and‸ two', 'one two', 'one and‸ two'],
  ['an empty page', '', 'mine‸', '', 'mine‸'],
  ['a text that has moved on', 'one two', 'one and‸ two', '0 one two 3', '0 one and‸ two 3'],
  ['a text that is still to come', 'one two', 'one two three‸', '', ' three‸'],
  ['a deletion', 'one two', 'one‸', '0 one two', '0 one‸'],
])('only what was typed before hydration is sent: %s', async (_, served, typed, held, expected) => {
  const ytext = textOf(held)
  const { textarea } = await hydrate(served, typed, ytext)
  expect([formatMarked(textarea), `${ytext}`]).toEqual([expected, expected.replace('‸', '')])
})

test('a later document gets nothing of it', async () => {
  const { textarea, render } = await hydrate('one', 'one two‸', textOf('one'))
  const other = textOf('other')
  await render(other)
  expect([textarea.value, `${other}`]).toEqual(['other', 'other'])
})
