import { describe, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const WRITE = '.md-tab:first-child'
const PREVIEW = '.md-tab:last-child'
const PANE = '.md-pane-preview'

const open = (marked, props) => page.openField(marked, { mode: 'tab', ...props }, 'editor')
const read = (selector, name) =>
  page.evaluate((selector, name) => document.querySelector(selector)?.[name], selector, name)
const shown = () => read('.md-preview', 'textContent')
const selectedTab = () => read('[aria-selected="true"]', 'textContent')
const hasFocus = (selector) => page.evaluate((css) => document.activeElement.matches(css), selector)

describe('tabs', () => {
  test('type, open Preview, return, undo: the typing is undone', async () => {
    await open('a ‸')
    await page.type('**cat**')
    await page.click(PREVIEW)
    await expect.poll(shown).toBe('a cat')
    await page.click(WRITE)
    expect(await page.text()).toBe('a **cat**‸')
    await page.press('Mod+Z')
    expect(await page.text()).toBe('a ‸')
  })

  test('arrows select a tab, and Tab passes over the hidden text', async () => {
    await open('a‸', { toolbar: false })
    await page.press('Shift+Tab', 'ArrowRight')
    expect([await selectedTab(), await hasFocus(PREVIEW)]).toEqual(['Preview', true])
    await page.press('Tab')
    expect(await hasFocus(PANE)).toBe(true)
    await page.press('Shift+Tab', 'Home')
    expect([await selectedTab(), await hasFocus(WRITE)]).toEqual(['Write', true])
  })

  test('a toolbar button works from the preview, and returns to the text', async () => {
    await open('a «cat»')
    await page.click(PREVIEW)
    await page.click('[aria-label="Bold"]')
    expect(await page.text()).toBe('a **«cat»**')
    expect([await selectedTab(), await hasFocus('textarea')]).toEqual(['Write', true])
  })

  test("auto follows the editor's own width, and keeps focus, selection and history", async () => {
    await open('a‸', { mode: 'auto', width: 900 })
    const mode = () => read('.md-editor', 'dataset').then(({ mdMode }) => mdMode)
    expect(await mode()).toBe('split')
    await page.type('b')
    await page.press('Shift+ArrowLeft')
    await page.render({ initialValue: 'a', mode: 'auto', width: 500 })
    await expect.poll(mode).toBe('tab')
    expect(await page.text()).toBe('a«b»')
    await page.press('Mod+Z')
    expect(await page.text()).toBe('a‸')
  })
})

describe('in a form, while the preview shows', () => {
  test('reset brings back the default value', async () => {
    await open('first‸')
    await page.type(' draft')
    await page.click(PREVIEW)
    await expect.poll(shown).toBe('first draft')
    await page.click('#clear')
    await expect.poll(shown).toBe('first')
    expect(await selectedTab()).toBe('Preview')
    await page.click('#send')
    expect(await page.evaluate(() => window.submitted)).toEqual(['first'])
  })

  test('an empty required field stops the form and comes forward', async () => {
    await open('‸', { required: true })
    await page.click(PREVIEW)
    await page.click('#send')
    await expect.poll(selectedTab).toBe('Write')
    expect(await hasFocus('textarea')).toBe(true)
    expect(await page.evaluate(() => window.submitted)).toEqual([])
  })

  test('its label brings the text forward', async () => {
    await open('a‸')
    await page.click(PREVIEW)
    await page.click('label')
    expect([await selectedTab(), await hasFocus('textarea')]).toEqual(['Write', true])
  })
})

describe('tasks', () => {
  test('a tick is one undo step, and leaves the selection alone', async () => {
    await open('- [ ] a\n- [ ] b‸', { mode: 'split' })
    await page.type('c')
    await expect.poll(shown).toContain('bc')
    await page.click('li:last-child input')
    expect(await page.text()).toBe('- [ ] a\n- [x] bc‸')
    await page.evaluate(() => window.editor.undo())
    expect(await page.text()).toBe('- [ ] a\n- [ ] bc‸')
    await expect.poll(() => read('li:last-child input', 'checked')).toBe(false)
  })

  test('by keyboard: tick, undo and redo without leaving the preview', async () => {
    await open('- [ ] a‸')
    await page.click(PREVIEW)
    await page.evaluate(() => document.querySelector('li input').focus())
    await page.press(' ', 'Mod+Z')
    expect(await page.text()).toBe('- [ ] a‸')
    await page.press('Mod+Shift+Z')
    expect(await page.text()).toBe('- [x] a‸')
    expect([await selectedTab(), await hasFocus('li input')]).toEqual(['Preview', true])
  })
})

describe('scrolling', () => {
  // Comments are tall only in the text and line breaks only in the preview, so no ratio would do.
  const part = (n) =>
    `## Part ${n}\n\n${'Words that wrap. '.repeat(12)}\n\n${n < 20 ? `<!--${'\n'.repeat(12)}-->` : `a${'<br>'.repeat(12)}b`}\n\n`
  const LONG = Array.from({ length: 40 }, (_, n) => part(n)).join('')
  const props = { initialValue: LONG, mode: 'split', style: { height: 500 } }

  const scroll = (selector, top) =>
    page
      .evaluate((css, top) => void (document.querySelector(css).scrollTop = top), selector, top)
      .then(page.frame)
  /** How far below the top of the text a heading is, by a layout of its own. */
  const inText = (n) =>
    page.evaluate((title) => {
      const textarea = document.querySelector('textarea')
      const copy = textarea.cloneNode()
      copy.style.cssText = `position:absolute;height:0;width:${textarea.offsetWidth}px;padding-bottom:0`
      copy.value = textarea.value.slice(0, textarea.value.indexOf(title) - 1)
      textarea.after(copy)
      const top = copy.scrollHeight
      copy.remove()
      return top - textarea.scrollTop
    }, `## Part ${n}\n`)
  const inPreview = (n) =>
    page.evaluate((id) => {
      const top = (element) => element.getBoundingClientRect().top
      return top(document.getElementById(id)) - top(document.querySelector('.md-pane-preview'))
    }, `user-content-part-${n}`)
  const atTop = (measure, n, within = 8) =>
    expect.poll(async () => Math.abs(await measure(n))).toBeLessThan(within)
  const leftToScroll = (selector) =>
    page.evaluate((css) => {
      const { scrollHeight, scrollTop, clientHeight } = document.querySelector(css)
      return scrollHeight - scrollTop - clientHeight
    }, selector)
  const openLong = async (more) => {
    await page.open('editor', { ...props, ...more })
    if (more?.mode !== 'tab') await page.box('#user-content-part-39')
    await scroll(PANE, 0)
  }

  test.each([true, false])('each pane follows the other, with highlight %s', async (highlight) => {
    await openLong({ highlight })
    await scroll('textarea', await inText(20))
    await atTop(inPreview, 20)
    await scroll(PANE, (await read(PANE, 'scrollTop')) + (await inPreview(30)))
    await atTop(inText, 30)
    await atTop(inPreview, 30, 1)
    await scroll('textarea', 1e6)
    await expect.poll(() => leftToScroll(PANE)).toBeLessThan(2)
    await scroll(PANE, 0)
    await expect.poll(() => read('textarea', 'scrollTop')).toBe(0)
  })

  const tops = () =>
    page.evaluate(() => [
      scrollY,
      ...['textarea', '.md-pane-preview'].map((css) => document.querySelector(css).scrollTop),
    ])

  test('a footnote link scrolls the preview, and not the page', async () => {
    await openLong({ initialValue: `a[^1]\n\n${LONG}[^1]: The note\n\n${LONG}`, linkScroll: false })
    await page.evaluate(() => void (document.body.style.paddingBottom = '2000px'))
    await page.click('[data-footnote-ref]')
    await expect.poll(() => leftToScroll(PANE)).toBeLessThan(100)
    expect([(await tops()).slice(0, 2), await page.evaluate(() => location.hash)]).toEqual([
      [0, 0],
      '',
    ])
  })

  test('undoing a tick in the preview moves neither pane', async () => {
    await openLong({ initialValue: `${LONG}- [ ] task` })
    await page.select(0)
    await page.click('li input')
    await expect.poll(page.text).toContain('[x]')
    await page.evaluate(() => document.querySelector('li input').focus())
    await page.frame()
    const before = await tops()
    await page.press('Mod+Z')
    await expect.poll(() => read('li input', 'checked')).toBe(false)
    await page.frame()
    expect(await tops()).toEqual(before)
  })

  test('linkScroll={false} leaves them apart', async () => {
    await openLong({ linkScroll: false })
    await scroll('textarea', 2000)
    await page.frame()
    expect(await read(PANE, 'scrollTop')).toBe(0)
  })

  test('typing never moves the text, and what is typed shows in the preview', async () => {
    await openLong()
    await page.select(LONG.indexOf('## Part 27') + 10)
    await scroll('textarea', (await read('textarea', 'scrollTop')) + (await inText(27)) - 350)
    const before = await read('textarea', 'scrollTop')
    await page.type('x')
    await page.waitFor(() => Boolean(document.getElementById('user-content-part-27x')))
    await expect.poll(() => inPreview('27x')).toBeLessThan((await read(PANE, 'clientHeight')) - 20)
    expect(await read('textarea', 'scrollTop')).toBe(before)
  })

  test('the preview tab opens at the same place, and each tab keeps its own', async () => {
    await openLong({ mode: 'tab' })
    await scroll('textarea', await inText(25))
    await page.click(PREVIEW)
    await page.waitFor(() => Boolean(document.getElementById('user-content-part-39')))
    await atTop(inPreview, 25)
    await scroll(PANE, 300)
    await page.click(WRITE)
    await atTop(inText, 25)
    await page.click(PREVIEW)
    await page.frame()
    expect(await read(PANE, 'scrollTop')).toBe(300)
  })

  test('a change of mode keeps the same line at the top', async () => {
    await openLong()
    await scroll('textarea', await inText(25))
    await page.render({ ...props, mode: 'tab' })
    await atTop(inText, 25)
    await page.render(props)
    await atTop(inText, 25)
    await atTop(inPreview, 25)
  })

  test("so does a change that comes from the editor's width", async () => {
    await openLong({ mode: 'auto', width: 900 })
    await scroll('textarea', await inText(25))
    // The place is noted once the scrolling has stopped.
    await page.evaluate(() => new Promise((done) => setTimeout(done, 200)))
    await page.render({ ...props, mode: 'auto', width: 660 })
    await page.box(PREVIEW)
    await atTop(inText, 25)
  })

  test.each(['split', 'tab'])('the outline leads to a heading, in %s mode', async (mode) => {
    await openLong({ mode })
    await page.click('[title="Outline"]')
    await page.click('.md-outline li:nth-child(31) button')
    await atTop(inText, 30, 20)
    expect(await page.text()).toContain('‸## Part 30\n')
    expect(await hasFocus('textarea')).toBe(true)
    if (mode === 'tab') await page.click(PREVIEW)
    await atTop(inPreview, 30, 30)
    if (mode === 'tab') await page.click(WRITE)
    await scroll('textarea', (await read('textarea', 'scrollTop')) + (await inText(7)))
    await expect.poll(() => read('[aria-current]', 'textContent')).toBe('Part 7')
  })
})

test('full screen covers the window, and Escape puts everything back', async () => {
  await open('a «cat»', { above: 900 })
  const before = await page.box('.md-editor')
  const scrolled = await page.evaluate(() => scrollY)
  await page.click('[title="Full screen"]')
  const size = await page.evaluate(() => ({ width: innerWidth, height: innerHeight }))
  expect(await page.box('.md-editor')).toEqual({ x: 0, y: 0, ...size })
  expect((await page.box('textarea')).height).toBeGreaterThan(size.height - 120)
  await page.evaluate(() => document.querySelector('#send').focus())
  expect(await hasFocus('#send')).toBe(false)
  await page.press('Escape')
  expect(await page.evaluate(() => scrollY)).toBe(scrolled)
  expect(await page.box('.md-editor')).toEqual(before)
  expect(await page.text()).toBe('a «cat»')
})

test('Escape closes a panel, and the focus returns to its button', async () => {
  await open('a‸')
  await page.click('[title="Cheat sheet"]')
  await page.waitFor(() => document.activeElement.matches('.md-panel-content'))
  await page.press('Escape')
  expect(await read('.md-panel', 'id')).toBeUndefined()
  expect(await hasFocus('[title="Cheat sheet"]')).toBe(true)
})

test('the word count follows the typing', async () => {
  await open('# 明天‸')
  await page.type(' two words')
  await expect.poll(() => read('.md-words', 'textContent')).toBe('Words: 4')
})
