import { fit } from '@mdinput/core'
import { joinSelection, type Markers } from '@mdinput/text'
import { expect, test } from 'vitest'
import { cellsOf } from './cells'
import { samples } from './testing/clipboards'
import { toMarkdown } from './to-markdown'

const pasted = (html: string, text = '', markers?: Markers, left = '', right = ''): string => {
  const converted = toMarkdown({ html, text }, { text: left + right }, markers)
  return joinSelection(fit(converted.text, converted)({ left, selection: '', right })).value
}

test.each(Object.entries(samples))('%s', (_, { html, text, markdown }) => {
  expect(pasted(html, text).trimEnd()).toBe(markdown)
})

test.each([
  ['signs in formatted text are escaped', '<b>a</b> *b* [c] &lt;d&gt;', '**a** \\*b\\* [c] \\<d>'],
  ['neighbouring runs are joined', '<b>a</b><b>b</b> <i> </i>c', '**ab** c'],
  ['a break at the end of a block goes', '<p><b>a</b><br></p><h2><br></h2><p>b</p>', '**a**\n\nb'],
  ['a break at the end of a format moves out', '<b>a<br></b>b', '**a**\\\nb'],
  ['a power is kept', '10<sup>2</sup>', '10<sup>2</sup>'],
  [
    'a citation is a link',
    'a<sup><a href="https://a.test/#n">1</a></sup>',
    'a[1](https://a.test/#n)',
  ],
  ['an embedded picture goes', '<b>a</b><img src="data:image/png;base64,AA" alt="x">', '**a**'],
  ['a link with a disguised script goes', '<a href=" java\tscript:x"><b>a</b></a>', '**a**'],
  ['a fence outgrows the marks in it', '<p>a</p><pre>```\nb</pre>', 'a\n\n````\n```\nb\n````'],
  [
    'a video is a link',
    '<p>See <video src="https://a.test/v.mp4">this</video></p>',
    'See [this](https://a.test/v.mp4)',
  ],
  [
    'a video with a script for an address goes',
    '<b>a</b><video src="javascript:x">b</video>',
    '**a**',
  ],
  [
    'merged cells are split',
    '<table><tr><td colspan="2">a</td></tr><tr><td>b</td><td>c</td></tr></table>',
    '| a   |     |\n| --- | --- |\n| b   | c   |',
  ],
])('%s', (_, html, markdown) => {
  expect(pasted(html).trimEnd()).toBe(markdown)
})

test('the markers are those of the field', () => {
  const markers = { bullet: '*', emphasis: '*', strong: '__' } as const
  expect(pasted('<ul><li><b>a</b> <i>b</i></li></ul>', 'a b', markers).trimEnd()).toBe(
    '* __a__ *b*',
  )
})

test('words go into the line, and blocks get lines of their own', () => {
  expect(pasted('<b>b</b> ', 'b ', {}, 'a ', 'c')).toBe('a **b** c')
  expect(pasted('<h1>b</h1><p>d</p>', 'b\nd', {}, 'a', 'c')).toBe('a\n\n# b\n\nd\n\nc')
})

test('one cell is its text, without the line break that a spreadsheet adds', () => {
  expect(pasted('<table><tr><td>4*5</td></tr></table>', '4*5\r\n', {}, 'a ', ' b')).toBe('a 4*5 b')
})

test.each([
  ['deep', `${'<span>'.repeat(300)}<b>a</b>`],
  ['a flood of open tags', `${'<blockquote>'.repeat(60_000)}a`],
  ['quoted too many times', `${'<blockquote>'.repeat(40)}a`],
  ['long', `<b>a</b><!--${'x'.repeat(10_000_000)}-->`],
  ['too many cells', `<table>${'<tr><td colspan=1000>a'.repeat(600)}</table>`],
])('HTML that is %s is left to the plain text, and says so', (_, html) => {
  expect(toMarkdown({ html, text: 'a' }, { text: '' })).toEqual({ text: 'a', tooLarge: true })
})

test('tab-separated text is a grid only if its rows agree', () => {
  expect(cellsOf('a\tb\r\n"c\n""d"""\t\r\n')).toEqual([
    ['a', 'b'],
    ['c\n"d"', ''],
  ])
  expect(cellsOf('"a"\t"b"\n"c"\t"d"')).toEqual([
    ['"a"', '"b"'],
    ['"c"', '"d"'],
  ])
  for (const text of [
    'a\tb',
    'a\tb\nc',
    '\tone()\n\ttwo()',
    'all:\n\tmake',
    '-\ta\n-\tb',
    '1.\ta\n2.\tb',
  ])
    expect(cellsOf(text), text).toBeUndefined()
})
