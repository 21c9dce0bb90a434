import { expect, test } from 'vitest'
import { inputMethod } from '../rig/input-method.js'
import { browserPage } from '../rig/page.js'
import { sharedIn, sharedServer } from '../rig/shared.js'

const page = browserPage()
const { open, texts, agreeOn, select, insert } = sharedIn(page)

page.onBothSurfaces(() => {
  test("a composition is sent whole, outlasts a peer's edit, and is one step", async () => {
    const { url } = await sharedServer(page, { firstText: 'a z' })
    const { compose, confirm } = await inputMethod(page)
    await open([url, url], 'a z')
    await page.evaluate(() => {
      const { ytext } = window.writers[1]
      window.heard = []
      ytext.observe(() => window.heard.push(`${ytext}`))
    })
    await select(0, 2)
    await compose('ね')
    await insert(0, 'top ')
    await expect.poll(async () => (await texts())[0]).toBe('top a z')
    await page.frame()
    await compose('ねこ')
    await confirm('猫')
    await agreeOn('top a 猫z')
    expect(await page.text()).toBe('top a 猫‸z')
    expect(await page.evaluate(() => window.heard)).toEqual(['top a z', 'top a 猫z'])
    await page.press('Mod+Z')
    expect(await page.text()).toBe('top a ‸z')
  })
})
