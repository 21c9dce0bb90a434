import { expect, test, vi } from 'vitest'
import { asides } from '../plugins/asides'
import { show, textsOf } from '../testing/show'

const MEGABYTE = 1024 * 1024
const nestedList = (depth: number) =>
  Array.from({ length: depth }, (_, level) => `${'  '.repeat(level)}- a`).join('\n')

test.each([
  ['letters', 'a'.repeat(2 * MEGABYTE + 1)],
  ['bytes', '語'.repeat(MEGABYTE)],
])('more than 2 MB of %s is refused', async (_, markdown) => {
  const onError = vi.fn()
  const root = await show(markdown, { onError })
  expect(root.textContent).toBe('This document is too large to preview. The limit is 2 MB.')
  expect(onError.mock.calls).toEqual([[expect.any(RangeError)]])
})

test.each([
  ['quotes', `${'>'.repeat(101)} a`],
  ['a great many quotes', `${'> '.repeat(50_000)}a`],
  ['lists on one line', `${'- '.repeat(20_000)}a`],
  ['indented lists', nestedList(150)],
  ['HTML', '<div>'.repeat(101) + 'a'],
  ['a great deal of HTML', '<div>'.repeat(100_000)],
  ['inline HTML', `a ${'<span>'.repeat(5000)}b`],
  ['emphasis', `${'*a '.repeat(200)}b${' c*'.repeat(200)}`],
  ['asides', `${':::note\n'.repeat(101)}a`],
])('%s past 100 levels are refused', async (_, markdown) => {
  expect((await show(markdown, { plugins: [asides()] })).textContent).toBe(
    'This document is nested too deeply to preview. The limit is 100 levels.',
  )
})

test.each([
  ['blockquote', `${'>'.repeat(100)} a`],
  ['ul', nestedList(100)],
  ['div', `${'<div>'.repeat(100)}a`],
])('100 levels of %s are shown', async (tag, markdown) => {
  expect((await show(markdown)).querySelectorAll(tag)).toHaveLength(100)
})

test('a paragraph with very many marks keeps them all', async () => {
  const root = await show('*a* [b](/c) '.repeat(600))
  expect([textsOf(root, 'em').length, textsOf(root, 'a').length]).toEqual([600, 600])
})

test('a paragraph of very many words and lines keeps them all', async () => {
  const words = 'one two\nthree '.repeat(4000)
  const root = await show(`${words}**end**`)
  expect(root.innerHTML).toBe(`<p>${words}<strong>end</strong></p>`)
})

test('a wide table of short rows is not padded to millions of cells', async () => {
  const root = await show(`${'|a'.repeat(300)}\n${'|-'.repeat(300)}\n${'|b\n'.repeat(300)}`)
  expect(root.querySelectorAll('td')).toHaveLength(300)
})
