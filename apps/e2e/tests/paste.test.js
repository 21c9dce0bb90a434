import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

page.onBothSurfaces(() => {
  test.each([false, true])(
    'part of a page, copied with the keys, pastes as Markdown (hook only: %s)',
    async (bare) => {
      await page.open('paste', { bare })
      await page.click('h2')
      await page.evaluate(() => getSelection().selectAllChildren(document.querySelector('article')))
      await page.press('Mod+C')
      await page.select(0)
      await page.press('Mod+V')
      await expect
        .poll(page.text)
        .toMatch(
          /^## Seeds\n\nSow \*\*early\*\*, as \[the guide\]\(https:\/\/example.com\/guide\) says.\n\n- Peas\n- Beans\n*‸$/,
        )
      await page.press('Mod+Z')
      expect(await page.text()).toBe('‸')
    },
  )

  test('lines that are cut from a quote do not get its marks twice', async () => {
    await page.openField('> «a\n> b»\n\n> c', {}, 'paste')
    await page.press('Mod+X')
    await page.select('> \n\n> c'.length)
    await page.press('Mod+V')
    await expect.poll(page.text).toBe('> \n\n> ca\n> b‸')
  })

  test('plain lines that are pasted into a quote stay in it', async () => {
    await page.openField('«a\n\nb»\n\n> ', {}, 'paste')
    await page.press('Mod+C')
    await page.select('a\n\nb\n\n> '.length)
    await page.press('Mod+V')
    await expect.poll(page.text).toBe('a\n\nb\n\n> a\n>\n> b‸')
  })

  test('Markdown that is cut from the field comes back as it was', async () => {
    await page.openField('«# a *b*\n- c_d»', {}, 'paste')
    await page.press('Mod+X', 'Mod+V')
    await expect.poll(page.text).toBe('# a *b*\n- c_d‸')
  })
})
