import { expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { extensionsIn } from '../rig/extensions.js'
import { inputMethod } from '../rig/input-method.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const { open, expectShown, textOf } = extensionsIn(page)

const ALL = 'draft completion proposals comments toolbar folding'
const pause = () => page.evaluate(() => new Promise((done) => setTimeout(done, 600)))

page.onBothSurfaces(() => {
  test('a composition is left alone, and gets its completion afterwards', async () => {
    const { compose, confirm } = await inputMethod(page)
    await open('# one‸\n\ntwo', ALL, {
      id: `${Math.random()}`,
      quotes: ['one'],
      completion: 'ねる',
    })
    await page.type(' ')
    await expectShown('.md-completion', 'ねる')
    await compose('ね')
    await page.evaluate(() => window.propose('two', '2'))
    await pause()
    expect(await textOf('.md-completion')).toBe('')
    await compose('ねこ')
    await confirm('猫')
    await expectShown('.md-completion', 'ねる')
    expect(await page.text()).toBe('# one 猫‸\n\ntwo')
  })

  test("on a phone, the selection toolbar leaves room for the phone's own menu", async () => {
    const session = await page.playwright.context().newCDPSession(page.playwright)
    await session.send('Emulation.setTouchEmulationEnabled', { enabled: true })
    await page.viewport(320, 600)
    await open('one «two»', 'toolbar')
    const bar = await page.box('.md-selection-toolbar')
    await session.send('Emulation.setTouchEmulationEnabled', { enabled: false })
    const { bottom } = await page.evaluate(() => window.editor.rectAt(4, 7).toJSON())
    expect(bar.y - bottom).toBeGreaterThanOrEqual(60)
    expect(bar.x + bar.width).toBeLessThanOrEqual(320)
  })

  test.each(['light', 'dark'])('axe finds nothing in the %s theme', async (theme) => {
    const props = { theme, id: `${Math.random()}`, quotes: ['one'], completion: 'grey' }
    await open('‸', 'draft', { ...props, quotes: [] })
    await page.type('unsent')
    await open('one two‸\n\n# H\n\nthree', ALL, props)
    await page.evaluate(() => window.propose('two', 'four'))
    await page.type(' ')
    for (const [css, act] of [
      ['.md-completion', () => page.box('.md-draft')],
      ['.md-thread', () => page.select(1)],
      ['.md-selection-toolbar', () => page.select(0, 2)],
    ]) {
      await act()
      await page.box(css)
      expect(await axeViolations(page, '.md-input'), css).toEqual([])
    }
  })
})
