import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'
import { longText } from '../rig/texts.js'

const page = browserPage()

/** How many rows show, and how many more there are to scroll to. */
const rows = () =>
  page.evaluate(() => {
    const { clientHeight, scrollHeight } = document.querySelector('textarea')
    return [(clientHeight - 28) / 21, (scrollHeight - clientHeight) / 21].map(Math.round)
  })

test('it grows from minRows to maxRows, scrolls, and shrinks again', async () => {
  await page.openField('‸', { minRows: 2, maxRows: 4 })
  await expect.poll(rows).toEqual([2, 0])
  await page.type('a\nb\nc')
  await expect.poll(rows).toEqual([3, 0])
  await page.type('\nd\ne\n')
  await expect.poll(rows).toEqual([4, 2])
  await page.press('Mod+A', 'Backspace')
  await expect.poll(rows).toEqual([2, 0])
})

test('it grows for lines that wrap, also when it gets narrower', async () => {
  await page.openField('word '.repeat(40), { minRows: 1 })
  await expect.poll(rows).toEqual([2, 0])
  await page.render({ minRows: 1, style: { width: 400 } })
  await expect.poll(rows).toEqual([5, 0])
})

test('it grows past a min-height from CSS', async () => {
  await page.openField('a\n'.repeat(8), { style: { minHeight: 260 } })
  await page.type('b\nc\n')
  await expect.poll(rows).toEqual([11, 0])
})

test('a height from CSS wins', async () => {
  await page.openField('a\n'.repeat(80), { style: { height: 200 } })
  expect((await page.box('.md-input')).height).toBe(200)
  await page.evaluate(() => window.setValue(''))
  await page.frame()
  expect((await page.box('textarea')).height).toBeGreaterThan(150)
})

test('line numbers stand at the start of their lines, wrapped or not', async () => {
  await page.openField(`a\n${'word '.repeat(60)}\n\nb\n‸`, { lineNumbers: true })
  const lines = await page.evaluate(() => {
    const top = document.querySelector('textarea').getBoundingClientRect().top + 14
    return [...document.querySelectorAll('.md-overlay > div > div > div')].map((line) => [
      Math.round((line.getBoundingClientRect().top - top) / 21),
      getComputedStyle(line, '::before').content,
    ])
  })
  expect(lines).toEqual([0, 1, 4, 5, 6].map((row) => [row, 'counter(md-line)']))
})

test('line numbers count the lines that are not drawn', async () => {
  const text = longText(50_000)
  await page.openField(text, { lineNumbers: true })
  await page.type('!')
  const last = () =>
    page.evaluate(() => {
      const sheet = document.querySelector('.md-overlay > div')
      return (
        parseInt(sheet.style.counterReset.split(' ')[1]) +
        sheet.querySelectorAll(':scope > div > div').length
      )
    })
  await page.waitFor(
    () =>
      [...document.querySelectorAll('.md-overlay > div > div > div')].at(-1).textContent ===
      'The end!',
  )
  expect(await last()).toBe(text.split('\n').length)
})

test('undo scrolls to what it takes back', async () => {
  await page.openField(`«top»\n${longText(20_000)}`)
  await page.press('Mod+B')
  await page.evaluate(() => document.querySelector('textarea').scrollTo(0, 1e6))
  await page.press('Mod+Z')
  await expect
    .poll(() => page.evaluate(() => document.querySelector('textarea').scrollTop))
    .toBeLessThan(15)
})

test('Enter in a list scrolls the page when the field is taller than the window', async () => {
  await page.openField(`${'- item\n'.repeat(80)}- last‸`, { maxRows: 1000 })
  await page.evaluate(() => scrollTo(0, 0))
  await page.press('Enter')
  const below = () =>
    document.querySelector('textarea').getBoundingClientRect().bottom - innerHeight
  await expect.poll(() => page.evaluate(below)).toBeLessThan(15)
})
