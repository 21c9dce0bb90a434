import { expect, test } from 'vitest'
import { easeToEnd, translate, type Ruler } from './ruler'

const ruler = (tops: number[], height: number): Ruler => ({
  count: tops.length,
  height,
  top: (index) => tops[index]!,
})
const text = ruler([14, 100, 200], 400)
const preview = ruler([20, 500, 520], 620)

test.each([
  [0, 0],
  [50, 250],
  [100, 500],
  [150, 510],
  [300, 570],
  [400, 620],
])('%i in the text is %i in the preview, and back', (y, shown) => {
  expect(translate(y, text, preview)).toBe(shown)
  expect(translate(shown, preview, text)).toBe(y)
})

test('with no blocks, heights are in proportion', () => {
  expect(translate(50, ruler([], 100), ruler([], 400))).toBe(200)
})

test('the follower reaches its end when the leader does, and is left alone before', () => {
  const follower = { scrollTop: 0, scrollHeight: 2100, clientHeight: 100 }
  const at = (scrollTop: number): number =>
    easeToEnd(1000, { scrollTop, scrollHeight: 1000, clientHeight: 100 }, follower)
  expect([800, 850, 900].map(at)).toEqual([1000, 1500, 2000])
})
