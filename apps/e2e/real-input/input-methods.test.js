import { beforeAll, describe, expect, test } from 'vitest'
import { seeded } from '../../../packages/core/src/testing/samples.js'
import { desktopPage } from '../rig/desktop/desktop-page.js'
import { whenReady } from '../rig/desktop/desktop.js'
import { IBUS_SETTINGS, startIbus } from '../rig/desktop/ibus.js'
import { DOCUMENTS } from '../rig/live.js'
import { parseMarked } from '../rig/notation.js'
import { engineName } from '../rig/page.js'
import { sharedIn, sharedServer } from '../rig/shared.js'

let switchTo
const page = desktopPage(IBUS_SETTINGS, async (desktop) => {
  switchTo = await startIbus(desktop)
})

const RUNS = Number(process.env.RUNS ?? 1)

const BARE = { bare: true }
const SURFACES = { MdInput: {}, MdLive: { live: true } }
const FIELDS = { ...SURFACES, 'a chat box': { chat: true } }

/** The keys of a word, up to where it is committed. Korean commits with the key after it. */
const WORDS = {
  Korean: ['g k s r m f', '한글'],
  Japanese: ['n i h o n g o space Return', '日本語'],
  Chinese: ['n i h a o space', '你好'],
  German: ['dead_acute e dead_circumflex a', 'éâ'],
}

const TABLE = '| Name | Qty |\n| - | - |\n| Ann‸ | 3 |\n'

const PLACES = {
  'an empty text': '‸',
  "a list's continuation line": '- a\n  ‸\n- b',
  'the blank line under a quote': '> a\n‸\n\nb',
  'after a typed star': 'a\n\n*‸',
  'before a heading mark': '‸# a',
  'a cell that it widens': TABLE,
  'the end of a bold span': 'a **b‸** c',
  'a selection across a span': 'a «b **c» d**',
  'a selection of blocks': '# «a\n\n- b»\n- c',
}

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
      window.paused = new Promise(
        (done) => (window.onkeydown = ({ key }) => key === 'Pause' && done()),
      )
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

const sent = () => page.evaluate(() => window.sent)
const options = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('[role=option]')].map((it) => it.textContent.trim()),
  )

describe.each(Object.entries(WORDS))('%s', (language, [keys, word]) => {
  inLanguage(language)

  test.each(Object.entries(PLACES))(
    'in %s, every field agrees with a textarea',
    async (_, marked) => {
      const expected = await typeIn(BARE, marked, keys)
      expect(expected).toBe(marked.replace(/‸|«[^]*»/, `${word}‸`))
      for (const [name, field] of Object.entries(FIELDS))
        expect(await typeIn(field, marked, keys), name).toBe(expected)
    },
  )

  test.each(Object.entries(SURFACES))(
    'in %s as a chat box, one more Enter sends',
    async (_, field) => {
      expect(await typeIn({ ...field, chat: true }, '‸', `${keys} Return`)).toBe('‸')
      expect(await sent()).toEqual([word])
    },
  )

  test.each(Object.entries(SURFACES))(
    'in %s, one more Enter continues a list',
    async (_, field) => {
      const typed = await typeIn(field, '- ‸', `${keys} Return`, `${keys} shift+Return`, keys)
      expect(typed).toBe(`- ${word}\n- ${word}\n  ${word}‸`)
    },
  )

  test("a new table's cells are filled", async () => {
    await open(SURFACES.MdLive, '‸')
    await page.click('[aria-label=Table]')
    const typed = await type('Tab Tab', `${keys} Tab`, keys)
    expect(typed.split('\n')[2]).toMatch(new RegExp(`^\\| ${word} +\\| ${word}‸ +\\|$`))
  })

  test('the word comes at every caret', async () => {
    expect(await typeIn(SURFACES.MdLive, '«x» x\n\n- x', 'ctrl+d ctrl+d', keys)).toBe(
      `${word} ${word}\n\n- ${word}‸`,
    )
  })
})

describe.each(Object.entries(SURFACES))('in %s', (_, field) => {
  describe('German', () => {
    inLanguage('German')

    test('three dead-key backticks open a fence', async () => {
      const keys = 'dead_grave space dead_grave space dead_grave space'
      expect(await typeIn(field, 'a\n\n‸', keys)).toBe(await typeIn(BARE, 'a\n\n‸', keys))
      expect(await page.text()).toBe('a\n\n```‸')
    })

    test('a dead-key backtick wraps a selection', async () => {
      expect(await typeIn(field, 'a «cat»', 'dead_grave space')).toBe('a `«cat»`')
    })
  })

  describe('Korean', () => {
    inLanguage('Korean')

    test('Enter in the middle of a syllable takes a suggestion', async () => {
      await typeIn(field, '‸', 'at')
      await caretReported()
      await page.keys('r l a')
      await expect.poll(options).toEqual(['김민수'])
      expect(await type('Return')).toBe('@김민수 ‸')
    })
  })

  describe('Japanese', () => {
    inLanguage('Japanese')

    test('the Enter that confirms a word does not send', async () => {
      expect(await typeIn({ ...field, chat: true }, '‸', WORDS.Japanese[0])).toBe('日本語‸')
      expect(await sent()).toEqual([])
    })

    test('＠ opens the suggestions', async () => {
      await open(field, '‸')
      await page.keys('at')
      await expect.poll(options).toEqual(['田中', '김민수'])
      expect(await type('Return Return')).toBe('@田中 ‸')
    })
  })
})

// The DevTools protocol does this more thoroughly, but only in Chromium.
describe('anywhere in MdLive', () => {
  inLanguage('Japanese')

  test.each(Object.entries(DOCUMENTS))('a word is whole in %s', async (_, text) => {
    const random = seeded(Number(process.env.SEED ?? 26))
    const carets = Array.from({ length: text.length + 1 }, (_, at) => [at, at])
    const selections = Array.from({ length: 8 * RUNS }, () => random(text.length)).map((from) => [
      from,
      Math.min(text.length, from + 1 + random(20)),
    ])
    await page.open('live', { maxRows: 40 })
    const start = async (range) => {
      await page.evaluate((text) => window.editor.replaceRange(0, Infinity, text), text)
      await page.select(...range)
    }
    const wrong = []
    for (const [from, to] of engineName === 'chromium' ? selections : [...carets, ...selections]) {
      const composed = await start([from, to]).then(() => type('n e Return'))
      // What a selection leaves depends on the cells in it, so the driver inserts the letter there.
      const expected =
        from === to
          ? `${text.slice(0, from)}ね‸${text.slice(from)}`
          : await start([from, to])
              .then(() => page.type('ね'))
              .then(page.text)
      if (composed !== expected) wrong.push({ from, to, composed })
    }
    expect(wrong).toEqual([])
  })
})

describe('while a peer types', () => {
  const shared = sharedIn(page)

  async function openShared(text) {
    const { url } = await sharedServer(page, { firstText: text })
    await shared.open([url, url], text)
    await shared.select(0, text.length)
  }

  describe('Korean', () => {
    inLanguage('Korean')

    page.onBothSurfaces(() => {
      test('no letter is lost', async () => {
        await openShared('peer\n\n')
        await page.evaluate(() => {
          const insert = () => window.writers[1].ytext.insert(0, 'x')
          addEventListener('compositionstart', () => (window.typing ??= setInterval(insert, 50)))
        })
        const words = 12 * RUNS
        await type(...Array(words).fill(`${WORDS.Korean[0]} space`))
        await page.evaluate(() => clearInterval(window.typing))
        expect((await shared.texts())[2]).toMatch(/^x/)
        const own = async () => (await shared.texts()).map((text) => text.replace(/^x+/, ''))
        await expect.poll(own).toEqual(Array(4).fill(`peer\n\n${'한글 '.repeat(words)}`))
      })
    })
  })

  describe('Japanese', () => {
    inLanguage('Japanese')
    page.onMdLive()

    test("a word can still be converted after a peer's edit has shown", async () => {
      await openShared('peer\n\n- ')
      await caretReported()
      await page.keys('n i h o n')
      await expect.poll(page.text).toMatch(/にほ.‸$/)
      await shared.insert(0, '# A\n\n')
      await expect.poll(page.text).toMatch(/^# A/)
      await type('g o space Return')
      await shared.agreeOn('# A\n\npeer\n\n- 日本語')
    })
  })
})
