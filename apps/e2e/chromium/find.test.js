import { expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()

test.each([
  ['light', 1024],
  ['dark', 320],
])('the bar fits, and axe finds nothing: %s at %i pixels', async (theme, width) => {
  await page.viewport(width, 600)
  await page.openField('«cat» **cat** `cat`', { theme }, 'find')
  await page.press('Mod+F')
  await page.click('[aria-label="Match case"]')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  expect((await page.box('.md-find-box')).width).toBeGreaterThan(60)
  expect(await axeViolations(page, 'main')).toEqual([])
})
