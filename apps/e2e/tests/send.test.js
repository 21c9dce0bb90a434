import { expect, test } from 'vitest'
import { draftsIn } from '../rig/drafts.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })
const { open, status, sent, upload, land } = draftsIn(page)

page.onBothSurfaces(() => {
  test('Mod+Enter sends, and Enter does not', async () => {
    await open('- a‸', { sends: true })
    await page.press('Enter', 'Mod+Enter')
    expect([await sent(), await page.text()]).toEqual([['- a\n- '], '‸'])
  })

  test('with sendKey="Enter", Shift+Enter does all that Enter did', async () => {
    await open('- a‸', { sends: true, sendKey: 'Enter' })
    await page.press('Shift+Enter', 'b', 'Shift+Enter', 'Shift+Enter', 'c', 'Shift+Enter', 'Enter')
    expect(await sent()).toEqual(['- a\n- b\n\nc\n'])
  })

  test('an open list of suggestions gets Enter first', async () => {
    await open('‸', { sends: true, sendKey: 'Enter', mentions: true })
    await page.type('@ad')
    await page.box('[role=option]')
    await page.press('Enter', 'Enter')
    expect(await sent()).toEqual(['@ada '])
  })

  test.each([
    ['a read-only field', { readOnly: true }],
    ['a key that the keymap has taken', { keymap: { 'Mod+Enter': 'bold' } }],
  ])('%s sends nothing', async (_, props) => {
    await open('a‸', { sends: true, ...props })
    await page.press('Mod+Enter')
    expect(await sent()).toEqual([])
  })

  test('it waits for an upload, says why, and sends once', async () => {
    await open('‸', { sends: true })
    await upload()
    await page.press('Mod+Enter', 'Mod+Enter')
    expect([await sent(), await status()]).toEqual([[], expect.stringMatching(/once the uploads/)])
    await land()
    await expect.poll(sent).toEqual(['![a](/a)'])
    await expect.poll(page.text).toBe('‸')
  })

  test.each([
    ['fails', () => window.uploads[0].fail(new Error('Full.'))],
    ['is cancelled', () => window.editor.uploads[0].cancel()],
  ])('it sends nothing if the upload %s, until it is asked again', async (_, end) => {
    await open('a‸', { sends: true })
    await upload()
    await page.press('Mod+Enter')
    await page.evaluate(end)
    await page.frame()
    await page.frame()
    expect(await sent()).toEqual([])
    await page.press('Mod+Enter')
    expect(await sent()).toEqual(['a'])
  })
})

test.each(['Mod+Enter', 'Enter'])(
  '%s works from the Preview tab, and returns to Write',
  async (sendKey) => {
    await open('a‸', { sends: true, sendKey, editor: true, mode: 'tab' })
    await page.click('[role=tab]:last-child')
    await page.press(sendKey)
    await page.type('b')
    expect([await sent(), await page.text()]).toEqual([['a'], 'b‸'])
    await page.box('[role=tab]:first-child[aria-selected=true]')
  },
)
