import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { emoji } from './plugins/emoji'
import * as entry from './public'
import { attributeOf, show, textsOf } from './testing/show'

const { renderToHtml } = entry

test('the entry point exports only these', () => {
  expect(Object.keys(entry).sort()).toEqual([
    'MdPreview',
    'parseMarkdown',
    'renderToHtml',
    'renderToText',
  ])
})

test.each([
  ['*a* **b** ~~c~~ <u>d</u>', '<p><em>a</em> <strong>b</strong> <del>c</del> <u>d</u></p>'],
  ['www.a.example', '<p><a href="http://www.a.example">www.a.example</a></p>'],
  ['[a]\n\n[A]: /b "c"', '<p><a href="/b" title="c">a</a></p>'],
  ['**提醒：**明天开会', '<p><strong>提醒：</strong>明天开会</p>'],
  ['**「引用」**です', '<p><strong>「引用」</strong>です</p>'],
  ['~~삭제(됨)~~은', '<p><del>삭제(됨)</del>은</p>'],
  ['<details>\n\n*a*\n\n</details>', '<details>\n<p><em>a</em></p>\n</details>'],
  ['\uFEFFa\r\n\r\nb', '<p>a</p>\n<p>b</p>'],
  ['', ''],
  [null, ''],
])('%j renders as %j', async (markdown, html) => {
  expect(await renderToHtml(markdown)).toBe(html)
})

test('anything but a string is refused', async () => {
  await expect(renderToHtml(5 as never)).rejects.toThrow(/as a string, but got number/)
})

test.each([
  '<!DOCTYPE html><!-- never closed',
  '<!DOCTYPE html>\n\n<html><head><title>',
  '<a href="',
  '<table><td><svg><![CDATA[',
  '<template><p>',
  '<frameset>',
  '</p></div></body>',
  '<?xml',
  '<select><plaintext>',
])('half-typed HTML such as %j leaves the text before it', async (html) => {
  const root = await show(`before\n\n${html}\n\nafter`)
  expect(root.firstElementChild!.textContent).toBe('before')
  expect(root.querySelector('.md-problem')).toBeNull()
})

test('a table keeps its alignment without a style attribute', async () => {
  const root = await show('a|b|c\n:-|:-:|-\n1|2|3')
  expect(attributeOf(root, 'td', 'align')).toEqual(['left', 'center', null])
})

test('a task is a disabled checkbox, named after its text', async () => {
  const root = await show('- [x] Buy *tea*\n  - [ ] green')
  expect(attributeOf(root, 'input:disabled', 'aria-label')).toEqual(['Buy tea', 'green'])
  expect(attributeOf(root, 'input', 'checked')).toEqual(['', null])
})

describe('alerts', () => {
  test.each(['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'caution'])('[!%s] is one', async (kind) => {
    const root = await show(`> [!${kind}]\n> a\n>\n> b`)
    expect(attributeOf(root, '.md-alert', 'data-kind')).toEqual([kind.toLowerCase()])
    expect(textsOf(root, '.md-alert > p').slice(1)).toEqual(['a', 'b'])
  })

  test.each(['> [!NOTE] a', '> [!NOPE]\n> a', '> a\n> [!NOTE]'])('%j is a quote', async (text) => {
    expect((await show(text)).firstElementChild!.tagName).toBe('BLOCKQUOTE')
  })
})

describe('headings', () => {
  test('get distinct ids, and links find them', async () => {
    const root = await show('[x](#a-b-1) [y](#Été) [z](#else)\n\n# A *b*\n# A b\n# Été')
    const ids = ['user-content-a-b', 'user-content-a-b-1', 'user-content-été']
    expect(attributeOf(root, 'h1', 'id')).toEqual(ids)
    expect(attributeOf(root, 'p a', 'href')).toEqual([`#${ids[1]}`, `#${ids[2]}`, '#else'])
  })

  test('can take another prefix, and go without anchors', async () => {
    const html = await renderToHtml('# A', { idPrefix: 'c1-', headingAnchors: false })
    expect(html).toBe('<h1 id="c1-a">A</h1>')
  })
})

test.each([
  ['# :tada: Launch', 'tada-launch'],
  ['# ![logo](b.svg) Install', '-install'],
  ['# a  b', 'a--b'],
])("the id of %j is GitHub's", async (markdown, id) => {
  const root = await show(markdown, { plugins: [emoji()] })
  expect(attributeOf(root, 'h1', 'id')).toEqual([`user-content-${id}`])
})

test.each([
  '<a name="top" />\n\n# Title',
  '<a name="top">\n\n# Title',
  '<a href="/x"><h1>Title</h1></a>',
  '<a href="/x">\n\n# Title [b](/y)\n\n</a>',
  '[see *note[^1]*](/x)\n\n[^1]: n',
  '[<https://a.example>](/x)',
])('%j puts no link in another', async (markdown) => {
  expect(await renderToHtml(markdown)).not.toMatch(/<a\b(?:(?!<\/a>)[^])*<a\b/)
})

test.each([
  ['见 https://example.org/b。谢谢', ['https://example.org/b']],
  [
    '见https://a.example/中文，**好**，www.b.example！',
    ['https://a.example/中文', 'www.b.example'],
  ],
  ['（https://a.example/b_(c)）', ['https://a.example/b_(c)']],
  ['<https://a.example/。> a.b@c.example', ['https://a.example/。', 'a.b@c.example']],
])('the links in %j end where a reader would end them', async (markdown, links) => {
  expect(textsOf(await show(markdown), 'a')).toEqual(links)
})

describe('footnotes', () => {
  test('are numbered by first use, and each use has a way back', async () => {
    const root = await show('a[^y] b[^x] c[^y] d[^no]\n\n[^x]: ex\n[^y]: why\n[^z]: unused')
    expect(textsOf(root, ':scope > p')).toEqual(['a1 b2 c1 d[^no]'])
    expect(textsOf(root, 'li').map((text) => text.split(' ')[0])).toEqual(['why', 'ex'])
    for (const href of attributeOf(root, 'a', 'href'))
      expect(root.querySelectorAll(href!)).toHaveLength(1)
  })

  test('of two documents do not share ids', async () => {
    const [one, two] = await Promise.all(['a', 'b'].map((text) => show(`${text}[^n]\n\n[^n]: x`)))
    expect(attributeOf(one!, 'li', 'id')).not.toEqual(attributeOf(two!, 'li', 'id'))
  })

  test('speak the given labels', async () => {
    const labels = { footnotes: 'Notas', backToReference: 'Volver a {number}' }
    const root = await show('a[^n]\n\n[^n]: b', { labels })
    expect([...textsOf(root, 'h2'), ...attributeOf(root, 'li a', 'aria-label')]).toEqual([
      'Notas',
      'Volver a 1',
    ])
  })
})

test('components replace elements here too', async () => {
  const html = await renderToHtml('*a* ![b](/c.png)', {
    components: { em: 'i', img: ({ src }) => createElement('img', { src: `${src}?w=1` }) },
  })
  expect(html).toBe('<p><i>a</i> <img src="/c.png?w=1"/></p>')
})
