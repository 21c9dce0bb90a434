import { expect, test } from 'vitest'
import { browserPage, engineName } from '../rig/page.js'
import { longText } from '../rig/texts.js'

const page = browserPage()

const countEvents = () =>
  page.evaluate(() => {
    window.heard = []
    for (const name of ['beforeinput', 'input'])
      document.addEventListener(name, ({ target }) => window.heard.push([name, target.value]), true)
  })

test.each([
  ['a «cat»', 'Mod+B', 'a **cat**'],
  ['«a\nb»', 'Mod+Shift+8', '- a\n- b'],
  ['1. a‸\n2. b', 'Enter', '1. a\n2. \n3. b'],
  ['a\n> ‸', 'Backspace', 'a\n'],
])('in %j, %s is one input event and one change', async (marked, key, after) => {
  await page.openField(marked)
  await countEvents()
  await page.press(key)
  expect(await page.evaluate(() => [window.heard, window.changes])).toEqual([
    [['input', after]],
    [after],
  ])
})

test('only Chromium is written to as if by typing', async () => {
  await page.openField('a «cat»')
  await page.evaluate(() => {
    const textarea = document.querySelector('textarea')
    window.rewrites = 0
    textarea.setRangeText = (...args) => {
      window.rewrites++
      HTMLTextAreaElement.prototype.setRangeText.apply(textarea, args)
    }
  })
  await page.press('Mod+B', 'Mod+Z')
  expect(await page.evaluate(() => window.rewrites)).toBe(engineName === 'chromium' ? 0 : 2)
})

test.each([
  ['does nothing', () => void (document.execCommand = () => false)],
  [
    'writes something else',
    () => {
      const real = document.execCommand.bind(document)
      document.execCommand = (name, ui, text) => real(name, ui, `${text}?`)
    },
  ],
])('a command applies though the native edit %s', async (_, spoil) => {
  await page.openField('a «cat» sat')
  await page.evaluate(spoil)
  await page.press('Mod+B')
  expect([await page.text(), await page.evaluate(() => window.changes)]).toEqual([
    'a **«cat»** sat',
    ['a **cat** sat'],
  ])
})

test('a change to a field without the focus leaves the focused box alone', async () => {
  await page.openField('a cat')
  const values = await page.evaluate(() => {
    const box = document.body.appendChild(document.createElement('input'))
    box.focus()
    window.editor.replaceRange(0, 1, 'the')
    return [box.value, document.activeElement === box, document.querySelector('textarea').value]
  })
  expect(values).toEqual(['', true, 'the cat'])
})

test.each([
  ['the field', {}],
  ['the page', { maxRows: 10_000 }],
])('a change far from the caret does not scroll %s', async (_, props) => {
  await page.openField(`‸${longText(20_000)}`, props)
  const scrolled = () =>
    page.evaluate(() => [scrollY, document.querySelector('textarea').scrollTop])
  const before = await scrolled()
  await page.evaluate(() => window.editor.replaceRange(19_000, 19_000, 'far'))
  await page.frame()
  expect(await scrolled()).toEqual(before)
})

test('after any replacements the textarea, the overlay and the parent agree', async () => {
  await page.openField('‸')
  const faults = await page.evaluate(async () => {
    const PARTS = [
      'a',
      'word',
      ' ',
      '  ',
      '\n',
      '\n',
      '\t',
      '\u00a0',
      '😀',
      'e\u0301',
      'של',
      '<b>',
      '',
    ]
    let seed = 1
    const pick = (count) => (seed = (seed * 48271) % 2147483647) % count
    const shown = () => ['textarea', 'pre'].map((name) => document.querySelector(name))
    const faults = []
    let text = ''
    for (let step = 0; step < 400; step++) {
      const characters = [...text]
      const at = pick(characters.length + 1)
      const [from, to] = [at, at + pick(8)].map((end) => characters.slice(0, end).join('').length)
      const inserted = Array.from({ length: pick(4) }, () => PARTS[pick(PARTS.length)]).join('')
      text = text.slice(0, from) + inserted + text.slice(to)
      window.editor.replaceRange(from, to, inserted)
      await new Promise((done) => setTimeout(done))
      const [textarea, pre] = shown()
      if (
        [textarea.value, pre.textContent, window.changes.at(-1) ?? ''].some((each) => each !== text)
      )
        faults.push(step)
    }
    return faults
  })
  expect(faults).toEqual([])
})
