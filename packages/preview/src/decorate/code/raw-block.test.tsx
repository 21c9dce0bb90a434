import { cleanup, render, screen } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { MdPreview, type PreviewOptions } from '../../public'
import { attributeOf, show, textsOf } from '../../testing/show'

afterEach(cleanup)

const LINES = Array.from({ length: 9 }, (_, at) => `let a${at + 1}`).join('\n')
const raw = (code: string, pre = '', options?: PreviewOptions) =>
  show(`<pre ${pre}><code ${code}>${LINES}</code>\n</pre>`, options)
const numbers = (root: Element) => attributeOf(root, '[data-line-number]', 'data-line-number')

test('the language comes from either tag, and no-highlight keeps a block plain', async () => {
  expect(textsOf(await raw('class="lang-js"'), '.token.keyword')).toHaveLength(9)
  expect(textsOf(await raw('', 'class="language-js"'), '.token.keyword')).toHaveLength(9)
  const code = { detect: true, fallbackLanguage: 'js' }
  expect(textsOf(await raw('class="lang-js no-highlight"', '', { code }), '.token')).toEqual([])
})

test('classes and attributes number and mark its lines', async () => {
  expect(numbers(await raw('class="show-line-numbers"'))[0]).toBe('1')
  expect(numbers(await raw('data-start-numbering="11"'))[8]).toBe('19')
  expect(numbers(await raw('data-start-numbering="x"'))).toEqual([])
  const code = { showLineNumbers: true }
  expect(numbers(await raw('class="no-line-numbers"', '', { code }))).toEqual([])
  const marked = await raw('data-highlight-lines="2-4, 8"')
  expect(textsOf(marked, '.has-highlighted-lines .highlighted-code-line')).toEqual(
    [2, 3, 4, 8].map((line) => `let a${line}`),
  )
  expect(textsOf(await raw('data-highlight-lines="99"'), '.has-highlighted-lines')).toEqual([])
})

test('other classes stay out', async () => {
  const root = await raw('class="fixed lang-js"', 'class="modal"')
  expect(textsOf(root, '.fixed, .modal')).toEqual([])
})

test('the lines of a diff say what became of them', async () => {
  const root = await show('```diff\n--- a\n-old\n+new\n same\n```')
  expect(textsOf(root, '.code-line.deleted')).toEqual(['-old'])
  expect(textsOf(root, '.code-line.inserted')).toEqual(['+new'])
})

test.each([
  ['js', {}, 'Copy code (js)'],
  ['', {}, 'Copy code'],
  ['js', { copyCode: 'Kopieer' }, 'Kopieer'],
  ['js', { copyCodeIn: 'Kopieer {language}' }, 'Kopieer js'],
])('the copy button of %j with the labels %j is %j', (language, labels, name) => {
  render(<MdPreview value={`\`\`\`${language}\na\n\`\`\``} labels={labels} highlight={false} />)
  expect(screen.getByRole('button').getAttribute('aria-label')).toBe(name)
})
