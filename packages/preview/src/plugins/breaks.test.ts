import { expect, test } from 'vitest'
import { renderToHtml } from '../public'
import { show, textsOf } from '../testing/show'
import { breaks } from './breaks'

const plugins = [breaks()]

test('a line break is kept', async () => {
  expect(await renderToHtml('a\nb', { plugins })).toBe('<p>a<br>\nb</p>')
  expect(await renderToHtml('a\nb')).toBe('<p>a\nb</p>')
})

test('an alert does not begin with an empty line', async () => {
  const root = await show('> [!TIP]\n> a', { plugins })
  expect(textsOf(root, '.md-alert > p')).toEqual(['Tip', 'a'])
  expect(root.querySelector('br')).toBeNull()
})
