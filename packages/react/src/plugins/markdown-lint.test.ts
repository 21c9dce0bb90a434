import { expect, test } from 'vitest'
import type { Labels } from '../public'
import { markdownLint } from './markdown-lint'

const check = (text: string, provider = markdownLint(), labels?: Labels) =>
  provider(text, { signal: new AbortController().signal, labels })

const found = async (...given: Parameters<typeof check>): Promise<string[]> =>
  (await check(...given)).map(({ from, to, message }) => `${given[0].slice(from, to)}: ${message}`)

test.each([
  ['a\n\n```js\nb', '```js: This code block is never closed.'],
  ['````\nb\n```', '````: This code block is never closed.'],
  ['> ~~~\n> b\n\nc', '~~~: This code block is never closed.'],
  ['see [a][b].', '[a][b]: [b] is not defined.'],
  ['- [x] see ![*a*][]', '![*a*][]: [*a*] is not defined.'],
  ['[a][b]\n\n```\n[b]: /url\n```', '[a][b]: [b] is not defined.'],
  ['a[^1] and[^2]\n\n[^2]: note', '[^1]: [^1] is not defined.'],
  ['as in[^1]: this', '[^1]: [^1] is not defined.'],
  ['[^1]: see [a][b]', '[a][b]: [b] is not defined.'],
  ['a[^1]\n\n$$\n[^1]: b\n$$', '[^1]: [^1] is not defined.'],
  ['$5 [a][b] $6', '[a][b]: [b] is not defined.'],
  ['| a |\n| - |\n| [b]() |', '[b](): This link has no address.'],
  ['# a [](/b)', '[](/b): This link has no text.'],
  ['a ![ ](/b.png)', '![ ](/b.png): This image has no alt text.'],
  ['[![](/b.png)](/c)', '![](/b.png): This image has no alt text.'],
  ['a <img src="b">', '<img src="b">: This image has no alt text.'],
  ['a\n=\n\n### b\n\n#### c\n\n# d', '### b: The heading level jumps from 1 to 3.'],
])('finds the problem in %j', async (text, problem) => {
  expect(await found(text)).toEqual([problem])
})

test.each([
  '',
  '```\n[a][b] ![](c)\n```',
  '`[a][b]` and `[^1]` and \\[a][b] <!-- [^2] -->',
  '[a][B  c] and [b c][]\n\n> [b c]: /url',
  'a[^1][^n]\n\n[^1]: one\n[^n]: two words',
  'grid[1][2], [sic], [a](/b?c=[d][e]) and https://a.test/?[b][c]',
  '- [ ] [a](/b)\n- [x] c',
  '> [!NOTE]\n> a <img alt="" src="b">',
  '### a\n\n## b\n\n### c',
  '---\ntitle: "[a][b]"\n---\n\n#### a',
  '$(a)[i][j] + [^2]()$',
  '$$\n[a][b] ![](c)\n$$',
  'a[^1]\n\n- [^1]: in a list',
])('finds nothing in %j', async (text) => {
  expect(await found(text)).toEqual([])
})

test('rules can be left out, and an unknown one is refused', async () => {
  expect(await found('![](a)', markdownLint({ ignore: ['missing-alt'] }))).toEqual([])
  expect(() => markdownLint({ ignore: ['typo' as never] })).toThrow(/"typo" is not a lint rule/)
})

test('messages come from the labels', async () => {
  expect(await found('![](a)', undefined, { lintMissingAlt: 'Alt fehlt' })).toEqual([
    '![](a): Alt fehlt',
  ])
})

test('a long text is read to its end, unless the request is aborted', async () => {
  const text = `${'Some [words](/here) in a paragraph.\n\n'.repeat(5000)}[a][b]`
  const request = new AbortController()
  const aborted = markdownLint()(text, { signal: request.signal, labels: undefined })
  request.abort()
  await expect(aborted).rejects.toThrow(/abort/i)
  expect(await found(text)).toEqual(['[a][b]: [b] is not defined.'])
})
