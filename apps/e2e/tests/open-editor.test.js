import { expect, test } from 'vitest'
import { compareLayers } from '../rig/layers.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const open = (marked, props) => page.openField(marked, props, 'open-editor')
const textsOf = (selector) =>
  page.evaluate(
    (selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent).join(''),
    selector,
  )
const rectOf = (selector) =>
  page.evaluate(
    (selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
    selector,
  )
const rectAt = (...range) =>
  page.evaluate((range) => window.editor.rectAt(...range).toJSON(), range)
const track = (from, to, widget) =>
  page.evaluate(
    (from, to, widget) => {
      const options = { className: 'note', widget: widget && window.chip(widget) }
      window.range = window.editor.track(from, to, options)
    },
    from,
    to,
    widget ?? null,
  )
const scroller = () => (page.editable === 'textarea' ? 'textarea' : '.cm-scroller')
const scrollTop = () =>
  page.evaluate((selector) => document.querySelector(selector).scrollTop, scroller())
const scrollTo = (top) =>
  page
    .evaluate((selector, top) => document.querySelector(selector).scrollTo(0, top), scroller(), top)
    .then(page.frame)
const LINES = Array.from({ length: 200 }, (_, at) => `Line ${at}`).join('\n\n')

page.onBothSurfaces(() => {
  test("an app's own toolbar and state follow the caret", async () => {
    await open('‸a **b** [c](/d)')
    const bold = () =>
      page.evaluate(() =>
        document.querySelector('#own [aria-label=Bold]').getAttribute('aria-pressed'),
      )
    await page.select(5)
    await expect.poll(bold).toBe('true')
    await page.press('End', 'ArrowLeft')
    await expect.poll(bold).toBe('false')
    expect(await textsOf('output')).toBe('/d')
  })

  test('a range stays on its text through typing, a moved line, a deletion and undo', async () => {
    await open('one\n\n‸a cat sat')
    await track(7, 10)
    await page.type('oh ')
    await page.press('Alt+ArrowUp', 'Alt+ArrowUp')
    await expect.poll(() => textsOf('.note')).toBe('cat')
    await page.press('Mod+A', 'Backspace')
    expect(await page.evaluate(() => window.range.isDeleted)).toBe(true)
    await page.press('Mod+Z')
    await expect.poll(() => textsOf('.note')).toBe('cat')
  })

  test('rectAt gives the place of the glyphs, also after scrolling', async () => {
    await open(`‸${LINES}`, { maxRows: 10 })
    const from = LINES.indexOf('Line 5')
    await page.evaluate(
      (from) => void window.editor.track(from, from + 6, { className: 'x' }),
      from,
    )
    await scrollTo(150)
    const [drawn, told] = [await rectOf('.x'), await rectAt(from, from + 6)]
    for (const side of ['left', 'right', 'top', 'bottom'])
      expect(Math.abs(told[side] - drawn[side]), side).toBeLessThan(2)
  })

  test('a Popup follows its range, and its own input takes the focus', async () => {
    await open('‸a cat')
    await page.evaluate(() => window.setRange(window.editor.track(2, 5)))
    await page.type('one\n\nand ')
    await page.frame()
    const [popup, text] = [await rectOf('#popup'), await rectAt(11, 14)]
    expect([popup.left - text.left, popup.top - text.bottom].map(Math.round)).toEqual([0, 4])
    await page.click('#popup input')
    await page.type('hi')
    expect(await page.evaluate(() => document.activeElement.value)).toBe('hi')
  })

  test('a widget stands on its line, covers no text, and takes clicks', async () => {
    await open('‸a cat sat\n\nnext')
    await track(2, 5, 'one')
    await page.type('first\n\n')
    await page.frame()
    const [chip, cat, rest] = [await rectOf('#chip-one'), await rectAt(9, 12), await rectAt(13, 16)]
    expect(chip.top < cat.bottom && chip.bottom > cat.top && chip.left >= cat.right - 1).toBe(true)
    expect(chip.right <= rest.left + 1 || chip.left >= rest.right - 1).toBe(true)
    await page.click('#chip-one')
    expect(await page.evaluate(() => window.clicked)).toBe('one')
    expect(await page.drawn()).toBe('first\n\na cat sat\n\nnext')
  })

  test("a group's edits leave the writer's view and caret alone", async () => {
    await open(`${LINES}‸`, { maxRows: 10 })
    await page.type(' a')
    await page.frame()
    const before = await rectAt(LINES.length)
    await page.evaluate(() => {
      const group = window.editor.group()
      for (const word of ['one\n\n', 'two\n\n']) group.replaceRange(0, 0, word)
    })
    await page.frame()
    expect(Math.abs((await rectAt(LINES.length + 10)).top - before.top)).toBeLessThan(3)
    await page.press('Mod+Z')
    expect(await page.text()).toBe(`${LINES} a‸`)
  })

  test('a snapshot survives a reload, with its undo, selection and scroll', async () => {
    await open(`‸${LINES}`, { maxRows: 10 })
    await page.type('new ')
    await page.press('Shift+ArrowLeft', 'Shift+ArrowLeft')
    await scrollTo(2000)
    await page.frame()
    const seen = () => page.evaluate((at) => window.editor.rectAt(at).top, LINES.indexOf('Line 50'))
    const [snapshot, top] = [await page.evaluate(() => window.editor.snapshot()), await scrollTop()]
    const place = await seen()
    await open('‸', { maxRows: 10 })
    await page.evaluate((snapshot) => window.editor.restore(snapshot), snapshot)
    await expect.poll(async () => Math.abs((await seen()) - place)).toBeLessThan(3)
    if (page.editable === 'textarea') expect(await scrollTop()).toBe(top)
    expect(await page.evaluate(() => window.editor.selections)).toEqual([{ anchor: 4, head: 2 }])
    await page.press('Mod+Z')
    expect(await page.text()).toBe(`‸${LINES}`)
  })
})

test("a range's class moves no glyph in the overlay", async () => {
  await open('Some **words** and a few more of them, to wrap. '.repeat(8) + '‸', { theme: 'light' })
  await page.evaluate(() => {
    const css =
      '.big { font: 900 2em serif; padding: 9px; display: block; zoom: 2; direction: rtl }'
    document.head.append(Object.assign(document.createElement('style'), { textContent: css }))
    for (const from of [2, 30, 100]) window.editor.track(from, from + 12, { className: 'big' })
  })
  expect(await textsOf('.big')).toHaveLength(36)
  expect((await compareLayers(page)).stray).toBeLessThanOrEqual(4)
})
