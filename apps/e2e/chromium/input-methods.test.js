import { beforeAll, describe, expect, test } from 'vitest'
import { inputMethod } from '../rig/input-method.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })
let devtools, compose, confirm, key
beforeAll(async () => void ({ devtools, compose, confirm, key } = await inputMethod(page)))

const [ALT, CTRL] = [1, 2]

page.onBothSurfaces(() => {
  describe('a composition', () => {
    test('is one undo step', async () => {
      await page.openField('a «cat» z')
      for (const text of ['n', 'ね', 'ねk', 'ねこ']) await compose(text)
      await confirm('猫')
      expect(await page.text()).toBe('a 猫‸ z')
      await compose('だ')
      await confirm('だ')
      await page.press('Mod+Z')
      expect(await page.text()).toBe('a 猫‸ z')
      await page.press('Mod+Z')
      expect(await page.text()).toBe('a «cat» z')
    })

    test('that is cancelled leaves no step', async () => {
      await page.openField('a‸')
      await compose('ね')
      await compose('')
      expect([await page.text(), await page.evaluate(() => window.editor.canUndo)]).toEqual([
        'a‸',
        false,
      ])
    })

    test('is confirmed by Enter, with no new item', async () => {
      await page.openField('- ‸')
      await compose('ねこ')
      await key({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 })
      await confirm('猫')
      expect(await page.text()).toBe('- 猫‸')
      await page.press('Enter')
      expect(await page.text()).toBe('- 猫\n- ‸')
    })

    test('keeps the keys that go to the input method', async () => {
      await page.openField('a ‸')
      await compose('ね')
      await key({ key: 'b', code: 'KeyB', modifiers: CTRL })
      await compose('ねこ')
      await confirm('猫')
      expect(await page.text()).toBe('a 猫‸')
    })

    test('ends when a toolbar button is clicked, which then applies', async () => {
      await page.openField('‸')
      await compose('cat')
      await page.click('[aria-label=Bold]')
      expect(await page.text()).toBe('**cat**‸')
    })

    test('cannot pass maxLength', async () => {
      await page.openField('ab‸', { maxLength: 3 })
      await compose('ねこ')
      await confirm('ねこ')
      expect(await page.text()).toBe('abね‸')
      expect(await page.evaluate(() => window.changes.at(-1))).toBe('abね')
    })

    test.each([
      ['Late', 'A猫b‸Z'],
      ['Letters', 'A猫B‸Z'],
    ])('is not broken by the parent %s', async (kind, after) => {
      await page.openField('A‸Z', { kind }, 'forms')
      for (const text of ['n', 'ね', 'ねk', 'ねこ']) await compose(text)
      await confirm('猫')
      await page.type('b')
      await expect.poll(page.text).toBe(after)
    })
  })

  test("an on-screen keyboard's Enter starts an item", async () => {
    await page.openField('- milk‸')
    await key({ key: 'Unidentified', windowsVirtualKeyCode: 229 })
    await devtools.send('Input.dispatchKeyEvent', { type: 'char', text: '\r' })
    expect(await page.text()).toBe('- milk\n- ‸')
  })

  test('AltGr on a Polish layout types, and runs nothing', async () => {
    await page.openField('‸', { keymap: { 'Ctrl+Alt+Z': 'bold' } })
    await key({ key: 'ż', code: 'KeyZ', modifiers: CTRL | ALT })
    await confirm('ż')
    await key({ key: 'ł', code: 'KeyL', modifiers: CTRL | ALT })
    await confirm('ł')
    expect(await page.text()).toBe('żł‸')
  })

  test.each([
    ['Russian', { key: 'я', code: 'KeyZ' }],
    ['AZERTY', { key: 'z', code: 'KeyW' }],
  ])('undo works on a %s layout', async (_, event) => {
    await page.openField('«a»')
    await page.press('Mod+B')
    await key({ ...event, modifiers: CTRL })
    expect(await page.text()).toBe('«a»')
  })

  test("the browser's own undo command uses our history", async () => {
    await page.openField('‸')
    await page.type('a')
    await page.press('Mod+B')
    await key({ key: 'F13', commands: ['undo'] })
    expect(await page.text()).toBe('a‸')
  })

  test('dragging text to another place is one step', async () => {
    await page.openField('«one »two three ')
    const { x, y } = await page.box(page.editable === 'textarea' ? 'textarea' : '.cm-line')
    const { mouse } = page.playwright
    await mouse.move(x + 25, y + 18)
    await mouse.down()
    await mouse.move(x + 33, y + 18, { steps: 4 })
    await mouse.move(x + 400, y + 18, { steps: 5 })
    await mouse.up()
    await expect.poll(page.text).toMatch(/^two three\s*«\s?one/)
    await page.press('Mod+Z')
    expect(await page.text()).toBe('«one »two three ')
  })
})

test('the overlay underlines a composition while it lasts', async () => {
  const underlined = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('pre span')]
        .filter((span) => getComputedStyle(span).textDecorationLine === 'underline')
        .map((span) => span.textContent),
    )
  await page.openField('a «cat» z')
  for (const text of ['n', 'ね', 'ねk', 'ねこ']) await compose(text)
  expect(await underlined()).toEqual(['ねこ'])
  await confirm('猫')
  expect(await underlined()).toEqual([])
})
