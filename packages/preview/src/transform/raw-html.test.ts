import fc from 'fast-check'
import type { Root } from 'hast'
import { describe, expect, test } from 'vitest'
import { asides } from '../plugins/asides'
import { renderToHtml } from '../public'
import { replaceElements } from '../shared/tree'
import { show, textsOf } from '../testing/show'

test.each([
  'Use List<String>',
  'Promise<U>, List<Table> and Optional<Input>',
  'Put a <script> tag in.',
  'a <template> b',
  'Wrap it in a <div>, and end with </section>.',
  'Use <p> for text, and <li> for items',
  'if a <b and c> d',
  'A <td>cell</td> needs a table',
  '<script> is a tag',
  '<script>if (a<b) c("<b>&amp;</b>")</script>',
  '<textarea>',
  '<style>\na',
  '<!-- never closed',
  '<?php echo 1 ?>',
  '<!DOCTYPE html>',
  '<Foo bar="1">\n  <baz/>\n</Foo>',
  '<div class="a',
  'x <select><option>y</option></select> <svg><title>z</title></svg>',
  'at Object.<anonymous> (a.js:1)\n'.repeat(101).trim(),
])('%j is shown as it was typed, and the rest is left alone', async (markdown) => {
  const root = await show(`${markdown}\n\n*Second*`)
  expect(textsOf(root, ':scope > p')).toEqual([markdown, 'Second'])
  expect(textsOf(root, 'p > *')).toEqual(['Second'])
})

test.each([
  '<details><summary>a</summary>',
  '<pre>',
  '<table><tr><td>a',
  '<h2>a',
  '<b>',
  'a <a href="/b">b',
  '- a <code title="b">',
])('%j ends with its own block', async (markdown) => {
  expect(
    textsOf(await show(`${markdown}\n\nSecond`), ':scope > p:last-child:not(:has(*))'),
  ).toEqual(['Second'])
})

test.each([
  ['<b>a\n\nb</b>', '<p><b>a</b></p><b>\n</b><p><b>b</b></p>'],
  ['<div align=center>\n\na', '<div align="center">\n<p>a</p></div>'],
  ['a <ul><li>b<li>c</ul>', '<p>a </p><ul><li>b</li><li>c</li></ul><p></p>'],
  ['a<br>b<!-- c -->', '<p>a<br>b</p>'],
  [
    '<p><IMG SRC=/a.png alt="a > &amp; b"title=\'c\'></p>',
    '<p><img src="/a.png" alt="a > &amp; b" title="c"></p>',
  ],
  ['<form> tags are *old*', '<p>&lt;form> tags are <em>old</em></p>'],
])('%j is %j', async (markdown, html) => {
  expect(await renderToHtml(markdown)).toBe(html)
})

describe('no word is lost', () => {
  const ALLOWED = 'a b p div pre code table tr td ul li details summary h1 br img input col picture'
  const OTHER =
    'script style textarea title template select option svg math iframe noscript plaintext xmp ' +
    'frameset head body form button object String my-tag'
  const forms = (name: string) => [`<${name}>`, `</${name}>`, `<${name}/>`, `<${name} id="1">`]
  const others = OTHER.split(' ').flatMap(forms)
  const SIGNS = [
    '<',
    '<!--',
    '<?',
    '<![CDATA[',
    '<!X',
    '*',
    '`',
    '> ',
    '- ',
    '# ',
    ':::note',
    ':::',
  ]
  const part = fc.tuple(
    fc.constantFrom(...ALLOWED.split(' ').flatMap(forms), ...others, ...SIGNS),
    fc.constantFrom(' ', '\n', '\n\n'),
    fc.constantFrom(' ', '\n', '\n\n'),
  )

  test.each(['render', 'text'] as const)('with html=%s', async (html) => {
    await fc.assert(
      fc.asyncProperty(fc.array(part, { maxLength: 12 }), async (parts) => {
        // The semicolon keeps a word from being an attribute of a stray `<`.
        const markdown = parts.map(([sign, a, b], at) => `${sign}${a};word${at};${b}`).join('')
        const { textContent } = await show(markdown, { html, plugins: [asides()] })
        parts.forEach(([sign], at) => {
          expect(textContent).toContain(`word${at};`)
          if (others.includes(sign) || (html === 'text' && sign.endsWith('>')))
            expect(textContent).toContain(sign)
        })
      }),
      { seed: 16, numRuns: Number(process.env.RUNS ?? 300) },
    )
  })
})

test('html="text" shows all HTML, and leaves the plugins their syntax', async () => {
  const markdown = ':::tip\na <b>*b*</b><!-- c -->\n:::\n\n<div>\nd\n</div>'
  const root = await show(markdown, { html: 'text', plugins: [asides()] })
  expect(textsOf(root, 'p')).toEqual(['Tip', 'a <b>b</b><!-- c -->', '<div>\nd\n</div>'])
})

test('an app can have other tags dropped, or one stripped', async () => {
  const markdown = 'a<x>b</x><script>c</script>'
  expect(await renderToHtml(markdown, { sanitize: { otherTags: 'drop' } })).toBe('<p>ab</p>')
  expect((await show(markdown, { sanitize: { strip: ['x'] } })).textContent).toBe(
    'a<script>c</script>',
  )
})

test('a rehype plugin can make something of a tag that is not allowed', async () => {
  const rename = () => (tree: Root) =>
    replaceElements(tree, (node) =>
      node.tagName === 'key' ? { ...node, tagName: 'kbd' } : undefined,
    )
  expect(await renderToHtml('<key>a</key> <x y="1">b</x> <T>', { rehypePlugins: [rename] })).toBe(
    '<p><kbd>a</kbd> &lt;x y="1">b&lt;/x> &lt;T></p>',
  )
})

test("in a table's cell, an item needs no end tag", async () => {
  expect(textsOf(await show('|a|\n|-|\n|<li>b<li>c|'), 'td li')).toEqual(['b', 'c'])
})
