import { describe, expect, onTestFinished, test } from 'vitest'
import { draftsIn } from '../rig/drafts.js'
import { inputMethod } from '../rig/input-method.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const { open, everywhere, status, sent } = draftsIn(page)

test('a draft that Back restores reaches the field and its parent', async () => {
  // A page that renders as it loads, so that the browser finds the textarea again.
  await page.open('restored')
  await page.select(0)
  await page.type('my draft')
  await page.open('bare-textarea')
  await page.playwright.goBack()
  await expect.poll(everywhere).toEqual(Array(4).fill('my draft'))
})

test('a link in the preview opens in a new tab, and one to a heading scrolls only the preview', async () => {
  await open('[out](/bare-textarea/) [in](#end)‸' + '\n\nmore'.repeat(60) + '\n\n# End', {
    editor: true,
    mode: 'split',
  })
  const opened = page.playwright.context().waitForEvent('page')
  await page.click('.md-preview a[href^="/"]')
  await (await opened).close()
  await page.click('.md-preview a[href^="#"]')
  await expect
    .poll(() => page.evaluate(() => document.querySelector('.md-pane-preview').scrollTop))
    .toBeGreaterThan(500)
  expect(page.playwright.url()).toMatch(/\/drafts\/$/)
  expect((await everywhere())[0]).toContain('# End')
})

test('on a touch keyboard Enter stays a line break', async () => {
  const { devtools } = await inputMethod(page)
  await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: true })
  onTestFinished(() => devtools.send('Emulation.setTouchEmulationEnabled', { enabled: false }))
  await open('- a‸', { sends: true, sendKey: 'Enter' })
  await page.press('Enter')
  await page.evaluate(() => window.editor.send())
  expect(await sent()).toEqual(['- a\n- '])
})

describe('a part that fails to load', () => {
  /** Returns the function that brings the connection back. */
  async function cutOff(name) {
    let offline = true
    await page.interceptChunk(name, (route) => (offline ? route.abort() : route.continue()))
    return () => void (offline = false)
  }
  const saysSo = () => expect.poll(status).toMatch(/could not be loaded/)

  test('the find bar: a message, no query in the text, and another try', async () => {
    const reconnect = await cutOff('find-bar')
    await open('cat‸', { editor: true, keymap: { 'Mod+F': 'find' } })
    await page.press('Mod+F')
    await saysSo()
    await page.type('query')
    expect(await page.text()).toBe('cat‸')
    expect((await page.evaluate(() => window.errors))[0]).toMatch(/failed to load/)
    reconnect()
    await page.press('Mod+F')
    await page.waitFor(() => document.activeElement.matches('.md-find-box'))
  })

  test('the suggestions take no keys, and come with a later one', async () => {
    const reconnect = await cutOff('list')
    await open('‸', { mentions: true })
    await saysSo()
    await page.type('@a\n')
    expect(await page.text()).toBe('@a\n‸')
    reconnect()
    await page.type('x @')
    await page.box('[role=option]')
  })

  test('a key that is typed while a fetch is failing brings the next try', async () => {
    let fail
    const failing = new Promise((resolve) => (fail = resolve))
    let tries = 0
    await page.interceptChunk('list', (route) =>
      tries++ ? route.continue() : failing.then(() => route.abort()),
    )
    await open('‸', { mentions: true })
    await page.type('@')
    fail()
    await page.box('[role=option]')
  })

  test('the overlay leaves the text to the textarea, and comes with a later key', async () => {
    const reconnect = await cutOff('overlay')
    await open('‸**a**')
    await saysSo()
    reconnect()
    await page.type('b ')
    await page.box('[data-md-coloured] .token.bold')
  })
})
