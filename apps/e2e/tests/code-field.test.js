import { readFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

const textsOf = (selector) =>
  page.evaluate(
    (selector) =>
      [...document.querySelectorAll(selector)].map((each) => each.textContent.replace(/ $/, '')),
    selector,
  )

test('all of the text has the language’s colours, and none of Markdown’s', async () => {
  await page.openField('# note\n- 2 *a* ‸', { language: 'python' })
  await page.type('if b else None')
  await page.waitFor(() => document.querySelector('.token.boolean'))
  expect(await textsOf('.token.comment')).toEqual(['# note'])
  expect(await textsOf('.token.keyword')).toEqual(['if', 'else'])
  expect(await textsOf('.italic, .title, .list, [role=toolbar]')).toEqual([])
})

test('Enter and Tab indent, and Escape lets Tab leave', async () => {
  await page.openField('‸', {
    language: 'json',
    autoPair: true,
    toolbar: ['undo'],
    toolbarPosition: 'bottom',
  })
  await page.type('{\n"a": [\n1')
  expect(await page.text()).toBe('{\n  "a": [\n    1‸\n  ]\n}')
  await page.press('Shift+Tab', 'Tab', 'Escape', 'Tab')
  expect(await page.text()).toBe('{\n  "a": [\n  1  ‸\n  ]\n}')
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('button')
})

test('a dot completes straight after a name', async () => {
  await page.openField('- (u‸)', {}, 'code-field')
  await page.type('.n')
  await page.box('[role=option]')
  expect(await textsOf('[role=option]')).toEqual(['name'])
  await page.press('Enter')
  await page.type(',n')
  await page.box('[role=option]')
  await page.press('Tab')
  expect(await page.text()).toBe('- (u.name,now‸)')
})

test('the current line follows the caret, and is marked from edge to edge', async () => {
  const current = () => textsOf('.md-current-line')
  await page.openField('a‸\n\nc', { currentLine: true, lineNumbers: true, language: 'sql' })
  expect(await current()).toEqual(['a\n'])
  await page.press('ArrowDown', 'ArrowDown')
  await page.waitFor(() => document.querySelector('.md-current-line').textContent === 'c')
  await page.type('d\ne')
  expect(await current()).toEqual(['e'])

  const [line, body] = [await page.box('.md-current-line'), await page.box('.md-body')]
  const { data, width } = PNG.sync.read(await page.screenshot('.md-body'))
  const red = (x, y) => data[(Math.round(y - body.y) * width + x) * 4]
  expect(red(3, line.y + 10)).toBeLessThan(red(3, line.y - 10))
  expect(red(width - 30, line.y + 10)).toBeLessThan(red(3, line.y - 10))

  await page.press('Shift+ArrowUp')
  await page.waitFor(() => !document.querySelector('.md-current-line'))
})

test('a theme file colours the field, and makes it dark on a light page', async () => {
  const file = new URL('../../../packages/highlight/src/themes/tokyo-night.css', import.meta.url)
  await page.openField('select‸', { language: 'sql' })
  await page.evaluate(
    (textContent) => {
      document.head.append(Object.assign(document.createElement('style'), { textContent }))
    },
    readFileSync(file, 'utf8'),
  )
  await page.box('.md-input[data-md-scheme=dark] .token')
  const colour = await page.evaluate(() => getComputedStyle(document.querySelector('.token')).color)
  expect(colour).toBe('rgb(187, 154, 247)')
})

test('MdEditor previews it as code', async () => {
  await page.openField('# a\n```‸', { language: 'python', mode: 'split' }, 'editor')
  await page.box('.md-preview .token.comment')
  expect(await textsOf('.md-preview code')).toEqual(['# a\n```\n'])
  expect(await textsOf('[role=toolbar], .md-words')).toEqual([])
})

test('MdLive shows it as source, and marks its own current line', async () => {
  await page.open('live', { initialValue: '# a', language: 'python' })
  await page.box('.md-overlay .token.comment')
  await page.render({ currentLine: true })
  await page.box('.cm-activeLine')
})
