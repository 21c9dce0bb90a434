import { beforeEach, expect, test } from 'vitest'
import { liveIn } from '../rig/live.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })
const { open } = liveIn(page)

beforeEach(() => page.viewport(390, 700))

test('the toolbar has indent and outdent, and a finger can hit a task', async () => {
  await open('- a\n- b‸\n- [ ] c')
  await page.click('[aria-label="Indent"]')
  expect(await page.text()).toBe('- a\n  - b‸\n- [ ] c')
  await page.click('[aria-label="Outdent"]')
  expect(await page.text()).toBe('- a\n- b‸\n- [ ] c')
  const { width, height } = await page.box('.md-live-task input')
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(24)
})

test('only a wide table scrolls, and its buttons leave the row free', async () => {
  await open(`up\n\n${'| Heading '.repeat(9)}|\n${'| - '.repeat(9)}|\n${'| a '.repeat(8)}| b‸ |`)
  await page.type('c')
  const measure = () =>
    page.evaluate(() => {
      const view = window.liveView()
      const caret = view.coordsAtPos(view.state.selection.main.head)
      const popup = document.querySelector('.md-live-popup').getBoundingClientRect()
      return {
        slid: view.scrollDOM.scrollLeft + scrollX,
        isShown: caret.left > 0 && caret.right < innerWidth,
        isCovered: popup.top < caret.bottom && caret.top < popup.bottom,
      }
    })
  await expect.poll(measure).toEqual({ slid: 0, isShown: true, isCovered: false })
})
