import { beforeAll, expect } from 'vitest'
import { parseMarked } from '../notation.js'
import { desktopPage } from './desktop-page.js'
import { whenReady } from './desktop.js'
import { IBUS_SETTINGS, startIbus } from './ibus.js'

export const BARE = { bare: true }

/** The keys of a word, up to where it is committed. Korean commits with the key after it. */
export const WORDS = {
  Korean: ['g k s r m f', '한글'],
  Japanese: ['n i h o n g o space Return', '日本語'],
  Chinese: ['n i h a o space', '你好'],
  German: ['dead_acute e dead_circumflex a', 'éâ'],
}

/** A page with real input methods, and ways to type in the `input-methods` fixture. */
export function ibusPage() {
  let switchTo
  const page = desktopPage(IBUS_SETTINGS, async (desktop) => {
    switchTo = await startIbus(desktop)
  })
  let fields = 0

  async function open(field, marked) {
    const { value, selectionStart, selectionEnd } = parseMarked(marked)
    if (!(await page.evaluate(() => window.sent))) await page.open('input-methods', BARE)
    await page.render({ ...field, id: ++fields, initialValue: value })
    await page.evaluate(() => void window.sent.splice(0))
    await page.select(selectionStart, selectionEnd)
  }

  /**
   * Firefox tells an input method of a moved caret in a later frame, and resets one that has started
   * by then. A writer is seldom that quick, but a test is.
   */
  const caretReported = () => page.frame().then(page.frame)

  /** Presses runs of keys, and waits for the page after each. Input methods let the Pause key by. */
  async function type(...runs) {
    for (const keys of runs) {
      await caretReported()
      await page.evaluate(() => {
        window.paused = new Promise((done) => {
          window.onkeydown = ({ key }) => void (key === 'Pause' && done())
        })
      })
      await page.keys(`${keys} Pause`)
      await page.evaluate(() => window.paused)
    }
    await page.frame()
    return page.text()
  }

  const typeIn = (field, marked, ...runs) => open(field, marked).then(() => type(...runs))

  /** Switches the input method for the tests of a block, and proves it on a bare textarea. */
  const inLanguage = (language) =>
    beforeAll(async () => {
      await open(BARE, '‸')
      await switchTo(language)
      const [keys, word] = WORDS[language]
      await whenReady(async () => expect(await typeIn(BARE, '‸', keys)).toBe(`${word}‸`))
    })

  return { page, open, type, typeIn, caretReported, inLanguage }
}
