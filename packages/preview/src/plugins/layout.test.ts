import { describe, expect, test } from 'vitest'
import { check, parse } from '../../../core/src/testing/notation'
import { readmes, seeded } from '../../../core/src/testing/samples.js'
import { renderToHtml } from '../public'
import { attributeOf, show, textsOf } from '../testing/show'
import { asides } from './asides'
import { layout } from './layout'

const RUNS = Number(process.env.RUNS ?? 1)
const plugins = [layout(), asides()]
const shown = (markdown: string) => show(markdown, { plugins })
const classesIn = async (markdown: string) =>
  attributeOf(await shown(markdown), '.md-layout', 'class').map((names) =>
    names!.replace('md-layout ', ''),
  )
const stylerOf = (id: string) => layout().commands!.find((command) => command.id === id)!.style

describe('syntax', () => {
  test.each([
    ['::: center\na\n:::', ['md-align-center']],
    [':::Background Grey\n- a\n:::', ['md-background md-hue-gray']],
    ['::: margin 0\n::: padding 8\na\n:::\n:::', ['md-margin md-size-0', 'md-padding md-size-8']],
    [
      '::: columns\n::: column 4\na\n:::\n::: column\n:::tip\nb\n:::\n:::\n:::',
      ['md-columns', 'md-column md-twelfths md-size-4', 'md-column'],
    ],
    [
      '{color:red}a {background:blue}**b**{background}{color}',
      ['md-color md-hue-red', 'md-background md-hue-blue'],
    ],
    ['[![a](b.png)](/c){float:right 3} d', ['md-float-right md-twelfths md-size-3']],
    ['`{color:red}a{color}` \\{color:red}b{color}', []],
  ])('%j', async (markdown, classes) => {
    expect(await classesIn(markdown)).toEqual(classes)
    expect(await renderToHtml(markdown, { plugins })).not.toContain('style=')
  })

  test('only a colour of the writer’s own is a style, and its text stays readable', async () => {
    const root = await shown('{color:#0af}a{color} {background:#ffee00}b{background}')
    expect(attributeOf(root, '.md-layout', 'style')).toEqual([
      'color:#0af',
      'background-color:#ffee00',
    ])
    expect(textsOf(root, '.md-on-light')).toEqual(['b'])
  })

  test.each([
    ['::: margin -99\nkept\n:::', '“margin” takes 0–8, but not “-99”.'],
    ['::: column 13\nkept\n:::', '“column” takes 1–12, but not “13”.'],
    ['::: center of town\nkept\n:::', '“center” takes no value, but has “of town”.'],
    ['{color:red;position:fixed}kept{color}', 'but not “red;position:fixed”.'],
    ['{background:url(/a)}kept{background}', 'but not “url(/a)”.'],
  ])('%j keeps its text, and says what is wrong', async (markdown, hint) => {
    const root = await shown(markdown)
    expect(textsOf(root, '.md-problem')[0]).toContain(hint)
    expect(root.textContent).toContain('kept')
    expect(root.querySelector('.md-layout, [style]')).toBeNull()
  })

  test('the hint can be translated', async () => {
    const labels = { layoutWrongValue: 'Niet {value}' }
    const root = await show('{color:x}a{color}', { plugins, labels })
    expect(textsOf(root, '.md-problem')).toEqual(['Niet x'])
  })
})

describe('commands', () => {
  test.each([
    ['textCenter', 'a⏎⏎b‸c⏎d⏎⏎e', 'a⏎⏎::: center⏎b‸c⏎d⏎:::⏎⏎e'],
    ['textCenter', '::: center⏎b‸c⏎:::⏎⏎e', 'b‸c⏎⏎e'],
    ['textCenter', 'a⏎::: center⏎b‸⏎:::⏎c', 'a⏎⏎b‸⏎⏎c'],
    ['textRight', '::: center⏎b‸⏎:::', '::: right⏎b‸⏎:::'],
    ['textCenter', '‸', '::: center⏎‸⏎:::'],
    ['textCenter', '- a⏎- b‸', '::: center⏎- a⏎- b‸⏎⏎:::'],
    ['textCenter', '```⏎a‸', undefined],
    ['spacing', '«a»', '::: margin 4⏎«a»⏎:::'],
    ['columns', 'a‸', '::: columns⏎::: column 6⏎a‸⏎:::⏎::: column 6⏎⏎:::⏎:::'],
    ['colorRed', 'a wo‸rd', 'a {color:red}«word»{color}'],
    ['colorRed', 'a, ‸ b', 'a, {color:red}‸{color} b'],
    ['colorRed', '«(www.a.com).»', '{color:red}«(www.a.com).» {color}'],
    ['colorRed', '«# a »', '# {color:red}«a»{color} '],
    ['colorRed', '{color:red}«a»{color}', '«a»'],
    ['colorBlue', '{color:red}a‸b{color}', '{color:blue}a‸b{color}'],
    ['colorRed', '**a «b** c»', '{color:red}«**a b** c»{color}'],
    ['colorRed', '`a «b» c`', '{color:red}«`a b c`»{color}'],
    ['colorRed', '«a {color:blue}b» c{color}', '{color:red}«a b c»{color}'],
    ['colorRed', '> [!T‸IP]⏎> a', '> [!TIP]⏎> {color:red}«a»{color}'],
    ['backgroundYellow', '«a⏎⏎b»', '::: background yellow⏎«a⏎⏎b»⏎:::'],
    ['floatLeft', 'a ![b‸](c) d', 'a ![b‸](c){float:left} d'],
    ['floatRight', '[![‸](c)](d){float:left 3}', '[![‸](c)](d){float:right 3}'],
    ['floatLeft', '![‸](c){float:left}', '![‸](c)'],
    ['floatLeft', '‸', '![](«https://»){float:left}'],
  ])('%s: %s → %s', (id, before, after) => check(stylerOf(id), before, after))

  test('an alignment is active in its box', () => {
    const active = layout().commands!.filter((each) => each.isActive?.(parse('::: right⏎‸⏎:::')))
    expect(active.map(({ id }) => id)).toEqual(['textRight'])
  })

  test.each(['textCenter', 'colorRed', 'columns'])(
    '%s adds its look to a real README, and changes no word of it',
    async (id) => {
      const random = seeded(19)
      const wordsOf = (root: Element) => root.textContent.replace(/\s+/g, '')
      const texts = readmes(500, 3000)
      let applied = 0
      for (let run = 0; run < RUNS * 60; run++) {
        const text = texts[random(texts.length)]
        const from = random(text.length)
        const to = Math.min(text.length, from + random(2) * random(120))
        const state = {
          left: text.slice(0, from),
          selection: text.slice(from, to),
          right: text.slice(to),
        }
        const next = stylerOf(id)(state)
        if (next === state) continue
        applied++
        const after = await shown(next.left + next.selection + next.right)
        const place = JSON.stringify([
          next.left.slice(-80),
          next.selection,
          next.right.slice(0, 80),
        ])
        expect.soft(wordsOf(after) === wordsOf(await shown(text)), place).toBe(true)
        expect.soft(after.querySelector('.md-layout'), place).not.toBeNull()
      }
      expect(applied).toBeGreaterThan(50)
    },
    60_000 * RUNS,
  )
})
