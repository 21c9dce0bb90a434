import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

const boxFocused = () => page.waitFor(() => document.activeElement.matches('.md-find-box'))
async function open(marked, props) {
  await page.openField(marked, props, 'find')
  await page.press('Mod+F')
  await boxFocused()
}
const textsOf = (css) =>
  page.evaluate((css) => [...document.querySelectorAll(css)].map((each) => each.textContent), css)
const count = async () => (await textsOf('.md-find-count'))[0]
const click = (name) => page.click(`[aria-label="${name}"]`)

page.onBothSurfaces(() => {
  test('a textarea leaves Mod+F to the browser unless the app binds it', async () => {
    await page.openField('‸', { keymap: {} }, 'find')
    const left = await page.evaluate(() =>
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'f', ctrlKey: true, bubbles: true, cancelable: true }),
      ),
    )
    expect(left).toBe(page.editable === 'textarea')
    await click('Find and replace')
    await boxFocused()
  })

  test('typing finds from the caret on, Enter goes round, and Escape returns to the match', async () => {
    await open('Cat ‸cats cat')
    await page.type('cat')
    expect(await page.text()).toBe('Cat «cat»s cat')
    expect(await textsOf('.md-match')).toEqual(['Cat', 'cat', 'cat'])
    await page.press('Enter', 'Enter')
    expect(await count()).toBe('1 of 3')
    expect(await textsOf('.md-match-current')).toEqual(['Cat'])
    await page.press('Shift+Enter')
    expect(await page.evaluate(() => window.formEvents)).toEqual([])
    await page.press('Escape')
    expect(await textsOf('.md-match, .md-find')).toEqual([])
    await page.type('dog')
    expect(await page.text()).toBe('Cat cats dog‸')
  })

  test('the selection is the query, narrowed by case and whole word', async () => {
    await open('Cat cats «cat»')
    expect(await count()).toBe('3 of 3')
    await click('Match case')
    expect(await count()).toBe('2 of 2')
    await click('Whole word')
    expect(await count()).toBe('1 of 1')
    await page.press('Mod+F')
    await page.type('dog')
    expect(await count()).toBe('No matches')
  })

  test('straight after a replace, Mod+Z in the box undoes that', async () => {
    await open('«a» b a')
    await click('Replace with')
    await page.type('xy')
    await page.press('Enter', 'Mod+Z')
    expect(await page.text()).toBe('«a» b a')
    expect(await page.evaluate(() => document.activeElement.value)).toBe('xy')
  })

  test('replacing one and replacing all are one undo step each', async () => {
    await open('«a» b a b a')
    await click('Replace with')
    await page.type('xy')
    await page.press('Enter')
    expect(await page.text()).toBe('xy b «a» b a')
    await page.click('.md-find-action:last-child')
    expect(await count()).toBe('Replaced: 2')
    expect(await page.evaluate(() => window.changes)).toEqual(['xy b a b a', 'xy b xy b xy'])
    await page.press('Mod+Z')
    expect(await page.text()).toBe('xy b «a» b a')
    await page.press('Escape', 'Mod+Z')
    expect(await page.text()).toBe('«a» b a b a')
  })

  test.each([8, 1000])(
    'a far match is scrolled to, with the bar in sight (maxRows: %i)',
    async (maxRows) => {
      await open(`‸${'hay\n'.repeat(300)}needle${'\nhay'.repeat(300)}`, { maxRows })
      await page.type('needle')
      await page.waitFor((editable) => {
        const at = (css) => {
          const { x = 0, y = -9 } = document.querySelector(css)?.getBoundingClientRect() ?? {}
          return document.elementFromPoint(x + 4, y + 8)
        }
        return at('.md-match-current')?.closest(editable) && at('.md-find-box')?.matches('input')
      }, page.editable)
      expect(await count()).toBe('1 of 1')
    },
  )
})
