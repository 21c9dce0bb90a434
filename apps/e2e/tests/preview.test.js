import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mOw9r/xHwAFbwJiBCQ3bwAAAABJRU5ErkJggg=='
const IMAGE = `<img src="${PIXEL}" alt="Square" width="80">`

const count = (css) => page.evaluate((css) => document.querySelectorAll(css).length, css)
const appears = (css) => page.waitFor((css) => document.querySelector(css) !== null, css)

test('an image does not load again when the text around it changes', async () => {
  await page.open('preview', { value: `a ${IMAGE}` })
  await page.waitFor(() => document.querySelector('img').naturalWidth === 1)
  await page.evaluate(() => void (window.image = document.querySelector('img')))
  await page.render({ value: `# New\n\na, *edited* ${IMAGE}` })
  await appears('h1')
  expect(await page.evaluate(() => window.image.isConnected)).toBe(true)
})

test('a link to a heading finds the one in its own preview', async () => {
  await page.open('preview', { copies: 2, value: '[go](#end)\n\n# End' })
  await page.click('.md-preview + .md-preview a')
  expect(await count('.md-preview + .md-preview h1:focus')).toBe(1)
})

test('an image is enlarged by the keyboard, and Escape returns to it', async () => {
  await page.open('preview', { value: `${IMAGE} [${IMAGE}](#link)` })
  expect(await count('img[role=button]')).toBe(1)
  await page.evaluate(() => document.querySelector('img').focus())
  await page.press('Enter')
  await appears('dialog[open]')
  expect((await page.box('dialog img')).width).toBeGreaterThan(500)
  await page.press('Escape')
  await page.waitFor(() => !document.querySelector('dialog'))
  expect(await count('img:focus')).toBe(1)
})

test('an enlarged image closes on a click', async () => {
  await page.open('preview', { value: IMAGE })
  await page.click('img')
  await page.click('dialog button')
  await page.waitFor(() => !document.querySelector('dialog'))
  expect(await count('img')).toBe(1)
})

test("without KaTeX's style sheet, a formula is shown once", async () => {
  await page.open('preview', { value: '$x^2$\n\n$$\ny\n$$' })
  await appears('.katex')
  const widths = (css) =>
    page.evaluate(
      (css) =>
        [...document.querySelectorAll(css)].map((node) => node.getBoundingClientRect().width > 0),
      css,
    )
  expect(await widths('math')).toEqual([true, true])
  expect(await widths('.katex-html > *')).toEqual([false, false])
})

test('lists keep their markers under a CSS reset, and wide blocks scroll', async () => {
  const wide = 'wide'.repeat(200)
  await page.open('preview', { value: `- a\n\n1. b\n\n${wide}\n\n    ${wide}\n\n|${wide}|\n|-|` })
  const seen = await page.evaluate(() => {
    const reset = document.head.appendChild(document.createElement('style'))
    reset.textContent = '* { margin: 0; padding: 0 } ul, ol, li { list-style: none }'
    return {
      markers: [...document.querySelectorAll('li')].map((li) => getComputedStyle(li).listStyleType),
      overflows: document.documentElement.scrollWidth > innerWidth,
    }
  })
  expect(seen).toEqual({ markers: ['disc', 'decimal'], overflows: false })
})

test("it breaks no rule of default-src 'self'", async () => {
  await page.open('preview', { value: '' })
  await page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "default-src 'self'" }
    document.head.append(Object.assign(document.createElement('meta'), policy))
  })
  const blocks = [
    '|a|\n|-:|',
    '> [!TIP]\n> &copy;',
    '$\\frac12$',
    '~~~js {1}\nlet a\n~~~',
    '{% vimeo 1 %}',
    '<p style="color:red" onclick="x">a</p><style>b</style>',
  ]
  await page.render({ value: blocks.join('\n\n') })
  await appears('.katex')
  await appears('.keyword')
  await page.frame()
  expect(await page.takeErrors()).toEqual([])
})

test.each([
  ['a paragraph', 'One two three', ' four **five** six'],
  ['a list that turns loose', '- One two three', ' four\n\n- five'],
])('words that the reader selects in %s stay selected as more arrives', async (_, first, more) => {
  await page.open('preview', { value: first, streaming: true })
  await page.evaluate(() => {
    const text = document.querySelector('p, li').firstChild
    getSelection().setBaseAndExtent(text, 4, text, 7)
  })
  for (let length = 3; length < more.length + 3; length += 3) {
    await page.render({ value: first + more.slice(0, length), streaming: true })
    expect(await page.evaluate(() => getSelection().toString())).toBe('two')
  }
})

test('code far down a long text is coloured as it nears the view, or for printing', async () => {
  const section = `${'Some words.\n\n'.repeat(400)}~~~js\nlet a\n\nlet b\n~~~\n\n`
  const blocks = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('pre')].map(
        (pre) =>
          `${pre.querySelectorAll('.keyword').length} ${pre.textContent} ${pre.offsetHeight}`,
      ),
    )
  await page.open('preview', { value: `~~~js\nlet a\n\nlet b\n~~~\n\n${section.repeat(2)}` })
  await appears('.md-preview:not([aria-busy]) .keyword')
  const [coloured] = await blocks()
  const plain = coloured.replace('2', '0')
  expect(await blocks()).toEqual([coloured, plain, plain])
  await page.evaluate(() => document.querySelectorAll('pre')[2].scrollIntoView())
  await expect.poll(blocks).toEqual([coloured, plain, coloured])
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'))
    return document.querySelectorAll('.keyword').length
  })
  expect(printed).toBe(6)

  await page.open('preview', { value: section.repeat(2), code: { lazy: false } })
  await expect.poll(blocks).toEqual([coloured, coloured])
})
