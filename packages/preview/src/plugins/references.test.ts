import { expect, test } from 'vitest'
import { parseMarkdown } from '../parse-markdown'
import { renderToHtml } from '../render-to-html'
import { renderToText } from '../render-to-text'
import { references } from './references'

const plugins = [
  references({ user: (name) => name !== 'nobody' && `/u/${name}`, issue: (id) => `/i/${id}` }),
]

const found = (node) =>
  /mention|issue/.test(node.type) ? [node.url] : (node.children ?? []).flatMap(found)

test.each([
  ['Hi @ada, see #12.', ['/u/ada', '/i/12']],
  ['(@org/team-a) @a.b_c. @zoë', ['/u/org/team-a', '/u/a.b_c', '/u/zoë']],
  ['_@ada_ **#1** ~~@b~~', ['/u/ada', '/i/1', '/u/b']],
  ['#12 is first\n\n# About #3\n\n| @a |\n|-|', ['/i/12', '/i/3', '/u/a']],
  ['你好@adaさん、@田中 #7を', ['/u/ada', '/u/田中', '/i/7']],
  ['@nobody @ @- # #0 #000 #12ab #1.5 a#1 &#35; \\@a \\#1', []],
  ['`@a #1` <code>@a</code>\n\n```\n@a\n```\n\n    #1', []],
  ['[@a and **#1**](/x) <a href="/x">@a</a> ![@a](/x) [#2]\n\n[#2]: /y', []],
  ['ada@example.com a.b+@example.com <a@b.co> @ada@example.social', []],
  ['https://a.example/@ada https://a.example/?q=(@a)#1 www.a.example/#12 node_modules/@a/b', []],
])('%j', async (source, urls) => {
  expect(found(parseMarkdown(source, { plugins }))).toEqual(urls)
  const html = await renderToHtml(source, { plugins })
  expect(html.match(/md-reference/g) ?? []).toHaveLength(urls.length)
  if (!urls[0]) expect(html).toBe(await renderToHtml(source))
  expect(renderToText(source, { plugins })).toBe(renderToText(source))
})

test('its nodes say who and what is meant', () =>
  expect(parseMarkdown('@ada #12', { plugins }).children[0].children).toMatchObject([
    { type: 'mention', name: 'ada', value: '@ada', position: { end: { offset: 4 } } },
    { type: 'text' },
    { type: 'issue', number: 12, value: '#12' },
  ]))

test('an address is sanitised as any other is', async () => {
  const plugins = [references({ user: () => 'javascript:alert(1)' })]
  expect(await renderToHtml('@a #1', { plugins })).not.toMatch(/javascript|>#1</)
})

test('it says what it needs', () => {
  expect(() => references({})).toThrow(/needs `user`, `issue` or both/)
  expect(() => references({ user: '/u/' })).toThrow(/as functions/)
})
