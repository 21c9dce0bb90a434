import { afterEach, expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const system = (colorScheme) => page.playwright.emulateMedia({ colorScheme })
afterEach(() => system(null))

/** The scheme that each component is painted in, by its ground or its links. */
const painted = () =>
  page.evaluate(() => {
    const isLight = (css, name) =>
      getComputedStyle(document.querySelector(css))[name].match(/[\d.]+/g)[1] > 128
    const all = [
      ...['.md-input', '.md-editor', '#alone .md-toolbar'].map((css) =>
        isLight(css, 'backgroundColor'),
      ),
      ...['#preview a', '.md-editor .md-preview a'].map((css) => !isLight(css, 'color')),
    ]
    return [...new Set(all)].map((light) => (light ? 'light' : 'dark')).join()
  })

const set = (name, value) =>
  page.evaluate(
    (name, value) => {
      if (value) document.documentElement.setAttribute(name, value)
      else document.documentElement.removeAttribute(name)
    },
    name,
    value,
  )

const SWITCHES = [
  ['class', 'dark'],
  ['data-theme', 'dark'],
  ['data-bs-theme', 'dark'],
  ['style', 'color-scheme: dark'],
]

test.each([false, true])('a light page is light on a dark system (server: %s)', async (server) => {
  await system('dark')
  await page.open('themes', { server })
  expect(await painted()).toBe('light')
  await set('style', 'color-scheme: light dark')
  await expect.poll(painted).toBe('dark')
  await system('light')
  await expect.poll(painted).toBe('light')
})

test.each(SWITCHES)('%s="%s" is followed, with and without scripts', async (name, value) => {
  for (const server of [false, true]) {
    await page.open('themes', { server })
    await set(name, value)
    expect(await painted()).toBe('dark')
    await set(name)
    expect(await painted()).toBe('light')
  }
})

test("a page's own colours are followed, also when a style sheet brings them", async () => {
  await page.open('themes')
  await page.playwright.addStyleTag({ content: 'body { background: oklch(.2 0 0); color: #ddd }' })
  await expect.poll(painted).toBe('dark')
  await page.render({ around: { background: 'white', color: '#222' } })
  await expect.poll(painted).toBe('light')
})

test.each([
  ['light', 'dark', 'light'],
  ['dark', 'light', 'dark'],
  ['system', 'dark', 'dark'],
  ['system', 'light', 'light'],
])('theme %s on a %s system is %s, whatever the page', async (theme, scheme, expected) => {
  await system(scheme)
  await page.open('themes', { theme })
  await set('class', expected === 'dark' ? 'light' : 'dark')
  expect(await painted()).toBe(expected)
})

test("a preview takes a bubble's colours, and is readable on them", async () => {
  const colours = () =>
    page.evaluate(() => {
      const { backgroundColor, color } = getComputedStyle(document.querySelector('#preview'))
      return [backgroundColor, color]
    })
  const around = { background: '#1d4ed8', color: 'white' }
  await page.open('themes', { around })
  expect(await colours()).toEqual(['rgba(0, 0, 0, 0)', 'rgb(255, 255, 255)'])
  expect(String(await axeViolations(page))).not.toMatch(/contrast/)
  await page.render({ around, theme: 'light' })
  expect(await colours()).toEqual(['rgb(255, 255, 255)', 'rgb(28, 32, 41)'])
})
