import { isDeepStrictEqual } from 'node:util'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { nestedDocument } from '../../../core/src/testing/nested.js'
import { readmes, seeded } from '../../../core/src/testing/samples.js'
import { parseMarkdown, renderToHtml } from '../public'
import { byMicromark, without } from '../testing/judge'
import { show } from '../testing/show'

const RUNS = Number(process.env.RUNS ?? 1)
const random = seeded(Number(process.env.SEED ?? 27))
const pick = (all) => all[random(all.length)]
const some = (least, most, make) => Array.from({ length: least + random(most - least) }, make)

/** micromark calls a list in a quote loose when a blank line only follows it. */
function comparable(tree) {
  visit(tree, 'blockquote', (quote) => visit(quote, (node) => void delete node.spread))
  return without(tree, 'position')
}

/** Where micromark strays from CommonMark. The table below has these cases. */
const STRAYS = /(?:^|\n)[> ]*(?: {4}|\t).*\n[>\s]*(?!1[.)])\d+[.)]|-\|:-\n.*\|.*\n.*-\|:-/

function agrees(text) {
  const [ours, theirs] = [parseMarkdown(text), byMicromark(text)].map(comparable)
  if (!isDeepStrictEqual(ours, theirs) && !STRAYS.test(text))
    expect({ text, tree: ours }).toEqual({ text, tree: theirs })
}

describe("the tree is micromark's", () => {
  test('for READMEs', () => readmes(0, 15_000).forEach(agrees))

  test('for nested quotes and lists', () => {
    for (let run = 0; run < 200 * RUNS; run++) agrees(nestedDocument(random))
  })

  // No CJK stop, since an address ends at one here, and no line that begins a block.
  const MARKERS = [
    ...['a', 'b', ' ', ' ', '*', '*', '**', '_', '__', '~', '~~', '`', '``', '\\', '\nx', '  \nx'],
    ...[
      '[',
      '[',
      ']',
      '![',
      '](/u)',
      '](<a b> "t")',
      '][r]',
      '[r]',
      '[^n]',
      '(',
      ')',
      '"',
      '.',
      '!',
    ],
    ...['<b>', '</b>', '<', '>', '<!--', '-->', '<a:b>', '&amp;', '&x;', '&#35;', '中', '・', '😀'],
    ...['www.a.com', 'http://a.b/c_d', 'a@b.co'],
  ]

  test('for soups of markers', () => {
    for (let run = 0; run < 2500 * RUNS; run++)
      agrees(`x ${some(2, 14, () => pick(MARKERS)).join('')}\n\n[r]: /r\n\n[^n]: n`)
  })

  const PREFIXES = ['', '', '', '> ', '- ', '1. ', '  ', '   ', '>\t', '-\t']
  const LINES = [
    ...[
      'a',
      'b *c*',
      '# h',
      '## h ##',
      '===',
      '---',
      '***',
      '```\nx\n```',
      '~~~js a\n\tx\n~~~',
      '<div>',
    ],
    ...[
      '[r]: /u',
      '[r]:\n/u\n"t"',
      '[r]',
      '[^n]: n',
      'x[^n]',
      'a | b\n-|:-',
      '|a|',
      '- [ ] t',
      '`a\n b`',
    ],
  ]

  test('for soups of lines', () => {
    const line = () => {
      const prefix = some(0, 3, () => pick(PREFIXES)).join('')
      const later = prefix.replace(/[^>\t]/g, ' ')
      // micromark cuts indented code in two after a container, which the table below shows.
      const text = /^ {4}|^ *\t/.test(prefix)
        ? ''
        : prefix + pick(LINES).replaceAll('\n', `\n${later}`)
      return text + pick(['\n', '\n\n'])
    }
    for (let run = 0; run < 1500 * RUNS; run++) agrees(some(2, 7, line).join(''))
  })
})

test("positions are micromark's", () => {
  const text =
    '# A *b*\n\n> c **d\n> e** [f](/g) ![h][i]\n\n1. j\n   - `k`\n\n| l | m |\n|-|-|\n| <b> | n |\n\n```o\np\n```\n\n[i]: /q\n'
  expect(parseMarkdown(text)).toEqual(byMicromark(text))
})

test('each text in a README is where its position says', () => {
  for (const text of readmes(0, 8000))
    visit(parseMarkdown(text), 'text', ({ value, position }) => {
      const written = position && text.slice(position.start.offset, position.end.offset)
      if (written && !/[\\&\n]/.test(written)) expect(written).toBe(value)
    })
})

test.each([
  ['a\n> 2. b', '<blockquote><ol start="2"><li>b</li></ol></blockquote>'],
  ['    a\n\n2. b', '<ol start="2"><li>b</li></ol>'],
  ['> - a\n>\n>', '<li>a</li>'],
  ['- a|b\n  -|-\nc|d\n-|-', '</ul><table tabindex="0"><thead><tr><th>c'],
  ['-\n[x] a', '<p>[x] a</p>'],
  ['>\n    a\n    b', '<code>ab</code>'],
])('where micromark strays from CommonMark, as in %j, this does not', async (text, html) => {
  const ours = await renderToHtml(text, { highlight: false })
  expect(ours.replace(/\n|<\/?span[^>]*>/g, '')).toContain(html)
})

test.each([
  ['- a\n<img src="/b.png">\n', 'li > img'],
  ['**重要。**次に', 'strong'],
  ['https://a.example。次の文', 'a[href="https://a.example"]'],
  ['first\\_last@a.example', 'a[href="mailto:first_last@a.example"]'],
])('%j has %s', async (text, selector) => {
  expect((await show(text)).querySelectorAll(selector)).toHaveLength(1)
})
