import { expect, test } from 'vitest'
import { draftsIn } from '../rig/drafts.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })
const { open, status, upload, land } = draftsIn(page)

const FILE = '![a](/a)'

async function press(keys) {
  for (const part of keys.split(/([⏎⌫])/).filter(Boolean)) {
    const key = { '⏎': 'Enter', '⌫': 'Backspace' }[part]
    await (key ? page.press(key) : page.type(part))
  }
}

/** Sends a drag event with a file to a position, or to some pixels below it. */
const dragTo = (at, down, type) =>
  page.evaluate(
    (at, down, type) => {
      const { left, top, height } = window.editor.rectAt(at)
      const [clientX, clientY] = [left + 1, top + height / 2 + down]
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([''], 'a.png', { type: 'image/png' }))
      const event = new MouseEvent(type, { clientX, clientY, bubbles: true, cancelable: true })
      document
        .elementFromPoint(clientX, clientY)
        .dispatchEvent(Object.assign(event, { dataTransfer }))
    },
    at,
    down,
    type,
  )

page.onBothSurfaces(() => {
  test.each([
    ['1. one\n2. ‸', '⏎three', '1. one\n2. @\n3. three‸'],
    ['1. one\n2. ‸\n3. last', '⏎⌫⌫', '1. one\n2. @‸\n3. last'],
    ['> ‸', '⏎b', '> @\n> b‸'],
    ['- a ‸', '⏎⏎b', '- a @\n\nb‸'],
    ['a\n\n‸', '## Steps', 'a\n\n@\n\n## Steps‸'],
    ['‸', '- b', '@\n\n- b‸'],
    ['‸', '⏎## Steps', '@\n## Steps‸'],
    ['- ‸', ' is it', '- @ is it‸'],
  ])('a file at %j keeps its place while %j is typed', async (before, keys, after) => {
    await open(before)
    await upload()
    await press(keys)
    expect(await page.evaluate(() => window.value)).not.toMatch(/a\.png|\u3164/)
    await land()
    await expect.poll(page.text).toBe(after.replace('@', FILE))
  })

  test('its place is shown on its line, until it lands', async () => {
    await open('one\ntwo ‸\nthree')
    await upload()
    const chip = await page.box('.md-pending-file')
    const caret = await page.evaluate(() => window.editor.rectAt(8).toJSON())
    expect(Math.abs(chip.y + chip.height / 2 - caret.top - caret.height / 2)).toBeLessThan(6)
    await land()
    await page.waitFor(() => !document.querySelector('.md-pending-file'))
  })

  test('Backspace just after it removes the file, and nothing else', async () => {
    await open('- ‸')
    await upload()
    await press('b⌫⌫')
    expect([await page.text(), await status()]).toEqual(['- ‸', 'Removed a.png.'])
    expect(await page.evaluate(() => window.uploads[0].signal.aborted)).toBe(true)
  })

  test('an uploader may write its own syntax', async () => {
    await open('See ‸')
    await upload()
    await page.evaluate(() => window.uploads[0].land({ markdown: '![[a.png]]' }))
    await expect.poll(page.text).toBe('See ![[a.png]]‸')
  })

  test.each([
    ['in a word', 'first\n\nsome words here', 13, 0, 12, 'first\n\nsome @ words here'],
    ['at the end of a line', 'first\n\nsome words here', 5, 0, 5, 'first @\n\nsome words here'],
    ['below the text', '- one\n- two', 8, 50, 11, '- one\n- two\n\n@'],
  ])('a drop %s lands where it was shown', async (_, text, at, down, shown, after) => {
    await open(`‸${text}`, { minRows: 8 })
    await page.frame()
    await dragTo(at, down, 'dragover')
    const mark = await page.box('.md-drop-mark')
    const caret = await page.evaluate((at) => window.editor.rectAt(at).toJSON(), shown)
    if (down) expect(mark.y).toBeGreaterThan(caret.bottom)
    else expect(Math.hypot(mark.x - caret.left, mark.y - caret.top)).toBeLessThan(5)
    await dragTo(at, down, 'drop')
    await land()
    await expect.poll(() => page.evaluate(() => window.value)).toBe(after.replace('@', FILE))
  })
})
