import { describe, expect, test } from 'vitest'
import { readShown } from '../../../packages/core/src/testing/revise-judge.js'
import { readmes, seeded } from '../../../packages/core/src/testing/samples.js'
import { liveIn, PICTURE } from '../rig/live.js'
import { browserPage } from '../rig/page.js'
import { rowsIn } from '../rig/rows.js'

const page = browserPage({ reuse: true })
const { open, lines, textsOf, pointAt, copy, paste } = liveIn(page)
const check = rowsIn(page, 'live')
const FENCE = '```'
const CODE = `${FENCE}js\ncode\n${FENCE}`
const TABLE = '| a | b |\n| - | - |\n| c | d |'

test('deleting and typing change only the selected letters', () =>
  check([
    ['a **«bold» words**', 'Delete', 'a ‸ **words**'],
    ['**bold «words** and» more', 'Backspace', '**bold** ‸ more'],
    ['x «and a [nice» link](/p)', 'Delete', 'x ‸[ link](/p)'],
    ['**«Note** this is [it»](/x)', 'Z', '**Z‸**'],
    ['# He«ad\n\n- o**n»e**\n- two', 'Delete', '# He‸**e**\n- two'],
    ['**a «b** c» d', 'Enter', '**a** \n‸ d'],
    ['«**»bold**', 'Delete', '‸bold**'],
    ['[a](«/p»)', 'q', '[a](q‸)'],
    ['a **«bold» words**', 'Delete Mod+Z', 'a **«bold» words**'],
  ]))

test('a word that is deleted and typed again has its format', () =>
  check([
    ['**a b‸** c', 'Backspace', '**a** ‸ c'],
    ['**a b‸** c', 'Backspace x', '**a x‸** c'],
    ['**a b‸** c', 'Backspace Backspace', '**a‸** c'],
    ['**«bold» words**', 'Delete x y', '**xy‸ words**'],
    ['**a b‸** c', 'Backspace ArrowRight x', '**a**  x‸c'],
    ['[«a»](/p) b', 'Delete x', 'x‸ b'],
  ]))

test('the caret rests where typing breaks nothing', () =>
  check([
    ['‸Read [the plan](/p)', 'End x', 'Read [the plan](/p)x‸'],
    ['- on‸e', 'Home X', '- X‸one'],
    ['## on‸e', 'Home Home X', '## X‸one'],
    ['> - [ ] on‸e', 'Shift+Home X', '> - [ ] X‸e'],
    ['a‸\n- b', 'ArrowRight X', 'a\n- X‸b'],
    ['a\n# ‸b', 'ArrowLeft X', 'aX‸\n# b'],
    ['# ‸b', 'Enter', '\n# ‸b'],
    ['a‸\n===', 'Enter b', 'a\n===\nb‸'],
    ['[‸](url)', 'a Tab b', '[a](b‸)'],
  ]))

test('a key joins only texts that can be seen', () =>
  check([
    ['- one‸\n- two', 'Delete', '- one‸two'],
    ['> one‸\n> two', 'Delete', '> one‸two'],
    ['Before‸\n## Head', 'Delete', 'Before‸Head'],
    [`a‸\n${CODE}`, 'Delete', `a\n${CODE.replace('code', '‸code')}`],
    [`${CODE}\n‸a`, 'Backspace', `${CODE.replace('code', 'code‸')}\na`],
    [`a\n${CODE.replace('code', '‸code')}`, 'Backspace', `a‸\n${CODE}`],
    [`${TABLE}\n\n‸e`, 'Backspace', `${TABLE.replace('d', 'd‸')}\n\ne`],
    ['a‸\n$$\nx\n$$', 'Delete', 'a\n$$\n‸x\n$$'],
    [`a ![b](${PICTURE})‸`, 'Backspace', `a «![b](${PICTURE})»`],
    [`![b](${PICTURE})‸`, 'Backspace Backspace', '‸'],
    [TABLE.replace('c', 'c<br>‸e'), 'Backspace Backspace', TABLE.replace('c', 'c‸e')],
  ]))

describe('there is a way to a new paragraph', () => {
  test('by key', () =>
    check([
      [CODE.replace('code', 'code‸'), 'ArrowDown x', `${CODE}\n\nx‸`],
      [CODE.replace('code', 'code‸'), 'ArrowDown ArrowDown x', `${CODE}\n\nx‸`],
      [CODE.replace('code', 'code‸'), 'ArrowUp x', `x‸\n\n${CODE}`],
      [`${CODE.replace('code', 'code‸')}\n${CODE}`, 'ArrowDown x', `${CODE}\n\nx‸\n\n${CODE}`],
      ['$$\nx‸\n$$', 'ArrowDown y', '$$\nx\n$$\n\ny‸'],
      [TABLE.replace('c', 'c‸'), 'ArrowDown x', `${TABLE}\n\nx‸`],
      [TABLE.replace('b', 'b‸'), 'ArrowUp x', `x‸\n\n${TABLE}`],
      ['‸\n\nbelow', '` ` ` Enter x', `${FENCE}\nx‸\n${FENCE}\n\nbelow`],
      ['‸\n\nbelow', '` ` ` Enter x Enter ` ` ` Enter', `${FENCE}\nx\n${FENCE}\n‸\n\nbelow`],
    ]))

  test.each([CODE, TABLE, '$$\nx\n$$'])('by a click below %j', async (block) => {
    await open(`‸a\n\n${block}`, { minRows: 12 })
    const { x, y, height } = await page.box('.cm-content')
    // At another place each time, or WebKit would count these as one triple click.
    await page.clickAt(x + 10 * block.length, y + height - 10)
    await page.type('z')
    expect(await page.text()).toBe(`a\n\n${block}\n\nz‸`)
  })
})

test('a dash under a line does not make it a heading', async () => {
  await open('Things‸')
  await page.type('\n-')
  expect(await textsOf('.cm-content h2')).toEqual([])
})

describe('the pointer', () => {
  test('selects letters, and typing leaves no marker astray', async () => {
    const text = 'up\n\n**Note** this is [it](/x) too'
    await open(`‸${text}`)
    await page.drag(await pointAt(text.indexOf('Note')), await pointAt(text.indexOf(' too')))
    await page.type('Z')
    expect(await page.text()).toMatch(/^up\n\n(\*\*Z‸\*\*|Z‸) too$/)
  })

  test('past the end of a link puts the caret after it', async () => {
    await open('‸up\n\nRead [the plan](/p)')
    const [x, y] = await pointAt(15)
    await page.clickAt(x + 200, y)
    await page.type('x')
    expect(await page.text()).toBe('up\n\nRead [the plan](/p)x‸')
  })

  test('takes the text of a line with three clicks', async () => {
    await open('‸up\n\n- one **two**\n- three')
    await page.clickAt(...(await pointAt(7)), 3)
    await page.type('x')
    expect(await page.text()).toBe('up\n\n- x‸\n- three')
  })
})

test('in real READMEs, real keys take just the selected letters', async () => {
  const random = seeded(5)
  const texts = readmes(500, 4000)
  const lettersOf = (chars) =>
    chars.map(
      ({ char, marks, url }) =>
        `${char} ${/\p{L}/u.test(char) && [...new Set(marks)].sort()} ${url}`,
    )
  for (let count = 0; count < 12;) {
    const text = texts[random(texts.length)]
    const chars = readShown(text)
    const start = random(chars.length)
    const held = chars.slice(start, start + 1 + random(80))
    const ends = [held[0], held.at(-1)]
    if (
      !ends.every(
        ({ char, block, isBare }) =>
          /^\w$/.test(char) && !isBare && /paragraph|heading/.test(block.type),
      )
    )
      continue
    await open(text)
    await page.select(ends[0].offset, ends[1].offset + 1)
    await page.press(count++ % 2 ? 'Delete' : 'Backspace')
    const after = readShown((await page.text()).replace('‸', ''))
    expect(lettersOf(after)).toEqual(lettersOf(chars.toSpliced(start, held.length)))
  }
})

describe('the clipboard', () => {
  test('gets Markdown, and HTML for other programs', async () => {
    await open('- [ ] «t**a**\n- [x] [tb](/p) <img src=x onerror=alert(1) hidden> e»')
    const { text, html } = await copy('c')
    expect(text).toMatch(/^- \[ \] t\*\*a\*\*\n- \[x\] \[tb\]/)
    expect(html).toMatch(/<li>☐ +t<strong>a<\/strong>.*<a href="[^"]*\/p">tb<\/a>/s)
    expect(html).not.toMatch(/onerror|class=/)
  })

  test.each([
    ['**bold «words** and» more\n\nend ', '**bold**  more\n\nend **words** and‸'],
    ['a **«bold»** b\n\nend ', 'a  b\n\nend **bold**‸'],
    ['a [«link»](/p) b\n\nend ', 'a  b\n\nend [link](/p)‸'],
    ['[r]: /p\n\n[a «b»][r]\n\nend ', '[r]: /p\n\n[a ][r]\n\nend [b][r]‸'],
  ])('moves %j with its formats', async (before, after) => {
    await open(before)
    await copy('x')
    await page.press('Mod+End')
    await paste()
    expect(await page.text()).toBe(after)
  })

  test.each([
    '**bold «words** and» more',
    '# He«ad\n\n1. o_n»e_\n1. two',
    `a«b\n\n${CODE.replace('de', '»de')}`,
  ])('gives %j back as it was', async (marked) => {
    for (const key of 'cx') {
      await open(marked)
      await copy(key)
      await paste()
      expect(await page.text()).toBe(marked.replace('«', '').replace('»', '‸'))
    }
  })
})

describe('find', () => {
  const search = async (query) => {
    await page.press('Mod+F')
    await page.box('.md-find input')
    await page.type(query)
  }

  test('opens with Mod+F, and matches across markers', async () => {
    await open('‸a big **red** dog')
    await search('big red')
    expect(await page.text()).toBe('a «big **red»** dog')
  })

  test('replaces only what can be seen', async () => {
    await open('‸[cat](/cat) c**at** `cat`')
    await search('cat')
    await page.click('input[aria-label="Replace with"]')
    await page.type('dog')
    await page.evaluate(() =>
      [...document.querySelectorAll('.md-find button')]
        .find((it) => (it.ariaLabel ?? it.textContent) === 'Replace all')
        .click(),
    )
    expect((await page.text()).replace(/[‸«»]/g, '')).toBe('[dog](/cat) dog `dog`')
  })
})

describe('a link', () => {
  const links = () => page.evaluate(() => window.links.splice(0))

  test('opens with a click where the text cannot be edited', async () => {
    await open('‸up\n\nSee [this](/a).', { routes: true, readOnly: true })
    await page.click('.cm-content a')
    expect(await links()).toEqual(['/a'])
    expect((await lines())[2]).toBe('See this.')
  })

  test('in a summary does not leave the page', async () => {
    await open('‸up\n\n<details><summary><a href="/gone">More</a></summary>b</details>', {
      routes: true,
    })
    await page.click('summary a')
    expect(await links()).toEqual([])
    expect(await page.text()).toContain('More')
  })

  test('goes to the app from its pop-up', async () => {
    await open('[th‸is](/a)', { routes: true })
    await page.click('.md-live-target')
    expect(await links()).toEqual(['/a'])
  })
})

describe('a picture', () => {
  const WIDE = 'data:image/gif;base64,R0lGODlhyABkAIAAAAAAAP///yH5BAEAAAAALAAAAADIAGQAAAIBRAA7'
  const widthWritten = async () => Number(/width="(\d+)"/.exec(await page.text())?.[1])

  test('is resized by its handle', async () => {
    await open(`up\n\n‸![a "b"](${WIDE} "t")\n\ndown`)
    const { x, y } = await page.box('.md-live-handle')
    await page.drag([x + 14, y + 14], [x - 36, y + 14])
    expect(await page.text()).toBe(
      `up\n\n‸<img src="${WIDE}" alt="a &quot;b&quot;" title="t" width="150">\n\ndown`,
    )
    await expect.poll(async () => (await page.box('.md-live-drawing img')).width).toBe(150)
  })

  test('is resized by keyboard', async () => {
    await open(`a ‸![b](${WIDE}) c`)
    await page.box('.md-live-handle')
    await page.press('Alt+Enter', 'ArrowRight', 'Shift+ArrowRight')
    expect(await widthWritten()).toBe(260)
    await page.press('Escape', 'x')
    expect(await page.text()).toMatch(/^a x‸<img/)
  })
})

test('right-to-left lists and quotes are mirrored', async () => {
  await open('‸up\n\n> שלום\n\n- אחת\n  - שתיים', { dir: 'auto' })
  const sides = await page.evaluate(() =>
    [...document.querySelectorAll('.md-live-box')].map(
      (box) =>
        parseFloat(getComputedStyle(box).paddingRight) >
        parseFloat(getComputedStyle(box).paddingLeft),
    ),
  )
  expect(sides).toEqual([true, true, true])
})
