import { loadPrism } from '@mdinput/highlight'
import { Painter } from '@mdinput/textarea'
import { loadLanguage } from '@mdinput/highlight'
import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { readmes } from '../../../core/src/testing/samples'
import { markdownMarkup } from './markup'

await loadPrism()

const newPainter = () => new Painter(true, () => undefined, markdownMarkup)

const paint = (text: string, painter = newPainter()) =>
  painter.paint(text, 0, text.length, text.length, [])

const textsOf = (text: string, name: string, painter?: Painter) =>
  paint(text, painter)
    .filter(({ className }) => className.split(' ').includes(name))
    .map((piece) => piece.text)

test.each([
  ['**a** _b_ ~~c~~', 'punctuation', ['**', '**', '_', '_', '~~', '~~']],
  ['**a _b_ `c`**', 'bold', ['a ', 'b', ' ', '`c`']],
  ['~a~ ~~b~~', 'strike', ['a', 'b']],
  ['> *a\n> b*', 'italic', ['a', 'b']],
  ['- [x] *a*', 'italic', ['a']],
  ['a `b` c', 'code-snippet', ['`b`']],
  ['[a](b) www.c.test', 'url', ['[', 'a', '](b)', 'www.c.test']],
  ['![a](b "c")', 'operator', ['!']],
  ['![a](b "c")', 'string', ['"c"']],
  ['[a][b]\n\n[b]: c', 'variable', ['b', 'b']],
  ['[b]: c "d"', 'url-reference', [' c ']],
  ['a <kbd>b</kbd>\n\n<div>', 'tag', ['kbd', 'kbd', 'div']],
  ['a &amp; b', 'entity', ['&amp;']],
  ['# a *b*', 'title', [' a ']],
  ['$a*b*c$ and $5 or $6', 'formula', ['a*b*c']],
  ['> $$\n> a\n> $$', 'formula', ['\n', ' a\n', ' ']],
  [':::tip Title\na\n:::', 'aside', [':::tip Title', ':::']],
  ['a[^1]\n\n[^1]: b', 'footnote', ['[^1]', '[^1]:']],
])('in %j, the class %s is on %j', (text, name, texts) =>
  expect(textsOf(text, name)).toEqual(texts),
)

const emphasised = (text: string) =>
  ['bold', 'italic', 'strike'].flatMap((name) => textsOf(text, name))

test.each([
  'from ~5 to ~10 minutes',
  '2 * 3 * 4 and ** a **',
  'a**"b"**c',
  'a*_b*',
  '[a](b*c*d) https://a.test/_b_/c',
  '![*a*](b)',
  '<a href="*b*">',
  '<div>\n**a**\n</div>',
  '||\n|-|\n|a|*b*|',
  '|||\n|-|-|\n|*a|b*|',
  '$a*b*c$',
  '$$\na *b* c\n$$',
  '---\na: "*b*"\n---',
  '```md\n**a** ~b~\n```',
])('%j has no emphasis', async (text) => {
  await loadLanguage('md')
  expect(emphasised(text)).toEqual([])
})

test('a link comes and goes with its definition', () => {
  const painter = newPainter()
  const links = (text: string) => textsOf(text, 'content', painter)
  expect([links('[a]'), links('[a]\n\n[a]: b'), links('[a]\n\n[c]: b')]).toEqual([[], ['a'], []])
})

describe('a long paragraph', () => {
  const words = (length: number) => 'some words\n'.repeat(length / 11)

  test('is read as a whole', () => {
    expect(emphasised(`*a ${words(9000)}b*c*`).at(-1)).toBe('b')
    expect(emphasised(`\`${words(9000)}**a** ${words(9000)}b\``)).toEqual([])
  })

  test('that is too long for that keeps its links, and shows no emphasis', () => {
    const text = `\`${words(15_000)}**a** ${words(15_000)}b\` ${words(3000)}[c](d)`
    expect([emphasised(text), textsOf(text, 'url')]).toEqual([[], ['[', 'c', '](d)']])
  })
})

describe('by micromark, every letter renders with the emphasis that it is shown in', () => {
  const parser = unified().use(remarkParse).use(remarkGfm).freeze()
  const CLASSES: Record<string, string> = { strong: 'bold', emphasis: 'italic', delete: 'strike' }

  /** The pieces that are shown with an emphasis that the parser does not give them. */
  const falselyShown = (text: string) => {
    const spans: { name: string; from: number; to: number }[] = []
    visit(parser.parse(text), ({ type, position }) => {
      const name = CLASSES[type]
      if (name) spans.push({ name, from: position!.start.offset!, to: position!.end.offset! })
    })
    let to = 0
    return paint(text).filter(({ text, className }) => {
      const [from, names] = [to, className.split(' ')]
      to += text.length
      if (!/\p{L}/u.test(text) || names.includes('table-header')) return false
      const renders = (name: string) =>
        spans.some((span) => span.name === name && span.from <= from && to <= span.to)
      return Object.values(CLASSES).some((name) => names.includes(name) && !renders(name))
    })
  }

  // micromark departs from CommonMark, which the tree follows, where runs of unequal length pair up,
  // and where tildes cross other markers. So each text has two spellings, and no others.
  test.each([
    ['*', '_'],
    ['**', '_'],
    ['*', '__'],
    ['~', '~~'],
  ])('in random markup with %s and %s', (one, other) => {
    const part = fc.constantFrom(
      ...['a', 'b', 'word', ' ', ' ', '.', '"', '字', '\n', '\n\n', '\\[', '&amp;', '`', '|'],
      ...[one, one, one, other, other, other, `${one}c${one}`, `${other}d${other}`],
      ...['[', ']', '](f)', '![', '[g]', '\n\n[g]: h\n\n', '<i>', '</i>', ' www.j.test/'],
      ...['\n> ', '\n- k', '\n# ', '\n\n    ', '\n\nl|m\n-|-\nn', '\n\n<div>\n'],
    )
    const evenRuns = (text: string) => text.replace(/\*+/g, one).replace(/_+/g, other)
    const text = fc
      .array(part, { maxLength: 16, size: 'max' })
      .map((parts) => evenRuns(parts.join('')))
    fc.assert(
      fc.property(text, (source) => void expect(falselyShown(source)).toEqual([])),
      { seed: Number(process.env.SEED ?? 1), numRuns: 500 * Number(process.env.RUNS ?? 1) },
    )
  })

  test('in real READMEs', () => {
    const texts = readmes(2000, 8000).slice(0, 40)
    expect(texts.flatMap(emphasised).length).toBeGreaterThan(40)
    expect(texts.flatMap(falselyShown)).toEqual([])
  })
})
