import { describe, expect, test } from 'vitest'
import { liveIn } from '../rig/live.js'
import { browserPage } from '../rig/page.js'
import { rowsIn } from '../rig/rows.js'

const page = browserPage()
const check = rowsIn(page, 'own-syntax')
const { lines, textsOf } = liveIn(page)

page.onBothSurfaces(() => {
  test("an app's syntax is toggled, and other commands keep it whole", () =>
    check([
      ['a «b» c', 'Mod+M', 'a ==«b»== c'],
      ['a «b» c', 'Mod+M Mod+B Mod+M', 'a **«b»** c'],
      ['a ‸', 'Mod+M b Mod+M c', 'a ==b==c‸'],
      ['a «b» c', 'Mod+J Mod+J', 'a «b» c'],
      ['«a [[b c]] d»', 'Mod+B', '**«a [[b c]] d»**'],
      ['a‸', 'Mod+G Enter b', ':::quiet\na\nb‸\n:::'],
    ]))

  test('the keys read exactly the dialect of the plugins', async () => {
    await check([['$$\na\n- b‸\n$$', 'Enter', '$$\na\n- b\n‸\n$$']])
    await check([['$$\na\n- b‸\n$$', 'Enter', '$$\na\n- b\n- ‸\n$$']], { without: true })
  })
})

describe('MdLive', () => {
  page.onMdLive()
  const open = (marked) => page.openField(marked, {}, 'own-syntax')

  test('the caret passes a chip, and Backspace removes it whole', () =>
    check([
      ['a [[b c]]‸ d', 'ArrowLeft', 'a ‸[[b c]] d'],
      ['a ‸[[b c]] d', 'ArrowRight', 'a [[b c]]‸ d'],
      ['a [[b c]]‸ d', 'Backspace', 'a ‸ d'],
      ['a ‸[[b c]] d', 'Delete Mod+Z', 'a ‸[[b c]] d'],
      ['a ‸', '[ [ b ] ] Backspace', 'a ‸'],
      ['a #12‸', '3 Backspace Backspace', 'a #1‸'],
    ]))

  test.each([
    ['==a **b**== c == d == e', 'mark', 'a b'],
    ['[[a b]] c', 'a[href="/wiki/a%20b"]', 'a b'],
    ['a #12', 'a[href="/t/12"]', '#12'],
    ['a \\(x\\)', '.katex annotation', 'x'],
    ['a {color:red}b{color}', '.md-hue-red', 'b'],
    [':::quiet\n**a**\n:::', 'aside strong', 'a'],
    ['%%%\n*a*\n%%%', 'address', '*a*'],
    ['<details>\n<summary>More</summary>\n\nbody\n\n</details>', 'details p', 'body'],
  ])('%j is drawn', async (text, css, shown) => {
    await open(`${text}\n\n‸`)
    await expect.poll(() => textsOf(`.cm-content ${css}`)).toEqual([shown])
  })

  test('what the preview shows as text is no link', async () => {
    const texts = ['[doc](my file.pdf)', 'f[i](a, b)', '', '[TODO]: fix the thing', '', '[a]']
    await open(`${texts.join('\n')}\n\n~~~\n[a]: /u\n~~~\n\n‸`)
    expect((await lines()).slice(0, texts.length)).toEqual(texts)
  })
})
