import { describe, expect, test } from 'vitest'
import { attributeOf, show, textsOf } from '../testing/show'
import { math } from './math'

const plugins = [math()]
const formulas = async (markdown: string) =>
  textsOf(await show(markdown, { plugins }), '.katex annotation')

test.each([
  ['$x^2$', ['x^2']],
  ['($a_1$) and $b*c*d$.', ['a_1', 'b*c*d']],
  ['the $n$th', ['n']],
  ['$\\$5 + x$', ['\\$5 + x']],
  ['$` a + b `$', ['a + b']],
  ['> $a +\n> b$ *c*', ['a +\nb']],
  ['It costs $5 or $6, and $x$ is free', ['x']],
  ['| a |\n|-|\n| $x$ |', ['x']],
])('%j is a formula', async (markdown, expected) => {
  expect(await formulas(markdown)).toEqual(expected)
})

test.each([
  'It costs $5 or $6',
  'from $5-$10',
  '$20,000 and $30,000',
  '5$ or 6$',
  '$ x $',
  '\\$x$',
  '`$x$`',
  '$5 for `a$b`',
  '```\n$x$\n```',
])('%j is no formula', async (markdown) => {
  expect((await show(markdown, { plugins })).innerHTML).toBe((await show(markdown)).innerHTML)
})

test('Markdown between two prices is still read', async () => {
  expect(textsOf(await show('$5 **or** $6', { plugins }), 'strong')).toEqual(['or'])
})

test.each(['$$\nx\n\n+ y\n$$', '$$x + y$$', '```math\nx + y\n```', '- a\n\n  $$x$$'])(
  '%j is displayed on its own line',
  async (markdown) => {
    const root = await show(markdown, { plugins })
    expect(attributeOf(root, '.md-math[data-display] math', 'display')).toEqual(['block'])
  },
)

test('a bad formula shows a message, and the rest carries on', async () => {
  const root = await show('a $\\nope$ b $x$', { plugins })
  expect(textsOf(root, '.md-problem')[0]).toMatch(/could not be shown.*\\nope/)
  expect(textsOf(root, 'annotation')).toEqual(['x'])
})

test.each(['\\def\\a{\\a\\a}\\a', `${'{'.repeat(1000)}x${'}'.repeat(1000)}`])(
  'a formula without end or bottom is refused (%#)',
  async (tex) => {
    const root = await show(`$$\n${tex}\n$$\n\nafter`, { plugins })
    expect(textsOf(root, '.md-math .md-problem')).toHaveLength(1)
    expect(textsOf(root, 'p')).toEqual(['after'])
  },
)

describe('options', () => {
  test('macros are passed on, and one formula cannot define them for the next', async () => {
    const macros = { '\\R': '\\mathbb{Q}' }
    const root = await show('$\\R\\gdef\\b{1}$ $\\b$', { plugins: [math({ katex: { macros } })] })
    expect(textsOf(root, 'mi')).toEqual(['Q'])
    expect(textsOf(root, '.md-problem')).toHaveLength(1)
    expect(Object.keys(macros)).toEqual(['\\R'])
  })

  test('trust cannot be turned on', async () => {
    const tex = '$\\href{javascript:alert(1)}{a}\\htmlId{main}{b}\\includegraphics{/i.png}$'
    const root = await show(tex, { plugins: [math({ katex: { trust: true } })] })
    expect(root.querySelector('.katex')).not.toBeNull()
    expect(root.querySelector('a, [href], [id], img')).toBeNull()
  })

  test('MathML alone needs no style attribute', async () => {
    const root = await show('$\\frac12$', { plugins: [math({ katex: { output: 'mathml' } })] })
    expect(root.querySelector('mfrac')).not.toBeNull()
    expect(root.querySelector('[style]')).toBeNull()
  })

  test('single dollars can be turned off', async () => {
    const root = await show('$a$ $$b$$', { plugins: [math({ singleDollar: false })] })
    expect(textsOf(root, 'annotation')).toEqual(['b'])
  })
})

test('a heading takes its id from the source of its formula', async () => {
  expect(attributeOf(await show('# On $x$', { plugins }), 'h1', 'id')).toEqual([
    'user-content-on-x',
  ])
})

test.each([
  ['$$a=b\nc=d$$', 'a=b\nc=d'],
  ['$$a\n+ b\n$$', 'a\n+ b'],
  ['$$\na\n- b$$', 'a\n- b'],
  ['$$\\begin{aligned}\na&=b\n\\end{aligned}$$', '\\begin{aligned}\na&=b\n\\end{aligned}'],
  ['> $$a\n> b$$', 'a\nb'],
  ['$$a\nb$$, and so', 'a\nb'],
])('%j is a formula, and the rest follows it', async (markdown, tex) => {
  const root = await show(`${markdown}\n\n# Next`, { plugins })
  expect([textsOf(root, '[data-display] annotation'), textsOf(root, 'h1')]).toEqual([
    [tex],
    ['Next'],
  ])
})

test.each(['$$\na\n\n# Next', '$$5 a month\n\n# Next\n\n$$\nx\n$$'])(
  'the first $$ of %j opens nothing',
  async (markdown) => {
    const root = await show(markdown, { plugins })
    expect([textsOf(root, 'p')[0]!.slice(0, 2), textsOf(root, 'h1')]).toEqual(['$$', ['Next']])
  },
)

test("LaTeX's brackets are formulas by an option", async () => {
  const markdown = 'a \\(x_1\\) b \\[y\\]\n\n\\[\nz\n+ 1\n\\]\n\n`\\(c\\)`'
  const root = await show(markdown, { plugins: [math({ brackets: true })] })
  expect(textsOf(root, 'annotation')).toEqual(['x_1', 'y', 'z\n+ 1'])
  expect(textsOf(root, '[data-display] annotation')).toEqual(['y', 'z\n+ 1'])
  expect(await formulas(markdown)).toEqual([])
})
