import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, inject, test } from 'vitest'
import { consumerPage } from '../rig/consumer-page.js'
import { installApp, likeWorkspace } from '../rig/consumer.js'
import { serveFolder } from '../rig/serve.js'

const page = consumerPage()

const APPS = {
  vue: { vue: '3', '@vitejs/plugin-vue': '6' },
  svelte: { svelte: '5', '@sveltejs/vite-plugin-svelte': '7' },
}

const shown = () =>
  page.evaluate(() => [
    document.querySelector('md-input').value,
    document.querySelector('#text').textContent,
  ])
const twice = (text) => [text, text]

// Neither app asks for React: npm brings it as a peer.
describe.each(Object.keys(APPS))('%s', (name) => {
  let app, server
  beforeAll(async () => {
    app = await installApp(name, {
      mdinput: inject('tarball'),
      ...likeWorkspace('vite'),
      ...APPS[name],
    })
    await app.run(['npx', '--no', 'vite', 'build'])
    server = await serveFolder(join(app.folder, 'dist'))
  })
  afterAll(() => {
    server?.close()
    app?.remove()
  })
  beforeEach(async () => {
    await page.goto(`${server.url}/`)
    await page.box('.md-overlay .token')
    await page.select(5)
  })

  test('the text goes both ways, and outlasts the element', async () => {
    await page.type('\ntwo')
    await page.click('[aria-label="Bold"]')
    expect(await shown()).toEqual(twice('- one\n- **two**'))
    await page.box('md-preview strong')
    await page.press('Mod+Z')
    expect(await shown()).toEqual(twice('- one\n- two'))

    await page.click('#toggle')
    await page.click('#toggle')
    await page.select(11)
    expect(await shown()).toEqual(twice('- one\n- two'))
    await page.press('Mod+Enter')
    expect(await shown()).toEqual(twice(''))
  })

  test('a render does not break into a composition', async () => {
    const session = await page.playwright.context().newCDPSession(page.playwright)
    for (const text of ['n', 'ni']) {
      await session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      })
      await page.evaluate(() => void window.tick())
    }
    await session.send('Input.insertText', { text: '你' })
    expect(await shown()).toEqual(twice('- one你'))
  })

  test('a bound `disabled` comes and goes', async () => {
    const disabled = () => page.evaluate(() => document.querySelector('textarea').disabled)
    expect(await disabled()).toBe(false)
    await page.click('#lock')
    expect(await disabled()).toBe(true)
    await page.click('#lock')
    expect(await disabled()).toBe(false)
  })

  test('bound children are followed, also to nothing', async () => {
    const texts = () =>
      page.evaluate(() =>
        ['#bound .md-preview', '#bound-field .md-overlay', '#keyed .md-overlay'].map(
          (css) => document.querySelector(css)?.textContent,
        ),
      )
    for (const text of ['a', 'b', '', 'c']) {
      await page.evaluate((text) => void window.setChild(text), text)
      await expect.poll(texts).toEqual([text, text, text])
    }
    expect(await page.evaluate(() => document.querySelectorAll('#keyed textarea').length)).toBe(1)
  })

  test('a bound `readonly` comes and goes', async () => {
    const readOnly = () => page.evaluate(() => document.querySelector('#bound-field').readOnly)
    for (const expected of [false, true, false]) {
      expect(await readOnly()).toBe(expected)
      await page.click('#lock')
    }
  })

  test('a textarea inside keeps its own bindings', async () => {
    await page.click('#inner')
    await page.evaluate(() => void window.tick())
    await page.press('Mod+A', 'Mod+I')
    expect(
      await page.evaluate(() => [
        document.querySelector('#inner-text').textContent,
        document.querySelector('#inner').className,
      ]),
    ).toEqual(['_two_', 'tick-1 md-textarea'])
  })
})
