import { describe, expect, test } from 'vitest'
import { BARE, ibusPage, WORDS } from '../rig/desktop/ibus-page.js'

const { page, open, type, typeIn, caretReported, inLanguage } = ibusPage()

const SURFACES = { MdInput: {}, MdLive: { live: true } }
const FIELDS = { ...SURFACES, 'a chat box': { chat: true } }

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

/** Where MdLive keeps a block or a format whole, as it does for a typed key. `‸` is the word. */
const IN_LIVE = {
  'the blank line under a quote': '> a\n\n‸\n\nb',
  'a selection across a span': 'a ‸ **d**',
}

const sent = () => page.evaluate(() => window.sent)
const options = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('[role=option]')].map((it) => it.textContent.trim()),
  )

describe.each(Object.entries(WORDS))('%s', (language, [keys, word]) => {
  inLanguage(language)

  test.each(Object.entries(PLACES))(
    'in %s, every field takes the word whole',
    async (place, marked) => {
      const expected = await typeIn(BARE, marked, keys)
      expect(expected).toBe(marked.replace(/‸|«[^]*»/, `${word}‸`))
      for (const [name, field] of Object.entries(FIELDS)) {
        const own = field.live && IN_LIVE[place]?.replace('‸', `${word}‸`)
        expect(await typeIn(field, marked, keys), name).toBe(own || expected)
      }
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
