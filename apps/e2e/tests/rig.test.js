import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

// On a bare textarea, so that a fault in a driver is not taken for a fault in the field.
const page = browserPage()
const open = (marked) => page.openField(marked, {}, 'bare-textarea')

test('keys type, select and delete', async () => {
  await open('a «b» c')
  await page.type('Hi, *you* (1)!\nxy')
  await page.press('Backspace', 'Shift+ArrowLeft')
  expect(await page.text()).toBe('a Hi, *you* (1)!\n«x» c')
})

test.each([
  ['Control+B', 'KeyB ctrl'],
  ['Control+Shift+Z', 'KeyZ ctrl shift'],
  ['Control+Shift+8', 'Digit8 ctrl shift'],
  ['Control+Shift+.', 'Period ctrl shift'],
  ['Enter', 'Enter'],
  ['Space', 'Space'],
])('%s arrives as a trusted key event', async (chord, expected) => {
  await open('‸')
  await page.evaluate(() =>
    addEventListener('keydown', (event) => {
      event.preventDefault()
      const held = ['ctrl', 'shift', 'alt'].filter((name) => event[`${name}Key`])
      window.lastKey = event.isTrusted && [event.code, ...held].join(' ')
    }),
  )
  await page.press(chord)
  expect(await page.evaluate(() => window.lastKey)).toBe(expected)
})

test('a click focuses', async () => {
  await page.open('bare-textarea')
  await page.click('textarea')
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('TEXTAREA')
})

test('screenshots have the size of the viewport or the element', async () => {
  await open('text')
  await page.viewport(600, 500)
  expect(PNG.sync.read(await page.screenshot())).toMatchObject({ width: 600, height: 500 })
  expect(PNG.sync.read(await page.screenshot('textarea'))).toMatchObject({
    width: 200,
    height: 100,
  })
})

test('errors in the page are recorded, also across a navigation', async () => {
  await open('')
  await page.evaluate(() => {
    console.error('logged')
    document.head.append(Object.assign(document.createElement('script'), { text: 'missing()' }))
  })
  await open('')
  expect(await page.takeErrors()).toEqual(['logged', expect.stringContaining('missing')])
})
