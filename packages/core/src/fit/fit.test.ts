import { describe, expect, test } from 'vitest'
import { check, parse } from '../testing/notation'
import { fit, takesOnlyText } from './fit'

const rows = (name, markdown, cases) =>
  describe(name, () =>
    test.each(cases)('%s + %s → %s', (before, incoming, after) =>
      check(fit(incoming.replaceAll('⏎', '\n'), { markdown }), before, after),
    ),
  )

const TABLE = '| a | b |⏎| - | - |⏎'

rows('Markdown in a sentence', true, [
  ['Open the ‸ page.', '# Invoice', 'Open the Invoice‸ page.'],
  ['Open the ‸ page.', '- Invoice', 'Open the Invoice‸ page.'],
  ['Open the «old» page.', '> 3. [x] **Invoice**', 'Open the **Invoice**‸ page.'],
  ['Run ‸.', '```sh⏎make⏎```', 'Run `make`‸.'],
  ['a ‸', '1\\. b', 'a 1. b‸'],
  ['a⏎⏎‸', '# Invoice', 'a⏎⏎# Invoice‸'],
  ['un‸able', '_believ_', 'un*believ*‸able'],
  ['**a‸b**', '**x** _y_ z', '**ax _y_ z‸b**'],
  ['a **‸**', '**x**', 'a **x‸**'],
  ['a‸', '**(b)**', 'a<strong>(b)</strong>‸'],
  ['Look!‸', '[a](/b)', 'Look! [a](/b)‸'],
  ['https://a.test‸', '![a](/b)', 'https://a.test ![a](/b)‸'],
  ['`co‸de` b', '![a](/b)', '`code`![a](/b)‸ b'],
  ['> a ‸', 'b\\⏎c', '> a b\\⏎> c‸'],
  ['‸- a', '**b** ', '- **b** ‸a'],
])

rows('blocks in a paragraph', true, [
  ['a ‸ b', '# c⏎⏎d', 'a⏎⏎# c⏎⏎d‸⏎⏎b'],
  ['**a ‸ b**', '- c⏎- d', '**a**⏎⏎- c⏎- d‸⏎⏎**b**'],
  ['[a ‸b](/u)', 'c⏎⏎d', '[a](/u)⏎⏎c⏎⏎d‸⏎⏎[b](/u)'],
  ['a ‸- b', 'c⏎⏎d', 'a⏎⏎c⏎⏎d‸⏎⏎\\- b'],
  ['> ‸', 'a⏎⏎b', '> a⏎>⏎> b‸'],
  ['> ‸', '> a⏎>⏎> b', '> a⏎>⏎> b‸'],
  ['- a⏎  ‸', '```⏎b⏎c⏎```', '- a⏎⏎  ```⏎  b⏎  c⏎  ```‸'],
  ['- [ ] ‸', 'a⏎⏎b', '- [ ] a⏎⏎  b‸'],
])

rows('plain text in prose', false, [
  ['a ‸ b', '- c', 'a - c‸ b'],
  ['a ‸ b', 'c⏎⏎d', 'a c⏎⏎d‸ b'],
  ['a⏎‸b', 'c⏎', 'a⏎c⏎‸b'],
  ['> ‸', 'a⏎⏎b', '> a⏎>⏎> b‸'],
  ['> a‸', 'b⏎> c', '> ab⏎> c‸'],
  ['- ‸⏎- c', 'a⏎⏎b', '- a⏎⏎  b‸⏎- c'],
  ['> 1. ‸', 'a\r⏎b', '> 1. a⏎>    b‸'],
  ['[^1]: ‸', 'a⏎⏎b', '[^1]: a⏎⏎    b‸'],
  ['- a⏎  ‸', 'b⏎c', '- a⏎  b⏎  c‸'],
  ['Steps:‸', '- a⏎- b', 'Steps:⏎⏎- a⏎- b‸'],
  ['‸text', '# Title', '# Title‸⏎⏎text'],
  ['‸text', '# ', '# ‸text'],
  ['‸⏎⏎text', '```js⏎a', '```js⏎a⏎```‸⏎⏎text'],
  ['‸⏎⏎text', '<!-- a⏎b', '<!-- a⏎b‸⏎⏎text'],
  ['‸⏎text', '- a⏎- b', '- a⏎- b‸⏎⏎text'],
  ['**a‸b**', 'c⏎⏎d', '**a**⏎⏎c⏎⏎d‸⏎⏎**b**'],
])

for (const markdown of [false, true]) {
  rows(`items in a list (known to be Markdown: ${markdown})`, markdown, [
    ['- eggs⏎- ‸', '- flour', '- eggs⏎- flour‸'],
    ['* eggs⏎* ‸⏎* salt', '1. flour⏎2. milk', '* eggs⏎* flour⏎* milk‸⏎* salt'],
    ['1. a⏎2. ‸⏎3. d', '- b⏎  - x⏎- c', '1. a⏎2. b⏎   - x⏎3. c‸⏎4. d'],
    ['2. ‸', '- a⏎- b', '2. a⏎3. b‸'],
    ['1) ‸a', '- b⏎- c', '1) b⏎2) c‸⏎3) a'],
    ['- a‸⏎  - x', '- b⏎- c', '- a⏎  - x⏎- b⏎- c‸'],
    ['> - a⏎>   - ‸', '- b⏎- c', '> - a⏎>   - b⏎>   - c‸'],
    ['- [x] a⏎- [ ] ‸', '- b⏎- [x] c', '- [x] a⏎- [ ] b⏎- [x] c‸'],
    ['- a⏎⏎- ‸', '- b⏎- c', '- a⏎⏎- b⏎⏎- c‸'],
    ['- ‸', '- a⏎⏎b', '- a⏎⏎b‸'],
    ['- ‸⏎- c', '- a⏎⏎b', '- a⏎⏎  b‸⏎⏎- c'],
  ])
  rows(`a cell (known to be Markdown: ${markdown})`, markdown, [
    [`${TABLE}| ‸ | d |`, 'one⏎⏎two', `${TABLE}| one<br>two‸ | d |`],
    [`${TABLE}| «c» | d |`, '- x⏎- y', `${TABLE}| - x<br>- y‸ | d |`],
    [`${TABLE}| c‸ | d |`, ' x|y', `${TABLE}| c x\\|y‸ | d |`],
    [`${TABLE}| c | ‸`, 'x⏎y⏎', `${TABLE}| c | x<br>y‸`],
  ])
  rows(`a heading (known to be Markdown: ${markdown})`, markdown, [
    ['# a ‸ d', 'b⏎⏎c', '# a b c‸ d'],
    ['## ‸', 'Title⏎⏎Body', '## Title⏎⏎Body‸'],
    ['## ‸', '# Title⏎⏎Body', '## Title⏎⏎Body‸'],
    ['# a‸b', '- c⏎- d', '# ab⏎⏎- c⏎- d‸'],
    ['a‸b⏎===', 'c⏎⏎d', 'ac d‸b⏎==='],
  ])
}

rows('a copy from within a list', false, [
  ['1. ‸', 'a⏎- b', '1. a⏎2. b‸'],
  ['- ‸', 'a:⏎- b', '- a:⏎  - b‸'],
  ['- a⏎‸- c', '  - b⏎', '- a⏎  - b⏎‸- c'],
])

rows('Markdown in a cell', true, [
  [`${TABLE}| ‸ | d |`, '## x⏎⏎y\\⏎z⏎⏎```⏎a|b⏎```', `${TABLE}| x<br>y<br>z<br>\`a\\|b\`‸ | d |`],
  [`${TABLE}| ‸ | d |`, '- x', `${TABLE}| x‸ | d |`],
  [`${TABLE}| ‸ | d |`, `${TABLE}| 1 | 2 |`, `${TABLE}| a \\| b<br>1 \\| 2‸ | d |`],
])

rows('plain text where Markdown means nothing', false, [
  ['- ```⏎  ‸⏎  ```', 'make⏎make test', '- ```⏎  make⏎  make test‸⏎  ```'],
  ['- ```⏎‸⏎  ```', 'a⏎⏎  b', '- ```⏎  a⏎⏎    b‸⏎  ```'],
  ['> ```⏎>‸⏎> ```', 'a⏎⏎b', '> ```⏎> a⏎>⏎> b‸⏎> ```'],
  ['```⏎‸⏎```', '```js⏎a⏎```', '````⏎```js⏎a⏎```‸⏎````'],
  ['```‸⏎```', 'a⏎b', '```⏎a⏎b‸⏎```'],
  ['```‸⏎```', 'js', '```js‸⏎```'],
  ['```⏎‸```', 'a', '```⏎a⏎‸```'],
  ['    a‸', 'b⏎c', '    ab⏎    c‸'],
  ['> $$⏎> ‸⏎> $$', 'a⏎b', '> $$⏎> a⏎> b‸⏎> $$'],
  ['<div>⏎‸x⏎</div>', 'a⏎⏎b', '<div>⏎a⏎b‸x⏎</div>'],
  ['<pre>⏎‸x⏎</pre>', 'a⏎⏎b', '<pre>⏎a⏎⏎b‸x⏎</pre>'],
  ['<img src="«url»">', 'https://a.test⏎', '<img src="https://a.test‸">'],
  ['[oak]: «url»', 'https://a.test⏎', '[oak]: https://a.test‸'],
  ['`a‸` b', 'x⏎`y`', '`` ax `y`‸ `` b'],
  ['[a‸](/u)', 'x]⏎y', '[ax\\] y‸](/u)'],
  [`${TABLE}| c | d |‸`, '| e | f |⏎', `${TABLE}| c | d |⏎| e | f |‸`],
  [`${TABLE}| c | d |‸`, 'e', `${TABLE}| c | d |⏎⏎e‸`],
  ['```⏎a⏎```‸', 'b', '```⏎a⏎```⏎⏎b‸'],
])

rows('an upload where it would not render', true, [
  ['```⏎a⏎```‸', '![a](/a)', '```⏎a⏎```⏎⏎![a](/a)‸'],
  ['```⏎a‸⏎```⏎b', '![a](/a)', '```⏎a⏎```⏎⏎![a](/a)‸⏎⏎b'],
  [`${TABLE}| c | d |‸`, '![a](/a)', `${TABLE}| c | d |⏎⏎![a](/a)‸`],
  [`${TABLE}‸`, '![a](/a)', `${TABLE}⏎![a](/a)‸`],
  ['<details>⏎a⏎</details>‸', '![a](/a)', '<details>⏎a⏎</details>⏎⏎![a](/a)‸'],
  ['</details>⏎‸', '![a](/a)', '</details>⏎⏎![a](/a)‸'],
  ['<details>‸⏎</details>', '![a](/a)', '<details>⏎⏎![a](/a)‸⏎⏎</details>'],
  ['[oak]: /u‸', '![a](/a)', '[oak]: /u⏎⏎![a](/a)‸'],
  ['---‸', '![a](/a)', '---⏎⏎![a](/a)‸'],
  ['‸⏎---', '![a](/a)', '![a](/a)‸⏎⏎---'],
  ['a⏎‸', '![a](/a)', 'a⏎![a](/a)‸'],
])

test.each([
  ['a <img src="«url»"> b', true],
  ['<img src="«url»">', true],
  ['[oak]: «url»', true],
  ['a `«b»`', true],
  ['> ```⏎> ‸⏎> ```', true],
  ['a <b>«c»</b>', false],
  ['```⏎a⏎```‸', false],
  ['</details>‸', false],
])('%s takes only text: %s', (marked, only) => expect(takesOnlyText(parse(marked))).toBe(only))
