import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

async function open(marked, props) {
  await page.openField(marked, props, 'suggestions')
  await page.waitFor(() => document.querySelector('[aria-autocomplete]') !== null)
}
const rows = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('[role=option]')].map(
      (row) => (row.querySelector('.md-suggestion-label') ?? row).textContent,
    ),
  )
const rect = (css) =>
  page.evaluate((css) => document.querySelector(css).getBoundingClientRect().toJSON(), css)
const reachable = (css) =>
  page.evaluate((css) => {
    const element = document.querySelector(css)
    const { x, y, width, height } = element.getBoundingClientRect()
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
  }, css)

page.onBothSurfaces(() => {
  test.each([false, true])(
    'arrows and Enter pick an item, as one undo step (hook only: %s)',
    async (bare) => {
      await open('- hi ‸ there', { bare })
      await page.type('@d')
      expect(await rows()).toEqual(['design', 'dev', 'docs'])
      await page.press('ArrowUp', 'ArrowDown', 'ArrowDown', 'Enter')
      expect(await page.text()).toBe('- hi @dev ‸there')
      expect(await rows()).toEqual([])
      await page.press('Mod+Z')
      expect(await page.text()).toBe('- hi @d‸ there')
      expect(await rows()).toEqual([])
    },
  )

  test('Tab and a click pick an item, and the text keeps the focus', async () => {
    await open('‸')
    await page.type('@s')
    await page.press('Tab')
    await page.type('#')
    await expect.poll(rows).toEqual(['12: Slow start'])
    await page.click('[role=option]')
    await page.type('.')
    expect(await page.text()).toBe('@support #12.‸')
  })

  test('Escape closes the list for the rest of the word, and Ctrl+Space opens it again', async () => {
    await open('‸')
    await page.type('@d')
    await page.press('Escape')
    await page.type('e')
    expect(await rows()).toEqual([])
    await page.press('Control+Space')
    expect(await rows()).toEqual(['design', 'dev'])
    await page.press('Backspace')
    expect(await rows()).toEqual(['design', 'dev', 'docs'])
  })

  test('Ctrl+Space completes a word with no trigger, or says that it cannot', async () => {
    await open('supp‸')
    await page.press('Control+Space', 'Enter')
    expect(await page.text()).toBe('@support ‸')
    await page.type('@zz')
    await page.press('Control+Space')
    await page.waitFor(
      () => document.querySelector('.md-message').textContent === 'No suggestions.',
    )
  })

  test('moving the caret closes the list, even right before Enter', async () => {
    await open('‸')
    await page.type('@d')
    await page.press('ArrowLeft', 'Enter')
    expect(await page.text()).toBe('@\n‸d')
  })

  test.each(['me‸', '`a ‸`', '```\n‸\n```'])('nothing opens in %j', async (marked) => {
    await open(marked)
    await page.type('@d')
    expect(await rows()).toEqual([])
  })

  test('the ready-made providers', async () => {
    await open('‸')
    await page.type('/task')
    await page.press('Enter')
    await page.type(':tada')
    await expect.poll(rows).toEqual(['tada'])
    await page.press('Enter', 'Enter', 'Enter')
    await page.type('```pyt')
    await page.press('Enter')
    expect(await page.text()).toMatch(/^- \[ \] 🎉\n+```python‸$/)
  })

  test('Enter after a language that is typed in full makes a line', async () => {
    await open('‸')
    await page.type('```js')
    expect((await rows())[0]).toBe('js')
    await page.press('Enter')
    expect(await page.text()).toMatch(/^```js\n‸/)
  })

  test('a command from the menu is one undo step', async () => {
    await open('a ‸')
    await page.type('/bol')
    await page.press('Tab')
    expect(await page.text()).toBe('a **‸**')
    await page.press('Mod+Z')
    expect(await page.text()).toBe('a /bol‸')
  })

  test('the list opens under the trigger, far down a long text', async () => {
    await open(`${'A line of text.\n'.repeat(3000)}ask [‸](/a)`, { maxRows: 8 })
    await page.type('@')
    await page.frame()
    const trigger = await page.evaluate(() => {
      const spans = [...document.querySelectorAll('.md-overlay span, .cm-content a')]
      return spans
        .findLast((span) => span.textContent === '@')
        .getBoundingClientRect()
        .toJSON()
    })
    const list = await rect('[role=listbox]')
    expect(Math.abs(list.left - trigger.left)).toBeLessThan(2)
    expect(Math.abs(list.top - trigger.bottom - 4)).toBeLessThan(2)
  })

  test('in the corner of the window it stays in view, and scrolls to the active item', async () => {
    await open('‸', { style: { position: 'fixed', right: 0, bottom: 0, width: 200 } })
    await page.type('hello there /')
    await page.press('ArrowUp')
    const list = await rect('[role=listbox]')
    expect(list.right).toBeLessThanOrEqual(await page.evaluate(() => innerWidth))
    expect(list.bottom).toBeLessThan((await rect(page.editable)).top + 20)
    expect(await reachable('[role=option]:last-child[aria-selected=true]')).toBe(true)
  })

  test('a dialog neither cuts it off nor closes with it', async () => {
    await open('\n\n\n‸', { within: 'dialog' })
    await page.type('@')
    expect((await rect('[role=listbox]')).bottom).toBeGreaterThan(
      (await rect('dialog')).bottom + 40,
    )
    await page.click('[role=option]:last-child')
    await page.type('@')
    await page.press('Escape')
    expect(await page.text()).toBe('\n\n\n@support @‸')
    expect(await rows()).toEqual([])
    expect(await page.evaluate(() => document.querySelector('dialog').open)).toBe(true)
  })

  test('it follows a scrolling box, and hides once its line is out of sight', async () => {
    const scrollTo = (top) =>
      page.evaluate((top) => void (document.querySelector('#box').scrollTop = top), top)
    await open('‸', { within: 'box' })
    await page.type('@')
    await scrollTo(0).then(page.frame)
    const { top } = await rect('[role=listbox]')
    expect(await reachable('[role=option]:last-child')).toBe(true)
    await scrollTo(30)
    await expect.poll(async () => (await rect('[role=listbox]')).top).toBeCloseTo(top - 30, 0)
    await scrollTo(100)
    await expect.poll(() => reachable('[role=listbox]')).toBe(false)
  })
})
