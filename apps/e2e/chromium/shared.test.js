import { describe, expect, test } from 'vitest'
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

  test("a peer's edit beside an idle composition shows, and the composed text stays", async () => {
    const { url } = await sharedServer(page, { firstText: 'a z' })
    const { compose } = await inputMethod(page)
    await open([url, url], 'a z')
    await select(0, 2)
    await compose('한')
    await insert(0, 'top ')
    await agreeOn('top a 한z')
    await page.type('!')
    expect(await page.text()).toBe('top a 한!‸z')
  })
})

describe('in MdLive, an idle composition goes on after a peer has edited', () => {
  page.onMdLive()

  test.each([
    ['above', 0, '# T\n\n'],
    ['in its own list', 6, '\n- new'],
    ['below', 16, ' more'],
  ])('%s', async (_, at, text) => {
    const first = 'p\n\n- a\n- b\n\nend.'
    const edited = first.slice(0, at) + text + first.slice(at)
    const { url } = await sharedServer(page, { firstText: first })
    const { compose, confirm } = await inputMethod(page)
    await open([url, url], first)
    await select(0, 10)
    await compose('ね')
    await insert(at, text)
    await expect.poll(texts).toEqual([edited, edited.replace('- b', '- bね'), edited, edited])
    await compose('ねこ')
    await confirm('猫|')
    await agreeOn(edited.replace('- b', '- b猫|'))
    await page.press('Mod+Z')
    expect(await page.text()).toBe(edited.replace('- b', '- b‸'))
  })
})
