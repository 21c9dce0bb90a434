import { expect, test } from 'vitest'
import { renderToHtml } from '../public'
import { show, textsOf } from '../testing/show'
import { frontmatter } from './frontmatter'

const hidden = { plugins: [frontmatter()] }
const shown = { plugins: [frontmatter({ show: true })] }

test.each([
  '---\ntitle: A\n\ntags: [b]\n---\ntext',
  '---\n---\ntext',
  '\uFEFF---\r\na: 1\r\n---\r\ntext',
])('%j is hidden', async (markdown) => {
  expect(await renderToHtml(markdown, hidden)).toBe('<p>text</p>')
})

test.each(['a\n\n---\nb: 1\n---', '---\n- a\n- b\n\n> c'])(
  '%j is no front matter',
  async (text) => {
    expect(await renderToHtml(text, hidden)).toBe(await renderToHtml(text))
  },
)

test('it can be shown as a table, with its values as text', async () => {
  const root = await show('---\ntitle: "<b>A</b>"\nv: 1.10\ntags: [a, b]\nby: {n: 1}\n---', shown)
  expect(textsOf(root, 'th')).toEqual(['title', 'v', 'tags', 'by'])
  expect(textsOf(root, 'td')).toEqual(['<b>A</b>', '1.10', 'a, b', '{n: 1}'])
})

test('aliases are not expanded', async () => {
  const root = await show('---\na: &a [x, x]\nb: [*a, *a]\n---', shown)
  expect(textsOf(root, 'td')).toEqual(['x, x', '[*a, *a]'])
})

test('bad YAML shows a message, and the rest carries on', async () => {
  const root = await show('---\na: [1\n---\ntext', hidden)
  expect(textsOf(root, '.md-problem')[0]).toMatch(/^The front matter could not be read: /)
  expect(textsOf(root, 'p')).toEqual(['text'])
})
