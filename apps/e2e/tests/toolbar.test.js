import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

const focused = () => page.evaluate(() => document.activeElement.getAttribute('aria-label'))
const tooltip = () => page.evaluate(() => document.querySelector('[role=tooltip]')?.textContent)
const labels = (css) =>
  page.evaluate(
    (css) => [...document.querySelectorAll(css)].map((each) => each.getAttribute('aria-label')),
    css,
  )
const SHOWN = '[role=toolbar] button:not([aria-hidden])'

test('it works by keyboard alone', async () => {
  await page.openField('a «cat»')
  await page.press('Shift+Tab', 'ArrowLeft')
  expect(await focused()).toBe('Divider')
  await page.press('Home', 'ArrowRight')
  expect(await tooltip()).toBe('Bold Ctrl+B')
  await page.press('Escape')
  expect(await tooltip()).toBeUndefined()
  await page.press('Space')
  expect([await focused(), await page.text()]).toEqual(['Text', 'a **«cat»**'])
  await page.press('Shift+Tab', 'Enter')
  expect([await focused(), await page.text()]).toEqual(['Text', 'a «cat»'])
})

test('a tooltip shows on hover, can be hovered, and goes', async () => {
  await page.openField('')
  await page.hover('[aria-label=Link]')
  await expect.poll(tooltip).toBe('Link Ctrl+K')
  await page.hover('[role=tooltip]')
  expect(await tooltip()).toBe('Link Ctrl+K')
  await page.hover('textarea')
  await expect.poll(tooltip).toBeUndefined()
})

test('buttons that do not fit go into a menu, and come back', async () => {
  await page.openField('«a»')
  const all = await labels(SHOWN)
  await page.render({ style: { width: 250 } })
  await page.click('[aria-haspopup]:not([aria-hidden])')
  const shown = await labels(SHOWN)
  const spare = all.filter((label) => !shown.includes(label))
  expect(await labels('[role=menu] button')).toEqual(spare)
  const [more, field] = [await page.box('[aria-haspopup]'), await page.box('.md-input')]
  expect(more.x + more.width).toBeLessThan(field.x + field.width)
  await page.click('[role=menu] [aria-label=Quote]')
  expect([await focused(), await page.text()]).toEqual(['Text', '> «a»'])
  await page.render({})
  await expect.poll(() => labels(SHOWN)).toEqual(all)
})

test('the menu works by keyboard, and closes on Escape or a click elsewhere', async () => {
  await page.openField('‸', { style: { width: 250, height: 500 } })
  await page.box('[aria-haspopup]:not([aria-hidden])')
  await page.press('Shift+Tab', 'End', 'ArrowDown', 'ArrowUp')
  expect(await focused()).toBe('Divider')
  await page.press('Escape')
  expect([await focused(), await labels('[role=menu]')]).toEqual(['More formatting', []])
  await page.press('Enter', 'Tab')
  expect([await focused(), await labels('[role=menu]')]).toEqual(['Text', []])
  await page.click('[aria-haspopup]')
  await page.box('[role=menu]')
  await page.clickAt(100, 490)
  expect([await focused(), await labels('[role=menu]')]).toEqual(['Text', []])
})
