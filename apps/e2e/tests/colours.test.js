import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const textsOf = (selector) =>
  page.evaluate(
    (selector) =>
      [...document.querySelectorAll(`.md-overlay ${selector}`)].map((span) => span.textContent),
    selector,
  )

const colourOf = (selector) =>
  page.waitFor((selector) => {
    const element = document.querySelector(selector)
    return element && getComputedStyle(element).color
  }, selector)

test.each(['light', 'dark'])('in %s, what is not prose has a colour', async (theme) => {
  const initialValue = '---\na: 1\n---\n\n:::tip\n$b$ c[^1]\n:::\n\n$$\nd\n$$\n\n[^1]: e'
  await page.open('field', { initialValue, theme, maxRows: 25 })
  const colours = []
  for (const selector of ['.md-overlay', '.token.key', '.aside', '.formula', '.footnote'])
    colours.push(await colourOf(selector))
  const [plain, ...tokens] = colours
  expect(tokens).not.toContain(plain)
  expect((await textsOf('.formula')).join('')).toBe('b\nd\n')
})

test('only what will render struck is struck', async () => {
  await page.openField('‸')
  await page.type('from ~5 to ~10, not ~~20~~')
  await expect.poll(() => textsOf('.strike')).toEqual(['20'])
})

test('a link takes its colour when its definition is typed far below', async () => {
  await page.openField(`[a]\n\n${'word '.repeat(500)}\n\n[a]‸`, { maxRows: 60 })
  expect(await textsOf('.url')).toEqual([])
  await page.type(': b')
  await expect.poll(() => textsOf('.url.content')).toEqual(['a'])
})
