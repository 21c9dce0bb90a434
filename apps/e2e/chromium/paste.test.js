import { expect, test } from 'vitest'
import { samples } from '../../../packages/features/src/paste/testing/clipboards.ts'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

const URL = 'https://example.com/a'
const BOLD = { html: 'so <b>bold</b>', text: 'so bold' }

async function copy({ text, html, picture }) {
  await page.playwright.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.evaluate(
    async (text, html, picture) => {
      const parts = {}
      if (text) parts['text/plain'] = text
      if (html) parts['text/html'] = html
      if (picture) {
        const canvas = new OffscreenCanvas(4, 4)
        canvas.getContext('2d')
        parts['image/png'] = await canvas.convertToBlob()
      }
      await navigator.clipboard.write([new ClipboardItem(parts)])
    },
    text,
    html,
    picture,
  )
}

async function paste(marked, clipboard, props = {}, keys = 'Mod+V') {
  await page.openField(marked, props, 'paste')
  await copy(clipboard)
  await page.press(keys)
}
const value = () => page.evaluate(() => document.querySelector('textarea').value.trimEnd())
const uploaded = () => page.evaluate(() => window.uploaded)

/** Takes over the converter's download. */
const onConverter = (handle) => page.interceptChunk('convert', handle)

/** Unlike the clipboard API, this hands the HTML over as it is. */
const pasteRaw = (html, text) =>
  page.evaluate(
    (html, text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/html', html)
      clipboardData.setData('text/plain', text)
      const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })
      document.activeElement.dispatchEvent(event)
    },
    html,
    text,
  )

function withResolvers() {
  let resolve
  return { promise: new Promise((done) => (resolve = done)), resolve }
}

page.onBothSurfaces(() => {
  test.each(Object.entries(samples))(
    '%s, first while the converter loads and then with it',
    async (_, sample) => {
      await paste('‸', sample)
      await expect.poll(value).toBe(sample.markdown)
      await page.press('Mod+Z')
      expect(await page.text()).toBe('‸')
      await page.press('Mod+V')
      expect(await value()).toBe(sample.markdown)
    },
  )

  test.each(['a Word sentence', 'Excel cells'])(
    'the picture beside %s is not uploaded',
    async (name) => {
      await paste('‸', { ...samples[name], picture: true })
      await expect.poll(value).toBe(samples[name].markdown)
      expect(await uploaded()).toEqual([])
    },
  )

  test('a picture alone is uploaded', async () => {
    await paste('‸', { picture: true })
    await expect.poll(uploaded).toEqual(['image.png'])
  })

  test('tab-separated text is a table with lines of its own', async () => {
    await paste('Prices:‸', { text: 'a\tb\n1|2\t3' })
    await expect
      .poll(value)
      .toMatch(/^Prices:\n\n\| a +\| b +\|\n\| -+ \| -+ \|\n\| 1\\\|2 \| 3 +\|$/)
  })

  test.each([
    ['see «the docs» now', `see [the docs](${URL})‸ now`],
    ['see «the docs »now', `see [the docs](${URL})‸ now`],
    ['see ‸', `see ${URL}‸`],
    ['«https://old.test»', `${URL}‸`],
    ['https://«old».test', `https://${URL}‸.test`],
    ['[a](«url»)', `[a](${URL}‸)`],
    ['[«a»](/b)', `[${URL}‸](/b)`],
    ['`«a»`', `\`${URL}‸\``],
    ['```\n«a»\n```', `\`\`\`\n${URL}‸\n\`\`\``],
  ])('a URL pasted into %j', async (before, after) => {
    await paste(before, { text: URL })
    expect(await page.text()).toBe(after)
  })

  test.each([
    ['in a fence', '```\n‸\n```', {}, 'Mod+V'],
    ['with Mod+Shift+V', '‸', {}, 'Mod+Shift+V'],
    ['with smartPaste off', '‸', { smartPaste: false }, 'Mod+V'],
  ])('paste is plain %s', async (_, marked, props, keys) => {
    await paste(marked, BOLD, props, keys)
    expect(await page.text()).toBe(marked.replace('‸', 'so bold‸'))
  })

  test.each([
    ['Open the ‸ page.', { html: '<h1>Invoice</h1>', text: 'Invoice' }, 'Open the Invoice‸ page.'],
    ['Open the ‸ page.', { html: '<li>Invoice</li>', text: 'Invoice' }, 'Open the Invoice‸ page.'],
    ['| a‸ |\n| - |', { text: 'b|c\nd' }, '| ab\\|c<br>d‸ |\n| - |'],
    ['- ```\n  ‸\n  ```', { text: 'make\nmake test' }, '- ```\n  make\n  make test‸\n  ```'],
    ['> ‸', { text: 'one\r\n\r\ntwo' }, '> one\n>\n> two‸'],
    ['* eggs\n* ‸', { text: '- flour' }, '* eggs\n* flour‸'],
    ['1. a\n2. ‸', { html: '<ul><li>b<li>c</ul>', text: 'b\nc' }, '1. a\n2. b\n3. c‸'],
    ['<img src="«url»">', { text: URL }, `<img src="${URL}‸">`],
    ['[oak]: «url»', { text: URL }, `[oak]: ${URL}‸`],
  ])('a paste fits into %j, as one undo step', async (before, clipboard, after) => {
    await paste(before, clipboard)
    await expect.poll(page.text).toBe(after)
    await page.press('Mod+Z')
    expect(await page.text()).toBe(before)
  })

  test.each(['```\na\n```', '| a |\n| - |', '<details>\n</details>'])(
    'an upload just after %j gets a line of its own',
    async (block) => {
      await paste(`${block}‸`, { picture: true })
      await expect.poll(value).toBe(`${block}\n\n![image](/image.png)`)
    },
  )

  test('dropped text is converted, and fits where the pointer is', async () => {
    await page.openField('‸top\n\n> a', {}, 'paste')
    const { x, y, width, height } = await page.box(page.editable)
    const session = await page.playwright.context().newCDPSession(page.playwright)
    const items = [
      { mimeType: 'text/html', data: '<h2>b</h2><p><b>c</b></p>' },
      { mimeType: 'text/plain', data: 'b\nc' },
    ]
    const at = { x: x + width / 2, y: y + height - 4, data: { items, dragOperationsMask: 1 } }
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, ...at })
    await expect.poll(page.text).toBe('top\n\n> a\n>\n> ## b\n>\n> **c**‸')
  })

  test.each(["default-src 'self'", "require-trusted-types-for 'script'"])(
    'HTML is read without running, loading or breaking the policy %s',
    async (content) => {
      await page.openField('‸', {}, 'paste')
      const requests = []
      const note = (request) => requests.push(request.url())
      page.playwright.on('request', note)
      await page.evaluate((content) => {
        const meta = document.createElement('meta')
        document.head.append(Object.assign(meta, { httpEquiv: 'Content-Security-Policy', content }))
      }, content)
      await pasteRaw(
        '<base href="/probe/"><link rel=stylesheet href="/probe.css"><style>.a{font-style:italic}</style>' +
          '<img src="/probe.png" onerror="window.ran=1"><iframe src="/probe"></iframe>' +
          '<script>window.ran=1</script><span style="font-weight:700">so</span> <span class=a>it</span>',
        'so it',
      )
      await expect.poll(page.text).toBe('**so** _it_‸')
      await page.frame()
      page.playwright.off('request', note)
      expect(requests.filter((url) => url.includes('probe'))).toEqual([])
      expect(await page.evaluate(() => window.ran)).toBeUndefined()
    },
  )

  test('HTML that is nested too deeply goes in as plain text, with a message', async () => {
    await page.openField('‸', {}, 'paste')
    for (const expected of ['a‸', 'aa‸']) {
      await copy({ html: `${'<blockquote>'.repeat(40)}<b>a</b>`, text: 'a' })
      await page.press('Mod+V')
      await expect.poll(page.text).toBe(expected)
      await page.waitFor(() => /plain text/.test(document.querySelector('.md-message').textContent))
    }
  })

  test('a plain paste that passes maxLength says so', async () => {
    await paste('a‸', { text: 'too long' }, { maxLength: 4 })
    await page.waitFor(() => /limit of 4/.test(document.querySelector('.md-message').textContent))
    expect((await value()).length).toBeLessThanOrEqual(4)
  })

  test('readOnly and maxLength refuse a paste', async () => {
    await paste('«a»', { text: URL }, { readOnly: true })
    expect(await page.text()).toBe('«a»')
    await paste('a‸', BOLD, { maxLength: 9 })
    await page.waitFor(() => /limit of 9/.test(document.querySelector('.md-message').textContent))
    expect(await page.text()).toBe('a‸')
  })

  test.each([
    ['a ‸', 'a so **bold**!?‸'],
    ['a «old» b', 'a so **bold**!?‸ b'],
  ])('typing while the converter loads comes after the paste: %j', async (before, after) => {
    const { promise: typed, resolve } = withResolvers()
    await onConverter((route) => typed.then(() => route.continue()))
    await paste(before, BOLD)
    await page.type('!?')
    resolve()
    await expect.poll(page.text).toBe(after)
  })

  test('two pastes made while the converter loads keep their order', async () => {
    const { promise: pasted, resolve } = withResolvers()
    await onConverter((route) => pasted.then(() => route.continue()))
    await paste('‸', BOLD)
    await copy({ html: '<i>two</i>', text: ' two' })
    await page.press('Mod+V')
    resolve()
    await expect.poll(page.text).toBe('so **bold** _two_‸')
  })

  test('if the converter cannot be fetched, the plain text goes in', async () => {
    await onConverter((route) => route.abort())
    await paste('‸', BOLD)
    await expect.poll(page.text).toBe('so bold‸')
  })
})
