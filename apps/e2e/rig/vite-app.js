import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { axeViolations } from './axe.js'
import { VITE_APP, addApp, install } from './consumer.js'
import { serveFolder } from './serve.js'

/** Installs what the Vite app needs, for the calling suite. Returns a function that gives the folder. */
export function viteInstall(dependencies) {
  let installed
  beforeAll(async () => {
    installed = await install({ ...VITE_APP, ...dependencies })
  })
  afterAll(() => installed?.remove())
  return () => installed.folder
}

/** Builds the Vite app in `installed()` and serves it, always under a strict Content Security Policy. */
export function viteApp(installed, NODE_ENV = 'production') {
  let server
  beforeAll(async () => {
    const app = addApp('vite', installed())
    await app.run(['npx', '--no', 'vite', 'build'], { NODE_ENV })
    server = await serveFolder(join(app.folder, 'dist'), {
      'content-security-policy': "default-src 'self'",
    })
  })
  afterAll(() => server?.close())
  return {
    url: (query = '') => `${server.url}/${query}`,
    readme: () => readFileSync(join(installed(), 'node_modules/micromark/readme.md'), 'utf8'),
  }
}

/** What a new user tries first. */
export function testFirstUse(page, app) {
  async function open(query) {
    await page.goto(app.url(query))
    await page.waitFor(() => document.querySelector('pre[aria-hidden] .token') !== null)
  }
  const shown = () => page.evaluate(() => [document.querySelector('textarea').value, window.text])

  async function pressUntil(chord, goal) {
    for (let presses = 0; presses < 20 && (await shown())[0] !== goal; presses++) {
      await page.press(chord)
    }
    expect(await shown()).toEqual([goal, goal])
  }

  test('a real README is formatted, continued, undone to the original and redone', async () => {
    const original = app.readme()
    await open()
    expect(await shown()).toEqual([original, original])

    const title = original.indexOf('micromark')
    await page.select(title, title + 'micromark'.length)
    await page.click('[role=toolbar] [aria-label="Bold"]')
    await page.press('Mod+I')
    await page.select(original.length + '**__**'.length)
    await page.type('\n- one\ntwo')

    const edited = `${original.replace('micromark', '**_micromark_**')}\n- one\n- two`
    expect(await shown()).toEqual([edited, edited])
    await pressUntil('Mod+Z', original)
    await pressUntil('Mod+Shift+Z', edited)
  })

  test.each(['light', 'dark'])('axe finds nothing in the %s theme', async (theme) => {
    await open(`?theme=${theme}`)
    expect(await axeViolations(page)).toEqual([])
  })
}
