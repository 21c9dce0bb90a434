import { beforeAll, expect, test } from 'vitest'
import { inputMethod } from '../rig/input-method.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
let compose, confirm
beforeAll(async () => void ({ compose, confirm } = await inputMethod(page)))

page.onBothSurfaces(() => {
  test("a group's edits and a new range wait for a composition, and keep their place", async () => {
    await page.openField('‸ old', {}, 'open-editor')
    await compose('に')
    await page.evaluate(() => {
      const group = window.editor.group()
      group.replaceRange(2, 5, 'new')
      group.replaceRange(5, 5, ' text')
      group.end()
      window.editor.track(0, 1, { className: 'note', widget: window.chip('one') })
    })
    await compose('にほん')
    expect(await page.drawn()).toBe('にほん old')
    await confirm('日本')
    await expect.poll(page.text).toBe('日本‸ new text')
    await page.press('Mod+Z')
    expect(await page.text()).toBe('日本‸ old')
  })
})
