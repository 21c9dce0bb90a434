import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'
import { sharedIn, sharedServer } from '../rig/shared.js'

const page = browserPage()
const { texts, agreeOn, select, insert, leave, rejoin, ...shared } = sharedIn(page)

async function open(firstText, props) {
  const server = await sharedServer(page, { firstText })
  await shared.open([server.url, server.url], firstText, props)
  return server
}

/** Browsers log each connection that fails. */
const expectOnlyLostConnections = async () =>
  expect((await page.takeErrors()).filter((error) => !/WebSocket|connection/i.test(error))).toEqual(
    [],
  )

const rect = (css) =>
  page.evaluate((css) => document.querySelector(css)?.getBoundingClientRect().toJSON(), css)

page.onBothSurfaces(() => {
  test('typing goes on in its place while a peer types before and after it', async () => {
    await open('one\n\ntwo\n\nend')
    await select(0, 8)
    await page.evaluate(() => {
      const { ytext } = window.writers[1]
      window.peer = setInterval(() => (ytext.insert(0, '<'), ytext.insert(ytext.length, '>')), 15)
    })
    for (const key of ' and a half') await page.type(key).then(page.frame)
    await page.press('Mod+B')
    await page.evaluate(() => clearInterval(window.peer))
    await expect.poll(async () => new Set(await texts()).size).toBe(1)
    expect(await page.text()).toMatch(/^<+one\n\ntwo and a \*\*half\*\*‸\n\nend>+$/)
  })

  test('edits made offline merge, and undo takes back only the own', async () => {
    await open('one\n\ntwo\n\nthree')
    await leave(1)
    await select(0, 0, 15)
    await page.press('Mod+B')
    await select(1, 7)
    await page.type('ool')
    await rejoin(1)
    await agreeOn('**one**\n\n**twoolo**\n\n**three**')
    await page.evaluate(() => window.writers[0].editorRef.current.focus())
    await page.press('Mod+Z')
    await agreeOn('one\n\ntwoolo\n\nthree')
    expect(await page.text()).toBe('«one\n\ntwoolo\n\nthree»')
  })

  test('a dropped connection and a restart of the server lose nothing', async () => {
    const server = await open('a')
    await select(0, 1)
    server.drop()
    await page.type('b')
    await agreeOn('ab')
    await server.stop()
    await page.type('c')
    await server.start()
    await agreeOn('abc')
    await expectOnlyLostConnections()
    await page.goto('about:blank')
    await server.stop()
    await server.start()
    await shared.open([server.url, server.url], 'abc')
  })

  test("a peer's caret and selection are drawn on their text, with the name and the colour", async () => {
    await open('one\nsee cat there\nend')
    await select(1, 8, 11)
    await select(0, 0)
    await page.type('up\n')
    const word = () =>
      page.evaluate(() => {
        const root = document.querySelector('#first :is(.cm-content, .md-overlay)')
        const nodes = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
        while (nodes.nextNode() && !nodes.currentNode.data.includes('cat'));
        const [node, range] = [nodes.currentNode, document.createRange()]
        range.setStart(node, node.data.indexOf('cat'))
        range.setEnd(node, node.data.indexOf('cat') + 3)
        return range.getBoundingClientRect().toJSON()
      })
    const offBy = async () => {
      const [text, selection, caret] = [
        await word(),
        await rect('#first .md-peer-selection'),
        await rect('#first .md-peer-caret'),
      ]
      const pairs = [
        [selection?.x, text.x],
        [selection?.y, text.y],
        [selection?.width, text.width],
        [caret?.x + 1, text.right],
      ]
      return Math.max(...pairs.map(([a, b]) => Math.abs(a - b)))
    }
    await expect.poll(offBy).toBeLessThan(1.5)
    const caret = await page.evaluate(() => {
      const element = document.querySelector('#first .md-peer-caret')
      return [element.textContent, getComputedStyle(element).backgroundColor]
    })
    expect(caret).toEqual(['Second', 'rgb(28, 126, 214)'])
  })

  test("a peer's edits, above or below, move nothing in my view", async () => {
    const text = Array.from({ length: 200 }, (_, at) => `Line ${at}`).join('\n\n')
    await open(text)
    await page.evaluate((at) => {
      const editor = window.writers[0].editorRef.current
      editor.focus()
      editor.setSelection(at)
    }, text.indexOf('Line 100'))
    await page.type('@d')
    await page.box('[role=listbox]')
    await page.frame()
    const place = () =>
      page.evaluate(() => {
        const lines = document.querySelectorAll(
          '#first :is(.cm-line, .md-overlay > div > div > div)',
        )
        return [...lines]
          .find((line) => line.textContent.includes('@dLine 100'))
          ?.getBoundingClientRect().top
      })
    const before = await place()
    for (const [at, edit] of [
      [0, 'New\nlines\n'],
      [text.length, 'x'],
      [3, 'y'],
    ]) {
      const { length } = (await texts())[1]
      await insert(at, edit)
      await expect.poll(async () => (await texts())[1].length).toBe(length + edit.length)
      await page.frame()
      expect(Math.abs((await place()) - before)).toBeLessThan(1.5)
    }
    await page.press('Enter')
    expect(await page.text()).toContain('@dev ‸Line 100')
  })

  test('a stock y-codemirror.next client shares the text and the carets', async () => {
    await open('one two', { stock: true })
    await select(0, 0, 3)
    await page.waitFor(() => document.querySelector('.cm-ySelection')?.textContent === 'one')
    expect(
      await page.evaluate(() => document.querySelector('.cm-ySelectionInfo').textContent),
    ).toBe('First')
    await page.press('Mod+B')
    await agreeOn('**one** two')
    await page.click('#second .cm-line')
    await page.type('!')
    await agreeOn('**one** two!')
    await page.waitFor(
      () => document.querySelector('#first .md-peer-name')?.textContent === 'Second',
    )
  })
})
