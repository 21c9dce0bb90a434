import { expect, test } from 'vitest'
import {
  activeFormats,
  bold,
  code,
  image,
  insert,
  italic,
  link,
  linkTo,
  pipe,
  strikethrough,
  underline,
} from '../public'
import { check, parse, table } from '../testing/notation'
import { linkMarkup } from './link'

table('bold', bold, [
  ['a «cat» sat', 'a **«cat»** sat'],
  ['«red »fox', '**«red»** fox'],
  ['fo‸x', '**fo‸x**'],
  ['**fo‸x**', 'fo‸x'],
  ['fox‸', '**fox**‸'],
  ['**ab cd‸** ef', '**ab cd**‸ ef'],
  ['**end.‸**', '**end.**‸'],
  ['‸**ab cd**', '‸ab cd'],
  ['**a** b‸', '**a** **b**‸'],
  ['_a fox‸_', '_a **fox**‸_'],
  ['[a fox‸]⏎⏎[a fox]: /u', '[a **fox**‸][a fox]⏎⏎[a fox]: /u'],
  ['$a‸b$', undefined],
  ['a ‸', 'a **‸**'],
  ['a **‸**', 'a ‸'],
  ['**‸**', '‸'],
  ['**two words ‸**', '**two words** ‸'],
  ['**one**‸', 'one‸'],
  ['«**cat**»', '«cat»'],
  ['__«cat»__', '«cat»'],
  ['<b>«cat»</b>', '«cat»'],
  ['**one «two» three**', '**one** «two» **three**'],
  ['__one «two» three__', '__one__ «two» __three__'],
  ['__un«believ»able__', '**un**«believ»**able**'],
  ['**one** «two» **three**', '**one «two» three**'],
  ['«one **two** three»', '**«one two three»**'],
  ['**one «two** three»', '**one «two three»**'],
  ['- «a⏎- b»', '- **«a**⏎- **b»**'],
  ['# «a⏎⏎> b⏎> c»', '# **«a**⏎⏎> **b⏎> c»**'],
  ['| «a | b» |⏎|-|-|', '| **«a** | **b»** |⏎|-|-|'],
  ['«a⏎⏎```⏎b⏎```⏎⏎c»', '**«a**⏎⏎```⏎b⏎```⏎⏎**c»**'],
  ['[the «docs](/d) say»', '[the **«docs**](/d) **say»**'],
  ['«[docs](/d)»', '**«[docs](/d)»**'],
  ['[«docs»](/d)', '[**«docs»**](/d)'],
  ['[«do»cs]⏎⏎[docs]: /d', '[**«do»**cs][docs]⏎⏎[docs]: /d'],
  ['https://exa‸mple.com', '**https://exa‸mple.com**'],
  ['https://«example».com', '[https://**«example»**.com](https://example.com)'],
  ['«「引用」»です', '«「**引用**」»です'],
  ['a«(b)»c', 'a«(**b**)»c'],
  ['«   »', '   **‸**'],
  ['«C:\\»', '**«C:\\\\»**'],
  ['**«1. Title»**', '«1\\. Title»'],
  ['**«a»**_b_', '«a»*b*'],
  ['a«`b`»c', 'a<strong>«`b`»</strong>c'],
  ['‸- a', '- **‸a**'],
  ['- [ ] ‸', '- [ ] **‸**'],
  ['при‸вет мир', '**при‸вет** мир'],
  ['«e»\u0301a', '**«e\u0301»**a'],
  ['a «👩»‍💻 b', 'a **«👩‍💻»** b'],
  ['«a»\r⏎b', '**«a»**\r⏎b'],
  ['`a «b» c`', undefined],
  ['```⏎a‸⏎```', undefined],
  ['[a](/«d»)', undefined],
])

table('italic', italic, [
  ['«cat»', '_«cat»_'],
  ['*«cat»*', '«cat»'],
  ['un«believ»able', 'un*«believ»*able'],
  ['**«cat»**', '**_«cat»_**'],
  ['***«cat»***', '**«cat»**'],
  ['a«_»b', undefined],
  ['«a@b.com»', '*«a@b.com»*'],
])

table('strikethrough', strikethrough, [
  ['«a»', '~~«a»~~'],
  ['~~‸~~', '‸'],
  ['~«a»~', '«a»'],
])

table('underline', underline, [
  ['«a»', '<u>«a»</u>'],
  ['<u>a «b» c</u>', '<u>a</u> «b» <u>c</u>'],
  ['<u>‸</u>', '‸'],
])

table('code', code, [
  ['«a»', '`«a»`'],
  ['`«a»`', '«a»'],
  ['«`a`»', '«a»'],
  ['fo‸o', '`fo‸o`'],
  ['`a ‸b`', 'a ‸b'],
  ['‸', '`‸`'],
  ['`‸`', '‸'],
  ['`a`‸', 'a‸'],
  ['foo‸', '`foo`‸'],
  ['`a b‸`', '`a b`‸'],
  ['- [a‸b]⏎⏎[ab]: /u', '- [`a‸b`][ab]⏎⏎[ab]: /u'],
  ['$a‸b$', undefined],
  ['$$⏎a‸b⏎$$', undefined],
  ['«a $x$ b»', '`«a` $x$ `b»`'],
  ['«$HOME/$USER»', '`«$HOME/$USER»`'],
  ['«a`b»', '``«a`b»``'],
  ['«`b»', '`` «`b» ``'],
  ['`` «`b» ``', '«`b»'],
  ['`a «b» c`', '`a` «b» `c`'],
  ['«a `b` c»', '`«a b c»`'],
  ['**a «b** c»', '**a `«b`** `c»`'],
  ['**a `«b`** `c»`', '**a «b** c»'],
  ['«__init__»', '`«__init__»`'],
  ['«<div>»', '`«<div>»`'],
  ['«a⏎b»', '```⏎«a⏎b»⏎```'],
  ['```⏎«a⏎b»⏎```', '«a⏎b»'],
])

table('link', link, [
  ['«text»', '[text](«url»)'],
  ['[text](«url»)', '«text»'],
  ['te‸xt', '[text](«url»)'],
  ['‸', '[‸](url)'],
  ['[‸](url)', '‸'],
  ['«https://a.b/c»', '[‸](https://a.b/c)'],
  ['see https://a.b/‸c.', 'see [‸](https://a.b/c).'],
  ['<https://a.b/‸c>', '[‸](https://a.b/c)'],
  ['[‸](https://a.b/c)', '«https://a.b/c»'],
  ['[«docs»](/d)', '«docs»'],
  ['[docs](«/d»)', '«docs»'],
  ['«[docs](/d)»', '«docs»'],
  ['«a]b»', '[a\\]b](«url»)'],
  ['hi!«a»', 'hi\\![a](«url»)'],
  ['**a «b** c»', '[**a b** c](«url»)'],
  ['«a [b](/d) c»', '[a b c](«url»)'],
  ['- «a⏎- b»', '- [a](«url»)⏎- b'],
  ['«![a](b)»', '[![a](b)](«url»)'],
  ['```⏎«a»⏎```', undefined],
])

table('image', image, [
  ['«cat»', '![cat](«url»)'],
  ['«https://a.b/c.png»', '![‸](https://a.b/c.png)'],
  ['![c‸at](a.png)', 'c‸at'],
])

test('formats compose without reselecting', () => {
  check(pipe(italic, bold, italic), '‸', '**‸**')
  check(pipe(bold, italic, strikethrough, bold, italic, strikethrough), 'a «b» c', 'a «b» c')
})

test('markers choose the spelling, where it works', () => {
  const markers = { strong: '__', emphasis: '*' }
  check(bold, '«a»', '__«a»__', { markers })
  check(bold, 'a«b»', 'a**«b»**', { markers })
  check(italic, '«a»', '*«a»*', { markers })
})

test('linkTo escapes its text and destination', () => {
  check(linkTo({ url: '/a b)' }), '«c»', '[c](/a%20b\\))‸')
  check(linkTo({ url: '/d', text: '[x]' }), '‸', '[\\[x\\]](/d)‸')
  check(linkTo({ url: '/new' }), '[a‸](/old)', '[a](/new)‸')
  check(linkTo({ url: '/y' }), '[a‸b](/x "Title")', '[ab](/y "Title")‸')
  expect(linkMarkup({ url: '/u/my cat (1).png', text: 'my_cat', image: true })).toBe(
    '![my_cat](/u/my%20cat%20(1).png)',
  )
  expect(() => linkTo('/d')).toThrow('linkTo needs { url }')
})

test.each([
  ['**a _b‸_**', 'bold italic'],
  ['«**a** b»', ''],
  ['**‸**', 'bold'],
  ['> 1. [a‸](b)', 'link quote orderedList'],
  ['```⏎⏎**a‸**⏎```', 'codeBlock'],
  ['## `a‸`', 'code heading heading2'],
])('the formats of %s', (marked, formats) => {
  expect([...activeFormats(parse(marked))].join(' ')).toBe(formats)
})

test('the habit of a command, some words, and the command again', () => {
  check(pipe(bold, insert('ab cd'), bold, insert(' ef')), '‸', '**ab cd** ef‸')
  check(pipe(code, insert('ab cd'), code, insert(' ef')), '‸', '`ab cd` ef‸')
  check(pipe(bold, italic, insert('a'), italic, bold, insert(' b')), '‸', '**_a_** b‸')
  check(pipe(bold, italic, insert('a'), bold, insert(' b'), italic), '‸', '_**a** b_‸')
  check(pipe(bold, code), 'fox‸', '**`fox`**‸')
  check(pipe(bold, link), 'fox‸', '**[fox](«url»)**')
  check(pipe(bold, bold), 'fox‸', 'fox‸')
  check(pipe(bold, italic), 'fox‸', '**_fox_**‸')
  check(pipe(bold, italic, bold, italic), 'fox‸', 'fox‸')
})

table('formulas', italic, [
  ['«area $w*h*2$ here»', '_«area $w*h*2$ here»_'],
  ['«with $\\hat{x}_i + y_{j}$»', '_«with $\\hat{x}_i + y_{j}$»_'],
  ['$5 «or» $6', '$5 _«or»_ $6'],
  ['$$⏎«a»⏎$$', undefined],
  ['---⏎title: «a»⏎---', undefined],
])
