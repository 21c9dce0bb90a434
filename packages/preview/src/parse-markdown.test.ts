import remarkDirective from 'remark-directive'
import { visit } from 'unist-util-visit'
import { expect, test, vi } from 'vitest'
import { layout } from './plugins/layout'
import { parseMarkdown, renderToHtml, renderToText } from './public'
import { everyPlugin } from './testing/every-plugin'
import { ownSyntax } from './testing/own-syntax'

const plugins = [...ownSyntax, ...everyPlugin(), layout()]

test('a server finds links, images and its own syntax', () => {
  const text = ':::quiet\n[a](/b) ![c](/d) [[Page]] #12 `#3`\n:::'
  const found = []
  visit(parseMarkdown(text, { plugins }), (node) => {
    if (!/^(?:root|paragraph|text)$/.test(node.type))
      found.push([
        node.type,
        text.slice(node.position.start.offset, node.position.end.offset),
        node.url ?? node.value,
      ])
  })
  expect(found).toEqual([
    ['quiet', text, undefined],
    ['link', '[a](/b)', '/b'],
    ['image', '![c](/d)', '/d'],
    ['wiki', '[[Page]]', 'Page'],
    ['ticket', '#12', '#12'],
    ['inlineCode', '`#3`', '#3'],
  ])
})

test('remark plugins have run, also those that add syntax', () => {
  const shout = () => (tree) =>
    visit(tree, 'text', (node) => void (node.value = node.value.toUpperCase()))
  expect(
    parseMarkdown('::a[b]', { remarkPlugins: [remarkDirective, shout] }).children,
  ).toMatchObject([{ type: 'leafDirective', children: [{ value: 'B' }] }])
})

test.each([parseMarkdown, renderToText])('an asynchronous plugin is refused by name', (run) => {
  expect(() => run('a', { remarkPlugins: [() => async () => undefined] })).toThrow(
    `${run.name} cannot wait`,
  )
})

test.each([
  [null, ''],
  ['# A *b*\n\nc\nd  \ne', 'A b\n\nc d\ne'],
  ['- a\n  - [x] b\n- [c](/d) ![e](/f)\n\n> g', 'a\nb\nc e\n\ng'],
  ['| a | b |\n|-|-|\n| | d |\n| e | f |', 'a\tb\n\td\ne\tf'],
  ['```js\n  a\n\nb\n```\n\nc', '  a\n\nb\n\nc'],
  ['a<br>b <!-- c --><b>d</b> List<T> &amp;', 'a\nb d List<T> &'],
  ['a[^n]\n\n[^n]: b', 'a[1]\n\nb'],
  ['==a== [[b]] #1 $x^2$ :tada: {color:red}c{color}', 'a “b” #1 x^2 🎉 c'],
  [':::tip\na\n:::\n\n%%%\nb\nc\n%%%', 'Tip\n\na\n\nb\nc'],
  ['{% youtube dQw4w9WgXcQ %}', 'https://www.youtube.com/watch?v=dQw4w9WgXcQ'],
])('%j is the text %j', (markdown, text) => expect(renderToText(markdown, { plugins })).toBe(text))

test('singleTilde={false} leaves ranges alone', async () => {
  const text = 'Open 9~17 and 19~22 ~~daily~~'
  expect((await renderToHtml(text)).match(/<del>/g)).toHaveLength(2)
  expect(await renderToHtml(text, { singleTilde: false })).toBe(
    '<p>Open 9~17 and 19~22 <del>daily</del></p>',
  )
})

test('html="skip" leaves raw HTML out, comments too', async () => {
  expect(
    await renderToHtml('<!-- a -->\n\nb <i>c</i>\n\n:::quiet\nd\n:::', { html: 'skip', plugins }),
  ).toBe('<p>b c</p>\n<aside>\n<p>d</p>\n</aside>')
})

test('references that would expand a small text to many megabytes are refused', async () => {
  const onError = vi.fn()
  const html = await renderToHtml(`[a]: /${'b'.repeat(15_000)}\n\n${'[a] '.repeat(3750)}`, {
    onError,
  })
  expect(html).toContain('repeats long link addresses too often')
  expect(onError.mock.calls).toEqual([[expect.any(RangeError)]])
})
