import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

test.each([false, true])(
  'menus show shortcuts unless the screen is touched (%s)',
  async (touch) => {
    const session = await page.playwright.context().newCDPSession(page.playwright)
    await session.send('Emulation.setTouchEmulationEnabled', { enabled: touch })
    await page.openField('‸', { style: { width: 200 } }, 'layout')
    const hasShortcuts = async (css) => /Ctrl|⌘/.test(await page.playwright.innerText(css))
    await page.type('/')
    expect(await hasShortcuts('[role=listbox]')).toBe(!touch)
    await page.click('[aria-label="More formatting"]')
    expect(await hasShortcuts('[role=menu]')).toBe(!touch)
  },
)
