import { expect, test } from 'vitest'
import { extensionsIn } from '../rig/extensions.js'
import { browserPage } from '../rig/page.js'
import { sharedIn, sharedServer } from '../rig/shared.js'

const page = browserPage({ reuse: true })
const { open, textOf } = extensionsIn(page)
page.onMdLive()

const TEXT =
  '# A‸\n\nsecret\n\n| x |\n| - |\n| y |\n\n```js\ncode\n```\n\n![z](data:,)\n\n# B\n\nshown'
const SOURCE = TEXT.replace('‸', '')

const isFolded = async () => !(await textOf('.cm-content')).includes('secret')
const value = () => page.evaluate(() => window.editor.state.value)

async function folded(marked = TEXT) {
  await open(marked, 'folding')
  await page.press('Mod+Alt+.')
  expect(await isFolded()).toBe(true)
}

test('a heading folds all that is under it, and no byte changes', async () => {
  await folded()
  expect(await textOf('.cm-content')).toBe('# ABshown')
  expect([await page.text(), await page.evaluate(() => window.editor.canUndo)]).toEqual([
    TEXT,
    false,
  ])
  await page.click('.md-fold-dots')
  expect(await isFolded()).toBe(false)
})

test('an item folds by its arrow, and takes the caret out of its children', async () => {
  await open('- a\n  - secret‸\n- b', 'folding')
  const { x, y } = await page.box('.md-foldable')
  await page.clickAt(x - 32, y + 10)
  expect([await isFolded(), await page.text()]).toEqual([true, '- a‸\n  - secret\n- b'])
  await page.clickAt(x - 32, y + 10)
  expect(await isFolded()).toBe(false)
})

test('it stays folded through typing around it, and the arrows pass it', async () => {
  await folded()
  await page.type('x')
  await page.press('End', 'ArrowDown', 'ArrowDown', 'End')
  await page.type('y')
  await page.press('ArrowUp', 'ArrowUp')
  expect([await isFolded(), await value()]).toEqual([
    true,
    SOURCE.replace('A', 'Ax').replace('B', 'By'),
  ])
})

test.each([
  'Delete',
  'Mod+Delete',
  'ArrowRight',
  'Mod+A',
  'Shift+ArrowDown',
  'ArrowDown Backspace',
  'ArrowDown Mod+Backspace',
])('%s opens it, and deletes nothing', async (keys) => {
  await folded()
  await page.press(...keys.split(' '))
  expect([await isFolded(), await value()]).toEqual([false, SOURCE])
})

test.each([
  ['Enter after its heading', () => page.press('Enter')],
  ['the loss of its heading', () => page.evaluate(() => window.editor.replaceRange(0, 2, ''))],
  ['an edit within it', () => page.evaluate(() => window.editor.replaceRange(11, 11, '!'))],
  [
    'a match of find',
    () =>
      page
        .press('Mod+F')
        .then(() => page.box('.md-find'))
        .then(() => page.type('secr')),
  ],
])('it opens for %s', async (_, act) => {
  await folded()
  await act()
  await expect.poll(isFolded).toBe(false)
})

test('Backspace does not join a paragraph to a hidden line', async () => {
  await folded('- a‸\n  - secret\n\nnext')
  await page.select(16)
  await page.press('Backspace')
  expect([await isFolded(), await page.text()]).toEqual([false, '- a\n  - secret\n\n‸next'])
})

test('an inner fold outlasts the opening of an outer one', async () => {
  await folded('# A\n\n## B‸\n\nsecret\n\n## C\n\nmore')
  await page.select(3)
  await page.press('Mod+Alt+.')
  expect(await textOf('.cm-content')).toBe('# A')
  await page.press('Mod+Alt+.')
  expect(await textOf('.cm-content')).toBe('# ABCmore')
})

test('text after a very long fold is formatted, and so is its own once it opens', async () => {
  await folded(`# A‸\n\nsecret\n\n${'- a **b** [c](d)\n\n'.repeat(20_000)}# B\n\n**shown**`)
  await expect.poll(() => textOf('.cm-content strong')).toBe('shown')
  expect(await textOf('.md-message')).toBe('')
  await page.select(3)
  await page.press('Mod+Alt+.')
  await page.frame()
  expect(await textOf('.cm-content strong')).toMatch(/^bbb/)
})

test("it opens for a peer's caret", async () => {
  const shared = sharedIn(page)
  const { url } = await sharedServer(page, { firstText: SOURCE })
  const isOpen = async () => (await textOf('#first .cm-content')).includes('secret')
  await shared.open([url, url], SOURCE, { folds: true })
  await shared.select(0, 3)
  await page.press('Mod+Alt+.')
  await shared.select(1, SOURCE.length)
  expect(await isOpen()).toBe(false)
  await shared.select(1, 8)
  await expect.poll(isOpen).toBe(true)
})
