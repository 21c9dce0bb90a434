import { activeFormats, bold, code, createDialect, enter, italic } from '@mdinput/core'
import { Memory } from '@mdinput/text'
import { createElement } from 'react'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { parse, table } from '../../../core/src/testing/notation'
import { readmes, seeded } from '../../../core/src/testing/samples.js'
import { math } from '../plugins/math'
import { parseMarkdown, renderToHtml } from '../public'
import { mark, ownSyntax, poem, quiet, ticket, wiki } from '../testing/own-syntax'
import { blockSyntax, inlineSyntax } from './public'

const html = async (text, plugins = ownSyntax) =>
  (await renderToHtml(text, { plugins })).replaceAll('>\n', '>').replaceAll('\n<', '<')

const readBy = (plugins, styler) => (state, options) =>
  new Memory(createDialect({ plugins })).withParseCache(() => styler(state, options))

test.each([
  ['a ==b *c*== d', '<p>a <mark>b <em>c</em></mark> d</p>'],
  ['a == b and c == d', '<p>a == b and c == d</p>'],
  ['a ===b=== `==c==` \\==d==', '<p>a ===b=== <code>==c==</code> ==d==</p>'],
  [
    '**==a==** [==b==](/c)',
    '<p><strong><mark>a</mark></strong> <a href="/c"><mark>b</mark></a></p>',
  ],
  ['==重要。==次に', '<p><mark>重要。</mark>次に</p>'],
  ['[[a *b*]]', '<p><a href="/wiki/a%20*b*">a *b*</a></p>'],
  ['if [[ -f x ]] [[a [[b]]', '<p>if [[ -f x ]] [[a <a href="/wiki/b">b</a></p>'],
  [
    'Done![[a]] ![[b]](/c.png)',
    '<p>Done!<a href="/wiki/a">a</a> <img src="/c.png" alt="[b]"/></p>',
  ],
  ['[[<b>]]', '<p><a href="/wiki/%3Cb%3E">&lt;b&gt;</a></p>'],
  ['#12 `#3` <kbd>#4</kbd>', '<p><a href="/t/12">#12</a> <code>#3</code> <kbd>#4</kbd></p>'],
  ['https://a.example/#1', '<p><a href="https://a.example/#1">https://a.example/#1</a></p>'],
  ['[see #1](/a)', '<p><a href="/a">see <span>#1</span></a></p>'],
  [':::quiet\n- ==a==\n:::\nb', '<aside><ul><li><mark>a</mark></li></ul></aside><p>b</p>'],
  ['> %%%\n> *a*\n>\n> # b\n> %%%', '<blockquote><address>*a*\n\n# b</address></blockquote>'],
  ['%%%\n*a*', '<p>%%%<em>a</em></p>'],
])('%j renders as %s', async (text, expected) => expect(await html(text)).toBe(expected))

test('a container can open and close with the same line', async () => {
  const box = blockSyntax({
    name: 'box',
    open: '+++',
    close: '+++',
    content: 'markdown',
    render: 'aside',
  })
  expect(await html('+++\na\n\n+++\nb\n\n+++\nc\n+++', [box])).toBe(
    '<aside><p>a</p></aside><p>b</p><aside><p>c</p></aside>',
  )
})

test('a pattern that can match nothing leaves images alone', async () => {
  const tags = inlineSyntax({ name: 'tags', pattern: /#*(?=\[)/, content: 'literal', render: 'b' })
  expect(await html('![a]\n\n[a]: /b.png', [tags])).toBe('<p><img src="/b.png" alt="a"></p>')
})

test("a pattern's last group can hold Markdown", async () => {
  const loud = inlineSyntax({
    name: 'loud',
    pattern: /!(\w+)\{(.+?)\}/,
    content: 'markdown',
    render: ({ match, children }) => createElement('b', { title: match[1] }, children),
  })
  expect(await html('a !red{b *c*}', [loud])).toBe('<p>a <b title="red">b <em>c</em></b></p>')
})

test("what a careless renderer makes of the writer's text is checked", async () => {
  const careless = (render) => [
    inlineSyntax({ name: 'x', open: '<<', close: '>>', content: 'literal', render }),
  ]
  const link = careless(({ text }) => createElement('a', { href: text }))
  expect(await html('<<javascript:alert(1)>>', link)).toBe('<p><a></a></p>')
  const raw = careless(({ text: __html }) =>
    createElement('b', { dangerouslySetInnerHTML: { __html } }),
  )
  expect(await html('<<x>>', raw)).toMatch(/^<div class="md-problem"/)
})

describe('a bad definition', () => {
  const good = { name: 'x', open: '%', close: '%', content: 'literal', render: 'b' }
  test.each([
    [{ name: undefined }, /inlineSyntax: name takes/],
    [{ name: 'link' }, /"link": Markdown has a node of that name/],
    [{ content: 'html' }, /content takes 'markdown' or 'literal'/],
    [{ render: undefined }, /render takes a function/],
    [{ render: 'script' }, /render may not be <script>/],
    [{ close: undefined }, /give a pattern, or open and close/],
    [{ open: '' }, /give a pattern, or open and close/],
    [{ pattern: /a/ }, /but not both/],
    [{ open: undefined, close: undefined, pattern: '#' }, /pattern takes a RegExp/],
    [{ open: undefined, close: undefined, pattern: /a*/ }, /must not match an empty text/],
  ])('such as %j is refused at once', (change, message) =>
    expect(() => inlineSyntax({ ...good, ...change })).toThrow(message),
  )

  test.each([
    [{ open: 'a\nb' }, /open takes one line/],
    [{ close: /x*/ }, /close must not match an empty line/],
    [{ sample: { open: 'y' } }, /sample.open does not match open/],
  ])('of a block, such as %j, is too', (change, message) =>
    expect(() => blockSyntax({ ...good, ...change })).toThrow(message),
  )

  test('for toggle says what it lacks', () => {
    const { toggle } = blockSyntax({ ...good, open: /:::(a|b)/ })
    expect(() => toggle(parse('a‸'))).toThrow(/toggle needs sample/)
  })
})

table('the toggle of a mark', mark.toggle, [
  ['a «b» c', 'a ==«b»== c'],
  ['a wo‸rd', 'a ==wo‸rd=='],
  ['a ‸', 'a ==‸=='],
  ['a ==‸==', 'a ‸'],
  ['==a‸== b', '==a==‸ b'],
  ['==one t‸wo three==', '==one== t‸wo ==three=='],
  ['«one⏎⏎- two»', '==«one==⏎⏎- ==two»=='],
  ['«a ==b== c»', '==«a b c»=='],
  ['**a «b** c»', '**a ==«b==** ==c»=='],
  ['`a «b»`'],
])

table('the toggle of a literal syntax', wiki.toggle, [
  ['see «My page».', 'see [[«My page»]].'],
  ['see pa‸ge', 'see [[pa‸ge]]'],
  ['see ‸', 'see [[‸]]'],
  ['see [[‸]]', 'see ‸'],
  ['[[My pa‸ge]]', 'My pa‸ge'],
  ['[[«My page»]]', '«My page»'],
  ['[[page‸]]', '[[page]]‸'],
  ['- «a⏎- b»', '- [[«a]]⏎- [[b»]]'],
  ['`a ‸b`'],
])

table('the toggle of a pattern', ticket.toggle, [['«12»']])

table('the toggle of a container', quiet.toggle, [
  ['a‸', ':::quiet⏎a‸⏎:::'],
  ['- a⏎- b‸', ':::quiet⏎- a⏎- b‸⏎⏎:::'],
  [':::quiet⏎a‸⏎:::', 'a‸'],
  ['x⏎:::quiet⏎a‸⏎:::⏎y', 'x⏎⏎a‸⏎⏎y'],
  ['- :::quiet⏎  a‸⏎  :::', '- a‸'],
])

table('the toggle of a literal block', poem.toggle, [
  ['a‸', '%%%⏎a‸⏎%%%'],
  ['%%%⏎a‸⏎%%%', 'a‸'],
])

table('bold, among these syntaxes', readBy(ownSyntax, bold), [
  ['[[My «page»]]'],
  ['«see [[My page]]»', '**«see [[My page]]»**'],
  ['see #1‸2', 'see **#1‸2**'],
  ['==a «b== c»', '==a **«b**== **c»**'],
  ['%%%⏎«a»⏎%%%'],
  [':::«quiet⏎a»⏎:::', ':::«quiet⏎**a»**⏎:::'],
])

table('code, in an atom', readBy(ownSyntax, code), [['[[My «page»]]']])
table('Enter, in an item', readBy(ownSyntax, enter), [
  ['- ==a ‸b==', '- ==a==⏎- ==‸b=='],
  ['- [[a ‸b]] c', '- [[a b]]⏎- ‸c'],
])

test.each([
  ['==a‸b==', 'mark'],
  ['==«a»==', 'mark'],
  ['==‸==', 'mark'],
  ['[[a‸b]]', 'wiki'],
  ['#1‸2', 'ticket'],
  [':::quiet⏎a‸⏎:::', 'quiet'],
  ['%%%⏎a‸⏎%%%', 'poem'],
])('at %s, %s is active', (marked, name) => {
  expect([...readBy(ownSyntax, activeFormats)(parse(marked))]).toEqual([name])
})

test('on READMEs, a mark goes on exactly the selected letters, and comes off again', () => {
  const lettersOf = (text) => {
    const letters = []
    const walk = (node, isMarked) => {
      if (node.type === 'text')
        for (const char of node.value.match(/[\p{L}\p{N}]/gu) ?? [])
          letters.push(isMarked ? `^${char}` : char)
      for (const child of node.children ?? []) walk(child, isMarked || node.type === 'mark')
    }
    walk(parseMarkdown(text, { plugins: [mark] }), false)
    return letters
  }
  const random = seeded(27)
  const toggle = readBy([mark], mark.toggle)
  for (const text of readmes(500, 4000).filter((each) => !each.includes('=='))) {
    const words = []
    visit(parseMarkdown(text), 'text', ({ value, position }, _, parent) => {
      if (position && parent.type !== 'link' && text.startsWith(value, position.start.offset))
        for (const { 0: word, index } of value.matchAll(/(?<= )[a-z]+(?= )/g))
          words.push([position.start.offset + index, position.start.offset + index + word.length])
    })
    if (words.length < 10) continue
    const first = random(words.length - 5)
    const [from, to] = [words[first][0], words[first + random(5)][1]]
    const next = toggle({
      left: text.slice(0, from),
      selection: text.slice(from, to),
      right: text.slice(to),
    })
    const marked = lettersOf(next.left + next.selection + next.right).join('')
    expect(marked.replaceAll('^', '')).toBe(lettersOf(text).join(''))
    expect(marked).toMatch(/^[^^]*(?:\^.)+[^^]*$/u)
    const back = toggle(next)
    expect(lettersOf(back.left + back.selection + back.right)).toEqual(lettersOf(text))
  }
})

describe('one reading of the text', () => {
  table('with no plugins', readBy([], bold), [
    ['**«重要。»**次に', '«重要。»次に'],
    ['https://a.example。«次の文»です', 'https://a.example。**«次の文»**です'],
    ['$HOME/«bin»:$PATH', '$HOME/**«bin»**:$PATH'],
    ['---⏎Intro⏎⏎- «one»⏎⏎---', '---⏎Intro⏎⏎- **«one»**⏎⏎---'],
    ['«> [!note]⏎> a»', '«> [!note]⏎> **a»**'],
  ])
  table('with no front matter', readBy([], enter), [
    ['---⏎Intro⏎⏎- one‸⏎⏎---', '---⏎Intro⏎⏎- one⏎- ‸⏎⏎---'],
  ])
  table('with formulas', readBy([math({ brackets: true })], italic), [
    ['$HOME/«bin»:$PATH'],
    ['\\(a «b»\\)'],
  ])
})
