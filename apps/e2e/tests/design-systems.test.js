import { describe, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

const value = () => page.evaluate(() => window.value)
const height = async () => (await page.box('textarea')).height

describe.each(['mui', 'muiUnlabelled', 'muiSpread', 'antd', 'mantine', 'shadcn', 'autosize'])(
  'on %s',
  (system) => {
    test('keys, commands, suggestions, undo and clearing work', async () => {
      await page.openField('- a‸', { system }, 'design-systems')
      await page.press('Enter', 'Mod+B')
      await page.type('b @t')
      await page.box('[role=listbox]')
      await page.press('Enter')
      expect([await page.text(), await value()]).toEqual([
        '- a\n- **b @toby ‸**',
        '- a\n- **b @toby **',
      ])
      await page.press('Mod+Enter')
      await expect.poll(page.text).toBe('‸')
      await page.type('c')
      expect([await page.text(), await value()]).toEqual(['c‸', 'c'])
      await page.press('Mod+Z', 'Mod+Z')
      expect(await value()).toBe('- a\n- **b @toby **')
    })

    if (system !== 'shadcn')
      test('it grows with a value from the parent', async () => {
        await page.openField('‸', { system }, 'design-systems')
        const before = await height()
        await page.evaluate(() => window.setValue('a\n'.repeat(6)))
        await expect.poll(height).toBeGreaterThan(before + 40)
        await page.evaluate(() => window.setValue(''))
        await expect.poll(height).toBe(before)
      })
  },
)

test("MUI's label makes way for any text, and comes back", async () => {
  const raised = () => page.evaluate(() => document.querySelector('label').dataset.shrink)
  await page.open('design-systems', { system: 'mui', initialValue: 'a' })
  expect(await raised()).toBe('true')
  await page.evaluate(() => window.setValue(''))
  await expect.poll(raised).toBe('false')
  await page.evaluate(() => window.setValue('b'))
  await expect.poll(raised).toBe('true')
})

test("antd's Clear button clears the value, as one undo step", async () => {
  await page.openField('a‸', { system: 'antd' }, 'design-systems')
  await page.click('.ant-input-clear-icon')
  expect([await page.text(), await value()]).toEqual(['‸', ''])
  await page.press('Mod+Z')
  expect(await value()).toBe('a')
})
