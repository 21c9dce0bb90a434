import { describe, expect, test } from 'vitest'
import { liveIn, SAMPLER } from '../rig/live.js'
import { browserPage } from '../rig/page.js'
import { rowsIn } from '../rig/rows.js'

const page = browserPage({ reuse: true })
const { open, lines, textsOf } = liveIn(page)
const check = rowsIn(page, 'live')
const click = (name) => page.click(`[aria-label="${name}"]`)

test('a letter typed at any edge of any line or marker is one character, and at most some line breaks', async () => {
  await open(`‸${SAMPLER}`, { maxRows: 99 })
  const edges = [
    ...SAMPLER.matchAll(process.env.EVERYWHERE ? /(?:)/g : /$|^(?=\S)|(?<=\w)(?=[*\]|])/gm),
  ]
  for (const { index } of edges) {
    await page.evaluate((at) => window.editor.setSelection(at), index)
    await page.type('x')
    // Beside a block that it would change, it gets a paragraph of its own.
    const [before, after] = [SAMPLER.slice(0, index), SAMPLER.slice(index)]
    const isAmongWords = /\w$/.test(before) || /^\w/.test(after)
    const typed = await page.text()
    expect
      .soft(isAmongWords ? typed : typed.replace(/\n*x‸\n*/, 'x‸'))
      .toBe(
        isAmongWords
          ? `${before}x‸${after}`
          : `${before.replace(/\n+$/, '')}x‸${after.replace(/^\n+/, '')}`,
      )
    await page.evaluate(() => window.editor.undo())
  }
})

describe("a link's pop-up", () => {
  const target = () =>
    page.evaluate(() => document.querySelector('.md-live-target').getAttribute('href'))

  test('opens, edits and removes it', async () => {
    await open('See [t‸his](/a\\_b "Title").')
    expect(await target()).toBe('/a_b')
    await click('Edit link')
    await page.type('/c d')
    await page.press('Enter')
    expect(await page.text()).toBe('See [t‸his](/c%20d "Title").')
    expect(await page.evaluate(() => window.formEvents)).toEqual(['change body'])
    await page.press('ArrowRight')
    await click('Remove link')
    expect(await page.text()).toBe('See th‸is.')
  })

  test('works by keyboard, and Escape goes back to the text', async () => {
    await open('[a‸][b]\n\n[b]: https://example.com/')
    await page.press('Tab')
    expect(await page.evaluate(() => document.activeElement.href)).toBe('https://example.com/')
    await page.press('ArrowRight', 'Enter', 'x', 'Escape', 'c')
    expect(await page.text()).toMatch(/^\[ac‸\]\[b\]/)
    expect(await textsOf('.md-live-popup')).toEqual([])
  })

  test.each(['javascript:alert(1)', 'java&#9;script:alert(1)', 'data:text/html,a'])(
    'does not offer to open %s',
    async (address) => {
      await open(`[a‸](${address})`)
      expect(await target()).toBe(null)
    },
  )
})

describe('several carets', () => {
  test('take typing, keys and commands alike', () =>
    check([
      ['c‸at dog cat', 'Mod+D Mod+D o x', 'ox dog ox‸'],
      ['c‸at dog cat', 'Mod+D Mod+D o x Mod+Z', 'cat dog «cat»'],
      ['«cat» dog cat', 'Mod+D Mod+B', '**cat** dog **«cat»**'],
      ['«cat» dog cat', 'Mod+D Mod+B Mod+I Mod+Z', '**cat** dog **«cat»**'],
      ['«cat» dog cat', 'Mod+D Mod+B Mod+B x', 'x dog x‸'],
      ['«cat» dog cat', 'Mod+D (', '(cat) dog («cat»)'],
      ['«a» a', 'Mod+D Mod+Shift+8', '- a «a»'],
      ['1. «x»\n2. x\n\nx', 'Mod+D Mod+D ArrowRight Enter y', '1. x\n2. y\n3. x\n4. y\n\nx\ny‸'],
      ['- «x»\n\nax', 'Mod+D ArrowLeft Backspace', 'x\n\n‸x'],
      ['«x» x', 'Mod+D Escape y', 'x y‸'],
    ]))

  test('take a suggestion', async () => {
    await open('«x» and x')
    await page.press('Mod+D', 'Backspace')
    await page.type('@d')
    await page.box('[role=option]')
    await page.press('Enter')
    expect(await lines()).toEqual(['@docs and @docs '])
  })
})
