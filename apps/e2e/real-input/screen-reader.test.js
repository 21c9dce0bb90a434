import { describe, expect, test, vi } from 'vitest'
import { desktopPage } from '../rig/desktop/desktop-page.js'
import { whenReady } from '../rig/desktop/desktop.js'
import { ORCA_SETTINGS, startOrca } from '../rig/desktop/orca.js'
import { parseMarked } from '../rig/notation.js'

let takeSpeech
const page = desktopPage(ORCA_SETTINGS, async (desktop) => {
  takeSpeech = await startOrca(desktop)
})

let [markers, fields] = [0, 0]
/** The surface that the page has. Orca is slow to take in a new one. */
let loadedFor

/** Does something, waits until Orca says `phrase`, and gives all that it said up to its next rest. */
async function hear(action, phrase = '') {
  const speech = []
  const until = (words, timeout) =>
    vi.waitFor(
      () => {
        speech.push(...takeSpeech())
        expect(speech.join(' | ')).toContain(words)
      },
      { timeout, interval: 30 },
    )
  await (typeof action === 'string' ? page.keys(action) : action())
  await until(phrase, 20_000)
  // Orca speaks in order, so by a new message it has said everything else. It skips one while a page loads.
  await whenReady(async () => {
    const marker = `Marker ${++markers}`
    await page.evaluate(
      (text) => void (document.querySelector('#marker').textContent = text),
      marker,
    )
    await until(marker, 3000)
  })
  return speech.filter((text) => !text.startsWith('Marker'))
}

/** Checks that Orca says `phrase`, and only once. */
async function expectOnce(action, phrase) {
  const speech = await hear(action, phrase)
  expect(speech.filter((text) => text.includes(phrase))).toHaveLength(1)
  return speech
}

const isLive = () => page.editable !== 'textarea'

/** Opens a text, and goes by Tab to the toolbar. Only keys make Orca choose its mode afresh. */
async function openAtToolbar(marked, props) {
  const { value, selectionStart, selectionEnd } = parseMarked(marked)
  if (loadedFor !== page.editable) await hear(() => page.open('spoken'))
  loadedFor = page.editable
  await page.render({ ...props, id: ++fields, initialValue: value })
  await hear(() => page.select(selectionStart, selectionEnd))
  await hear(() => page.evaluate(() => document.querySelector('#before').focus()))
  return hear('Tab', 'tool bar')
}

async function open(marked, props) {
  await openAtToolbar(marked, props)
  await hear(isLive() ? 'Tab Tab' : 'Tab', 'entry')
}

const TABLE = '| Name | Qty |\n| - | - |\n| Apple‸ | 3 |'

page.onBothSurfaces(() => {
  test('a toolbar button is spoken once, with its state', async () => {
    const speech = await openAtToolbar('**«cat»**')
    expect(speech.filter((text) => text.includes('Heading'))).toEqual([
      'Heading toggle button not pressed.',
    ])
    expect(await hear('Right', 'Bold')).toEqual(['Bold toggle button pressed.'])
    expect(await hear('Right', 'Italic')).toEqual(['Italic toggle button not pressed.'])
    await expectOnce('space', 'Italic on')
  })

  test('a format says whether it is now on', async () => {
    await open('a «cat»')
    await expectOnce('ctrl+b', 'Bold on')
    await expectOnce('ctrl+b', 'Bold off')
    await expectOnce('ctrl+e', 'Code on')
    await expectOnce('ctrl+shift+period', 'Quote on')
  })

  test("it does so in the app's language", async () => {
    await open('«cat»', { german: true })
    await expectOnce('ctrl+b', 'Fett ein')
  })

  test('a list says where it begins, goes on and ends', async () => {
    await open('milk‸')
    await expectOnce('ctrl+shift+7', 'Numbered list on')
    await expectOnce('Return', 'New list item')
    await expectOnce('Return', 'End of list')
    await expectOnce('ctrl+shift+l', 'Task list on')
  })

  test('a suggestion is spoken once', async () => {
    await open('Ask ‸')
    await expectOnce('at', 'design')
    expect(await hear('Down', 'support')).toEqual(['support.'])
  })

  test('an upload says how it goes', async () => {
    await open('‸')
    const upload = () =>
      page.evaluate(() => window.editor.upload([new File([''], 'a.png', { type: 'image/png' })]))
    await hear(upload, 'Uploading a.png')
    const land = () => page.evaluate(() => window.uploads.shift().land({ url: '/a' }))
    await expectOnce(land, 'Uploaded a.png.')
    await hear(upload, 'Uploading a.png')
    const fail = () => page.evaluate(() => window.uploads.shift().fail(new Error('Disk full.')))
    await expectOnce(fail, 'a.png was not uploaded. Disk full.')
  })

  test('a problem is spoken at the caret, and nothing stands between the field and what follows', async () => {
    await open('‸a [b][]')
    await page.box('.md-problems')
    await expectOnce('F8', 'Error: [b] is not defined.')
    await hear('Escape Tab', 'Problems: 1')
    expect(await hear('Down', 'After')).toEqual(['After.'])
  })
})

describe('in MdLive', () => {
  page.onMdLive()

  test('a task says whether it is checked', async () => {
    await open('- [ ] milk‸')
    await expectOnce('alt+Return', 'Task checked')
    await expectOnce('alt+Return', 'Task not checked')
  })

  test('a table names the cell, and says what has happened to it', async () => {
    await open(TABLE)
    await expectOnce('Tab', 'Qty, column 2, row 2')
    await expectOnce('Tab', 'Row added. Name, column 1, row 3')
    await expectOnce('alt+Return Right space', 'Row removed. Name, column 1, row 2')
    await expectOnce('alt+Return Right Right Right space', 'Column added. Column 2, row 2')
    await expectOnce('alt+Return End Left space', 'Align right on')
  })
})

describe('the ready-made extensions', () => {
  async function openWith(marked, use, props) {
    const { value, selectionStart, selectionEnd } = parseMarked(marked)
    loadedFor = undefined
    await hear(() =>
      page.open('extensions', { use: [use], initialValue: value, toolbar: false, ...props }),
    )
    await hear(() => page.select(selectionStart, selectionEnd))
    await hear(() => page.evaluate(() => document.querySelector('#before').focus()))
    await hear('Tab', 'entry')
  }

  page.onBothSurfaces(() => {
    test('a completion is read out, and Tab takes it', async () => {
      await openWith('‸', 'completion', { completion: ' red cat' })
      await expectOnce('a', 'red cat. Press Tab to accept')
      await hear('Tab')
      expect(await page.text()).toBe('a red cat‸')
    })

    test('a proposal is announced, and accepted by a key', async () => {
      await openWith('red cat‸', 'proposals')
      await expectOnce(
        () => page.evaluate(() => window.propose('red', 'blue')),
        'A proposed edit is ready',
      )
      await expectOnce('ctrl+shift+Return', 'Edit accepted')
    })

    test('a thread is announced, and can be entered', async () => {
      await openWith('‸a peas', 'comments', { quotes: ['peas'] })
      await expectOnce('End', 'Comment')
      await hear('ctrl+alt+m', 'Comment on')
      await hear('Tab', 'About peas')
    })

    test('the selection toolbar is reached by Alt+F10', async () => {
      await openWith('«cat»', 'toolbar')
      await hear('alt+F10', 'Bold toggle button')
    })

    test("a draft's question is read out", async () => {
      const id = `${Math.random()}`
      await openWith('‸', 'draft', { id })
      await hear('a')
      await hear(() => page.evaluate(() => window.setValue('Newer')), 'There is unsent text')
    })
  })

  describe('in MdLive', () => {
    page.onMdLive()

    test('folding says how much it hides', async () => {
      await openWith('# A‸\n\nb', 'folding')
      await expectOnce('ctrl+alt+period', 'Folded. Hidden lines: 2')
      await expectOnce('ctrl+alt+period', 'Unfolded')
    })
  })
})
