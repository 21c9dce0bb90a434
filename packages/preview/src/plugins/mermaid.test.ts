import { expect, test } from 'vitest'
import { show, textsOf } from '../testing/show'
import { mermaid } from './mermaid'

// Drawing needs layout, so the browser tests cover it.
test('without a browser, a diagram is its source, and other fences are left alone', async () => {
  const root = await show('```mermaid\nA --> <b>\n```\n\n```\nother\n```', { plugins: [mermaid()] })
  expect(textsOf(root, '.md-diagram code')).toEqual(['A --> <b>'])
})
