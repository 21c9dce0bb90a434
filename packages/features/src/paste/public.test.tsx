import { expect, test } from 'vitest'
import { htmlToMarkdown } from './public'

test.each([
  [
    '<p>So <b>bold</b>, <a href="https://a.test">here</a></p>',
    'So **bold**, [here](https://a.test)',
  ],
  ['<ul><li>a</li><li>b</li></ul>', '- a\n- b'],
  ['*not* <i>so</i>', '\\*not\\* _so_'],
  ['# 1 fan', '\\# 1 fan'],
  ['<pre><code class="language-js">a()</code></pre>', '```js\na()\n```'],
  ['<a class="md-reference" href="/u/ada">@ada</a>', '@ada'],
  ['<script>alert(1)</script><a href="javascript:alert(1)">a</a>', 'a'],
  ['', ''],
])('%s', (html, markdown) => expect(htmlToMarkdown(html)).toBe(markdown))

test('it writes the markers that it is given', () =>
  expect(htmlToMarkdown('<ul><li><i>a</i></ul>', { markers: { bullet: '+', emphasis: '*' } })).toBe(
    '+ *a*',
  ))

test('it says what is wrong', () => {
  expect(() => htmlToMarkdown(null)).toThrow(/takes a string/)
  expect(() => htmlToMarkdown('<div>'.repeat(300))).toThrow(/too deeply nested/)
})
