import { spawn } from 'node:child_process'
import { PNG } from 'pngjs'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { consumerPage } from '../rig/consumer-page.js'
import { installApp, likeWorkspace, userEnv } from '../rig/consumer.js'
import { freePort } from '../rig/serve.js'

const NEXT = 'node_modules/next/dist/bin/next'
const SERVED = '# From the server\n\n- one'

let app, server, url
beforeAll(async () => {
  app = await installApp('next', {
    mdinput: inject('tarball'),
    next: '16',
    ...likeWorkspace('react', 'react-dom'),
  })
  await app.run(['node', NEXT, 'build'])
  const port = await freePort()
  url = `http://127.0.0.1:${port}`
  server = spawn('node', [NEXT, 'start', '--hostname', '127.0.0.1', '--port', port], {
    cwd: app.folder,
    env: userEnv,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  await vi.waitFor(() => fetch(url), { timeout: 60_000, interval: 250 })
})
afterAll(() => {
  server?.kill()
  app?.remove()
})

const page = consumerPage()

/** Opens a page as on a slow network: its scripts wait until the returned function is called. */
async function openWithoutScripts(path) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.playwright.route('**/*.js*', (route) => released.then(() => route.continue()))
  onTestFinished(() => page.playwright.unrouteAll({ behavior: 'ignoreErrors' }))
  await page.playwright.goto(url + path, { waitUntil: 'commit' })
  await page.playwright.waitForSelector('textarea')
  await page.waitFor(() => document.styleSheets.length > 0)
  return release
}

async function darkPixels(selector) {
  // Playwright's own screenshot waits for fonts, and so for the scripts that are held back.
  const session = await page.playwright.context().newCDPSession(page.playwright)
  const clip = { ...(await page.box(selector)), scale: 1 }
  const image = await session.send('Page.captureScreenshot', { clip })
  const { data } = PNG.sync.read(Buffer.from(image.data, 'base64'))
  return data.filter((level, index) => index % 4 === 1 && level < 110).length
}

describe.each(['/app-router', '/pages-router'])('%s', (path) => {
  test('hydrates without an error, and then edits', async () => {
    await page.goto(url + path)
    expect(await page.waitFor(() => window.hydratedText)).toBe(SERVED)
    await page.select(SERVED.length)
    await page.type('\ntwo')
    expect(await page.text()).toBe(`${SERVED}\n- two‸`)
  })

  test('shows its text, and what is typed, before scripts load', async () => {
    await openWithoutScripts(path)
    const served = await darkPixels('textarea')
    expect(served).toBeGreaterThan(100)
    await page.select(SERVED.length)
    await page.type(' and many more words')
    expect(await darkPixels('textarea')).toBeGreaterThan(served + 100)
    expect(await page.evaluate(() => window.hydratedText)).toBeUndefined()
  })

  test('keeps text that was typed before hydration, and tells the parent', async () => {
    const release = await openWithoutScripts(path)
    await page.select(SERVED.length)
    await page.type(' early')
    release()
    await expect.poll(() => page.evaluate(() => window.hydratedText)).toBe(`${SERVED} early`)
    await page.type(' late')
    expect(await page.text()).toBe(`${SERVED} early late‸`)
  })
})

test('a server component renders the components and calls core and renderToHtml', async () => {
  const html = await (await fetch(`${url}/server-component`)).text()
  expect(html.match(/<strong>cat<\/strong>/g).length).toBeGreaterThanOrEqual(2)

  await page.goto(`${url}/server-component`)
  await page.waitFor(() => document.querySelector('pre[aria-hidden] .token') !== null)
  expect(await page.playwright.inputValue('#field')).toBe('a **cat**')
  expect(await page.playwright.textContent('#preview strong')).toBe('cat')
  expect(await page.playwright.textContent('#html strong')).toBe('cat')
})

test('a server action receives what a command wrote', async () => {
  await page.goto(`${url}/form-action`)
  await page.waitFor(() => document.querySelector('pre[aria-hidden] .token') !== null)
  await page.select(2, 7)
  await page.press('Mod+B')
  await page.click('#save')
  const saved = () => new URL(page.playwright.url()).searchParams.get('saved')
  await expect.poll(saved).toBe('# **Hello**')
})
