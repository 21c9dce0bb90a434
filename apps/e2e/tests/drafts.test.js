import { describe, expect, test } from 'vitest'
import { draftsIn } from '../rig/drafts.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const { open, everywhere, set, upload, land } = draftsIn(page)

const endsAs = (text) => expect.poll(everywhere).toEqual(Array(4).fill(text))
const canUndo = () => page.evaluate(() => window.editor.canUndo)
const posted = () => page.evaluate(() => new FormData(document.forms[0]).get('body'))

page.onBothSurfaces(() => {
  describe.each([false, true])('a slow parent, optimistic: %s', (optimistic) => {
    test.each([300, 1500])('that debounces by %i ms gets all of the text', async (delay) => {
      await open('‸', { parent: 'debounce', delay, optimistic })
      await page.type('thw')
      await page.press('Backspace')
      await page.type('e quick brown fox')
      if (optimistic) expect(await page.text()).toBe('the quick brown fox‸')
      await endsAs('the quick brown fox')
    })

    test('in a transition gets deletions too', async () => {
      await open('keep‸', { parent: 'transition', delay: 200, optimistic })
      await page.type('x')
      await page.press('Backspace')
      await page.type('y')
      await endsAs('keepy')
      await page.type('z')
      await endsAs('keepyz')
    })
  })

  describe('text that comes with no event', () => {
    const restore = () =>
      page.evaluate(() => {
        const { set } = Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value')
        set.call(document.querySelector('textarea'), 'my draft')
      })

    test('is adopted when the page is shown', async () => {
      await page.open('drafts')
      await restore()
      await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow')))
      await endsAs('my draft')
    })

    test('is what a command works from', async () => {
      await open('‸')
      await restore()
      await page.click('[aria-label=Bold]')
      await endsAs('my **draft**')
    })
  })

  describe('undo', () => {
    test.each(['', null])(
      'leaves a text that was loaded after mounting with %j',
      async (initialValue) => {
        await page.open('drafts', { initialValue })
        await set('setValue', 'loaded')
        await page.select(0)
        await page.press('Mod+Z')
        expect([await page.text(), await canUndo()]).toEqual(['‸loaded', false])
      },
    )

    test('does not reach the last document, however late the next one comes', async () => {
      await open('‸')
      await page.type('first')
      await page.evaluate(() => window.editor.resetHistory())
      await page.frame()
      await set('setValue', 'line\n'.repeat(100))
      await page.press('Mod+Z')
      expect([await page.text(), await canUndo()]).toEqual([`‸${'line\n'.repeat(100)}`, false])
      expect(await page.evaluate(() => document.querySelector('textarea').scrollTop)).toBe(0)
    })

    test('brings back what the writer typed before the document came', async () => {
      await open('‸')
      await page.type('mine')
      await set('setValue', 'loaded')
      await page.press('Mod+Z')
      expect(await page.text()).toBe('mine‸')
    })
  })

  describe.each(['activity', 'suspense'])('hidden by %s', (how) => {
    test('a posted field comes back empty', async () => {
      await open('‸', { parent: 'none' })
      await page.type('posted')
      await set('hide', how)
      expect(await posted()).toBe('posted')
      await page.evaluate(() => document.forms[0].reset())
      await set('hide', false)
      await expect.poll(everywhere).toEqual(['', '', '', ''])
    })

    test('a draft and its history stay', async () => {
      await open('a‸')
      await page.type(' b')
      await set('hide', how)
      await set('hide', false)
      await endsAs('a b')
      await page.evaluate(() => window.editor.undo())
      await endsAs('a ')
    })

    test('an upload lands', async () => {
      await open('See ‸')
      await upload()
      await set('hide', how)
      await land()
      await expect.poll(posted).toBe('See ![a](/a)')
      await set('hide', false)
      await endsAs('See ![a](/a)')
    })
  })

  test.each([undefined, 'activity'])(
    'a hidden field posts its new value; at first hidden by %s',
    async (hidden) => {
      await page.open('drafts', { initialValue: 'old', hidden })
      await set('hide', 'activity')
      await page.waitFor(() => document.querySelector('textarea') !== null)
      await set('setValue', 'new')
      await expect.poll(posted).toBe('new')
    },
  )

  test('with no Intl.Segmenter, commands and the editor still work', async () => {
    await page.open('drafts', { editor: true, mode: 'split' })
    await page.evaluate(() => delete Intl.Segmenter)
    await set('setValue', 'ไทย 👩‍🚀 naïve word')
    await page.select(12)
    await page.press('Mod+B')
    await endsAs('ไทย 👩‍🚀 **naïve** word')
  })
})

test("undo is offered by the browser's own menu after a first command", async () => {
  await open('«a»')
  await page.press('Mod+B')
  expect(await page.evaluate(() => document.queryCommandEnabled('undo'))).toBe(true)
  expect(await page.text()).toBe('**«a»**')
})

test('a fault in the preview leaves the field', async () => {
  await open('a‸', { editor: true, mode: 'split', remarkPlugins: 7 })
  await page.type('b')
  await endsAs('ab')
  await page.box('.md-problem')
  expect(await page.evaluate(() => window.errors)).not.toEqual([])
  await page.takeErrors()
})
