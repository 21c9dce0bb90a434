import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { PNG } from 'pngjs'
import { createServer } from 'vite'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { freePort } from '../rig/serve.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const here = (path) => resolve(import.meta.dirname, path)
const cacheDir = mkdtempSync(join(tmpdir(), 'mdinput-playground-'))
const outside = []
let server
let home

beforeAll(async () => {
  process.env.DOCUMENTS = join(cacheDir, 'documents')
  const recorder = {
    tag: 'script',
    children: readFileSync(here('../rig/host/record-errors.js'), 'utf8'),
  }
  server = await createServer({
    configFile: here('../../playground/vite.config.mjs'),
    cacheDir,
    logLevel: 'error',
    server: {
      port: Number(await freePort()),
      watch: null,
      // Or each visit would ask again for hundreds of modules.
      headers: { 'cache-control': 'max-age=3600' },
    },
    plugins: [{ name: 'record-errors', transformIndexHtml: () => [recorder] }],
  })
  home = (await server.listen()).resolvedUrls.local[0]
  page.playwright.setDefaultTimeout(100_000)
  // A route would turn the cache off. The browser cannot reach another host in any case.
  page.playwright.on('request', (request) => {
    const url = request.url()
    if (/^https?:/.test(url) && !url.startsWith(home)) outside.push(url)
  })
})
afterEach(() => expect(outside, 'outside requests').toEqual([]))
afterAll(async () => {
  await server?.close()
  rmSync(cacheDir, { recursive: true, force: true })
})

const find = (css) => page.playwright.locator(`.page:not([hidden]) ${css}`)
const press = (name) => page.playwright.getByRole('button', { name, exact: true }).click()
const value = () => find('textarea').inputValue()
const notice = () => find('.notice p').allTextContents().then(String)

async function open(id = 'editor') {
  await page.goto('about:blank')
  await page.goto(`${home}#/${id}`)
  await find('textarea').first().waitFor({ state: 'attached' })
}

test('it opens on the split editor, with the plugins at work and no problem shown', async () => {
  await open()
  expect(await find('.md-editor').getAttribute('data-md-mode')).toBe('split')
  for (const made of ['.katex', 'svg.flowchart', 'mark', 'a[href*="wikipedia"]', '.token'])
    await find(`.md-pane-preview ${made}`).first().waitFor()
  expect(await find('.md-pane-preview').textContent()).toContain('🌧')
  expect(await find('.md-diagnostic').count()).toBe(0)
  expect(await find('.listing').textContent()).toContain('export function DocumentEditor')
  await find('select').selectOption('de')
  await find('[aria-label="Formel"]').waitFor()
})

test('two writers and a second tab share one text', async () => {
  await open('together')
  await expect.poll(() => find('.cm-content').textContent()).toContain('Planting plan')
  await find('textarea').first().focus()
  await page.type('Spring ')
  const tab = await page.playwright.context().newPage()
  await tab.goto(`${home}#/together`)
  await expect.poll(() => tab.locator('.cm-content').textContent()).toContain('Spring ')
  await expect.poll(() => tab.locator('.md-peer-name').allTextContents()).toContain('Left writer')
  await tab.close()
})

async function* linksToPages() {
  for (const group of await page.playwright.locator('.groups a').all()) {
    await group.click()
    await expect.poll(() => group.getAttribute('aria-current')).toBe('true')
    yield* await page.playwright.locator('.examples a').all()
  }
}

test.each([
  ['light', 1280],
  ['dark', 320],
])('on every page axe finds nothing, and nothing overflows: %s, %i px', async (theme, width) => {
  await page.viewport(width, 800)
  await open()
  await page.click(`[value="${theme}"]`)
  let count = 0
  for await (const link of linksToPages()) {
    await link.click()
    count++
    const name = await link.textContent()
    await expect.poll(() => link.getAttribute('aria-current')).toBe('page')
    await find('.listing .token').first().waitFor()
    expect(await axeViolations(page), name).toEqual([])
    const { x, width: wide } = await link.boundingBox()
    expect(x + wide, `the link to ${name}`).toBeLessThanOrEqual(width)
    const excess = await page.evaluate(() => document.body.scrollWidth - document.body.clientWidth)
    expect(excess, name).toBe(0)
  }
  expect(count).toBe(15)
})

describe('files', () => {
  const choose = (name, buffer) =>
    find('.controls input[type="file"]').setInputFiles({ name, buffer, mimeType: 'text/markdown' })
  async function save(button = 'Save') {
    const [download] = await Promise.all([page.playwright.waitForEvent('download'), press(button)])
    return [download.suggestedFilename(), readFileSync(await download.path())]
  }

  test('a file keeps its encoding, BOM and line ends, and starts a new history', async () => {
    const utf16be = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
    await open()
    await choose('雨.md', utf16be('- 雨\r\n- b'))
    await expect.poll(value).toBe('- 雨\n- b')
    expect(await find('.file span').textContent()).toBe('UTF-16BE with BOM · CRLF')
    await page.select(7)
    await page.press('Mod+Z', 'Enter', 'c')
    const [, saved] = await save()
    expect(saved).toEqual(utf16be('- 雨\r\n- b\r\n- c'))
  })

  test('a character that Windows-1252 lacks is named, and UTF-8 is offered', async () => {
    await open()
    await choose('menu.md', Buffer.from('caf\xe9', 'latin1'))
    await expect.poll(notice).toContain('read as Windows-1252: line 1 has “café”')
    expect(await save()).toEqual(['menu.md', Buffer.from('caf\xe9', 'latin1')])
    await page.select(4)
    await page.type(' 雨')
    await press('Save')
    expect(await notice()).toBe(
      'menu.md was not saved. Windows-1252 has no “雨”, which is on line 1.',
    )
    expect(await save('Save as UTF-8')).toEqual(['menu.md', Buffer.from('café 雨')])
  })

  test('unsaved work is not discarded unasked, and Mod+S saves it', async () => {
    await open()
    await page.select(0)
    await page.type('Mine ')
    const asked = page.playwright.waitForEvent('dialog').then(async (dialog) => {
      await dialog.dismiss()
      return dialog.message()
    })
    await choose('other.md', Buffer.from('other'))
    expect(await asked).toBe('Discard your changes to rain-gauge.md?')
    expect(await value()).toMatch(/^Mine /)
    const staysOnLeaving = () =>
      page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))
    expect(await staysOnLeaving()).toBe(true)
    const [download] = await Promise.all([
      page.playwright.waitForEvent('download'),
      page.press('Mod+S'),
    ])
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^Mine /)
    expect(await staysOnLeaving()).toBe(false)
  })

  test('a file that is not text is refused, and the document stays', async () => {
    await open()
    await choose('cat.md', PNG.sync.write(new PNG({ width: 1, height: 1 })))
    await expect.poll(notice).toContain('cat.md was not opened. It is not text')
    expect(await value()).toContain('# Build a rain gauge')
  })
})

test('an upload to the dev server fails once, is retried, and shows in the preview', async () => {
  await open('upload')
  await page.click('[value="flaky"]')
  const [chooser] = await Promise.all([
    page.playwright.waitForEvent('filechooser'),
    press('Attach files'),
  ])
  const buffer = PNG.sync.write(new PNG({ width: 9, height: 9 }))
  await chooser.setFiles({ name: 'my cat.png', mimeType: 'image/png', buffer })
  await press('Retry: my cat.png')
  await expect.poll(value).toMatch(/!\[my cat\]\(\/uploads\/[\w-]+\/my-cat\.png\)/)
  await page.waitFor(() => document.querySelector('.md-preview img')?.naturalWidth === 9)
})

test('a comment is posted, and survives a visit to the hook example', async () => {
  await open('comments')
  await page.select(0)
  await page.type('**Yes**')
  await press('Comment')
  await page.click('.groups [href="#/code"]')
  await page.click('[href="#/hook"]')
  await find('.note textarea').selectText()
  await press('Key')
  expect(await value()).toContain('<kbd>Before the frost')
  await page.click('[href="#/comments"]')
  await expect
    .poll(() => find('.posted strong').allTextContents())
    .toEqual(['double-counts', 'Yes'])
  expect(await value()).toBe('')
})

test('a chat message is sent with Enter, and the dialog outlasts an Escape on its list', async () => {
  await open('chat')
  await page.select(0)
  await page.type('**Done**')
  await page.press('Enter')
  expect([await find('.own strong').last().textContent(), await value()]).toEqual(['Done', ''])
  await find('.bubble [aria-busy=true] table').waitFor()
  expect(await find('.bubble').last().textContent()).not.toMatch(/[*|]/)
  await page.click('[href="#/dialog"]')
  await press('Report a problem')
  await page.type('@d')
  await find('[role=listbox]').waitFor()
  await page.press('Escape')
  expect([await find('dialog').isVisible(), await value()]).toEqual([true, '@d'])
})

test('Back leaves full screen, and the page before works', async () => {
  await open('chat')
  await page.click('[href="#/editor"]')
  await press('Full screen')
  await page.playwright.goBack()
  await find('textarea').click()
  await page.type('a')
  expect(await value()).toBe('a')
})

test('quote reply keeps the formats of what is selected, and its mentions', async () => {
  await open('comments')
  await find('.md-reference').first().waitFor()
  await page.evaluate(() => {
    const post = document.querySelector('.posted .md-preview')
    const [start, end] = [
      post.querySelector('strong').firstChild,
      post.querySelector('a').firstChild,
    ]
    getSelection().setBaseAndExtent(start, 7, end, 3)
  })
  await find('.quote-reply').first().click()
  await page.type('Yes :+1:')
  await page.press('Enter')
  await page.type('@docs')
  await press('Comment')
  const posted = find('.posted').last()
  expect(await posted.locator('blockquote strong').textContent()).toBe('counts')
  expect(await posted.locator('.md-reference').allTextContents()).toEqual(['#41', '@docs'])
  expect(await posted.locator('p').last().innerText()).toBe('Yes 👍\n@docs')
})

test('the chat scrolls to a message that was just sent', async () => {
  await open('chat')
  await page.select(0)
  for (const word of ['one', 'two', 'three']) {
    await page.evaluate(() => (document.querySelector('.messages').scrollTop = -10_000))
    await page.type(word)
    await page.press('Enter')
  }
  expect(await page.evaluate(() => document.querySelector('.messages').scrollTop)).toBe(0)
  expect((await find('.own .bubble').allTextContents()).slice(-3)).toEqual(['one', 'two', 'three'])
})

test('the JSON field marks each error, and the SQL field completes outside comments', async () => {
  await open('code')
  await find('#settings').fill('{ "a": 1 "b": tru }')
  await expect
    .poll(() =>
      find('.md-diagnostic')
        .allTextContents()
        .then((parts) => parts.join('')),
    )
    .toBe('"b"tru}')
  await find('#query').fill('')
  await page.type('-- gauges.')
  await page.frame()
  expect(await page.playwright.locator('[role=option]').count()).toBe(0)
  await page.press('Enter')
  await page.type('max(GAUGES.NA')
  await page.playwright.locator('[role=option]').waitFor()
  await page.press('Enter')
  expect(await find('#query').inputValue()).toBe('-- gauges.\nmax(GAUGES.name)')
})

test('every look of the theming page is readable with the dark switch on', async () => {
  await open('theming')
  await page.click('[value="dark"]')
  for (const look of ['page', 'paper', 'terminal', 'plum']) {
    await page.click(`[value="${look}"]`)
    await page.frame()
    expect(await axeViolations(page, '.stage'), look).toEqual([])
  }
})

test('in the wiki, each note keeps its undo, and a draft outlasts a reload', async () => {
  await page.viewport(1280, 800)
  await open('wiki')
  const goTo = async (title) => {
    await find(`.wiki-notes a:has-text("${title}")`).click()
    await expect.poll(() => find('.file strong').textContent()).toBe(title)
  }
  await find('.cm-line').first().click()
  await page.press('End')
  await page.type(' [[Cal')
  await find('[role=option]').waitFor()
  await page.press('Enter')
  expect(await value()).toContain('handbook [[Calibration]]\n')
  await goTo('Assembly')
  await expect.poll(() => find('.md-commented').textContent()).toBe('Never oil the pin')
  await find('.cm-line').first().click()
  await page.press('End')
  await page.type('!')
  await goTo('Handbook')
  await find('[aria-label=Undo]').click()
  expect(await value()).toContain('handbook [[Cal\n')
  await page.playwright.reload()
  await expect.poll(value).toContain('handbook [[Cal\n')
  await find('[value=read]').check()
  await find('.wiki-reading a:has-text("Assembly")').click()
  await expect.poll(() => find('.wiki-reading h1').textContent()).toContain('Assembly!')
  expect(await find('.md-draft').count()).toBe(0)
  await page.evaluate(() => localStorage.clear())
})
