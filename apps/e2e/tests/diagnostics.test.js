import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

async function open(marked, props) {
  await page.openField(marked, props, 'diagnostics')
  await page.waitFor(() => document.querySelector('.md-problems') !== null)
}
const textOf = (css) =>
  page.evaluate(
    (css) => [...document.querySelectorAll(css)].map((each) => each.textContent).join(''),
    css,
  )
const message = () => textOf('.md-notes')

page.onBothSurfaces(() => {
  test.each([true, false])(
    'a wavy underline follows edits, and goes with the fix (highlight: %s)',
    async (highlight) => {
      await open('‸\n\n[a][b]', { highlight })
      expect(
        await page.evaluate(
          () => getComputedStyle(document.querySelector('.md-diagnostic')).textDecorationStyle,
        ),
      ).toBe('wavy')
      await page.type('Look')
      expect(await textOf('.md-diagnostic-error')).toBe('[a][b]')
      await page.select(12)
      await page.press('Backspace', 'Backspace', 'Backspace')
      await expect.poll(() => textOf('.md-diagnostic, .md-problems')).toBe('')
    },
  )

  test('the message shows under the pointer, stays while pointed at, and closes on Escape', async () => {
    await open('‸one\n\n\n\ntwo [a][b] and [c]()')
    await page.hover('.md-diagnostic-warning')
    await expect.poll(message).toBe('Warning This link has no address.')
    await page.hover('.md-diagnostic-error')
    await expect.poll(message).toBe('Error [b] is not defined.')
    await page.hover('.md-notes')
    await page.frame()
    expect(await message()).not.toBe('')
    await page.press('Escape')
    expect(await message()).toBe('')
  })

  test('F8 goes round the problems, each shown and spoken at the caret', async () => {
    await open('‸one [a][b] and [c]()')
    await page.press('F8')
    expect(await page.text()).toBe('one ‸[a][b] and [c]()')
    expect(await message()).toBe('Error [b] is not defined.')
    expect(await textOf('.md-spoken')).toBe('Error: [b] is not defined.')
    await page.press('Shift+F8')
    expect(await page.text()).toBe('one [a][b] and ‸[c]()')
    await page.press('Escape')
    expect(await message()).toBe('')
    await page.press('ArrowRight')
    await expect.poll(message).toBe('Warning This link has no address.')
  })

  test.each([8, 1000])(
    'the count is a button that scrolls to the next problem (maxRows: %i)',
    async (maxRows) => {
      await open(`‸${'line\n\n'.repeat(100)}[a][b]${'\n\nline'.repeat(100)}`, { maxRows })
      // MdLive measures lines as they come into view, which moves what is below them.
      const place = () => page.box('.md-problems').then(({ y }) => page.frame().then(() => y))
      await expect.poll(async () => (await place()) === (await place())).toBe(true)
      await page.click('.md-problems')
      await expect.poll(message).toBe('Error [b] is not defined.')
      await page.waitFor((editable) => {
        const { x, y } = document.querySelector('.md-diagnostic')?.getBoundingClientRect() ?? {}
        const note = document.querySelector('.md-notes').getBoundingClientRect()
        return (
          y && document.elementFromPoint(x, y)?.closest(editable) && Math.abs(note.bottom - y) < 10
        )
      }, page.editable)
    },
  )
})
