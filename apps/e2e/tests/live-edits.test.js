import { describe, expect, test } from 'vitest'
import { seeded } from '../../../packages/core/src/testing/samples.js'
import { liveIn, SAMPLER } from '../rig/live.js'
import { browserPage } from '../rig/page.js'
import { rowsIn } from '../rig/rows.js'

const page = browserPage({ reuse: true })
const { open, lines, textsOf, pointAt } = liveIn(page)
const check = rowsIn(page, 'live')
const click = (name) => page.click(`[aria-label="${name}"]`)

test('a letter typed at any edge of any line or marker is one character', async () => {
  await open(`‸${SAMPLER}`, { maxRows: 99 })
  const edges = [
    ...SAMPLER.matchAll(process.env.EVERYWHERE ? /(?:)/g : /$|^(?=\S)|(?<=\w)(?=[*\]|])/gm),
  ]
  for (const { index } of edges) {
    await page.evaluate((at) => window.editor.setSelection(at), index)
    await page.type('x')
    expect.soft(await page.text()).toBe(`${SAMPLER.slice(0, index)}x‸${SAMPLER.slice(index)}`)
    await page.evaluate(() => window.editor.undo())
  }
})

test('a letter typed over any selection replaces just that', async () => {
  const random = seeded(17)
  await open(`‸${SAMPLER}`, { maxRows: 99 })
  for (let count = 0; count < 15; count++) {
    const from = random(SAMPLER.indexOf('| Name'))
    const to = Math.min(SAMPLER.length, from + 1 + random(120))
    await page.select(from, to)
    await page.type('x')
    expect(await page.text()).toBe(`${SAMPLER.slice(0, from)}x‸${SAMPLER.slice(to)}`)
    await page.evaluate(() => window.editor.undo())
  }
})

describe('a table', () => {
  const table = (head, ...body) => ['up', '', head, '|:-|--:|', ...body, '', 'down'].join('\n')
  const body = (...rows) => table('| a | b |', ...rows)

  test('is a grid, whose cells are edited in place', async () => {
    await open(`‸${body('|  **c**   |d|')}`)
    expect(await textsOf('[role=columnheader], [role=cell]')).toEqual(['a', 'b', 'c', 'd'])
    await page.clickAt(...(await pointAt(body('|  **c**   |d|').indexOf('d|'))))
    await page.type('x y')
    expect(await page.text()).toBe(body('|  **c**   |x y‸d|'))
    expect(await textsOf('[role=cell]')).toEqual(['c', 'x yd'])
  })

  test('no key reaches its pipes', () =>
    check([
      [body('| c‸ | d |'), 'Space e', body('| c e‸ | d |')],
      [body('| c‸ | d |'), '|', body('| c\\|‸ | d |')],
      [body('| c | ‸d |'), 'Backspace Backspace', body('| c | ‸d |')],
      [body('| c‸ | d |'), 'Delete Delete', body('| c‸ | d |')],
      [body('| c | d‸ |'), 'Mod+Backspace Mod+Backspace e', body('| c | e‸ |')],
      [body('| «c | d» |'), 'e', body('| e‸ |  |')],
      [body('|‸|d|'), 'e f', body('|ef‸|d|')],
      [body('| c‸ | d |'), 'Shift+Enter e', body('| c<br>e‸ | d |')],
    ]))

  test('keys go from cell to cell', () =>
    check([
      [body('| c‸ | d |'), 'Tab', body('| c | «d» |')],
      [body('| c | d‸ |'), 'Tab e', body('| c | d |', '| e‸   |     |')],
      [body('| c‸ | d |'), 'ArrowRight', body('| c | ‸d |')],
      [body('| ‸c | d |'), 'ArrowLeft', table('| a | b‸ |', '| c | d |')],
      [table('| a | b‸ |', '| c | d |'), 'ArrowRight', body('| ‸c | d |')],
      [table('| a | b‸ |', '| c | d |'), 'ArrowDown', body('| c | d‸ |')],
      [body('| c | d‸ |'), 'Home', body('| ‸c | d |')],
      [body('| c | d‸ |'), 'ArrowRight', body('| c | d |').replace('|\n\nd', '|\n‸\nd')],
      [table('| a | b‸ |', '| c | d |'), 'Enter', body('| c | d‸ |')],
      [body('| c‸ | d |'), 'Enter Enter e', body('| c | d |', '', 'e‸')],
    ]))

  test('that is too wide scrolls to the caret', async () => {
    await open(`${'|a'.repeat(8)}|\n${'|-'.repeat(8)}|\n|b‸${'|c'.repeat(7)}|`, {
      style: { width: 400 },
    })
    await page.press(...Array(7).fill('Tab'))
    const caret = () =>
      page.evaluate(() => window.liveView().coordsAtPos(window.editor.state.selectionEnd).right)
    await expect.poll(caret).toBeLessThan(408)
    expect(await page.text()).toMatch(/«c»\|$/)
  })

  test('can be typed out by hand', async () => {
    await open('‸')
    await page.type('| a | b |\n| - | - |\n| 1 | 2 |\n\n')
    expect(await page.text()).toBe('| a | b |\n| - | - |\n| 1 | 2 |\n\n‸')
    expect(await textsOf('[role=cell]')).toEqual(['1', '2'])
  })

  test('has controls for the pointer and the keyboard', async () => {
    await open(body('| c‸ | d |'))
    await click('Add column after')
    await page.type('e')
    await click('Align centre')
    expect(await page.text()).toContain('| a |     | b |\n|:-| :-: |--:|\n| c | e‸    | d |')
    await click('Remove column')
    await page.press('Alt+Enter', 'Enter')
    await page.type('f')
    expect(await page.text()).toBe(body('| c | d |', '|    | f‸    |'))
    await page.press('Alt+Enter', 'ArrowRight', 'Enter')
    expect(await page.text()).toBe(body('| c | d‸ |'))
  })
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
