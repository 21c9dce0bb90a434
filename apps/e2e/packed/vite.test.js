import { expect, inject, onTestFinished, test } from 'vitest'
import { consumerPage } from '../rig/consumer-page.js'
import { testFirstUse, viteApp } from '../rig/vite-app.js'

const app = viteApp(() => inject('installed'))
const page = consumerPage()

testFirstUse(page, app)

/** Rust is in neither the first load nor the host's Prism, so its grammar has to be fetched. */
async function writeRust(query) {
  await page.goto(app.url(query))
  await page.playwright.fill('textarea', '```rust\nfn main() {}\n```')
  await page.waitFor(() => document.querySelector('#root .token.keyword')?.textContent === 'fn')
}

const hostCode = () => page.evaluate(() => document.getElementById('host-code').outerHTML)
const CLEAR = 'rgba(0, 0, 0, 0)'
const UNTOUCHED = '<pre id="host-code"><code class="language-js">const answer = 42</code></pre>'

test("under default-src 'self' nothing is blocked and no request leaves the origin", async () => {
  const origins = new Set()
  page.playwright.on('request', (request) => origins.add(new URL(request.url()).origin))
  await writeRust()
  expect([...origins]).toEqual([new URL(app.url()).origin])
  expect(await page.takeErrors()).toEqual([])

  // The policy is in force, and a violation would have been seen.
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'))
  await expect.poll(page.takeErrors).toContainEqual(expect.stringContaining('CSP violation'))
})

test('a page without Prism gets no global and no highlighting', async () => {
  await writeRust()
  expect(await page.evaluate(() => 'Prism' in window)).toBe(false)
  expect(await hostCode()).toBe(UNTOUCHED)
})

test("a page's own Prism stays as it was", async () => {
  await writeRust('?prism')
  const [before, after] = await page.evaluate(() => [window.prismBefore, window.describePrism()])
  expect(after).toEqual({ ...before, isOwn: true })
  expect(await hostCode()).toBe(UNTOUCHED)
})

test.each([
  ['arrives', 'continue', true],
  ['fails', 'abort', false],
])('the field works while its overlay loads, and after that %s', async (_, ending, coloured) => {
  let request
  await page.playwright.route('**/assets/overlay-*.js', (route) => (request = route))
  onTestFinished(() => page.playwright.unrouteAll())
  await page.playwright.goto(app.url(), { waitUntil: 'commit' })
  await page.playwright.fill('textarea', 'cat')
  await page.press('Mod+B')
  expect(await page.text()).toBe('**cat**‸')
  const ink = () => page.evaluate(() => getComputedStyle(document.querySelector('textarea')).color)
  const plainInk = await ink()
  expect(plainInk).not.toBe(CLEAR)

  await expect.poll(() => request).toBeDefined()
  await request[ending]()
  await page.type('s')
  const drawn = () => page.playwright.textContent('.md-overlay')
  await expect.poll(drawn).toBe(coloured ? '**cat**s' : '')
  await expect.poll(ink).toBe(coloured ? CLEAR : plainInk)
  expect(await page.text()).toBe('**cat**s‸')
})

test('MdEditor previews an aligned table and coloured code under the same policy', async () => {
  await page.goto(app.url('?editor'))
  await page.playwright.fill('textarea', '| a |\n| -: |\n| b |\n\n```rust\nfn main() {}\n```')
  await page.waitFor(
    () => document.querySelector('.md-preview .token.keyword')?.textContent === 'fn',
  )
  const cell = () => getComputedStyle(document.querySelector('.md-preview td')).textAlign
  expect(await page.evaluate(cell)).toContain('right')
})
