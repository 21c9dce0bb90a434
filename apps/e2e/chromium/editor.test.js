import { expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const initialValue = '# Plan\n\n## Today\n\n- [ ] Walk to [the coast](#today)'

test.each([
  ['light', 'split', 1024],
  ['dark', 'split', 1024],
  ['light', 'tab', 320],
  ['dark', 'tab', 320],
])('axe finds nothing, and nothing overflows: %s, %s, %i px', async (theme, mode, width) => {
  await page.viewport(width, 700)
  await page.open('editor', { initialValue, theme, mode })
  const steps = ['[title="Outline"]', '[title="Cheat sheet"]', '[title="Full screen"]']
  for (const step of mode === 'tab' ? ['.md-tab:last-child', ...steps] : steps) {
    await page.click(step)
    expect(await axeViolations(page, '.md-editor'), step).toEqual([])
    const excess = await page.evaluate(() => {
      const { scrollWidth, clientWidth } = document.querySelector('.md-editor')
      return scrollWidth - clientWidth
    })
    expect(excess, step).toBe(0)
  }
})

test('only the pane on show is in the accessibility tree', async () => {
  await page.open('editor', { initialValue, mode: 'tab' })
  const count = (role) => page.playwright.locator('.md-editor').getByRole(role).count()
  await page.click('.md-tab:last-child')
  expect([await count('textbox'), await count('heading')]).toEqual([0, 2])
  await page.click('.md-tab:first-child')
  expect([await count('textbox'), await count('heading')]).toEqual([1, 0])
})
