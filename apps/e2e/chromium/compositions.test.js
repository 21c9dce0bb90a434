import { beforeAll, describe, expect, test } from 'vitest'
import { draftsIn } from '../rig/drafts.js'
import { inputMethod } from '../rig/input-method.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })
const { open, everywhere, sent, land } = draftsIn(page)
let devtools, compose, confirm, key
beforeAll(async () => void ({ devtools, compose, confirm, key } = await inputMethod(page)))

const options = () =>
  page.playwright
    .getByRole('option')
    .allInnerTexts()
    .then((texts) => texts.map((text) => text.trim()))

page.onBothSurfaces(() => {
  describe('in the middle of a word', () => {
    test('a button that keeps the focus clears the field', async () => {
      await open('say ‸')
      await page.evaluate(() => void (window.blurs = 0))
      await compose('hel')
      await page.click('#clear')
      expect(await everywhere()).toEqual(['', '', '', ''])
      await compose('x')
      await confirm('x')
      expect([await page.text(), await page.evaluate(() => window.blurs)]).toEqual(['x‸', 0])
    })

    test.each([
      [
        'run',
        () => window.editor.run(({ left, right }) => ({ left: `${left}!`, selection: '', right })),
        'a cat!z‸',
      ],
      ['insert', () => window.editor.insert('?'), 'a cat?z‸'],
      ['replaceRange', () => window.editor.replaceRange(0, 1, 'the'), 'the catz‸'],
      ['undo', () => window.editor.undo(), 'a z‸'],
    ])('%s commits the word, and then applies', async (_, call, after) => {
      await open('a ‸')
      await compose('cat')
      await page.evaluate(call)
      await compose('z')
      await confirm('z')
      expect(await page.text()).toBe(after)
    })

    test.each([
      ['a reset of the form', () => document.forms[0].reset()],
      ["a script's value", () => void (document.querySelector('textarea').value = '')],
    ])('%s ends the composition', async (_, clear) => {
      await open('‸', { parent: 'none' })
      await compose('cat')
      await page.evaluate(clear)
      await page.frame()
      await page.type('a')
      await page.press('Mod+B')
      expect(await page.text()).toBe('**a**‸')
    })

    test('a pasted file lands after the word', async () => {
      await open('‸')
      await compose('cat')
      await page.evaluate(() => {
        const clipboardData = new DataTransfer()
        clipboardData.items.add(new File([''], 'a.png', { type: 'image/png' }))
        const event = new ClipboardEvent('paste', {
          clipboardData,
          bubbles: true,
          cancelable: true,
        })
        document.activeElement.dispatchEvent(event)
      })
      await land()
      await expect.poll(page.text).toBe('cat![a](/a)‸')
    })
  })

  test.each([
    ['田中', ['た', 'たなか', '田中']],
    ['김', ['ㄱ', '기', '김']],
  ])('the list stays open when %s is confirmed', async (name, steps) => {
    await open('‸', { mentions: true })
    await page.type('@')
    for (const text of steps) await compose(text)
    await confirm(name)
    await page.frame()
    expect(await options()).toEqual([name])
    await page.press('ArrowLeft')
    await expect.poll(options).toEqual([])
  })

  test('a full-width trigger opens the list, and the item gets the usual one', async () => {
    await open('‸', { mentions: true })
    await compose('＠')
    await confirm('＠')
    await compose('田')
    await confirm('田')
    await expect.poll(options).toEqual(['田中'])
    await page.press('Enter')
    expect(await page.text()).toBe('@田中 ‸')
  })

  test.each([
    ['hello world‸', 'worlds', 'hello worlds‸'],
    ['hello wor‸ld!', 'whirled', 'hello whirled‸!'],
    ['hello world‸', 'word', 'hello word‸'],
  ])('an input method reopens the word in %s, and commits %s', async (before, word, after) => {
    await open(before)
    const range = { replacementStart: 6, replacementEnd: 11, selectionStart: 5, selectionEnd: 5 }
    await devtools.send('Input.imeSetComposition', { text: 'world', ...range })
    await compose(word)
    await confirm(word)
    expect(await page.text()).toBe(after)
    await page.press('Mod+Z')
    expect((await everywhere())[0]).toBe(before.replace('‸', ''))
  })

  describe('a dead key', () => {
    test.each([
      ['`', 'a `«cat»` b'],
      ['~', 'a ~«cat»~ b'],
      ['"', 'a "«cat»" b'],
      ['é', 'a é‸ b'],
    ])('%s over a selection gives %s, as one step', async (character, after) => {
      await open('a «cat» b')
      await compose('´')
      await confirm(character)
      await expect.poll(page.text).toBe(after)
      await page.press('Mod+Z')
      expect(await page.text()).toBe('a «cat» b')
    })

    test('pairs', async () => {
      await open('a ‸', { autoPair: true })
      await compose('`')
      await confirm('`')
      await page.type('b')
      expect(await page.text()).toBe('a `b‸`')
    })
  })

  test.each([
    ['“', 'a “«cat»” b'],
    ['’', 'a ‘«cat»’ b'],
  ])('the curly quote %s wraps a selection', async (quote, after) => {
    await open('a «cat» b')
    await confirm(quote)
    expect(await page.text()).toBe(after)
  })

  test('the Enter that confirms a composition does not send, and the next one does', async () => {
    await open('‸', { sends: true, sendKey: 'Enter' })
    await compose('ねこ')
    await key({ key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 })
    await confirm('猫')
    expect(await sent()).toEqual([])
    await page.press('Enter')
    expect(await sent()).toEqual(['猫'])
  })
})

test("the browser's own Undo and Redo both work, from a first command on", async () => {
  await open('«a»')
  await page.press('Mod+B', 'Mod+Shift+X')
  const texts = []
  for (const command of ['undo', 'undo', 'redo', 'redo', 'undo']) {
    await key({ key: 'F13', commands: [command] })
    texts.push((await everywhere())[3].length)
  }
  expect(texts).toEqual([5, 1, 5, 9, 5])
})
