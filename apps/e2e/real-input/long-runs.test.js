import { describe, expect, test } from 'vitest'
import { seeded } from '../../../packages/core/src/testing/samples.js'
import { ibusPage, WORDS } from '../rig/desktop/ibus-page.js'
import { DOCUMENTS } from '../rig/live.js'
import { engineName } from '../rig/page.js'
import { sharedIn, sharedServer } from '../rig/shared.js'

const { page, type, caretReported, inLanguage } = ibusPage()

const RUNS = Number(process.env.RUNS ?? 1)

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
      if (from === to && composed === `${text.slice(0, from)}ね‸${text.slice(from)}`) continue
      // MdLive keeps cells and blocks whole, so the driver types the letter there to compare.
      await start([from, to]).then(() => page.type('ね'))
      if (composed !== (await page.text())) wrong.push({ from, to, composed })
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
