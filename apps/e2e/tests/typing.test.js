import { describe, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'
import { rowsIn } from '../rig/rows.js'
import { MARKDOWN } from '../rig/texts.js'

const page = browserPage({ reuse: true })

const focused = () =>
  page.evaluate(() => document.activeElement.id || document.activeElement.tagName)

const check = rowsIn(page)

page.onBothSurfaces(() => {
  test('shortcuts', () =>
    check([
      ['«red »fox', 'Mod+B', '**«red»** fox'],
      ['fo‸x', 'Mod+B Mod+B', 'fo‸x'],
      ['‸', 'Mod+I a', '_a‸_'],
      ['‸', 'Mod+B a Space b Mod+B Space c', '**a b** c‸'],
      ['fox‸', 'Mod+B Space a', '**fox** a‸'],
      ['«a»', 'Mod+U', '<u>«a»</u>'],
      ['«a»', 'Mod+Shift+X', '~~«a»~~'],
      ['«a»', 'Mod+E', '`«a»`'],
      ['«a»', 'Mod+K', '[a](«url»)'],
      ['a‸', 'Mod+Shift+.', '> a‸'],
      ['a‸', 'Mod+Shift+8', '- a‸'],
      ['a‸', 'Mod+Shift+7', '1. a‸'],
      ['a‸', 'Mod+Shift+L', '- [ ] a‸'],
    ]))

  test('Enter and Backspace', () =>
    check([
      ['3x faster‸', 'Enter', '3x faster\n‸'],
      ['- a‸', 'Enter b', '- a\n- b‸'],
      ['- a\n- ‸', 'Enter', '- a\n\n‸'],
      ['- a\n  - ‸', 'Enter', '- a\n- ‸'],
      ['> 1. [x] a‸\n> 2. [ ] b', 'Enter', '> 1. [x] a\n> 2. [ ] ‸\n> 3. [ ] b'],
      ['1. a\n1. b‸', 'Enter', '1. a\n1. b\n1. ‸'],
      ['```\n  - a‸\n```', 'Enter', '```\n  - a\n  ‸\n```'],
      ['- **ab‸cd**', 'Enter', '- **ab**\n- **‸cd**'],
      ['- a‸', 'Shift+Enter', '- a\n  ‸'],
      ['> ‸a', 'Backspace', '‸a'],
      ['- ab‸', 'Backspace', '- a‸'],
      ['**ab‸cd**', 'Enter Enter', '**ab**\n\n**‸cd**'],
      ['1. a«\n2. b»\n3. c', 'Backspace', '1. a‸\n2. c'],
      ['1. a«\n2. b»\n3. c', 'Delete', '1. a‸\n2. c'],
      ['1. a\n«2. b\n»3. c', 'Delete Mod+Z', '1. a\n«2. b\n»3. c'],
    ]))

  test('Alt with an arrow moves lines and items', () =>
    check([
      ['one\ntw‸o', 'Alt+ArrowUp', 'tw‸o\none'],
      ['1. a‸\n   - b\n2. c\n3. d', 'Alt+ArrowDown Alt+ArrowDown', '1. c\n2. d\n3. a‸\n   - b'],
      ['1. a\n2. «b»', 'Alt+ArrowUp Mod+Z', '1. a\n2. «b»'],
    ]))

  test('continueLists={false}', () =>
    check([['- a‸', 'Enter', '- a\n‸']], { continueLists: false }))

  test('typing over a selection wraps it, and pairs are opt-in', async () => {
    await check([
      ['«a»', '* *', '**«a»**'],
      ['«a»', '(', '(«a»)'],
      ['«a»', 'b', 'b‸'],
      ['‸', '(', '(‸'],
    ])
    await check(
      [
        ['‸', '( a', '(a‸)'],
        ['‸', '( a ) b', '(a)b‸'],
        ['‸', '[ Backspace', '‸'],
        ['don‸', "' t", "don't‸"],
        ['‸', '* Space a', '* a‸'],
      ],
      { autoPair: true },
    )
  })

  test('undo and redo', () =>
    check([
      ['a «cat»', 'Mod+B ArrowLeft Mod+Z', 'a «cat»'],
      ['a «cat»', 'Mod+B Mod+Z Mod+Shift+Z', 'a **«cat»**'],
      ['a «cat»', 'Mod+B Mod+Z Control+Y', 'a **«cat»**'],
      ['a‸', 'Space b Mod+Z', 'a ‸'],
      ['a‸', 'b ArrowLeft ArrowRight c Mod+Z', 'ab‸'],
      ['- a‸', 'Enter Mod+Z', '- a‸'],
      ['a «cat»', 'Mod+X Mod+Z', 'a «cat»'],
      ['a «cat»', 'Mod+X Mod+V Mod+V Mod+Z', 'a cat‸'],
      ['a 😀‸', 'Backspace Mod+Z', 'a 😀‸'],
    ]))

  test('a document undoes to the exact original, and redoes', async () => {
    await page.openField(MARKDOWN.replace('sentence', '«sentence»'))
    await page.click('[aria-label=Bold]')
    await page.press('Mod+I', 'Mod+End', 'Mod+Shift+7')
    await page.type('one\ntwo words')
    const end = await page.text()
    expect(end).toContain('1. one\n2. two words‸')
    let steps = 0
    for (; await page.evaluate(() => window.editor.canUndo); steps++) await page.press('Mod+Z')
    expect(await page.text()).toBe(MARKDOWN.replace('sentence', '«sentence»'))
    await page.press(...Array(steps).fill('Mod+Shift+Z'))
    expect(await page.text()).toBe(end)
  })

  test('each key calls back once, and the toolbar follows the caret', async () => {
    await page.openField('**a** ‸')
    await page.type('bc')
    expect(await page.evaluate(() => window.changes)).toEqual(['**a** b', '**a** bc'])
    await page.press('Home', 'ArrowRight', 'ArrowRight')
    await page.box('[aria-label=Bold][aria-pressed=true]')
  })

  describe('Tab', () => {
    const open = (marked, props) => page.openField(marked, props, 'forms')

    test('nests, moves between cells and indents', () =>
      check([
        ['1. a\n2. b‸', 'Tab', '1. a\n   1. b‸'],
        ['1. a\n2. b‸', 'Tab Shift+Tab', '1. a\n2. b‸'],
        ['```\n‸a\n```', 'Tab', '```\n  ‸a\n```'],
      ]))

    test.each([
      ['in a paragraph', 'a‸', {}, ['Tab']],
      ['after Escape', '- a\n- b‸', { tabKey: 'indent' }, ['Escape', 'Tab']],
      ['after Ctrl+M', '- a\n- b‸', {}, ['Control+M', 'Tab']],
      ['with tabKey="off"', '- a\n- b‸', { tabKey: 'off' }, ['Tab']],
      ['when read-only', '- a\n- b‸', { readOnly: true }, ['Tab']],
    ])('moves the focus %s', async (_, marked, props, keys) => {
      await open(marked, props)
      await page.press(...keys)
      expect([await focused(), await page.drawn()]).toEqual(['send', marked.replace('‸', '')])
    })

    test('indents again after another key, or a second Ctrl+M', async () => {
      await open('‸', { tabKey: 'indent' })
      await page.press('Escape', 'Home', 'Tab', 'Control+M', 'Control+M', 'Tab')
      expect(await page.text()).toBe('    ‸')
    })
  })

  describe('the parent', () => {
    test('may pass the value back 50 ms late', async () => {
      await page.openField('a‸z', { kind: 'Late' }, 'forms')
      await page.type('bcd efg')
      await page.waitFor(() => document.querySelector('output').textContent === 'abcd efgz')
      await expect.poll(page.text).toBe('abcd efg‸z')
    })

    test('may reject and rewrite', async () => {
      await page.openField('A‸Z', { kind: 'Letters' }, 'forms')
      await page.type('b11c')
      expect([await page.text(), await page.drawn()]).toEqual(['ABC‸Z', 'ABCZ'])
    })
  })
})

test('the hook alone edits, and keeps the caret in view', async () => {
  await page.openField('- a‸', { kind: 'Hook' }, 'forms')
  await page.type('\nb\nc\nd\ne\nf\ng\n')
  expect(await page.text()).toMatch(/- f\n- g\n- ‸$/)
  const hidden = await page.evaluate(() => {
    const { scrollHeight, scrollTop, clientHeight } = document.querySelector('textarea')
    return scrollHeight - scrollTop - clientHeight
  })
  expect(hidden).toBeLessThan(5)
})
