import { expect, test } from 'vitest'
import * as core from '../index'
import { check, parse, show, table } from '../testing/notation'

table('enter', core.enter, [
  ['3x faster‸', undefined],
  ['‸- a', undefined],
  ['1984.‸', undefined],
  ['- «a»', '- ⏎- ‸'],
  ['- a⏎‸', undefined],
  ['- a‸', '- a⏎- ‸'],
  ['*   a‸', '*   a⏎*   ‸'],
  ['-\ta‸', '-\ta⏎-\t‸'],
  ['7) a‸', '7) a⏎8) ‸'],
  ['- a⏎\t- b‸', '- a⏎\t- b⏎\t- ‸'],
  ['- a⏎- ‸', '- a⏎⏎‸'],
  ['- [ ] ‸', '‸'],
  ['1. a⏎2. ‸⏎3. b', '1. a⏎⏎‸⏎⏎2. b'],
  ['- a⏎  - ‸', '- a⏎- ‸'],
  ['1. a⏎   - b⏎   - ‸⏎2. c', '1. a⏎   - b⏎2. ‸⏎3. c'],
  ['> - a⏎> - ‸', '> - a⏎>⏎> ‸'],
  ['> 1. [x] a‸⏎> 2. [ ] b', '> 1. [x] a⏎> 2. [ ] ‸⏎> 3. [ ] b'],
  ['1. a⏎1. b‸', '1. a⏎1. b⏎1. ‸'],
  ['8. a‸⏎9. b⏎   - c', '8. a⏎9. ‸⏎10. b⏎    - c'],
  ['- one⏎two‸', '- one⏎two⏎- ‸'],
  ['- [x] ‸a', '- [ ] ⏎- [x] ‸a'],
  ['- a«b»c', '- a⏎- ‸c'],
  ['> a‸', '> a⏎> ‸'],
  ['> a⏎> ‸', '> a⏎⏎‸'],
  ['> > a⏎> > ‸', '> > a⏎>⏎> ‸'],
  ['- > a‸', '- > a⏎  > ‸'],
  ['- **ab‸cd**', '- **ab**⏎- **‸cd**'],
  ['- **_ab ‸cd_**', '- **_ab_**⏎- **_‸cd_**'],
  ['- **ab‸**', '- **ab**⏎- ‸'],
  ['- `a‸b`', '- `a`⏎- `‸b`'],
  ['- [a‸b](c)', '- [a](c)⏎- [‸b](c)'],
  ['```⏎  - a‸⏎```', '```⏎  - a⏎  ‸⏎```'],
  ['```⏎f({‸})⏎```', '```⏎f({⏎  ‸⏎})⏎```'],
  ['- ```⏎  a‸⏎  ```', '- ```⏎  a⏎  ‸⏎  ```'],
  ['> ```⏎> ‸⏎> ```', '> ```⏎> ⏎> ‸⏎> ```'],
  ['$$⏎a⏎- b‸⏎$$', '$$⏎a⏎- b⏎‸⏎$$'],
  ['---⏎tags:⏎  - b‸⏎---', '---⏎tags:⏎  - b⏎  ‸⏎---'],
  ['9. a‸⏎   - b⏎10. c', '9. a⏎10. ‸⏎    - b⏎11. c'],
  ['- [a‸b]⏎⏎[ab]: /u', '- [a][ab]⏎- [‸b][ab]⏎⏎[ab]: /u'],
  ['- a⏎⏎- b‸', '- a⏎⏎- b⏎⏎- ‸'],
  ['- a‸⏎⏎- b', '- a⏎⏎- ‸⏎⏎- b'],
  ['- a⏎‸bc', undefined],
  ['- **a‸⏎  b**', '- **a**⏎- **‸b**'],
  ['- a ‸1. b', '- a ⏎- ‸1\\. b'],
  ['- $a‸b$ c', '- $ab$⏎- ‸c'],
  ['**ab‸cd**', '**ab⏎‸cd**'],
  ['**ab⏎‸cd**', '**ab**⏎⏎**‸cd**'],
  ['**ab‸**', '**ab**⏎‸'],
  ['# **ab‸cd**', '# **ab**⏎**‸cd**'],
  ['http://a.b‸http://c.d', undefined],
  ['- a‸C:\\', '- a⏎- ‸C:\\'],
  ['1. a‸⏎⏎   b⏎2. c', '1. a⏎⏎   b⏎2. ‸⏎3. c'],
  ['- a‸:', '- a⏎- ‸:'],
  ['a <b ‸c> d', undefined],
  ['[^1]: a‸', undefined],
  ['- a‸\r⏎- b', '- a\r⏎- ‸\r⏎- b'],
])

table('softBreak', core.softBreak, [
  ['10. a‸', '10. a⏎    ‸'],
  ['> - a‸', '> - a⏎>   ‸'],
  ['a‸', undefined],
])

table('backspace', core.backspace, [
  ['- ‸a', '‸a'],
  ['- [ ] ‸a', '- ‸a'],
  ['> > ‸a', '> ‸a'],
  ['> - ‸', '> ‸'],
  ['## ‸a', '‸a'],
  ['- a⏎  - ‸b', '- a⏎- ‸b'],
  ['1. a⏎2. ‸⏎3. b', '1. a⏎‸⏎2. b'],
  ['2. ‸a⏎3. b', '‸a⏎⏎2. b'],
  ['- a⏎- ‸b', '- a⏎⏎‸b'],
  ['1. a⏎«2. b⏎»3. c', '1. a⏎‸2. c'],
  ['«1. a⏎2. b⏎»3. c⏎4. d', '‸1. c⏎2. d'],
  ['1. a⏎«2. b»', undefined],
  ['$$⏎a⏎- ‸b⏎$$', undefined],
  ['a - ‸b', undefined],
  ['```⏎- ‸a⏎```', undefined],
])

table('indent', core.indent, [
  ['1. a⏎2. b‸', '1. a⏎   1. b‸'],
  ['- a⏎- ‸', '- a⏎  - ‸'],
  ['1. a⏎2. ‸', '1. a⏎   1. ‸'],
  ['- a⏎- b‸⏎  - c', '- a⏎  - b‸⏎    - c'],
  ['1. a⏎   1. b⏎2. «c⏎3. d»⏎4. e', '1. a⏎   1. b⏎   2. «c⏎   3. d»⏎2. e'],
  ['> - a⏎> - b‸', '> - a⏎>   - b‸'],
  ['- a⏎\t- b⏎- c‸', '- a⏎\t- b⏎\t- c‸'],
  ['| a‸ | b |⏎|-|-|', '| a | «b» |⏎|-|-|'],
  ['| a‸ |⏎|-|⏎| b |', '| a |⏎|-|⏎| «b» |'],
  ['| a |⏎|---|⏎| b‸ |', '| a |⏎|---|⏎| b |⏎| ‸    |'],
  ['```⏎‸a⏎```', '```⏎  ‸a⏎```'],
  ['«a⏎b»', '  «a⏎  b»'],
  ['- a⏎  - b⏎  - «c⏎- d»', '- a⏎  - b⏎    - «c⏎  - d»'],
  ['«- a⏎- b»', '«- a⏎  - b»'],
  ['«- a⏎  - b»', '«- a⏎  - b»'],
  ['- a‸', undefined],
  ['a‸', undefined],
])

table('outdent', core.outdent, [
  ['1. a⏎   1. b‸⏎   2. c⏎2. d', '1. a⏎2. b‸⏎   1. c⏎3. d'],
  ['- a⏎  - b‸⏎    - c', '- a⏎- b‸⏎  - c'],
  ['- a⏎\t- b‸⏎\t\t- c', '- a⏎- b‸⏎\t- c'],
  ['| a | b‸ |⏎|-|-|', '| «a» | b |⏎|-|-|'],
  ['> ```⏎>    a‸⏎> ```', '> ```⏎>  a‸⏎> ```'],
  ['- a‸', undefined],
])

table('moveLineUp', core.moveLineUp, [
  ['a⏎b‸', 'b‸⏎a'],
  ['a⏎⏎b‸', 'b‸⏎⏎a'],
  ['a⏎«b⏎c⏎»d', '«b⏎c⏎»a⏎d'],
  ['3. a⏎4. b‸⏎   - c⏎5. d', '3. b‸⏎   - c⏎4. a⏎5. d'],
  ['9. a⏎   - b⏎10. c‸', '9. c‸⏎10. a⏎    - b'],
  ['- a⏎- b⏎⏎c‸', 'c‸⏎⏎- a⏎- b'],
  ['a⏎⏎> b‸', '> b‸⏎⏎a'],
  ['    a⏎    b⏎⏎c⏎⏎3. d‸', '```⏎a⏎b⏎```⏎⏎3. d‸⏎⏎c'],
  ['x⏎**a⏎b‸**', '**a⏎b‸**⏎x'],
  ['```⏎a⏎b‸⏎```', '```⏎b‸⏎a⏎```'],
  ['a⏎⏎```‸⏎b⏎```', '```‸⏎b⏎```⏎⏎a'],
  ['|a|⏎|-|⏎|b|⏎|c‸|', '|a|⏎|-|⏎|c‸|⏎|b|'],
  [':::tip⏎a⏎:::⏎⏎b‸', 'b‸⏎⏎:::tip⏎a⏎:::'],
  ['a‸', undefined],
  ['- a⏎  - b‸', undefined],
  ['a⏎```⏎b‸⏎```', undefined],
  ['|a|⏎|-|⏎|b‸|', undefined],
  [':::tip⏎a‸⏎:::', undefined],
  ['---⏎a: 1⏎---⏎b‸', undefined],
])

table('moveLineDown', core.moveLineDown, [
  ['a‸⏎b', 'b⏎a‸'],
  ['1. a‸⏎2. b⏎3. c', '1. b⏎2. a‸⏎3. c'],
  ['1. a‸⏎1. b', '1. b⏎1. a‸'],
  ['- a‸⏎  - b⏎⏎- c⏎  - d', '- c⏎  - d⏎⏎- a‸⏎  - b'],
  ['# a‸⏎b', 'b⏎# a‸'],
  ['a‸⏎⏎```⏎b', '```⏎b⏎```⏎⏎a‸'],
  ['- a⏎  - b‸⏎- c', undefined],
  ['a‸⏎', undefined],
])

test('the Tab options apply', () => {
  check(core.indent, 'a‸', 'a    ‸', { tabKey: 'indent', tabSize: 4 })
  check(core.indent, '- a⏎- b‸', '- a⏎    - b‸', { tabSize: 4 })
  check(core.indent, '- a⏎- b‸', '- a⏎\t- b‸', { insertSpaces: false })
})

test('typing a marker over a selection wraps it', () => {
  check(core.markdownPairs.typeOver('('), '«a »b', '(«a») b')
  check(core.markdownPairs.typeOver('x'), '«a»')
})

test.each([
  ['f(', 'f(‸)'],
  ['f(a)', 'f(a)‸'],
  ["don't", "don't‸"],
  ['* a', '* a‸'],
  ['2 * 3', '2 * 3‸'],
  ['**a', '**a‸**'],
  ['**a** b', '**a** b‸'],
  ['snake_case', 'snake_case‸'],
  ['```', '```‸'],
  ['~5 ~~a', '~5 ~~a‸~~'],
  ['- [ ] a', '- [ ] a‸'],
])('autoPair turns the keys %s into %s', (keys, result) => {
  const type = (char) => core.firstOf(core.markdownPairs.autoPair(char), core.insert(char))
  expect(show(core.pipe(...[...keys].map(type))(parse('‸')))).toBe(result)
})

test('Backspace deletes an empty pair', () => {
  check(core.markdownPairs.deletePair, 'a (‸)', 'a ‸')
  check(core.markdownPairs.deletePair, '**a*‸*')
})
