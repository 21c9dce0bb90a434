import { PNG } from 'pngjs'
import { afterEach, describe, expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'
import { longText, MARKDOWN } from '../rig/texts.js'

const page = browserPage()
afterEach(() =>
  page.playwright.emulateMedia({ media: null, colorScheme: null, forcedColors: null }),
)

const style = (css, name) =>
  page.evaluate((css, name) => getComputedStyle(document.querySelector(css))[name], css, name)

function contrast(...colours) {
  const [dark, light] = colours
    .map((colour) =>
      colour
        .match(/\d+/g)
        .map((byte) => byte / 255)
        .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)),
    )
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((a, b) => a - b)
  return (light + 0.05) / (dark + 0.05)
}

async function countPixels(css, matches) {
  const { data } = PNG.sync.read(await page.screenshot(css))
  let count = 0
  for (let at = 0; at < data.length; at += 4) if (matches(...data.subarray(at, at + 3))) count++
  return count
}

describe.each(['light', 'dark'])('the %s theme', (theme) => {
  test('gives axe nothing to find, with a tooltip or the menu open', async () => {
    const props = { theme, showCount: true, lineNumbers: true, style: { width: 300 } }
    await page.openField(MARKDOWN.replace('bold', '«bold»'), props)
    await page.hover('[aria-label=Bold]')
    expect(await axeViolations(page, '#root')).toEqual([])
    await page.click('[aria-haspopup]')
    expect(await axeViolations(page, '#root')).toEqual([])
  })

  test('has token colours that meet WCAG AA', async () => {
    await page.openField(`${MARKDOWN}\n\`\`\`diff\n-a\n+b\n\`\`\``, { theme, maxRows: 40 })
    await page.waitFor(
      () => document.querySelector('.deleted') && document.querySelector('.function'),
    )
    const colours = await page.evaluate(() => [
      ...new Set(
        [...document.querySelectorAll('pre, pre span')].map((each) => getComputedStyle(each).color),
      ),
    ])
    const background = await style('.md-input', 'backgroundColor')
    expect(colours.length).toBeGreaterThanOrEqual(8)
    expect(colours.filter((colour) => contrast(colour, background) < 4.5)).toEqual([])
  })

  test('is what the system theme becomes', async () => {
    await page.openField('', { theme })
    const background = await style('.md-input', 'backgroundColor')
    await page.playwright.emulateMedia({ colorScheme: theme })
    await page.render({ theme: 'system' })
    expect(await style('.md-input', 'backgroundColor')).toBe(background)
  })
})

test('the selection and the placeholder show', async () => {
  const dark = (red) => red < 150
  const tinted = (red, _, blue) => red > 180 && blue - red > 20
  await page.openField('', { placeholder: 'Leave a comment' })
  expect(await countPixels('textarea', dark)).toBeGreaterThan(100)
  await page.type('Leave a comment')
  const before = await countPixels('textarea', tinted)
  await page.press('Mod+A')
  expect(await countPixels('textarea', tinted)).toBeGreaterThan(before + 1000)
  expect(await countPixels('textarea', dark)).toBeGreaterThan(100)
})

test('with forced colours, the text is drawn once, in the colour of the system', async () => {
  await page.playwright.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' })
  await page.open('field', { initialValue: MARKDOWN })
  const bright = (...parts) => Math.min(...parts) > 150
  const both = await countPixels('textarea', bright)
  expect(both).toBeGreaterThan(2000)
  await page.evaluate(() => (document.querySelector('pre').style.visibility = 'hidden'))
  expect(await countPixels('textarea', bright)).toBe(both)
})

test('print has all of the text, dark on white, and no toolbar', async () => {
  const text = longText(9000)
  await page.open('field', { initialValue: text, theme: 'dark', style: { height: 200 } })
  await page.playwright.emulateMedia({ media: 'print' })
  expect((await page.box('pre')).height).toBeGreaterThan(text.split('\n').length * 21)
  expect(await style('.md-toolbar', 'display')).toBe('none')
  const black = await countPixels('pre', (...parts) => Math.max(...parts) < 100)
  expect(black).toBeGreaterThan(2000)
  expect(black).toBeLessThan(100_000)
})

test('at 320 px nothing sticks out, buttons suit a finger, and focus does not zoom', async () => {
  await page.viewport(320, 600)
  await page.openField(MARKDOWN, { lineNumbers: true })
  await page.click('[aria-haspopup]:not([aria-hidden])')
  const sizes = await page.evaluate(() =>
    [...document.querySelectorAll('button')].flatMap((each) => [
      each.offsetWidth,
      each.offsetHeight,
    ]),
  )
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44)
  expect(await style('textarea', 'fontSize')).toBe('16px')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320)
})
