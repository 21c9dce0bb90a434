import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const open = (marked, props) => page.openField(marked, props, 'vim')
const value = () => page.evaluate(() => document.querySelector('textarea').value)

test('in normal mode, Vim has every key before the field', async () => {
  await open('- ‸one\n- two\n- three')
  await page.press('Enter', 'Backspace', 'Enter')
  expect(await value()).toBe('- one\n- two\n- three')
  await page.type('ddggwx')
  expect(await value()).toBe('- ne\n- two')
})

test('in insert mode, the field continues lists and takes its shortcuts', async () => {
  await open('- ‸one')
  await page.type('A\ntwo')
  await page.press('Mod+E', 'Escape')
  await page.type('0x')
  expect(await value()).toBe('- one\n `two`')
})

test("Vim's undo and redo are the field's", async () => {
  await open('‸one two three')
  await page.type('dwdwuu')
  expect(await value()).toBe('one two three')
  await page.press('Control+R')
  expect(await value()).toBe('two three')
})

test('a block selection edits every line', async () => {
  await open('‸ab\ncd\nef')
  await page.press('Control+V')
  await page.type('jjd')
  expect(await value()).toBe('b\nd\nf')
})

test('extensions survive a switch of view, and can be swapped', async () => {
  await open('‸abc', { view: 'live' })
  await page.render({ initialValue: 'abc', view: 'source' })
  await page.type('x')
  await page.render({ initialValue: 'abc', view: 'live' })
  await page.type('x')
  expect(await value()).toBe('xbc')
  await page.render({ initialValue: 'abc', view: 'live', off: true })
  await page.type('x')
  await page.press('Mod+B')
  expect([await value(), await page.evaluate(() => window.ownKey)]).toEqual(['xxbc', true])
})
