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

  const fail = () => page.evaluate(() => window.uploads.shift().fail(new Error('Full.')))
  const waiting = async (marked, props) => {
    await open(marked, { sends: true, ...props })
    await upload()
    await page.press('Mod+Enter')
  }

  test('with sendKey="Enter", Enter makes lines until a fence is closed', async () => {
    await open('‸', { sends: true, sendKey: 'Enter' })
    for (const line of ['```js', 'if (a) {', 'b()', '}', '```']) {
      expect(await sent()).toEqual([])
      await page.type(line)
      await page.press('Enter')
    }
    expect(await sent()).toEqual(['```js\nif (a) {\n  b()\n}\n```'])
  })

  test('code that is typed against its marks is all sent as code', async () => {
    await open('‸', { sends: true, sendKey: 'Enter' })
    await page.type('```const a = 1')
    await page.press('Enter')
    await page.type('const b = 2```')
    await page.press('Enter')
    expect(await sent()).toEqual(['```\nconst a = 1\nconst b = 2\n```'])
  })

  test('while it waits it takes no typing, and afterwards it does', async () => {
    await waiting('See ‸')
    await page.type('no')
    await page.press('Enter', 'Backspace', 'Backspace', 'Mod+B', 'Mod+Z')
    expect(await page.evaluate(() => window.editor.insert('x'))).toBe(false)
    await land()
    await expect.poll(sent).toEqual(['See ![a](/a)'])
    await page.type('next')
    expect([await page.text(), await status()]).toEqual(['next‸', ''])
  })

  test.each([
    ['Escape', () => page.press('Escape')],
    ['its button', () => page.click('.md-send-cancel')],
  ])('the wait is called off by %s, and the upload goes on', async (_, cancel) => {
    await waiting('a ‸')
    await cancel()
    expect(await status()).toBe('Not sent.')
    await page.type(' b')
    await land()
    await expect.poll(page.text).toBe('a ![a](/a) b‸')
    expect(await sent()).toEqual([])
  })

  test('after one of two uploads is cancelled, it sends when it is asked again', async () => {
    await open('‸', { sends: true })
    await upload()
    await upload()
    await page.press('Mod+Enter')
    await page.evaluate(() => window.editor.uploads[1].cancel())
    await expect.poll(status).toBe('Not sent.')
    await page.press('Mod+Enter')
    await land()
    await expect.poll(sent).toEqual(['![a](/a)'])
  })

  test('a failed upload stops every send until it is retried', async () => {
    await waiting('a ‸')
    await fail()
    await expect.poll(status).toMatch(/^Not sent, because an upload has failed/)
    await page.type('b')
    await page.press('Mod+Enter')
    expect([await sent(), await status()]).toEqual([
      [],
      expect.stringMatching(/^Not sent, because/),
    ])
    await page.click('[aria-label="Retry: a.png"]')
    await page.press('Mod+Enter')
    await land()
    await expect.poll(sent).toEqual(['a ![a](/a)b'])
  })

  test('or dismissed', async () => {
    await waiting('a‸')
    await fail()
    await page.click('[aria-label="Dismiss: a.png"]')
    expect(await sent()).toEqual([])
    await page.press('Mod+Enter')
    expect(await sent()).toEqual(['a'])
  })

  test('another text from the app is not sent in its place', async () => {
    await waiting('a‸')
    await page.evaluate(() => window.setValue('another draft '))
    await expect.poll(status).toBe('Not sent.')
    await land()
    await page.frame()
    expect(await sent()).toEqual([])
  })

  test("after the app's button, the keys go to the field", async () => {
    await open('a‸', { sends: true })
    await page.click('#send')
    await page.type('b')
    expect([await sent(), await page.text()]).toEqual([['a'], 'b‸'])
  })

  test("a form's submit waits, and keeps its button", async () => {
    await open('a ‸', { submits: true })
    await upload()
    await page.click('#submit')
    await page.click('#submit')
    await page.type('no')
    expect([await sent(), await status()]).toEqual([[], expect.stringMatching(/once the uploads/)])
    await land()
    await expect.poll(sent).toEqual([{ body: 'a ![a](/a)', intent: 'post' }])
  })

  test('a failed upload stops a submit, but not one that skips validation', async () => {
    await open('a‸', { submits: true })
    await upload()
    await fail()
    await page.click('#submit')
    expect([await sent(), await status()]).toEqual([
      [],
      expect.stringMatching(/^Not sent, because/),
    ])
    await page.click('#draft')
    expect(await sent()).toEqual([{ body: 'a' }])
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
