import { expect, test } from 'vitest'
import { liveIn, PICTURE, SAMPLER } from '../rig/live.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })
const { open, lines, textsOf, changes, pointAt } = liveIn(page)

test('markers show only in the span or block that holds the caret', async () => {
  await open('## Head\n**a** and [b](/c)\n- d\n> e\n\n‸')
  expect(await lines()).toEqual(['Head', 'a and b', '•  d', 'e', '', ''])
  const at = (position) => page.select(position).then(lines)
  expect((await at(4)).slice(0, 2)).toEqual(['## Head', 'a and b'])
  expect((await at(10)).slice(0, 2)).toEqual(['Head', '**a** and b'])
  expect((await at(19))[1]).toBe('a and [b](/c)')
  expect((await at(29)).slice(1, 4)).toEqual(['a and b', '- d', 'e'])
  expect((await at(33))[3]).toBe('> e')
  await page.click('#send')
  await expect.poll(lines).toEqual(['Head', 'a and b', '•  d', 'e', '', ''])
})

test('it looks as the preview does', async () => {
  await open(`${SAMPLER}‸`, {
    beside: true,
    maxRows: 99,
    style: { '--md-preview-font-size': '1rem' },
  })
  await page.box('.cm-content .keyword')
  const stylesIn = (root) =>
    page.evaluate(
      (root) =>
        [
          'h1',
          'h2',
          'strong',
          'em',
          'del',
          'h1 code',
          'kbd',
          'blockquote',
          '.md-alert',
          '.keyword',
        ].map((css) => {
          const style = getComputedStyle(document.querySelector(`${root} ${css}`))
          const names = ['fontFamily', 'fontSize', 'fontWeight', 'fontStyle', 'borderLeftWidth']
          return [css, ...[...names, 'textDecorationLine'].map((name) => style[name])]
        }),
      root,
    )
  expect(await stylesIn('.cm-content')).toEqual(await stylesIn('#beside'))
  expect(await textsOf('.md-live-title')).toEqual(['Note', 'Own title'])
  expect(await textsOf('.md-live-numbers .cm-line')).toEqual(['1. First', '2. Second'])
})

test('a task is a checkbox that changes one character, and leaves the caret', async () => {
  await open('‸a\n\n- [ ] **Milk**\n- [X] Eggs')
  await page.click('input[aria-label=Milk]')
  await page.click('input[aria-label=Eggs]')
  expect(await page.text()).toBe('‸a\n\n- [x] **Milk**\n- [ ] Eggs')
  expect(await page.evaluate(() => window.formEvents)).toEqual(['change body', 'change body'])
  await page.press('Mod+Z')
  expect(await page.evaluate(() => document.querySelectorAll(':checked').length)).toBe(2)
  await page.press('Mod+End', 'Alt+Enter')
  expect(await page.text()).toMatch(/\[ \] Eggs‸$/)
  await page.render({ readOnly: true })
  await page.box('input[aria-label=Milk]:disabled')
})

test.each([
  ['a picture', `<img src="${PICTURE}" alt="a" width="90" height="90"> b`, 'img[alt=a]'],
  ['a picture by reference', `![a][p]\n\n[p]: ${PICTURE}`, 'img[alt=a]'],
  ['a formula', '$x^2$ b', '.katex'],
  ['a block of mathematics', '$$\n\\frac{a}{b}\n$$', '.katex-display'],
  ['an embed', '{% youtube dQw4w9WgXcQ %}', '.md-embed'],
  ['HTML', '<div align="center">\n<b>a</b>\n</div>', '[align=center] b'],
])('%s is drawn, and opens to its source', async (_, source, drawn) => {
  await open(`‸top\n\n${source}`)
  await page.box(`.md-live-drawing ${drawn}`)
  const [firstLine] = source.split('\n')
  expect(await lines()).not.toContain(firstLine)
  await page.press('ArrowDown', 'ArrowDown')
  expect(await lines()).toContain(firstLine)
  await page.press('Mod+Home')
  await page.box(`.md-live-drawing ${drawn}`)
  expect(await changes()).toEqual([])
})

test('a click on a drawing opens it in the room that it had, and follows no link', async () => {
  await open('‸a\n\n<p><a href="/away">b<br>c<br>d<br>e</a></p>\n\n# End')
  await page.box('.md-live-drawing a')
  const before = await page.box('h1')
  await page.click('.md-live-drawing a')
  await expect.poll(lines).toContain('<p><a href="/away">b<br>c<br>d<br>e</a></p>')
  expect(await page.box('h1')).toEqual(before)
})

test('what is drawn is sanitised, and the rest stays text', async () => {
  const script = 'window.ran = true'
  await open(
    `‸a\n\n<div onclick="${script}"><img src="${PICTURE}" onload="${script}">b</div>\n\nc <script>d</script>`,
  )
  await page.box('.md-live-drawing img')
  expect(await textsOf('.cm-content :is([onclick], [onload], script)')).toEqual([])
  expect((await lines()).at(-1)).toContain('<script>d</script>')
  await page.render({ html: 'text' })
  expect(await textsOf('.md-live-drawing')).toEqual([])
  expect(await page.evaluate(() => 'ran' in window)).toBe(false)
})

test.each(['ArrowDown', 'ArrowUp'])('%s stops in every line that can be seen', async (key) => {
  await open(key === 'ArrowUp' ? `${SAMPLER}‸` : `‸${SAMPLER}`)
  const all = SAMPLER.split('\n').flatMap((line, at) =>
    /:---|^-{4}|^:::$/.test(line) ? [] : at + 1,
  )
  const lineNow = () => page.evaluate(() => window.editor.cursor.line)
  const seen = new Set([await lineNow()])
  for (let steps = all.length + 5; steps > 0; steps--) seen.add(await page.press(key).then(lineNow))
  expect([...seen].filter((line) => all.includes(line))).toEqual(
    key === 'ArrowUp' ? all.toReversed() : all,
  )
})

test('a click lands on its letter, below drawings and in cells that wrap', async () => {
  const cells = `| ${'one '.repeat(12)}Xa | Xb | ${'two '.repeat(20)}Xc |`
  const text = `$$\n\\frac{a}{b}\n$$\n\n> - # Xd\n\n| a | Xe | c |\n|-|-|-|\n${cells}\n\n\`\`\`\nXf\n\`\`\`\n\n**a** Xg\n\n`
  await open(`${text}‸`, { style: { width: 500 } })
  await page.box('.katex')
  await page.frame()
  for (const { index } of text.matchAll(/(?<=X)/g)) {
    await page.clickAt(...(await pointAt(index)))
    expect(await page.text()).toBe(`${text.slice(0, index)}‸${text.slice(index)}`)
    await page.select(text.length)
  }
})

test('a click before a heading lands at its words', async () => {
  await open('‸a\n\n## Head')
  await page.clickAt(...(await pointAt(6)))
  expect(await page.text()).toBe('a\n\n## ‸Head')
})

test.each([
  ['a text', `**a**\n${'word '.repeat(20)}\n`.repeat(20_000)],
  ['a line', `**a** ${'word '.repeat(5000)}`],
])('%s past the limit is plain source, with a notice, and can be edited', async (_, value) => {
  await page.open('live', { initialValue: `b ${value}` })
  await page.select(0)
  await page.type('c')
  expect((await lines())[0]).toMatch(/^cb \*\*a\*\*/)
  expect(await textsOf('.md-message')).toContain('Text this long is shown as plain source.')
})
