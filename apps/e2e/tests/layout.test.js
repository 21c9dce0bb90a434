import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const open = (marked, props) => page.openField(marked, props, 'layout')
const style = (css, name) =>
  page.evaluate((css, name) => getComputedStyle(document.querySelector(css))[name], css, name)
const labels = (css) =>
  page.evaluate((css) => [...document.querySelectorAll(css)].map((each) => each.ariaLabel), css)
const middle = async (css) => page.box(css).then(({ y, height }) => y + height / 2)

test.each([false, true])('the footer shares a row with the counts (editor: %s)', async (editor) => {
  await open('a‸', { editor, footer: true, showCount: true })
  for (const count of editor ? ['.md-count', '.md-words'] : ['.md-count'])
    expect(Math.abs((await middle(count)) - (await middle('.md-input #send')))).toBeLessThan(2)
  await page.click('#send')
  expect(await page.evaluate(() => window.sent)).toEqual(['a'])
})

test.each([false, true])('the toolbar can stand below the text (editor: %s)', async (editor) => {
  await open('«a»', { editor, footer: true, toolbarPosition: 'bottom' })
  const text = await page.box('textarea')
  expect((await page.box('[role=toolbar]')).y).toBeGreaterThanOrEqual(text.y + text.height)
  await page.click('[aria-label=Bold]')
  expect(await page.text()).toBe('**«a»**')
})

test('the heading menu sets a level, shows it, and takes it away', async () => {
  await open('a‸', { toolbar: 'menu' })
  await page.click('[aria-label="Heading level"]')
  await page.click('[aria-label="Heading 3"]')
  expect(await page.text()).toBe('### a‸')
  await page.press('Shift+Tab', 'Home', 'ArrowDown')
  expect(await labels('[aria-checked=true]')).toEqual(['Heading 3'])
  await page.press('Enter')
  expect(await page.text()).toBe('a‸')
})

test("at the window's foot a menu opens upwards", async () => {
  await open('‸', { around: { position: 'fixed', bottom: 0, width: 250, overflow: 'hidden' } })
  await page.click('[aria-label="More formatting"]')
  const [menu, more] = [await page.box('[role=menu]'), await page.box('[aria-expanded=true]')]
  expect(menu.y).toBeGreaterThan(0)
  expect(menu.y + menu.height).toBeLessThanOrEqual(more.y)
})

test('a toolbar beside a button takes the free space', async () => {
  await page.open('layout', { row: true })
  expect((await page.box('.md-toolbar')).width).toBeGreaterThan(520)
})

test('at 375 px the least used buttons hide first', async () => {
  // WebKit's window is no narrower than this.
  await page.viewport(460, 700)
  await open('‸', { around: { width: 375 } })
  await expect
    .poll(() => labels('[role=toolbar] button:not([aria-hidden])'))
    .toEqual([
      'Bold',
      'Italic',
      'Link',
      'Attach files',
      'Bulleted list',
      'Numbered list',
      'More formatting',
    ])
})

test('no button looks pressed before the field has had the focus', async () => {
  await page.open('layout', { initialValue: '# a' })
  expect(await labels('[aria-pressed=true]')).toEqual([])
  await page.select(0)
  expect(await labels('[aria-pressed=true]')).toEqual(['Heading'])
})

test('aria-invalid, a refused form, a font in `style` and a radius of 0 all show', async () => {
  const DANGER = 'rgb(192, 36, 47)'
  const border = () => style('.md-input', 'borderTopColor')
  await page.open('layout', {
    'aria-invalid': true,
    style: { fontFamily: 'serif', fontSize: '1.25em', '--md-radius': 0 },
  })
  await expect.poll(border).toBe(DANGER)
  for (const layer of ['textarea', '.md-overlay'])
    expect([await style(layer, 'fontFamily'), await style(layer, 'fontSize')]).toEqual([
      'serif',
      '20px',
    ])
  for (const part of ['.md-input', '.md-toolbar', '.md-button'])
    expect(await style(part, 'borderTopLeftRadius')).toBe('0px')
  await page.render({ 'aria-invalid': false, required: true })
  await expect.poll(border).not.toBe(DANGER)
  await page.evaluate(() => document.querySelector('textarea').checkValidity())
  await expect.poll(border).toBe(DANGER)
})

test.each([{ sendKey: 'Enter' }, { ownSend: true }])(
  'Enter takes a suggestion before it sends: %j',
  async (props) => {
    await open('‸', props)
    await page.type('@tob')
    await page.box('[role=listbox]')
    await page.press('Enter', 'Enter')
    expect(await page.evaluate(() => window.sent)).toEqual(['@toby '])
  },
)

test.each([
  ['@ma‸isol, hi', 'r', ['Enter'], '@marisol ‸, hi'],
  ['@ma‸isol hi', 'r', ['ArrowDown', 'Enter'], '@mark ‸hi'],
  ['‸isol', '@mar', ['Enter'], '@marisol ‸'],
  ['‸hello', '@tob', ['Enter'], '@toby ‸hello'],
  ['‸', 'nice one /s', ['Enter'], 'nice one /s\n‸'],
  ['‸', 'mount it at /', ['Enter'], 'mount it at /\n‸'],
  ['‸', 'use :id', ['Enter'], 'use :id\n‸'],
  ['‸', 'use :id', ['Tab'], 'use 🆔‸'],
  ['‸', 'yes :tada', ['Enter'], 'yes 🎉‸'],
  ['‸', 'so /qu', ['ArrowDown', 'Enter'], '> so ‸'],
  ['‸', '/quo', ['Enter'], '> ‸'],
])('in %j, typing %j and then %j gives %j', async (before, typed, keys, after) => {
  await open(before)
  await page.type(typed)
  await page.box('[role=listbox]')
  await page.press(...keys)
  expect(await page.text()).toBe(after)
})

test("the overlay and the editor's preview opt out of translation", async () => {
  await open('a‸', { editor: true })
  await page.box('.md-preview p')
  const translated = await page.evaluate(() =>
    ['textarea', '.md-overlay', '.md-preview'].map((css) => document.querySelector(css).translate),
  )
  expect(translated).toEqual([false, false, false])
})

test('with dir="auto" each block of the preview has its own direction', async () => {
  await open('שלום\n\nHello\n\n- אחת\n\n> Two‸', { editor: true, dir: 'auto' })
  await page.box('.md-preview blockquote')
  const directions = await page.evaluate(() =>
    [...document.querySelectorAll('.md-preview :is(p, li)')].map(
      (each) => getComputedStyle(each).direction,
    ),
  )
  expect(directions).toEqual(['rtl', 'ltr', 'rtl', 'ltr'])
})

test('the overlay follows a direction that the browser sets', async () => {
  await open('a‸')
  await page.evaluate(() => void (document.querySelector('textarea').dir = 'rtl'))
  await expect.poll(() => style('.md-overlay', 'direction')).toBe('rtl')
})

test('signs are coloured as they render', async () => {
  await open('takes ~5 min or ~10\n\n2 * 3 * 4\n\n*.js and *.ts\n\n![](a.png)‸')
  const tokens = await page.evaluate(() =>
    [...document.querySelectorAll('.md-overlay .token')].map((each) => each.textContent).join(''),
  )
  expect(tokens).toBe('![](a.png)')
})

const items = Array.from({ length: 60 }, (_, index) => `- item ${index}`)

test('under a transform, Enter does not move the text, and a list opens at the caret', async () => {
  const around = { transform: 'scale(0.5)', transformOrigin: '300px 300px' }
  await open(`${items.slice(0, 40).join('\n')}‸\n${items.slice(40).join('\n')}`, { around })
  const scrolled = () => page.evaluate(() => document.querySelector('textarea').scrollTop)
  await page.evaluate(() => void (document.querySelector('textarea').scrollTop = 630))
  await page.press('Enter')
  await page.type('@')
  const list = await page.box('[role=listbox]')
  expect(await scrolled()).toBe(630)
  const caret = await page.evaluate(() => {
    const lines = [...document.querySelectorAll('.md-overlay div div div')]
    return lines.find((line) => line.textContent.includes('@')).getBoundingClientRect().bottom
  })
  expect(Math.abs(list.y - caret)).toBeLessThan(6)
})

test('in a box that scrolls, the caret stays in sight as the field grows', async () => {
  await open('- a‸', { around: { height: 200, overflow: 'auto' } })
  for (let count = 0; count < 12; count++) {
    await page.press('Enter')
    await page.type('b')
  }
  await page.press('Enter')
  await page.frame()
  const hidden = await page.evaluate(() => {
    const bottomOf = (css) =>
      [...document.querySelectorAll(css)].at(-1).getBoundingClientRect().bottom
    return bottomOf('.md-overlay div div div') - bottomOf('#around')
  })
  expect(hidden).toBeLessThanOrEqual(0)
})

test("in a frame, pop-ups keep to the frame's window, and Escape closes them", async () => {
  await page.open('layout', { framed: true })
  const inFrame = (css) =>
    page.evaluate(
      (css) => frames[0].document.querySelector(css)?.getBoundingClientRect().toJSON(),
      css,
    )
  await page.waitFor(
    () => !!frames[0].document.querySelector('.md-spare ~ [aria-haspopup]:not(.md-spare)'),
  )
  const frame = await page.box('iframe')
  const more = await inFrame('[aria-label="More formatting"]')
  await page.clickAt(Math.round(frame.x + more.x + 15), Math.round(frame.y + more.y + 15))
  await expect.poll(() => inFrame('[role=menu]')).toBeDefined()
  expect((await inFrame('[role=menu]')).bottom).toBeLessThanOrEqual(240)
  await page.press('Escape')
  expect(await inFrame('[role=menu]')).toBeUndefined()
  await page.press('Tab')
  await page.type(`${'x'.repeat(24)} @`)
  await expect.poll(() => inFrame('[role=listbox]')).toBeDefined()
  expect((await inFrame('[role=listbox]')).right).toBeLessThanOrEqual(320)
})
