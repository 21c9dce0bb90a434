import { describe, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

const has = (css) => page.evaluate((css) => Boolean(document.querySelector(css)), css)

/** One Escape closes `css` and no more. */
async function escapeCloses(css) {
  await page.box(css)
  await page.press('Escape')
  await expect.poll(() => has(css)).toBe(false)
  expect(await has('textarea'), `the dialog, after ${css}`).toBe(true)
}

async function escapeClosesDialog() {
  await page.press('Escape')
  await expect.poll(() => has('textarea')).toBe(false)
}

const KINDS = ['radix', 'mui', 'antd', 'mantine', 'native']

const opener = (kind) => async (marked, props) => {
  await page.open('dialogs', { kind, ...props, initialValue: marked })
  await page.box(page.editable)
  await page.select(marked.length)
}

describe.each(KINDS)('in a %s dialog', (kind) => {
  const open = opener(kind)

  page.onBothSurfaces(() => {
    test('Escape closes a list, the find bar and then the dialog', async () => {
      await open('Hi ')
      await page.press('Mod+F')
      await page.box('.md-find')
      await page.select(3)
      await page.type('@t')
      await escapeCloses('[role=listbox]')
      await escapeCloses('.md-find')
      await page.press('Mod+F')
      await escapeCloses('.md-find')
      await escapeClosesDialog()
    })

    test('Escape closes a menu, a tooltip and a message, each alone', async () => {
      await open('![](/a)')
      await page.select(1)
      await page.box('.md-notes')
      await page.hover('[aria-label=Bold]')
      await escapeCloses('.md-tooltip')
      await escapeCloses('.md-notes')
      await page.click('[aria-label="More formatting"]')
      await escapeCloses('[role=menu]')
      await escapeClosesDialog()
    })

    test('Escape then Tab leaves a list, and the dialog stays', async () => {
      await open('- a\n- b')
      await page.press('Escape', 'Tab')
      expect(await page.evaluate(() => document.activeElement.id)).toBe('after')
      expect(await page.text()).toBe('- a\n- b‸')
      await page.select(7)
      await page.press('Escape')
      await escapeClosesDialog()
    })

    test('the overflow menu escapes the dialog, and all of it can be clicked', async () => {
      await open('a')
      await page.click('[aria-label="More formatting"]')
      await page.click('[role=menu] [aria-label=Divider]')
      expect(await page.text()).toContain('---')
    })
  })

  test('Escape closes an enlarged image, a panel and full screen, each alone', async () => {
    const picture = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=='
    await open(`<img src="${picture}" alt="a" width="40">`, { editor: true })
    await page.click('[title="Full screen"]')
    await page.click('[data-zoom]')
    await escapeCloses('.md-lightbox')
    await page.click('[title=Outline]')
    await escapeCloses('.md-panel')
    await escapeCloses('[data-md-full-screen]')
    await escapeClosesDialog()
  })
})
