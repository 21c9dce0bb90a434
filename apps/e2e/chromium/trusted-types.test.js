import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

test.each([
  ['mdinput', false],
  ["'none'", true],
])('with trusted-types %s, edits of several lines arrive as text', async (policies, isReported) => {
  await page.openField('1. a‸\n2. <b>&amp;</b>\n3. c')
  await page.evaluate((policies) => {
    const content = `require-trusted-types-for 'script'; trusted-types ${policies}`
    const meta = { httpEquiv: 'Content-Security-Policy', content }
    document.head.append(Object.assign(document.createElement('meta'), meta))
  }, policies)
  await page.type('\nx')
  await page.frame()
  expect((await page.takeErrors()).length > 0).toBe(isReported)
  await page.type('\n')
  expect(await page.text()).toBe('1. a\n2. x\n3. ‸\n4. <b>&amp;</b>\n5. c')
})
