import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })

const drawn = () => page.evaluate(() => document.querySelector('pre').innerHTML)

const isPressed = (name, pressed) =>
  page.waitFor(
    ({ name, pressed }) =>
      document.querySelector(`[aria-label="${name}"]`).ariaPressed === String(pressed),
    { name, pressed },
  )

async function type(keys) {
  for (const key of keys) await (key === '<' ? page.press('Backspace') : page.type(key))
}

test('the overlay has each key by the time that the input event ends', async () => {
  await page.openField('# Head\n\nA **bold‸** `word`\n\nend')
  await page.evaluate(() => {
    window.behind = []
    addEventListener('input', ({ target }) =>
      window.behind.push(document.querySelector('pre').textContent !== target.value),
    )
  })
  await type('er, é<<x')
  expect(await page.evaluate(() => window.behind)).toEqual(Array(8).fill(false))
  expect(await page.text()).toBe('# Head\n\nA **bolder,x‸** `word`\n\nend')
})

test.each([
  ['makes a keyword', '```js\nlet a\ncon‸\n```', 'st'],
  ['spoils a keyword', '```js\nconst‸ a\n```', '<'],
  ['frees a marker', '**x** a‸_b_', ' '],
  ['follows an entity', 'a &amp‸; b', 'ersandlong'],
  ['wraps the line', `**a** ${'word '.repeat(8)}b‸\n\n_end_`, ' and so on'.repeat(6)],
])('after a plain key that %s, the overlay comes to equal a fresh one', async (_, text, keys) => {
  await page.openField(text)
  await page.waitFor(() => document.querySelector('pre .token:not(.punctuation, .code-language)'))
  await type(keys)
  await page.frame()
  await page.frame()
  const edited = await drawn()
  await page.openField(await page.text())
  await expect.poll(drawn, { timeout: 10_000 }).toBe(edited)
})

test('the toolbar follows a plain key that changes the format', async () => {
  await page.openField('a **bold‸** b')
  await isPressed('Bold', true)
  await type(' ')
  await isPressed('Bold', false)
  expect(await page.text()).toBe('a **bold ‸** b')
})
