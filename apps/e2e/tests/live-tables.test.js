import { describe, expect, test } from 'vitest'
import { liveIn } from '../rig/live.js'
import { browserPage } from '../rig/page.js'
import { rowsIn } from '../rig/rows.js'

const page = browserPage({ reuse: true })
const { open, textsOf, pointAt, copy, paste } = liveIn(page)
const check = rowsIn(page, 'live')
const click = (name) => page.click(`[aria-label="${name}"]`)

const FRUIT = '| Name | Qty |\n| - | - |\n| Apple | 3 |\n| Pear | 5 |'
const fruit = (...changes) => changes.reduce((text, [a, b]) => text.replace(a, b), FRUIT)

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

test('text that is typed under it is a paragraph', async () => {
  await open(`${FRUIT}\n‸\nAfter`)
  await page.type('New paragraph here')
  expect(await page.text()).toBe(`${FRUIT}\n\nNew paragraph here‸\n\nAfter`)
})

test('it keeps its grid', async () => {
  await check([
    ['|a|b|\n|-|-|\n|c‸\\|d|e|', 'Delete', '|a|b|\n|-|-|\n|c‸d|e|'],
    ['|a|b|\n|-|-|\n|c\\|‸d|e|', 'Backspace', '|a|b|\n|-|-|\n|c‸d|e|'],
    ['|a|b|\n|-|-|\n|c‸|e|', '\\', '|a|b|\n|-|-|\n|c\\‸ |e|'],
    ['a‸ | b\n-|-\nc | d', 'Backspace', '| ‸ | b |\n-|-\nc | d'],
    ['a | b‸\n-|-\nc | d', 'Backspace', 'a | ‸ |\n-|-\nc | d'],
    ['a | b\n-|-\nc | d‸\ne | f', 'Space x Enter', 'a | b\n-|-\nc | d x\ne | f‸'],
    ['«x»\n\n|a|b|\n|-|-|\n|x|e|', 'Mod+D |', '|\n\n|a|b|\n|-|-|\n|\\|‸|e|'],
    ['|a|b|\n|-|-|\n|«x»|e|\n\nx', 'Mod+D Shift+Enter', '|a|b|\n|-|-|\n|<br>|e|\n\n\n‸'],
  ])
})

describe('its cells', () => {
  const selected = () => textsOf('[data-md-selected]')

  test('are selected one at a time by three clicks', async () => {
    await open(`‸up\n\n${FRUIT}`)
    await page.clickAt(...(await pointAt(FRUIT.indexOf('Apple') + 5)), 3)
    await page.type('Fig')
    expect(await page.text()).toBe(`up\n\n${fruit(['Apple', 'Fig‸'])}`)
  })

  test('are selected as a rectangle by a drag', async () => {
    await open(`‸up\n\n${FRUIT}`)
    await page.drag(await pointAt(FRUIT.indexOf('3') + 4), await pointAt(FRUIT.indexOf('5') + 4))
    expect(await selected()).toEqual(['3', '5'])
    await page.press('Delete')
    expect(await page.text()).toBe(`up\n\n${fruit(['3', '‸'], ['5', ''])}`)
  })

  test('are selected as a rectangle by Shift and the arrows', async () => {
    await open(fruit(['Apple', 'Appl‸e']))
    await page.press('Shift+ArrowRight')
    expect(await selected()).toEqual([])
    await page.press('Shift+ArrowRight', 'Shift+ArrowDown')
    expect(await selected()).toEqual(['Apple', '3', 'Pear', '5'])
    await page.press('Shift+ArrowLeft', 'Shift+ArrowUp', 'Shift+ArrowUp')
    expect(await selected()).toEqual(['Name', 'Apple'])
  })

  test('are copied for a spreadsheet, and pasted as cells or as a table', async () => {
    await open(`${fruit(['Apple', '«**Apple**'], ['5', '5»'])}\n\n`)
    const { text, html } = await copy('x')
    expect(text).toBe('**Apple**\t3\nPear\t5')
    expect(html).toMatch(/<table.*<strong>Apple<\/strong>.*>5<\/td>/s)
    await page.press('ArrowDown')
    await paste()
    const moved = '| Name | Qty |\n| - | - |\n|  |  |\n| **Apple** | 3 |\n| Pear | 5‸ |\n\n'
    expect(await page.text()).toBe(moved)
    await page.press('Mod+End')
    await paste()
    expect(await textsOf('[role=columnheader]')).toEqual(['Name', 'Qty', 'Apple', '3'])
  })

  const SHEET = '<table><tr><td>Plum</td><td>7</td></tr><tr><td>Fig</td><td>9</td></tr></table>'
  test.each([
    ['text', { 'text/plain': 'Plum\t7\nFig\t9\n' }],
    ['HTML', { 'text/plain': 'Plum\t7\nFig\t9\n', 'text/html': SHEET }],
  ])("take a spreadsheet's %s, and the table grows", async (_, flavours) => {
    await open(fruit(['5', '«5»']))
    await paste(flavours)
    expect((await textsOf('[role=cell]')).map((it) => it.trim())).toEqual([
      'Apple',
      '3',
      '',
      'Pear',
      'Plum',
      '7',
      '',
      'Fig',
      '9',
    ])
  })
})

test('its menu moves, sorts and deletes', async () => {
  const choose = async (name) => {
    await click('Edit table')
    await click(name)
    return page.text()
  }
  await open(`up\n\n${fruit(['3', '3‸'])}`)
  expect(await choose('Sort descending')).toContain('| Pear | 5 |\n| Apple | 3‸ |')
  expect(await choose('Move row up')).toContain('| Apple | 3‸ |\n| Pear | 5 |')
  expect(await choose('Move column back')).toContain('| Qty | Name |\n| - | - |\n| 3‸ | Apple |')
  expect(await choose('Delete table')).toBe('up\n\n‸')
})

describe('with many columns', () => {
  const words =
    'Internationalisation Configuration Responsibilities Documentation Authentication Implementation Compatibility Infrastructure WWWWMMMMWWWW'.split(
      ' ',
    )
  const wide = `up\n\n| ${words.join(' | ')} |\n${'| - '.repeat(9)}|\n${'| `a_long_name` '.repeat(8)}| b‸ |`

  test('it breaks no word', async () => {
    await open(wide, { style: { width: 900 } })
    const heights = await page.evaluate(() =>
      [...document.querySelectorAll('.md-live-row')].map((row) => row.offsetHeight),
    )
    expect(Math.max(...heights)).toBeLessThan(45)
  })
})
