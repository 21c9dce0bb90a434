import { render } from '@testing-library/react'
import fc from 'fast-check'
import type { ReactNode } from 'react'
import { beforeAll, expect, test } from 'vitest'
import { embeds } from '../plugins/embeds'
import { emoji } from '../plugins/emoji'
import { frontmatter } from '../plugins/frontmatter'
import { layout } from '../plugins/layout'
import { math } from '../plugins/math'
import { mermaid } from '../plugins/mermaid'
import { MdPreview, renderToHtml } from '../public'
import { documents } from '../testing/documents'
import { ownSyntax } from '../testing/own-syntax'
import { show, textsOf } from '../testing/show'

const plugins = [
  math({ brackets: true }),
  embeds(),
  mermaid(),
  emoji(),
  layout(),
  frontmatter(),
  ...ownSyntax,
]
const options = { plugins, highlight: false, idPrefix: 'p-' } as const
const arriving = { ...options, streaming: true }

beforeAll(() => renderToHtml('$x$', options))

test.each([
  ['a **b', 'a **b**'],
  ['a **b*', 'a **b**'],
  ['a **', 'a'],
  ['a *b **c ', 'a *b **c***'],
  ['_a\n', '_a_'],
  ['~~a~', '~~a~~'],
  ['a `b *c', 'a `b *c`'],
  ['a ``b`', 'a ``b``'],
  ['- **a `b', '- **a `b`**'],
  ['# a *b', '# a *b*'],
  ['中**文', '中**文**'],
  ['a ![b](https://a.exa', 'a'],
  ['a[^no', 'a'],
  ['a <kb', 'a'],
  ['a <kbd>b', 'a <kbd>b</kbd>'],
  ['a &am', 'a'],
  ['a {% you', 'a'],
  ['a\n-', 'a'],
  ['a\n==', 'a'],
  ['a\n\n##', 'a'],
  ['- a\n- [', '- a'],
  ['1. a\n2', '1. a'],
  ['> [!NO', ''],
  ['a\n\n``', 'a'],
  ['```ja', '```\n```'],
  ['```js\na\n``', '```js\na\n```'],
  ['| a | **b', '| a | **b** |\n|-|-|'],
  ['| a | b |\n', '| a | b |\n|-|-|'],
  ['a | b\n--', 'a | b\n-|-'],
  ['> | a | b |\n> |:-', '> | a | b |\n> |-|-|'],
  ['|a|\n|-|\n| `b', '|a|\n|-|\n| `b` |'],
  ['Intro\n\n![x', 'Intro'],
  ['|a|b|\n|-|-|\n| c | *', '|a|b|\n|-|-|\n| c |'],
  ['- a\n- !', '- a'],
  ['- a\n- <', '- a'],
  ['a\n- <', 'a'],
  ['| **a | b |', '| **a | b |\n|-|-|'],
  ['> [!TIP]\n', '> [!TIP]'],
  ['a [![', 'a'],
  ['a [b]\n\n[b]: /c "half a ti', 'a [b]'],
  ['a [b]\n\n[b]: /c\n  "half', 'a [b]\n\n[b]: /c'],
  ['a\n\n[labe', 'a'],
  ['a ==b *c', 'a ==b *c*=='],
  ['a ==b=', 'a ==b=='],
  ['a =', 'a'],
  ['a [[b c', 'a [[b c]]'],
  ['a [[b]', 'a [[b]]'],
  ['a :tad', 'a'],
  ['a {color:re', 'a'],
  ['a {color:red}b', 'a {color:red}b{color}'],
  ['a\n\n:::qui', 'a'],
  [':::quiet\na\n::', ':::quiet\na'],
  ['%%%\n*a\n%', '%%%\n*a\n%%%'],
  ['---\ntitle: a', ''],
  ['a $x^2', 'a $x^2$'],
  ['a \\(x', 'a \\(x\\)'],
  ['$$\nx\n\n+ y', '$$\nx\n\n+ y\n$$'],
  ['<details><summary>a</summary>\n\nb', '<details><summary>a</summary>\n\nb\n\n</details>'],
])('%j is shown as %j', async (start, whole) => {
  expect(await renderToHtml(start, arriving)).toBe(await renderToHtml(whole, options))
})

test.each([
  '2*3 and a_b',
  'all *.js files',
  'about ~5 min',
  'It costs $5 or $6',
  'set $HOME and then run',
  'arr[0',
  'Cats [1] ',
  'Cats [and dogs] ',
  'Use $match then',
  'a == b',
  'a [b] c',
  'a <b and then more words',
  '\\*a',
  'a **b\n\n',
  '```\n**a',
  '```\na\n```',
])('%j is not taken for something unfinished', async (text) => {
  expect(await renderToHtml(text, arriving)).toBe(await renderToHtml(text, options))
})

test.each(['[a *b', '[a *b*]', '[a *b*](', '[a *b*](https://a.exa'])(
  '%j is a link to nowhere',
  async (text) => {
    expect(await renderToHtml(text, arriving)).toBe('<p><a>a <em>b</em></a></p>')
  },
)

test('a diagram is code until its fence is closed', async () => {
  const diagrams = async (text: string) => textsOf(await show(text, arriving), '.md-diagram').length
  expect([await diagrams('```mermaid\ngraph\n'), await diagrams('```mermaid\ngraph\n```')]).toEqual(
    [0, 1],
  )
})

const ANSWER = `## A *short* answer

Use **bold with \`code\`**, ~~old~~ [a link](https://a.example/b_c) and $\\frac{a}{b^2}$ here
- one ![a picture](/a.png)
- [x] two

| Name | Value |
|:-----|------:|
| _a_  | \\(x\\) |

$$
\\begin{aligned} a &= \\left( \\sqrt{b} \\right) \\\\ c &= d \\end{aligned}
$$

\`\`\`js
let a
\`\`\`

The end.`

test('letter by letter, no marker, error or stray heading shows, and no finished block renders again', () => {
  let firstRenders = 0
  const h2 = ({ children }: { children?: ReactNode }) => (firstRenders++, (<h2>{children}</h2>))
  const preview = (value: string, streaming = true) => (
    <MdPreview value={value} {...options} components={{ h2 }} streaming={streaming} />
  )
  const { container, rerender } = render(preview(''))
  for (let length = 1; length <= ANSWER.length; length++) {
    rerender(preview(ANSWER.slice(0, length)))
    if (length === ANSWER.indexOf('Use')) firstRenders = 0
    const shown = container.cloneNode(true) as Element
    expect(textsOf(shown, '.md-problem'), ANSWER.slice(0, length)).toEqual([])
    for (const formula of shown.querySelectorAll('.katex')) formula.remove()
    expect(shown.textContent, ANSWER.slice(0, length)).not.toMatch(/[*_~`#|$\\[\]!]|https/)
    expect(textsOf(shown, 'h1, h2').length).toBeLessThan(2)
  }
  const streamed = container.innerHTML
  rerender(preview(ANSWER, false))
  expect([container.innerHTML, firstRenders]).toEqual([streamed, 0])
})

test('when the stream ends, what was held back is shown', () => {
  const { container, rerender } = render(<MdPreview value="a **b" streaming />)
  rerender(<MdPreview value="a **b" />)
  expect(container.textContent).toBe('a **b')
})

test('no beginning of a text is refused', async () => {
  await fc.assert(
    fc.asyncProperty(documents, fc.nat(), async (text, cut) => {
      const errors: Error[] = []
      await renderToHtml(text.slice(0, cut % text.length), {
        ...arriving,
        onError: (e) => errors.push(e),
      })
      expect(errors).toEqual([])
    }),
    { seed: 16, numRuns: Number(process.env.RUNS ?? 100) },
  )
})
