import { describe, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

/* global $, stage, define, morphs */
const page = browserPage()

const FORMS = {
  'a textarea with an id': (tag, text, more) =>
    `<${tag}>\n  <textarea id="body" name="body" ${more}>${text}</textarea>\n</${tag}>`,
  'a textarea': (tag, text, more) =>
    `<${tag}><textarea name="body" ${more}>${text}</textarea></${tag}>`,
  'its own text': (tag, text, more) => `<${tag} name="body" ${more}>${text}</${tag}>`,
  'a value': (tag, text, more) => `<${tag} name="body" value="${text}" ${more}></${tag}>`,
}

const LIBRARIES = ['morphdom', 'idiomorph', 'Turbo']

const CASES = [
  ...LIBRARIES.flatMap((library) => Object.keys(FORMS).map((form) => ['md-input', form, library])),
  ...LIBRARIES.map((library) => ['md-editor', 'a textarea with an id', library]),
  ...LIBRARIES.map((library) => ['md-live', 'a textarea', library]),
]

function driverOf(tag, form, library) {
  let count = 0
  const html = (text, more = '') =>
    `<form><p>${count++}</p>${FORMS[form](tag, text, more)}<button>Post</button></form>`
  return {
    async open(text) {
      await page.open('morphs')
      await page.evaluate(
        async (html, tag) => {
          stage.innerHTML = html
          await define()
          await $(tag).ready
        },
        html(text),
        tag,
      )
      await page.select(text.length)
    },
    morph: (...given) =>
      page
        .evaluate((name, html) => void (window.done = morphs[name](html)), library, html(...given))
        .then(() => page.evaluate(() => Promise.resolve(window.done).then(() => null)))
        .then(page.frame),
  }
}

const posted = () => page.evaluate(() => [...new FormData($('form'))])
const drawing = () =>
  page.evaluate(() =>
    ['textarea', '.md-toolbar', '.md-pane', '.md-textarea', '[id]'].map(
      (each) => stage.querySelectorAll(each).length,
    ),
  )

describe.each(CASES)('<%s> with %s, under %s', (tag, form, library) => {
  const { open, morph } = driverOf(tag, form, library)

  test('keeps the focus and the history, and takes a new text', async () => {
    await open('one')
    await page.type(' two')
    await page.select(0, 3)
    const before = await drawing()
    await morph('one two', 'placeholder="New"')
    expect(await drawing()).toEqual(before)
    expect(await page.evaluate(() => $('textarea').placeholder)).toBe('New')
    await page.press('Mod+B')
    expect(await page.text()).toBe('**«one»** two')
    await page.press('Mod+Z', 'Mod+Z')
    expect(await posted()).toEqual([['body', 'one ']])
    await morph('three')
    expect([await posted(), await page.drawn()]).toEqual([[['body', 'three']], 'three'])
  })

  test('is emptied after a post', async () => {
    await open('')
    await page.type('one')
    await page.evaluate(() => $('form').requestSubmit())
    await morph('')
    await page.type('two')
    expect(await posted()).toEqual([['body', 'two']])
    await page.click('form > button')
    await morph('')
    expect(await posted()).toEqual([['body', '']])
  })
})

describe.each(['morphdom, sparing the focus', 'idiomorph, sparing the focus'])(
  'under %s',
  (library) => {
    test.each(Object.keys(FORMS))('unsent text stays, with %s', async (form) => {
      const { open, morph } = driverOf('md-input', form, library)
      await open('one')
      await page.type(' two')
      await morph('one')
      await page.type('!')
      expect(await page.text()).toBe('one two!‸')
    })
  },
)

test.each(LIBRARIES)('<md-preview> follows %s', async (library) => {
  await page.open('morphs')
  await page.evaluate(() => ((stage.innerHTML = '<md-preview># a</md-preview>'), define()))
  for (const [text, shown] of [
    ['# b', 'b'],
    ['', ''],
  ]) {
    await page.evaluate(
      (name, text) => void morphs[name](`<md-preview>${text}</md-preview>`),
      library,
      text,
    )
    await expect.poll(() => page.evaluate(() => $('.md-preview')?.textContent)).toBe(shown)
  }
})
