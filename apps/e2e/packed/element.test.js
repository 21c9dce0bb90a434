import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { consumerPage } from '../rig/consumer-page.js'
import { addApp } from '../rig/consumer.js'
import { serveFolder } from '../rig/serve.js'

const page = consumerPage()

let server
beforeAll(async () => {
  addApp('plain-html', inject('installed'))
  server = await serveFolder(inject('installed'), {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
  })
})
afterAll(() => server?.close())

const url = (name) => `${server.url}/plain-html/${name}.html`
const sentIn = (address) => new URL(address).searchParams.get('body')

test('a form is upgraded with no bundler, and fetches no renderer', async () => {
  await page.goto(url('index'))
  await page.box('.md-overlay .token')
  expect(await axeViolations(page)).toEqual([])
  const fetched = await page.evaluate(() =>
    Promise.all(
      performance.getEntriesByType('resource').map(async ({ name }) => (await fetch(name)).text()),
    ),
  )
  expect(fetched.join()).toContain('md-overlay')
  expect(fetched.join()).not.toContain('characterReference')

  await page.select(5)
  await page.type('\ntwo')
  await page.click('form > button')
  await page.playwright.waitForURL(/sent/)
  expect(sentIn(page.playwright.url())).toBe('- one\r\n- two')
})

test('the form works with no script', async () => {
  const context = await page.playwright.context().browser().newContext({ javaScriptEnabled: false })
  onTestFinished(() => context.close())
  const tab = await context.newPage()
  await tab.goto(url('index'))
  await tab.getByLabel('Your reply').fill('plain')
  await tab.getByRole('button').click()
  await tab.waitForURL(/sent/)
  expect(sentIn(tab.url())).toBe('plain')
})

test('plugins, locales and grammars load beside the elements', async () => {
  await page.goto(url('post'))
  for (const part of [
    'md-editor .md-align-center .md-hue-red',
    '[data-language=recipe] .keyword',
    '[data-language=sql] .keyword',
    '[aria-label="Fett"]',
    'md-preview strong',
  ])
    await page.box(part)
  expect(await axeViolations(page)).toEqual([])
})

test.each(['md-input', 'md-editor', 'md-preview'])('a removed <%s> is collected', async (tag) => {
  await page.goto(url('post'))
  await page.box('md-preview strong')
  await page.evaluate(async (tag) => {
    window.refs = []
    for (let count = 0; count < 20; count++) {
      const element = Object.assign(document.createElement(tag), { value: '# a\n\n```js\nb\n```' })
      document.body.append(element)
      await element.ready
      await new Promise(requestAnimationFrame)
      element.editor?.insert('c')
      document.body.prepend(element)
      await new Promise(requestAnimationFrame)
      element.remove()
      window.refs.push(new WeakRef(element))
    }
    // The browser and React each remember what had the focus last.
    document.querySelector('md-editor').focus()
  }, tag)
  await expect
    .poll(
      async () => {
        await page.playwright.requestGC()
        return page.evaluate(() => window.refs.filter((ref) => ref.deref()).length)
      },
      { timeout: 10_000 },
    )
    .toBe(0)
})
