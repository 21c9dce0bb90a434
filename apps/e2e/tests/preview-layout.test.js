import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const IMAGE =
  '<img width="900" height="90" alt="" src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==">'

const columns = (...widths) =>
  `::: columns\n${widths.map((width) => `::: column ${width}\na\n:::\n`).join('')}:::`

async function boxes(value, width, selector) {
  await page.open('preview', { value, style: { width } })
  await page.box(selector)
  return page.evaluate((selector) => {
    const outer = document.querySelector('.md-preview').getBoundingClientRect()
    return [...document.querySelectorAll(selector)].map((each) => {
      const { left, right, top, bottom } = each.getBoundingClientRect()
      const edges = [left - outer.left, right - outer.left, top - outer.top, outer.bottom - bottom]
      return edges.map(Math.round)
    })
  }, selector)
}

test('columns take their twelfths, share the rest, wrap, and stack when narrow', async () => {
  const across = async (...given) =>
    (await boxes(...given, '.md-column')).map((box) => box.slice(0, 2))
  expect(await across(columns(4, 8, 6), 576)).toEqual([
    [0, 176],
    [200, 576],
    [0, 276],
  ])
  expect(await across(columns(6, '', ''), 576)).toEqual([
    [0, 276],
    [300, 426],
    [450, 576],
  ])
  expect(await across(columns(4, ''), 300)).toEqual([
    [0, 300],
    [0, 300],
  ])
})

test.each([
  `a ${IMAGE}{float:left} b ${IMAGE}{float:right 12}`,
  `${'::: padding 8\n::: background red\n'.repeat(20)}${'wide'.repeat(90)}`,
  `::: columns\n::: column 1\n\`\`\`\n${'x'.repeat(300)}\n\`\`\`\n:::\n::: column\n${IMAGE}\n\n:::\n:::`,
])('nothing leaves the preview in text %#', async (value) => {
  for (const [left, right, top, under] of await boxes(value, 500, '.md-layout'))
    expect([left >= 0, right <= 500, top >= 0, under >= 0]).toEqual([true, true, true, true])
})
