import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { readmes, seeded } from '../../../packages/core/src/testing/samples.js'
import { MdLive } from '../../../packages/live/src/public.ts'
import { liveIn, SAMPLER } from '../rig/live.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const { open, lines, textsOf, changes } = liveIn(page)
const toggle = () => page.click('[aria-label="Markdown source"]').then(page.frame)
const posted = () => page.evaluate(() => new FormData(document.forms[0]).get('body'))

const LONG = Array.from({ length: 150 }, (_, at) => `## Part ${at}\n\nSome **words** here.\n`).join(
  '\n',
)

test('the toggle keeps the history, the selection and the focus', async () => {
  await open('a «cat»')
  await page.press('Mod+B')
  await toggle()
  expect([await lines(), await page.text()]).toEqual([[], 'a **«cat»**'])
  await page.type('dog')
  await toggle()
  expect(await lines()).toEqual(['a **dog**'])
  await page.press('Mod+Z', 'Mod+Z')
  expect(await page.text()).toBe('a «cat»')
  expect(await page.evaluate(() => window.views)).toEqual(['source', 'live'])
})

test('the toggle keeps the place, with the caret out of sight', async () => {
  const topHeading = () =>
    page.evaluate(() => {
      const { top } = document.querySelector('.md-panes').getBoundingClientRect()
      const headings = [...document.querySelectorAll('.cm-content h2, .md-overlay .title')]
      const first = headings.find((each) => each.getBoundingClientRect().top > top - 2)
      return Number(/\d+/.exec(first?.textContent))
    })
  await open(`‸${LONG}`)
  await page.evaluate(() => void (document.querySelector('.cm-scroller').scrollTop = 9000))
  await expect.poll(topHeading).toBeGreaterThan(30)
  await page.frame()
  const part = await topHeading()
  for (let turns = 0; turns < 2; turns++) {
    await toggle()
    await expect.poll(async () => Math.abs((await topHeading()) - part)).toBeLessThan(2)
  }
})

test('the app can hold the view', async () => {
  await open('# a‸', { view: 'source' })
  await toggle()
  expect([await lines(), await page.evaluate(() => window.views)]).toEqual([[], ['live']])
  await page.render({ view: 'live' })
  await page.type('b')
  expect(await lines()).toEqual(['# ab'])
})

test('a form has each key of a long text, and so has the source', async () => {
  const text = LONG.repeat(2)
  await open(`‸${text}`)
  await page.type('xy')
  expect(await posted()).toBe(`xy${text}`)
  await toggle()
  expect(await page.text()).toBe(`xy‸${text}`)
})

test('an empty required field says why it stops the form', async () => {
  await page.open('live', { required: true })
  await page.click('#send')
  const reason = await page.evaluate(() => document.querySelector('textarea').validationMessage)
  await expect.poll(() => textsOf('.md-message')).toEqual([reason])
  await page.type('a')
  await page.click('#send')
  expect(await page.evaluate(() => window.formEvents)).toEqual(['change body', 'submit '])
})

test("the app's handlers get the textarea as their target", async () => {
  await open('a‸')
  await page.type('b')
  await page.click('#send')
  expect(await page.evaluate(() => [window.blurred.name, window.blurred.value])).toEqual([
    'body',
    'ab',
  ])
})

test('a copy is Markdown', async () => {
  await open('«# a\n\n**b** [c](/d)»')
  await page.press('Mod+C')
  await toggle()
  await page.press('Backspace', 'Mod+V')
  await expect.poll(page.text).toBe('# a\n\n**b** [c](/d)‸')
})

test('the server renders the textarea, and what is typed there is kept', async () => {
  const html = renderToString(
    createElement(MdLive, { 'aria-label': 'Text', name: 'body', defaultValue: '# Hi' }),
  )
  await page.open('live', { gone: true })
  await page.evaluate((html) => {
    document.body.appendChild(document.createElement('aside')).innerHTML = html
  }, html)
  await page.select(4)
  await page.type(' the')
  await page.evaluate(() => void window.hydrate(document.querySelector('aside')))
  await page.box('h1')
  await page.type('re')
  expect(await page.text()).toBe('# Hi there‸')
})

test('the outline lists the headings, and goes to one', async () => {
  await open(`‸${LONG}`)
  await page.click('[title=Outline]')
  await page.click('.md-outline li:nth-child(91) button')
  expect(await page.text()).toContain('‸## Part 90\n')
  await expect.poll(() => textsOf('.md-outline [aria-current]')).toEqual(['Part 90'])
  expect(await lines()).toContain('## Part 90')
})

test.each([
  ['with a nonce, nothing is reported', 'abc'],
  ['with none, it works all the same', undefined],
])('under a strict policy, %s', async (_, nonce) => {
  await page.open('live', { gone: true })
  await page.evaluate(() => {
    const content = "default-src 'self'; style-src 'self' 'nonce-abc'"
    const policy = { httpEquiv: 'Content-Security-Policy', content }
    document.head.append(Object.assign(document.createElement('meta'), policy))
  })
  await page.render({ nonce })
  await page.evaluate((text) => window.setValue(text), SAMPLER + LONG)
  await page.select(0)
  await page.press('Mod+End', 'a', 'Space', 'Space', 'b')
  expect((await lines()).at(-1)).toBe('a  b')
  expect((await page.box('.md-live')).height).toBeLessThan(750)
  const reports = (await page.takeErrors()).filter(
    (error) => nonce || !/style-src|Refused/.test(error),
  )
  expect(reports).toEqual([])
})

test('a README is opened, gone through and switched with no change, and a letter is one', async () => {
  const all = readmes(1000, 15_000)
  const random = seeded(17)
  // Their badges are on other hosts.
  await page.open('live', { disallowedElements: ['img', 'source'] })
  for (let count = Number(process.env.READMES ?? 5); count > 0; count--) {
    const text = all[random(all.length)].replace(/^\uFEFF/, '')
    const value = () => page.evaluate(() => document.querySelector('textarea').value)
    await page.evaluate((text) => void (window.setValue(text), (window.changes = [])), text)
    await page.select(0)
    await page.press(...Array(12).fill('ArrowDown'), 'End', 'ArrowRight', 'PageDown', 'Mod+End')
    await page.evaluate(
      ({ length }) => {
        for (let at = 0; at < length; at += 97) window.editor.setSelection(at)
      },
      { length: text.length },
    )
    await toggle()
    await toggle()
    expect([await value(), await page.drawn(), await changes()]).toEqual([text, text, []])
    const at = [...text].slice(0, random(text.length)).join('').length
    await page.select(at)
    await page.type('x')
    expect(await changes()).toEqual([`${text.slice(0, at)}x${text.slice(at)}`])
  }
})
