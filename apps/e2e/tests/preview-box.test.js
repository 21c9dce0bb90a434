import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const image = (colour) => {
  const png = new PNG({ width: 40, height: 40 })
  png.data.fill(Buffer.from([...colour, 255]))
  return `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`
}
const GREY = image([128, 128, 128])

/** How many sampled points outside the preview are painted, and how many would click inside it. */
async function outside() {
  const box = await page.box('.md-preview')
  const shot = PNG.sync.read(await page.screenshot())
  const points = []
  for (let y = 0; y < 600; y += 7)
    for (let x = 0; x < 1000; x += 7)
      if (x < box.x - 1 || y < box.y - 1 || x > box.x + box.width || y > box.y + box.height)
        points.push([x, y])
  const clicks = await page.evaluate(
    (points) =>
      points.filter(([x, y]) => document.elementFromPoint(x, y)?.closest('.md-preview')).length,
    points,
  )
  return {
    clicks,
    paint: points.filter(([x, y]) => shot.data[(y * shot.width + x) * 4 + 1] < 250).length,
  }
}

const FORMULA = '[$\\smash{\\llap{\\rule[-9em]{25em}{20em}}\\rlap{\\rule{29em}{9em}}}$](/x)'

const SPILLS = [
  ['ours', FORMULA],
  ['theirs', FORMULA],
  ['styles', '<a href="/x" style="position:fixed;inset:0;background:black">a</a>'],
  ['ours', `a [<img align="right" src="${GREY}" width="200" height="200">](/x)`],
  ['ours', `${'> '.repeat(40)}[word](/x)`],
]

test.each(SPILLS)('with %s plugins, nothing leaves the box (%#)', async (kind, value) => {
  await page.open('preview-server', { kind, value })
  await page.waitFor(() => document.querySelector('a') && !document.querySelector('.md-pending'))
  expect(await outside()).toEqual({ clicks: 0, paint: 0 })
  await page.render({
    html: await page.evaluate((...args) => window.renderToHtml(...args), value, kind),
  })
  expect(await outside()).toEqual({ clicks: 0, paint: 0 })
})

test('the check notices a spill', async () => {
  await page.open('preview-server', {
    kind: 'theirs',
    value: FORMULA,
    style: { contain: 'none' },
  })
  expect(Math.min(...Object.values(await outside()))).toBeGreaterThan(0)
})

test("HTML's old attributes work as on GitHub", async () => {
  const value = [
    '<ol type="A"><li>a</li></ol><ol type="i"><li>a</li></ol>',
    '<table id="wide" width="100%"><tr><td>a</td></tr></table>',
    '<table id="middle" align="center"><tr><td>a</td></tr></table>',
    `<img id="low" src="${GREY}" height="20"> <img id="flat" src="${GREY}" width="800" height="100">`,
  ].join('\n\n')
  await page.open('preview-server', { value })
  const boxOf = (id) => page.box(`#user-content-${id}`)
  const [frame, middle] = [await page.box('#frame'), await boxOf('middle')]
  expect(
    await page.evaluate(() =>
      [...document.querySelectorAll('li')].map((li) => getComputedStyle(li).listStyleType),
    ),
  ).toEqual(['upper-alpha', 'lower-roman'])
  expect((await boxOf('wide')).width).toBe(400)
  expect(Math.abs(middle.x + middle.width / 2 - frame.x - 200)).toBeLessThan(2)
  expect([await boxOf('low'), await boxOf('flat')]).toMatchObject([
    { height: 20 },
    { width: 400, height: 50 },
  ])
})

test("an image for one theme follows the preview's, not the system's", async () => {
  const value =
    `<picture><source media="(prefers-color-scheme: dark)" srcset="/dark.png"><img alt="both" src="${GREY}"></picture>` +
    `\n\n![dark](${GREY}#gh-dark-mode-only) ![light](${GREY}#gh-light-mode-only)`
  const shown = () =>
    page.evaluate(() => [
      matchMedia(document.querySelector('source').media).matches,
      [...document.querySelectorAll('p > img')]
        .filter((img) => img.offsetWidth > 0)
        .map((img) => img.alt),
    ])
  await page.open('preview-server', { value, theme: 'dark' })
  expect(await shown()).toEqual([true, ['dark']])
  await page.render({ value })
  await expect.poll(shown).toEqual([false, ['light']])
  await page.evaluate(() => void (document.documentElement.className = 'dark'))
  await expect.poll(shown).toEqual([true, ['dark']])
})

test('text that is nested deeply or laid out wide can still be read', async () => {
  const cell = `<table width="100%"><tr><td>${'wide'.repeat(50)} <b>end</b></td></tr></table>`
  await page.open('preview-server', { value: `${'> - '.repeat(20)}*word*\n\n${cell}` })
  const frame = await page.box('#frame')
  for (const { x, width } of [await page.box('em'), await page.box('b')])
    expect(x + width).toBeLessThanOrEqual(frame.x + frame.width)
})
