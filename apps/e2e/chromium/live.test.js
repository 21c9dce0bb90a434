import { expect, onTestFinished, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { inputMethod } from '../rig/input-method.js'
import { liveIn, PICTURE, SAMPLER } from '../rig/live.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const { open, lines, pointAt } = liveIn(page)

test('nothing opens or closes while the pointer is down', async () => {
  await open('**a‸a** then **bb** and _cc_')
  const { mouse } = page.playwright
  await mouse.move(...(await pointAt(15)))
  await mouse.down()
  await mouse.move(...(await pointAt(25)), { steps: 3 })
  await page.frame()
  expect(await lines()).toEqual(['**aa** then bb and cc'])
  await mouse.up()
  await expect.poll(lines).toEqual(['aa then **bb** and _cc_'])
  expect(await page.text()).toBe('**aa** then **b«b** and _c»c_')
})

test('a click with Mod opens a link in a new tab, and a plain one does not', async () => {
  await open('‸up\n\nSee [this](/a).')
  await page.evaluate(() => void (window.open = (...given) => window.links.push(given)))
  await page.playwright.click('.cm-content a', { modifiers: ['ControlOrMeta'] })
  expect(await page.text()).toBe('‸up\n\nSee [this](/a).')
  await page.playwright.click('.cm-content a')
  expect(await page.evaluate(() => window.links)).toEqual([['/a', '_blank', 'noopener,noreferrer']])
})

test.each([
  ['**bold «words** and» more\n\nend .', '**bold**  more\n\nend «**words** and».'],
  ['|«a|b»|\n|-|-|\n|.|d|', '|||\n|-|-|\n|a|b‸|'],
])('a drag moves %j with its formats, as one step', async (before, after) => {
  await open(before)
  const text = before.replace(/[«»]/g, '')
  const { mouse } = page.playwright
  const [x, y] = await pointAt(before.indexOf('«'))
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(x + 6, y, { steps: 6 })
  await mouse.move(...(await pointAt(text.indexOf('.'))), { steps: 8 })
  await mouse.up()
  await expect.poll(page.text).toBe(after)
  await page.press('Mod+Z')
  expect(await page.text()).toBe(before)
})

test('another highlighter colours the code anew', async () => {
  await open('‸\n\n```js\na\n```', { colour: 'rgb(1, 2, 3)' })
  const colours = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('.md-code [style]')].map((it) => it.style.color),
    )
  await expect.poll(colours).toEqual(['rgb(1, 2, 3)'])
  await page.render({ colour: 'rgb(4, 5, 6)' })
  await expect.poll(colours).toEqual(['rgb(4, 5, 6)'])
})

test('a double click takes the word that was pointed at, though its first click moves it', async () => {
  await open('‸\n\n###### a be c d')
  const [x, y] = await pointAt(12)
  const { mouse } = page.playwright
  await mouse.click(x, y)
  await expect.poll(lines).toContain('###### a be c d')
  await mouse.down({ clickCount: 2 })
  await mouse.up({ clickCount: 2 })
  expect(await page.text()).toBe('\n\n###### a «be» c d')
})

test('Alt+click adds carets, and a composition at all of them is one step', async () => {
  const { compose, confirm } = await inputMethod(page)
  await open('a‸b\n\ncd\n\n- ef\n')
  for (const at of [5, 11]) {
    await page.playwright.keyboard.down('Alt')
    await page.clickAt(...(await pointAt(at)))
    await page.playwright.keyboard.up('Alt')
  }
  await expect.poll(() => page.playwright.locator('.md-live-caret').count()).toBe(2)
  for (const text of ['n', 'ね', 'ねこ']) await compose(text)
  await confirm('猫')
  expect(await page.text()).toBe('a猫b\n\nc猫d\n\n- e猫‸f\n')
  await page.press('Mod+Z')
  expect(await page.text()).toBe('ab\n\ncd\n\n- e‸f\n')
})

test.each([
  ['an empty cell', '| a |\n| - |\n| ‸ |', '| a |\n| - |\n| 猫‸ |'],
  ['an empty task', '- [ ] ‸', '- [ ] 猫‸'],
  ['an empty item', '- a\n- ‸', '- a\n- 猫‸'],
  ['the last line of a block', '# a‸\n\n> b', '# a猫‸\n\n> b'],
  ['a last cell', '|a|\n|-|\n|b‸|\n\nc', '|a|\n|-|\n|b猫‸|\n\nc'],
  ['a span', '**a‸** b', '**a猫‸** b'],
  ["a list's continuation line", '- a\n  ‸', '- a\n  猫‸'],
  ['the blank line under a table', '|a|\n|-|\n‸\n\nb', '|a|\n|-|\n\n猫‸\n\nb'],
  ['an item that it turns into text', '*‸', '*猫‸'],
  ['a selection of cells', '|a|b|\n|-|-|\n|c|«d|\n|e»|f|', '|a|b|\n|-|-|\n|猫‸||\n|||'],
  ['a selection of blocks', '«# a\n\n- b»', '猫‸'],
])('a composition works in %s, as one step', async (_, before, after) => {
  const { compose, confirm } = await inputMethod(page)
  await open(before)
  for (const text of ['n', 'ね', 'ねk', 'ねこ']) await compose(text)
  await confirm('猫')
  expect(await page.text()).toBe(after)
  await page.press('Mod+Z')
  expect(await page.text()).toBe(before)
})

test('nothing around a composition is formatted until it ends', async () => {
  const { compose, confirm } = await inputMethod(page)
  const tracks = () => page.evaluate(() => document.querySelector('.md-live-table').style.cssText)
  await open('| a |\n| - |\n| Ann‸ |')
  const before = await tracks()
  for (const text of ['に', 'にほんごのほん']) await compose(text)
  expect(await tracks()).toBe(before)
  await confirm('日本語|の本')
  expect(await page.text()).toBe('| a |\n| - |\n| Ann日本語\\|の本‸ |')
  expect(await tracks()).not.toBe(before)
})

test('scrolling far from a composition keeps its text, and formats what comes into view', async () => {
  const { compose } = await inputMethod(page)
  await open(`‸\n${'\n**a** word\n'.repeat(600)}`)
  await compose('ね')
  await page.evaluate(() => void (window.liveView().scrollDOM.scrollTop = 20_000))
  await expect.poll(async () => (await lines()).slice(-9)).toContain('a word')
  expect(await page.text()).toMatch(/^ね‸\n/)
})

test("on Android's EditContext, words, a button in the middle of one, and Enter work", async () => {
  const { devtools, compose, confirm, key } = await inputMethod(page)
  const userAgent = await page.evaluate(() => navigator.userAgent.replace('X11', 'Android 15'))
  await devtools.send('Emulation.setUserAgentOverride', { userAgent })
  onTestFinished(() => devtools.send('Emulation.setUserAgentOverride', { userAgent: '' }))
  await open('- ‸\n\nend')
  expect(
    await page.evaluate(() => Boolean(document.querySelector('.cm-content').editContext)),
  ).toBe(true)
  await compose('mil')
  await compose('milk')
  await page.click('[aria-label=Bold]')
  expect(await page.text()).toBe('- **milk**‸\n\nend')
  await key({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13, text: '\r' })
  await expect.poll(page.text).toBe('- **milk**\n- ‸\n\nend')
  await compose('egg')
  await confirm('eggs')
  expect(await page.text()).toBe('- **milk**\n- eggs‸\n\nend')
  await page.press('Mod+Z')
  expect(await page.text()).toBe('- **milk**\n- ‸\n\nend')
})

test.each(['light', 'dark'])('axe finds nothing, with both pop-ups open: %s', async (theme) => {
  const text = `${SAMPLER.replace('[a](', '[a‸](')}\n![Dot](${PICTURE}) $x$`
  await open(text, { theme, maxRows: 99 })
  await page.viewport(1024, 1600)
  await page.box('.md-live-popup + .md-live-popup')
  await page.box('.katex')
  expect(await axeViolations(page, '.md-live')).toEqual([])
  expect(await page.playwright.getByRole('textbox', { name: 'Text', exact: true }).count()).toBe(1)
})

test('the renderer is fetched only for something to draw', async () => {
  const fetched = () =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => /previews-/.test(name)),
    )
  await open(`‸${SAMPLER}`)
  expect(await fetched()).toBe(false)
  await page.type('$x$ ')
  await expect.poll(fetched).toBe(true)
})
