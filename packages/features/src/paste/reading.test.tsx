import { describe, expect, test } from 'vitest'
import { toMarkdown } from './to-markdown'

const converted = (html: string, text: string): string =>
  toMarkdown({ html, text }, { text: '' }).text

const table = (title: string, rows: [name: string, html: string, text: string, right: string][]) =>
  describe(title, () =>
    test.each(rows)('%s', (_, html, text, right) => expect(converted(html, text)).toBe(right)),
  )

const word = (marker: string, text: string, level = 1, list = 0, margin = level * 36): string =>
  `<p class=MsoListParagraph style='margin-left:${margin}pt;mso-list:l${list} level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span><![endif]>${text}<o:p></o:p></p>`
const online = (text: string, level: number, tag = 'ul', start = ''): string =>
  `<div class="ListContainerWrapper"><${tag} ${start} role="list"><li data-aria-level="${level}" role="listitem"><p class="Paragraph"><span>${text}</span><span class="EOP">&nbsp;</span></p></li></${tag}></div>`
const mono = (text: string): string =>
  `<span style="font-family:monospace;white-space:pre">${text}</span>`

// prettier-ignore
table('looks', [
  ['a weight as a number', '<strong style="font-weight:650">a</strong> <span style="font-weight:600">b</span> c', 'a b c', '**a** **b** c'],
  ['an inherited weight', '<strong style="font-weight:inherit">a</strong> b', 'a b', '**a** b'],
  ['a normal weight within bold', '<b>a <span style="font-weight:400">b</span> c</b>', 'a b c', '**a** b **c**'],
  ['a class in a style sheet', '<style><!--.xl65{font-weight:700}--></style><table><tr><td>a<td>b<tr><td class=xl65>c<td>d</table>', 'a\tb\nc\td', '| a     | b   |\n| ----- | --- |\n| **c** | d   |'],
  ['a heading by its role', '<p role=heading aria-level=3>a</p><p>b</p>', 'a\nb', '### a\n\nb'],
  ['spans that are blocks', '<span style="display:block"><b>a</b></span><span style="display:block">b</span>', 'a\nb', '**a**\n\nb'],
  ['kept line breaks', '<div style="white-space:pre-wrap"><b>a</b>\nb\n\nc</div>', 'a\nb\n\nc', '**a**\\\nb\n\nc'],
  ['flex children', '<div style="display:flex"><b>a</b><span>b</span></div>', 'a\nb', '**a**\n\nb'],
  ['two breaks', '<b>One</b><br><br>Two', 'One\n\nTwo', '**One**\n\nTwo'],
  ['an empty table from Word', '<table class=MsoTableGrid><tr><td><td></table>', '\t', '|     |     |\n| --- | --- |'],
  ['a caption', '<table><caption>Cost</caption><tr><th>a<th>b<tr><td>1<td>2</table>', 'Cost\na\tb\n1\t2', 'Cost\n\n| a   | b   |\n| --- | --- |\n| 1   | 2   |'],
  ['a link in code', 'see <code><a href="https://a.test/x">run</a></code>', 'see run', 'see [`run`](https://a.test/x)'],
  ['a button', '<b>hi</b> <button>@ann</button>', 'hi @ann', '**hi** @ann'],
])

// prettier-ignore
table('spelling', [
  ['a colon before a letter', '<b>Note:</b>text', 'Note:text', '**Note**:text'],
  ['CJK punctuation', '<b>提醒：</b>明天', '提醒：明天', '**提醒**：明天'],
  ['signs that mean nothing here', '<b>R&amp;D</b> a_b@c.test https://a.test/?a=1&amp;b_c=2 2 * 3 [x] 5 &lt; 6!', '', '**R&D** a_b@c.test https://a.test/?a=1&b_c=2 2 * 3 [x] 5 < 6!'],
  ['a link that shows its address', '<b>at</b> <a href="https://a.test/?a=1&amp;b=2">https://a.test/?a=1&amp;b=2</a>', '', '**at** https://a.test/?a=1&b=2'],
  ['text that would begin a block', '<p><b>a</b></p><p># b</p><p>1. c</p>', '', '**a**\n\n\\# b\n\n1\\. c'],
])

// prettier-ignore
table('lists', [
  ['Word Online', online('a', 1) + online('b', 2) + online('c', 1), 'a\nb\nc', '- a\n  - b\n- c'],
  ['Word Online, numbered', online('a', 1, 'ol', 'start=1') + online('b', 2, 'ol', 'start=1') + online('c', 1, 'ol', 'start=2'), 'a\nb\nc', '1. a\n   1. b\n2. c'],
  ['Word, from level 2', word('o', 'a', 2) + word('o', 'b', 2) + word('·', 'c'), 'o\ta\no\tb\n·\tc', '- a\n- b\n- c'],
  ['Word, skipping a level', word('1.', 'a') + word('i.', 'b', 3) + word('2.', 'c'), '1.\ta\ni.\tb\n2.\tc', '1. a\n   1. b\n2. c'],
  ['Word, after a real list', `<ol><li style="mso-list:l0 level1 lfo1">a</ol>${word('a.', 'b', 2)}`, '1.\ta\na.\tb', '1. a\n   1. b'],
  ['Word, resuming in a real list', '<ol start=2><ol start=3><li style="mso-list:l0 level2 lfo1">a</ol><li style="mso-list:l0 level1 lfo1">b</ol>', '', '3. a\n\n3) b'],
  ['Word, resuming at a letter', word('b.', 'x') + word('c.', 'y'), 'b.\tx\nc.\ty', '2. x\n3. y'],
  ['Word, resuming at a numeral', word('iv.', 'x') + word('v.', 'y'), 'iv.\tx\nv.\ty', '4. x\n5. y'],
  ['Word, with bare letters', word('A', 'x') + word('B', 'y'), 'A\tx\nB\ty', '1. x\n2. y'],
  ['Word, with a letter of Wingdings', word('v', 'x') + word('v', 'y'), 'v\tx\nv\ty', '- x\n- y'],
  ['Word, another list within', word('1.', 'a') + word('·', 'b', 1, 1, 72) + word('2.', 'c'), '1.\ta\n·\tb\n2.\tc', '1. a\n   - b\n2. c'],
  ['a numbered heading', '<h2><span style="mso-list:Ignore">4.1</span>Terms</h2><p>a</p>', '4.1\tTerms\na', '## 4.1 Terms\n\na'],
])

// prettier-ignore
table('code and formulas', [
  ['from within a code block', mono('a*b') + mono('\n  ') + mono('c'), 'a*b\n  c', '```\na*b\n  c\n```'],
  ['one line from within a code block', mono('a*b') + mono(' + c'), 'a*b + c', 'a*b + c'],
  ['Markdown from an editor', '<div style="white-space:pre"><div>## a</div><div>- b()</div></div>', '## a\n- b()', '## a\n- b()'],
  ['prose from an editor', '<pre>It rained all of last night.\nAnd today</pre>', 'It rained all of last night.\nAnd today', 'It rained all of last night.\nAnd today'],
  ['code with a tab in each line', '', 'int\ta;\nint\tb;', '```\nint\ta;\nint\tb;\n```'],
  ['a block of Google Docs, with its edges', `<p><span>\uec03</span>${mono('a()')}</p><p>${mono('b()')}</p><p>\uec02</p>`, '\uec03a()\nb()\n\uec02', '```\na()\nb()\n```'],
  ['a table of lines', '<table class="highlight language-js"><tr><td>1<td class=blob-code>a()<tr><td>2<td class=blob-code>  b()</table>', 'a()\n  b()', '```js\na()\n  b()\n```'],
  ['monospace paragraphs', `<p>Run:</p><p>${mono('a')}</p><p>${mono('  b')}</p>`, 'Run:\na\n  b', 'Run:\n\n```\na\n  b\n```'],
  ['a header and a button', '<pre><div><div><span>python</span><button>Copy code</button></div><div><code>a = 1\nb = 2</code></div></div></pre>', 'python\nCopy code\na = 1\nb = 2', '```python\na = 1\nb = 2\n```'],
  ['KaTeX', 'so <span class="katex"><span class="katex-mathml"><math><semantics><msup><mi>x</mi><mn>2</mn></msup><annotation encoding="application/x-tex">x^2</annotation></semantics></math></span><span class="katex-html" aria-hidden="true">x2</span></span>.', 'so \nx\n2\nx \n2\n .', 'so $x^2$.'],
  ['MathML alone', 'so <math><mfrac><mi>a</mi><mi>b</mi></mfrac></math>', 'so ab', 'so $\\frac{a}{b}$'],
])

const COMMENT = `<a class=msocomanchor href="#_msocom_1">[AB1]</a></p><div style='mso-element:comment-list'><p class=MsoCommentText>Too dear</p></div>`

// prettier-ignore
table('what is never pasted', [
  ['a review comment', `<p><b>Price</b>${COMMENT}`, 'Price', '**Price**'],
  ['one that is in the plain text too', `<p>Price${COMMENT}`, 'Price[AB1]\nToo dear', 'Price'],
  ['hidden text', '<b>a</b><span style="display:none">x</span><span style="visibility:hidden">y</span><span class="sr-only"> z</span>', 'a z', '**a** '],
  ['hidden text, where the plain text is pasted', '<b>a</b><span hidden>secret</span>', 'a secret more', 'a  more'],
  ["the table around Word's drawings", '<p class=MsoNormal><b>a</b></p><table><tr><td><td><tr><td><img src="file:///a.png"><td></table>', 'a', '**a**'],
])

// prettier-ignore
table('the safety net', [
  ['a lost word', '<b>one</b> <svg><text>two</text></svg>', 'one two', 'one two'],
  ['glued words', '<b class=block>one</b><span class=block>two</span>', 'one\ntwo', 'one\ntwo'],
  ['another order', '<b>two</b> one', 'one two', 'one two'],
  ["a space that WebKit's HTML lacks", '<code style="caret-color:red">one</code>two, un<i>do</i>ne', 'one two, undone', '`one` two, un*do*ne'],
  ['one after a doubled space', '<b>a</b>,<span class=Apple-converted-space>&nbsp;</span><span>&nbsp;</span><b>b</b>,<b>c</b> d', 'a, b, c d', '**a**, **b**, **c** d'],
  ['markers and addresses are no words', '<ol><li><a href="https://a.test">one</a>s</ol>', '1. [one](https://a.test)s', '1. [one](https://a.test)s'],
  ["nor are Word's bullets", '<ul><li>one<li>two</ul>', 'Ø\tone\r\nØ\ttwo', '- one\n- two'],
  ['nor is a change of case', '<b style="text-transform:uppercase">one</b>', 'ONE', '**one**'],
])
