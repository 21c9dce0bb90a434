import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { compile } from 'tailwindcss'
import { afterEach, describe, expect, test } from 'vitest'
import { addStyles, compareLayers } from '../rig/layers.js'
import { browserPage, engineName } from '../rig/page.js'
import { longText, MARKDOWN } from '../rig/texts.js'

const page = browserPage()

/** In pixels. Moving a single word by one pixel makes dozens stray. */
const TOLERANCE = 4

const modules = resolve(import.meta.dirname, '../node_modules')
const themes = resolve(import.meta.dirname, '../../../node_modules/prismjs/themes')
const read = (path, encoding = 'utf8') => readFileSync(resolve(modules, path), encoding)

async function open(initialValue, props = {}, fixture = 'field') {
  await page.viewport(700, 600)
  await page.open(fixture, { initialValue, theme: 'light', maxRows: 25, ...props })
}

async function expectAligned(what) {
  let result = await compareLayers(page)
  // The last corrections, such as a row that wraps a hair early, wait for a pause in the typing.
  for (let tries = 0; tries < 3 && result.stray > TOLERANCE; tries++)
    result = await compareLayers(page)
  const { ink, stray, overlaid } = result
  if (stray > TOLERANCE) {
    const name = expect.getState().currentTestName.replace(/\W+/g, '-')
    mkdirSync('test-results', { recursive: true })
    writeFileSync(`test-results/${engineName}-${name}.png`, overlaid())
  }
  expect(ink, 'pixels of text').toBeGreaterThan(100)
  expect(stray, what).toBeLessThanOrEqual(TOLERANCE)
}

const scrollTo = (top, left = 0) =>
  page.evaluate((top, left) => document.querySelector('textarea').scrollTo(left, top), top, left)

const PROPORTIONAL = { '--md-font-family': 'serif', '--md-font-size': '17px' }

describe('the comparison', () => {
  test.each([
    ['the layer, sideways', '.md-overlay { translate: 1px 0 }'],
    ['the layer, down', '.md-overlay { translate: 0 1px }'],
    ['one token', '#root .md-overlay .url { position: relative !important; left: 1px }'],
  ])('fails on a shift of one pixel in %s', async (_, css) => {
    await open(MARKDOWN)
    await expectAligned()
    await addStyles(page, css)
    expect((await compareLayers(page)).stray).toBeGreaterThan(10 * TOLERANCE)
  })
})

const TEXTS = {
  Markdown: MARKDOWN,
  'formulas, asides and footnotes': ':::tip Title\n$a^2$ and b[^1]\n:::\n\n$$\nc_1\n$$\n\n[^1]: d',
  'a line crowded with markers': `**a**\n\n${'*b* '.repeat(1000)}`,
  CJK: `# 見出し\n\n${'**提醒：**明天开会，「引用」です。한국어 `코드`와 _문장_。'.repeat(8)}`,
  emoji: `- ${'👩‍👩‍👧 **🇯🇵** é `👍🏽` 1️⃣ word '.repeat(12)}\n- _❤️_`,
  tabs: 'a\t**b**\tc\n\tcode\there\n\n- one\t`two`\t\tthree\n'.repeat(3),
  ligatures: 'office **ff**i AV**A**To `=>` -> != fi_fl_ <!-- www -->\n'.repeat(4),
  'trailing spaces and blank lines': `\n\n**a**${' '.repeat(200)}b  \n\n\n \n# c   \n${'word '.repeat(60)}\n\n`,
  'long words': `${'x'.repeat(150)}**${'y'.repeat(150)}** [a](https://example.com/${'path-a/'.repeat(30)})`,
  'mixed directions': `# שלום world\n\n${'مرحبا **بالعالم** and `code` 123, [קישור](a) (עוד). '.repeat(5)}\n\n- English, עברית!`,
}

describe.each([
  ['a monospace font', {}],
  ['a proportional font', PROPORTIONAL],
])('in %s', (_, style) => {
  test.each(Object.keys(TEXTS))('%s', async (name) => {
    await open(TEXTS[name], { style })
    await expectAligned()
  })
})

test.each(['rtl', 'auto'])('dir="%s"', async (dir) => {
  await open(`${TEXTS['mixed directions']}\n`.repeat(6), { dir, maxRows: 12, lineNumbers: true })
  await scrollTo(90)
  await expectAligned()
})

test.each(['ltr', 'rtl'])('wrap="off", %s, scrolled to the far corner', async (dir) => {
  const text = `${'**wide** text and some more of it '.repeat(8)}\n`.repeat(40)
  await open(text, { dir, wrap: 'off', maxRows: 10 })
  await scrollTo(1e6, dir === 'ltr' ? 1e6 : -1e6)
  await expectAligned()
})

test('a web font that loads late', async () => {
  await open(longText(9000), { style: { '--md-font-family': 'Late, serif' } })
  await scrollTo(1500)
  await page.frame()
  await page.evaluate(
    async (data) => {
      const font = new FontFace('Late', `url(data:font/woff2;base64,${data})`)
      document.fonts.add(font)
      await font.load()
    },
    read('@fontsource/fira-code/files/fira-code-latin-400-normal.woff2', 'base64'),
  )
  await expectAligned()
})

test.each([1.1, 1.25])('a fixed height, a scrollbar that appears, zoom %d', async (zoom) => {
  await open('**one** line of the text\n'.repeat(3), { style: { height: 300 } })
  await addStyles(page, `html { zoom: ${zoom} }`)
  await expectAligned('before')
  await page.evaluate((text) => window.setValue(text), longText(40_000))
  await page.frame()
  await scrollTo(1e6)
  await expectAligned('after')
})

test('resizing, to widths that are not whole pixels', async () => {
  await open(longText(9000), { style: { ...PROPORTIONAL, '--md-line-height': 1.37 } })
  await scrollTo(1200)
  for (const width of [333.3, 512.6, 641.5]) {
    await addStyles(page, `#root { width: ${width}px; margin: ${width % 1}px }`)
    await expectAligned(`at ${width}px`)
  }
})

test('lines full of tokens that fit with no room to spare', async () => {
  await open(`${'**a** `b` '.repeat(5)}**fit** next\n`.repeat(5))
  for (const room of [0.03, 0.2]) {
    await page.evaluate((room) => {
      const textarea = document.querySelector('textarea')
      const rest = textarea.offsetWidth - textarea.clientWidth + 28
      textarea.style.width = `calc(57ch + ${rest + room}px)`
      textarea.parentElement.style.width = getComputedStyle(textarea).width
    }, room)
    await expectAligned(`with ${room}px`)
  }
  await page.select(0)
  await page.evaluate(
    (text) => window.editor.insert(text),
    '_a_ `bb` `c` `d` `e` `f` `g` `h` `i` `j` `k` `l` `m` `nn` next\n',
  )
  await expectAligned('after an edit')
})

test('mounted hidden, then shown', async () => {
  await open(MARKDOWN, { hidden: true })
  await page.render({ theme: 'light', maxRows: 25 })
  await expectAligned()
})

test('in a shadow root', async () => {
  await open(longText(9000), {}, 'shadow-root')
  await page.clickAt(300, 200)
  await page.type('x')
  await page.press('Mod+End', 'Mod+B')
  await expectAligned()
  const end = () =>
    document.querySelector('#shadow-host').shadowRoot.querySelector('pre').textContent
  expect(await page.evaluate(end)).toMatch(/The \*\*end\*\*$/)
})

test('deleting until a wrapped word fits its line again', async () => {
  await open(`${'word '.repeat(14)}abcdefghijklmnop and **more**\nnext line`)
  await page.select(86)
  for (let presses = 0; presses < 4; presses++) {
    await page.press('Backspace', 'Backspace', 'Backspace')
    await expectAligned(await page.text())
  }
})

test('textareaClassName may change the font and the box', async () => {
  await open(MARKDOWN)
  await addStyles(
    page,
    '.own { font: italic 15px/1.9 sans-serif; letter-spacing: .3px; padding: 7px 31px; border: 3px solid #fff }',
  )
  await page.render({ theme: 'light', maxRows: 25, textareaClassName: 'own' })
  await expectAligned()
})

async function tailwind() {
  const compiler = await compile(read('tailwindcss/index.css'))
  return compiler.build('table italic underline block inline hidden fixed container'.split(' '))
}

const HOSTS = {
  Tailwind: tailwind,
  DaisyUI: async () => (await tailwind()) + read('daisyui/daisyui.css'),
  Bootstrap: () => read('bootstrap/dist/css/bootstrap.css'),
  'a serif font on everything': () => '* { font-family: serif !important; line-height: 2 }',
  'styled elements': () => `
    #root pre, #root code { font: bold 20px/1 serif; padding: 2em; margin: 1em; border: 4px solid; white-space: pre; tab-size: 2 }
    #root textarea { font: 15px/1.3 sans-serif; padding: 9px; margin: 4px; word-spacing: 3px }
    #root span { font-size: 90%; padding: 2px; display: inline-block }
    div { letter-spacing: 1px; text-indent: 5px; text-align: center; word-break: break-all; min-height: 30px }
    .title { font-size: 2em; display: block } .tag { height: 2em; display: inline-flex } .number { margin: 9px }`,
  'a wide scrollbar': () =>
    'textarea { scrollbar-color: auto !important; scrollbar-width: auto !important } textarea::-webkit-scrollbar { width: 31px }',
}

test.each(Object.keys(HOSTS))('under %s', async (name) => {
  await open(MARKDOWN + longText(3000), { maxRows: 18 })
  await addStyles(page, await HOSTS[name]())
  await expectAligned()
})

test('under each stock Prism theme, which also sets the colours', async () => {
  await open(MARKDOWN, { preClassName: 'language-markdown' })
  const colour = () =>
    page.evaluate(() => getComputedStyle(document.querySelector('.token.comment')).color)
  const own = await colour()
  for (const file of readdirSync(themes).filter((name) => name.endsWith('.min.css'))) {
    await addStyles(page, read(resolve(themes, file)))
    expect(await colour(), file).not.toBe(own)
    await expectAligned(file)
    await page.evaluate(() => document.head.lastChild.remove())
  }
})

describe('in 1 MB', () => {
  const text = longText(1_000_000)
  // The next test resizes the window, which WebKit takes very long to do around this much text.
  afterEach(() => page.evaluate(() => window.setValue('')))

  test('scrolling, jumping to the end and typing there', async () => {
    await open(text, { lineNumbers: true, style: { '--md-line-height': 1.43 } })
    for (const top of [700, 200_000, 199_000]) {
      await scrollTo(top)
      await expectAligned(`at ${top}`)
    }
    await page.select(0)
    await page.press('Mod+End')
    await page.type('!')
    await expectAligned('at the end')
    await page.evaluate(() => window.editor.replaceRange(0, 0, 'new\n'.repeat(7)))
    await expectAligned('after an edit out of view')
  })

  test('no frame of a jump is blank', async () => {
    await open(text)
    const blank = await page.evaluate(async () => {
      const textarea = document.querySelector('textarea')
      const blank = []
      for (const share of [0.01, 1, 0.5, 0.49, 0]) {
        textarea.scrollTop = share * textarea.scrollHeight
        await new Promise(requestAnimationFrame)
        const view = textarea.getBoundingClientRect()
        const lines = [...document.querySelectorAll('.md-overlay > div > div > div')]
        const [first, last] = [lines[0], lines.at(-1)].map((line) => line.getBoundingClientRect())
        if (first.top > view.top + 16 || last.bottom < view.bottom - 16) blank.push(share)
        if (lines.length > 300) blank.push(`${lines.length} lines drawn`)
      }
      return blank
    })
    expect(blank).toEqual([])
  })

  test('one line that is a data URL', async () => {
    await open(`# Top\n\n![a](data:image/png;base64,${'iVBORw0K'.repeat(125_000)})\n\n**end**`)
    await page.select(5)
    await page.type('ic')
    await expectAligned('above it')
    await scrollTo(50_000)
    await expectAligned('inside it')
    await scrollTo(1e7)
    await expectAligned('below it')
  })
})

test('a field taller than the window follows the scrolling of the page', async () => {
  await open(longText(60_000), { maxRows: 100_000 })
  await page.evaluate(() => scrollTo(0, 20_000))
  await expectAligned()
})
