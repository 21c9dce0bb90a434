import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterAll, beforeAll, beforeEach, describe, expect, inject, test, vi } from 'vitest'
import { createUploadHandler } from '../../playground/src/server/upload-handler.mjs'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ origin: () => `http://127.0.0.1:${server.address().port}` })
const picture = PNG.sync.write(new PNG({ width: 7, height: 5 }))
const folder = mkdtempSync(join(tmpdir(), 'mdinput-uploads-'))

/** Requests that the handler has read. Each waits there until a test answers or fails it. */
let held = []
const handle = createUploadHandler({
  maxBytes: 1_000_000,
  beforeStoring: (request) =>
    new Promise((answer, fail) => held.push({ ...request, answer, fail })),
})
const server = createServer((request, response) =>
  handle(request, response, async () => {
    const fixture = await fetch(inject('fixturesUrl') + request.url)
    response.writeHead(fixture.status, {
      'content-type': fixture.headers.get('content-type') ?? '',
      'cache-control': fixture.headers.get('cache-control') ?? 'no-store',
    })
    response.end(Buffer.from(await fixture.arrayBuffer()))
  }),
)

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
beforeEach(() => void (held = []))
afterAll(() => {
  server.close()
  server.closeAllConnections()
  rmSync(folder, { recursive: true })
})

const open = (marked, props) => page.openField(marked, props, 'upload')

const onDisk = (name, content = name.endsWith('.png') ? picture : 'some text') => {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}
const request = async (name) => {
  const found = await vi.waitUntil(() => held.find((each) => each.name === name), 30_000)
  held = held.filter((each) => each !== found)
  return found
}
const answer = async (name) => (await request(name)).answer()
const text = async () => (await page.text()).replace(/\/uploads\/[\w-]+/g, '')
const textOf = (css) => page.playwright.locator(css).allTextContents()
const status = () => textOf('.md-message[role="status"]').then(String)
const devTools = () => page.playwright.context().newCDPSession(page.playwright)

async function paste(more = {}) {
  await page.playwright.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.evaluate(
    (bytes, more) => {
      const image = new Blob([new Uint8Array(bytes)], { type: 'image/png' })
      return navigator.clipboard.write([new ClipboardItem({ 'image/png': image, ...more })])
    },
    [...picture],
    more,
  )
  await page.press('Mod+V')
}

async function drag(files, over = page.editable) {
  const { x, y, width, height } = await page.box(over)
  const session = await devTools()
  const data = { items: [], files, dragOperationsMask: 1 }
  const send = (type) =>
    session.send('Input.dispatchDragEvent', { type, data, x: x + width / 2, y: y + height / 2 })
  await send('dragEnter')
  await send('dragOver')
  return send
}
const drop = async (files, over) => (await drag(files, over))('drop')

async function pick(files) {
  const chooser = page.playwright.waitForEvent('filechooser')
  await page.click('[aria-label="Attach files"]')
  await (await chooser).setFiles(files)
}

page.onBothSurfaces(() => {
  describe.each([
    ['paste', () => paste()],
    ['drop', () => drop([onDisk('image.png')])],
    ['button', () => pick([onDisk('image.png')])],
  ])('by %s', (_, give) => {
    test('a slow upload shows progress, leaves the text alone, and lands as one undo step', async () => {
      await open('See ‸')
      await give()
      const slow = await request('image.png')
      await page.waitFor(() => document.querySelector('progress')?.value === 1)
      expect([await text(), await status()]).toEqual(['See ‸', 'Uploading image.png'])
      slow.answer()
      await expect.poll(text).toBe('See ![image](/image.png)‸')
      expect(await status()).toBe('Uploaded image.png.')
      await page.waitFor(() => document.querySelector('.md-preview img[src]')?.naturalWidth === 7)
      expect(await page.evaluate(() => window.pending)).toEqual([1, 0])
      await page.press('Mod+Z')
      expect(await text()).toBe('See ‸')
    })

    test('a failure is shown and announced, and a retry lands', async () => {
      await open('‸')
      await give()
      ;(await request('image.png')).fail(new Error('The disk is full.'))
      await expect.poll(status).toBe('image.png was not uploaded. The disk is full.')
      expect([await text(), await textOf('.md-upload-error')]).toEqual(['‸', ['The disk is full.']])
      await page.click('[aria-label="Retry: image.png"]')
      await answer('image.png')
      await expect.poll(text).toBe('![image](/image.png)‸')
      expect(await textOf('.md-upload')).toEqual([])
    })

    test('cancelling closes the request and leaves no trace', async () => {
      await open('a‸')
      await give()
      const { signal } = await request('image.png')
      await page.click('[aria-label="Cancel: image.png"]')
      await expect.poll(() => signal.aborted).toBe(true)
      await page.type('b')
      expect([await text(), await textOf('.md-upload')]).toEqual(['ab‸', []])
      expect(await page.evaluate(() => window.pending)).toEqual([1, 0])
    })
  })

  test('two uploads that finish in reverse order, under a writer who types above them', async () => {
    await open('top\n\none ‸\n\ntwo ')
    await pick([onDisk('a.png')])
    await page.select(15)
    await pick([onDisk('b.png')])
    await page.select(3)
    await page.type(' of')
    await answer('b.png')
    await expect.poll(text).toBe('top of‸\n\none \n\ntwo ![b](/b.png)')
    await page.type(' the')
    await answer('a.png')
    await page.type(' page')
    await expect.poll(text).toBe('top of the page‸\n\none ![a](/a.png)\n\ntwo ![b](/b.png)')
  })

  test('files given together keep their order, and one that is no image becomes a link', async () => {
    await open('‸')
    await pick([onDisk('a.png'), onDisk('b [1].txt'), onDisk('c.png')])
    for (const name of ['b-1.txt', 'c.png', 'a.png']) {
      await answer(name)
      await expect.poll(text).toContain(name)
    }
    expect(await text()).toBe('![a](/a.png)\n[b \\[1\\].txt](/b-1.txt)\n![c](/c.png)‸')
  })

  test('an upload that resolves to /u/my cat (1).png renders as an image', async () => {
    await open('‸', { storedAt: '/upload/my cat (1).png' })
    await paste()
    await answer('image.png')
    expect(await page.waitFor(() => document.querySelector('img')?.getAttribute('src'))).toBe(
      '/upload/my%20cat%20(1).png',
    )
  })

  test('a sentence from Word, with a picture of it, is text and no upload', async () => {
    await open('‸')
    await paste({ 'text/plain': 'It rained.', 'text/html': '<p class=MsoNormal>It rained.</p>' })
    await expect.poll(text).toBe('It rained.‸')
    expect([held, await page.evaluate(() => window.pending)]).toEqual([[], []])
  })

  test('a wrong type or size is refused with the reason, before any request', async () => {
    await open('‸', { accept: 'image/*', maxFileSize: 1000 })
    await drop([onDisk('a.txt'), onDisk('big.png', Buffer.alloc(1001)), onDisk('ok.png')])
    await answer('ok.png')
    await expect
      .poll(() => textOf('.md-upload-error'))
      .toEqual(['Only these types are accepted: image/*.', 'It is larger than 1 kB.'])
    expect(held).toEqual([])
    await page.click('[aria-label="Dismiss: a.txt"]')
    expect(await textOf('.md-upload-name')).toEqual(['big.png'])
  })

  test("the server's own size limit is shown", async () => {
    await open('‸')
    await drop([onDisk('big.png', Buffer.alloc(3_000_000))])
    await expect.poll(() => textOf('.md-upload-error')).toEqual(['The limit is 1 MB.'])
  })

  test('a link that does not fit is kept for a retry, with no second request', async () => {
    await open(`«${'a'.repeat(70)}»`, { maxLength: 80 })
    await drop([onDisk('a.png')])
    await answer('a.png')
    await expect
      .poll(() => textOf('.md-upload-error'))
      .toEqual(['The field cannot take more text.'])
    await page.press('Backspace')
    await page.click('[aria-label="Retry: a.png"]')
    await expect.poll(text).toBe('![a](/a.png)‸')
  })

  test('the whole editor is a drop target, and shows it', async () => {
    await open('‸')
    await page.frame()
    const send = await drag([onDisk('a.png')], '.md-editor-bar')
    await expect.poll(() => textOf('.md-drop')).toEqual(['Drop to upload'])
    await send('drop')
    await answer('a.png')
    await expect.poll(text).toBe('![a](/a.png)‸')
    expect(await textOf('.md-drop')).toEqual([])
  })

  test('a send that waits takes no composition', async () => {
    await open('a ‸')
    await paste()
    await page.evaluate(() => {
      const form = Object.assign(document.createElement('form'), { id: 'post' })
      form.onsubmit = () => ((window.posted = document.querySelector('textarea').value), false)
      document.querySelector('textarea').setAttribute('form', 'post')
      document.body.appendChild(form).requestSubmit()
    })
    await page.frame()
    const session = await devTools()
    await session.send('Input.imeSetComposition', {
      text: 'あ',
      selectionStart: 1,
      selectionEnd: 1,
    })
    await session.send('Input.insertText', { text: '雨' })
    await answer('image.png')
    expect(await page.waitFor(() => window.posted)).toMatch(/^a !\[image\]\(\S+\)$/)
  })

  test('an upload waits for a composition to end', async () => {
    await open('‸')
    await paste()
    const session = await devTools()
    await session.send('Input.imeSetComposition', {
      text: 'あ',
      selectionStart: 1,
      selectionEnd: 1,
    })
    const answered = page.playwright.waitForEvent(
      'requestfinished',
      (each) => each.method() === 'POST',
    )
    await answer('image.png')
    await answered
    await page.frame()
    expect(await text()).toBe('あ‸')
    await session.send('Input.insertText', { text: '雨' })
    await expect.poll(text).toBe('![image](/image.png)雨‸')
  })

  test.each([
    ['unmounting', () => page.render({ gone: true })],
    ['a reset of the form', () => page.evaluate(() => document.forms[0].reset())],
    ['resetHistory', () => page.evaluate(() => window.editor.resetHistory())],
  ])('%s aborts an upload', async (_, leave) => {
    await open('‸')
    await paste()
    const { signal } = await request('image.png')
    await leave()
    await expect.poll(() => signal.aborted).toBe(true)
    // The server can hear of it before React has rendered.
    await page.waitFor(() => window.pending.length > 1)
    expect(await page.evaluate(() => window.pending)).toEqual([1, 0])
  })

  test('a read-only field takes no file', async () => {
    await open('a‸', { readOnly: true })
    await paste()
    await page.frame()
    expect([await text(), await textOf('.md-upload'), held]).toEqual(['a‸', [], []])
  })

  test.each(['light', 'dark'])('axe finds nothing in the list of uploads: %s', async (theme) => {
    await open('‸', { theme })
    await drop([onDisk('a.png'), onDisk('b.png')])
    ;(await request('b.png')).fail(new Error('The disk is full.'))
    await page.box('.md-upload-error')
    expect(await axeViolations(page, '.md-editor')).toEqual([])
  })
})

test('the hook uploads with markup of your own', async () => {
  await open('‸', { hookOnly: true })
  await drop([onDisk('a.png')])
  await page.box('progress')
  await answer('a.png')
  await expect.poll(text).toBe('![a](/a.png)‸')
})
