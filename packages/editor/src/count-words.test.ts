import { Memory } from '@mdinput/text'
import { expect, test } from 'vitest'
import { wordCounter } from './count-words'

const counter = () => {
  const count = wordCounter(new Memory())
  return (text) => {
    for (const steps = count(text); ;) {
      const { done, value } = steps.next()
      if (done) return value
    }
  }
}

test.each([
  ['', 0],
  ['  \n\n', 0],
  ["don't over-think it", 3],
  ['one—two', 2],
  ['# A **bold** _plan_', 3],
  ['> 1. [x] pay 3 bills', 3],
  ['- - -', 0],
  ['[the docs](https://example.com/a_(b) "A title") say', 3],
  ['![a cat](data:image/png;base64,AAAA)', 2],
  ['a note[^1]\n\n[^1]: Its text\n\n[ref]: https://example.com', 4],
  ['<span class="a b c">hi</span>&nbsp;', 1],
  ['a <!-- b c --> `d` $e$ [TODO]: fix it', 6],
  ['|a|b|\n|-|:-:|', 2],
  ['```js title="a b"\nlet x\n```', 2],
  ['Привет, мир', 2],
  ['مرحبا بالعالم', 2],
  ['नमस्ते दुनिया', 2],
  ['안녕하세요 세계', 2],
  ['明天开会。', 4],
  ['Reactでメモ', 4],
  ['ฉันกินข้าว', 3],
  ['🌧️ 🌧️', 0],
])('%j has %i words', (text, words) => {
  expect(counter()(text)).toBe(words)
})

test('a counter that has seen other texts agrees with a new one', () => {
  const count = counter()
  expect(['a b\na b', 'a b\nc', 'c\nc\nc', ''].map(count)).toEqual([4, 3, 3, 0])
})

test.each(['](', '[^', '<a ', '- ', '&a', ' ', '[', ']['])('a long run of %j is counted', (run) => {
  expect(counter()(`${run.repeat(200_000)} end`)).toBeGreaterThan(0)
})

test('a long text is counted in steps, and each word once', () => {
  const text = '- one two\n  three\n\n'.repeat(10_000)
  expect([...wordCounter(new Memory())(text)].length).toBeGreaterThan(5)
  expect(counter()(text)).toBe(30_000)
})
