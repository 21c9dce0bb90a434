import type { Host } from '@mdinput/ui'
import { expect, test, vi } from 'vitest'
import { textTops } from './text-tops'

vi.stubGlobal('getComputedStyle', () => ({ lineHeight: '10px' }))

/** A field whose lines are 10 px high. */
function fieldOf(value: string) {
  const text = { value }
  const topOf = (offset: number): number =>
    (text.value.slice(0, offset).split('\n').length - 1) * 10
  const locate = vi.fn((offset: number) => ({ top: topOf(offset) + 1, height: 8 }))
  const textarea = {
    clientWidth: 100,
    clientHeight: 5,
    get scrollHeight() {
      return topOf(Infinity) + 10
    },
  }
  const host = { field: { state: text }, surface: { element: textarea, boxAt: locate } }
  return { text, locate, tops: textTops(host as unknown as Host) }
}

test('typing within a line costs no new measurement of other lines', () => {
  const { text, locate, tops } = fieldOf('a\nb\nc')
  expect([0, 4].map(tops)).toEqual([0, 20])
  text.value = 'a\nbxx\nc'
  expect([0, 6].map(tops)).toEqual([0, 20])
  expect(locate).toHaveBeenCalledTimes(2)
})

test('a new line moves what is below it', () => {
  const { text, tops } = fieldOf('a\nb\nc')
  expect([0, 4].map(tops)).toEqual([0, 20])
  text.value = 'a\nb\n\nc'
  expect([0, 4, 5].map(tops)).toEqual([0, 20, 30])
})
