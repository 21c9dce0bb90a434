import { expect, test } from 'vitest'
import * as core from '../index'
import { check, table } from '../testing/notation'

table('bulletList', core.bulletList, [
  ['buy mo‸re tea', '- buy mo‸re tea'],
  ['- buy mo‸re tea', 'buy mo‸re tea'],
  ['‸', '- ‸'],
  ['- ‸', '‸'],
  ['‸⏎b', '- ‸⏎⏎b'],
  ['«a⏎⏎---⏎⏎b»', '- «a⏎⏎---⏎⏎- b»'],
  ['a⏎‸', 'a⏎⏎- ‸'],
  ['«a⏎b⏎»c', '- «a⏎- b⏎»⏎c'],
  ['«a⏎⏎b»', '- «a⏎⏎- b»'],
  ['* a⏎b‸', '* a⏎* b‸'],
  ['> a‸', '> - a‸'],
  ['> a‸⏎> b', '> - a‸⏎>⏎> b'],
  ['## a‸', '- a‸'],
  ['a‸⏎===', '- a‸'],
  ['- [x] a‸', '- a‸'],
  ['- a⏎- b‸⏎- c', '- a⏎⏎b‸⏎- c'],
  ['- a⏎  - b‸⏎  - c', '- a⏎⏎  b‸⏎  - c'],
  ['- a⏎⏎  b‸⏎  - c', '- a⏎⏎  - b‸⏎  - c'],
  ['see [the‸⏎docs](/d)', '- see [the‸⏎  docs](/d)'],
  ['**a‸⏎b**⏎c', '- **a‸⏎  b**⏎⏎c'],
  ['Run:‸⏎⏎    make', '- Run:‸⏎⏎```⏎make⏎```'],
  ['One⏎Two‸⏎Three', 'One⏎⏎- Two‸⏎⏎Three'],
  ['«- a⏎  b⏎- c»⏎  d', '«a⏎b⏎c»⏎d'],
  ['- a⏎«b⏎c»', '- a⏎- «b⏎- c»'],
  ['a‸\\⏎b', '- a‸⏎⏎b'],
  ['# 1. Intro‸', '- 1\\. Intro‸'],
  ['> [!NOTE]‸⏎> a', undefined],
  ['«:::tip⏎a⏎:::»', '«:::tip⏎- a⏎:::»'],
  ['---⏎a: 1‸⏎---', undefined],
  ['$$⏎a‸⏎$$', undefined],
  ['- a‸⏎  - b', 'a‸⏎- b'],
  ['«1. a⏎   1. b»', '«- a⏎  - b»'],
  ['«```⏎a⏎```»', '- «```⏎  a⏎  ```»'],
  ['```⏎a‸⏎```', undefined],
])

table('orderedList', core.orderedList, [
  ['«a⏎b»', '1. «a⏎2. b»'],
  ['«- a⏎  - b⏎- c»', '«1. a⏎   1. b⏎2. c»'],
  ['1. a⏎2. b⏎c‸', '1. a⏎2. b⏎3. c‸'],
  ['1. a‸⏎2. b', 'a‸⏎⏎2. b'],
  ['«1. a⏎2. b»', '«a⏎b»'],
  ['1. a⏎2. b‸⏎3. c', '1. a⏎⏎b‸⏎⏎3. c'],
  ['1. a⏎⏎b‸⏎⏎2. c', '1. a⏎⏎2. b‸⏎⏎3. c'],
  ['a‸⏎⏎6. b', '5. a‸⏎⏎6. b'],
  ['1) a⏎- b‸⏎  - c', '1) a⏎2) b‸⏎   - c'],
])

table('taskList', core.taskList, [
  ['a‸', '- [ ] a‸'],
  ['* a‸', '* [ ] a‸'],
  ['1. a‸', '- [ ] a‸'],
  ['- [x] a‸', 'a‸'],
  ['- [ ] ‸', '‸'],
])

table('toggleTask', core.toggleTask, [
  ['- [ ] «a⏎- [x] b»', '- [x] «a⏎- [x] b»'],
  ['- [x] a‸', '- [ ] a‸'],
  ['- [ ] a«⏎- [ ] b»', '- [ ] a«⏎- [x] b»'],
  ['- a‸', undefined],
])

table('quote', core.quote, [
  ['a⏎⏎⏎«b»', 'a⏎⏎⏎> «b»'],
  ['‸', '> ‸'],
  ['> ‸', '‸'],
  ['a‸⏎b', '> a‸⏎⏎b'],
  ['«a⏎⏎b»', '> «a⏎>⏎> b»'],
  ['> «a⏎>⏎> b»', '«a⏎⏎b»'],
  ['> > a‸', '> a‸'],
  ['> a⏎> b‸', '> a⏎⏎b‸'],
  ['«> a⏎⏎b»', '«> a⏎>⏎> b»'],
  ['- a‸⏎  - b', '> - a‸⏎>   - b'],
  ['- a⏎⏎  b‸', '- a⏎⏎  > b‸'],
  ['> a⏎‸', '> a⏎>⏎> ‸'],
  ['**a‸⏎b**', '> **a‸⏎> b**'],
  ['- a⏎  - b⏎    - «c⏎- d»', '- a⏎  - b⏎    > - «c⏎> - d»'],
  ['> - a⏎>   - b‸', '> - a⏎- b‸'],
  ['\tmake‸', '>     make‸'],
  [':::tip‸⏎a⏎:::', '> :::tip‸⏎> a⏎> :::'],
  ['```⏎a‸⏎```', '> ```⏎> a‸⏎> ```'],
])

table('cycleHeading', core.cycleHeading, [
  ['Pl‸an', '## Pl‸an'],
  ['‸## Plan', '‸### Plan'],
  ['#### Plan‸', 'Plan‸'],
  ['‸', '## ‸'],
  ['- [ ] a‸⏎- b', '## a‸⏎- b'],
  ['> a‸', '> ## a‸'],
  ['- a⏎  - b‸⏎  - c', '- a⏎  ## b‸⏎  - c'],
  ['see [the‸⏎docs](/d)', '## see [the‸ docs](/d)'],
  ['C‸ #', '## C‸ \\#'],
  ['a‸⏎---', '### a‸'],
  ['```⏎a‸⏎```', undefined],
])

table('codeBlock', core.codeBlock, [
  ['‸', '```⏎‸⏎```'],
  ['```⏎‸⏎```', '‸'],
  ['«a ``` b»', '````⏎«a ``` b»⏎````'],
  ['run «npm i» now', 'run ⏎```⏎«npm i»⏎```⏎ now'],
  ['- a‸', '- ```⏎  a‸⏎  ```'],
  ['- ```⏎  a‸⏎  ```', '- a‸'],
  ['> «a⏎> b»', '> ```⏎> «a⏎> b»⏎> ```'],
  ['«- a⏎- b»', '```⏎«- a⏎- b»⏎```'],
  ['- a⏎⏎«  b»⏎⏎  c', '- a⏎⏎  ```⏎  «b»⏎  ```⏎⏎  c'],
  ['a **b «c»** d', 'a ⏎```⏎**b «c»**⏎```⏎ d'],
  ['    a‸', 'a‸'],
  ['- ‸', '- ```⏎  ‸⏎  ```'],
  ['- [ ] ⏎  ```⏎  a‸⏎  ```', '- [ ] a‸'],
  ['a⏎```⏎b‸⏎```⏎c', 'a⏎⏎b‸⏎⏎c'],
  ['«a⏎»b', '```⏎«a»⏎```⏎b'],
  ['- [ ] a‸', '- [ ] ⏎  ```⏎  a‸⏎  ```'],
])

table('divider', core.divider, [
  ['a‸', 'a⏎⏎---⏎‸'],
  ['a⏎‸', 'a⏎⏎---⏎‸'],
  ['«a»⏎b', 'a⏎⏎---⏎‸⏎b'],
  ['a⏎⏎‸b', 'a⏎⏎---⏎‸⏎b'],
  ['> a‸', '> a⏎>⏎> ---⏎> ‸'],
  ['```⏎a‸⏎```', '```⏎a⏎```⏎⏎---⏎‸'],
  ['- ‸a', '---⏎‸⏎- a'],
  ['- ‸a⏎⏎---', '***⏎‸⏎- a⏎⏎---'],
  ['**a‸⏎b**', '**a⏎b**⏎⏎---⏎‸'],
  ['a⏎⏎--‸-', 'a⏎⏎‸'],
])

table('table', core.table, [
  ['‸', '| ‸    |     |⏎| --- | --- |⏎|     |     |'],
  ['‸- [x] a', '| ‸    |     |⏎| --- | --- |⏎|     |     |⏎⏎- [x] a'],
  ['«a\tb|c⏎1\t2»', '«| a   | b\\|c |⏎| --- | ---- |⏎| 1   | 2    |»'],
  ['a|b⏎:-|-:⏎日本語|x‸', '| a      |   b |⏎| :----- | --: |⏎| 日本語 |   x‸ |'],
  ['> |a|⏎> |-|⏎> |b‸|c|', '> | a   |⏎> | --- |⏎> | b‸   | c   |'],
])

table('footnote', core.footnote, [
  ['wo‸rd.', 'word[^1].⏎⏎[^1]: ‸'],
  ['‸| a | b |⏎|-|-|', '| [^1]a | b |⏎|-|-|⏎⏎[^1]: ‸'],
  ['| a | b |‸⏎|-|-|', '| a | b[^1] |⏎|-|-|⏎⏎[^1]: ‸'],
  ['[a‸]⏎⏎[a]: /u', '[a][a][^1]⏎⏎[a]: /u⏎⏎[^1]: ‸'],
  ['$a‸b$', '$ab$[^1]⏎⏎[^1]: ‸'],
  ['a[^1] b‸⏎⏎[^1]: c⏎', 'a[^1] b[^2]⏎⏎[^1]: c⏎[^2]: ‸⏎'],
  ['```⏎a‸⏎```', undefined],
])

test('lists convert back and forth', () => {
  const { orderedList, bulletList, pipe } = core
  check(pipe(...Array(5).fill(pipe(orderedList, bulletList))), '«- a⏎- b»', '«- a⏎- b»')
  check(bulletList, 'a‸', '* a‸', { markers: { bullet: '*' } })
})

test('heading toggles, replaces and removes', () => {
  check(core.heading(1), '### a‸', '# a‸')
  check(core.heading(3), '### a‸ ###', 'a‸')
  check(core.heading(0), '# a‸', 'a‸')
  check(core.heading(0), 'a‸')
  expect(() => core.heading(7)).toThrow('0 to 6')
})

test('factories', () => {
  check(core.fence('js'), 'a‸', '```js⏎a‸⏎```')
  check(core.fence('js'), '```py⏎a‸⏎```', '```js⏎a‸⏎```')
  check(core.insert('b'), '«a»', 'b‸')
  check(core.wrap('=='), '«a »b', '==«a»== b')
  check(core.wrap('=='), '==a‸b==', 'a‸b')
  check(core.wrap('<k>', '</k>'), '«<k>a</k>»', '«a»')
  check(core.linePrefix('% '), '«a⏎b»', '% «a⏎% b»')
  check(core.linePrefix('% '), '% a‸', 'a‸')
  check(core.insertBlock('x\n\ny'), '> a‸b', '> a⏎>⏎> x⏎>⏎> y‸⏎>⏎> b')
})

test.each([
  ['==', '==', '«one⏎⏎- two»', '==«one==⏎⏎- ==two»=='],
  ['==', '==', '==one t‸wo three==', '==one== t‸wo ==three=='],
  ['==', '==', '==one «two» three==', '==one== «two» ==three=='],
  ['==', '==', '«# one»', '«# ==one»=='],
  ['==', '==', '==«one==⏎⏎- ==two»==', '«one⏎⏎- two»'],
  ['==', '==', '==«one two»==', '«one two»'],
  ['++', '++', '> «a⏎⏎1. b»', '> ++«a++⏎⏎1. ++b»++'],
  ['__', '__', '«a⏎⏎b»', '__«a__⏎⏎__b»__'],
  ['<mark>', '</mark>', '«a⏎⏎b»', '<mark>«a</mark>⏎⏎<mark>b»</mark>'],
  ['<kbd>', '</kbd>', '<kbd>a «b» c</kbd>', '<kbd>a</kbd> «b» <kbd>c</kbd>'],
  ['==', '==', '```⏎«a⏎⏎b»⏎```', '```⏎==«a⏎⏎b»==⏎```'],
  ['<!-- ', ' -->', '«a⏎⏎b»', '<!-- «a⏎⏎b» -->'],
])('wrap(%j, %j) on %j', (prefix, suffix, before, after) =>
  check(core.wrap(prefix, suffix), before, after),
)
