import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { MdEditor } from './md-editor'

test('the server renders the text, and the preview if it shows', () => {
  const html = (mode: 'split' | 'tab'): string =>
    renderToString(createElement(MdEditor, { mode, defaultValue: '**hi**' }))
  expect(html('split')).toContain('**hi**</textarea>')
  expect(html('split')).toContain('<strong>hi</strong>')
  expect(html('tab')).not.toContain('<strong>')
})
