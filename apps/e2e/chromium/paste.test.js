import { expect, test } from 'vitest'
import { samples } from '../../../packages/features/src/paste/testing/clipboards.ts'
import { browserPage } from '../rig/page.js'

const page = browserPage()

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

function withResolvers() {
  let resolve
  return { promise: new Promise((done) => (resolve = done)), resolve }
}
