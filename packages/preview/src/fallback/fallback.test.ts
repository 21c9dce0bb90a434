import fc from 'fast-check'
import rehypeKatex from 'rehype-katex'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { asides } from '../plugins/asides'
import { emoji } from '../plugins/emoji'
import { math } from '../plugins/math'
import { renderToHtml } from '../public'
import { documents } from '../testing/documents'
import { everyPlugin } from '../testing/every-plugin'
import { ownSyntax } from '../testing/own-syntax'
import { show, textsOf } from '../testing/show'
import { createPipeline } from '../transform/pipeline'

const keys = () => (tree) =>
  visit(
    tree,
    'textDirective',
    (node) => void (node.name === 'kbd' && (node.data = { hName: 'kbd' })),
  )

test.each([
  ['remark-gfm', { remarkPlugins: [remarkGfm] }, false],
  ['remark-math beside math()', { remarkPlugins: [remarkMath], plugins: [math()] }, false],
  ['remark-math', { remarkPlugins: [remarkMath] }, true],
  ['remark-directive', { remarkPlugins: [remarkGfm, remarkDirective] }, true],
])('whether %s needs the fallback', (_, options, expected) => {
  expect(Boolean(createPipeline(options).added)).toBe(expected)
})

test("an app's syntax and ours stand inside each other", async () => {
  const root = await show(
    '==a :kbd[b :tada:]== [[c]] $x$\n\n::: tip\n:kbd[#1]\n:::\n\n:::note\nd\n:::\n\n> $$\n> y\n> $$',
    {
      remarkPlugins: [remarkDirective, keys],
      plugins: [...ownSyntax, math(), emoji(), asides()],
    },
  )
  expect(textsOf(root, 'mark > kbd, p > a, .md-alert kbd, annotation')).toEqual([
    'b 🎉',
    'c',
    'x',
    '#1',
    'y',
  ])
  expect(textsOf(root, '.md-alert-title')).toEqual(['Tip', 'Note'])
})

test("what an app's syntax has taken is not ours", async () => {
  const root = await show('$a==b==c$ ==d==', {
    remarkPlugins: [remarkMath],
    afterSanitize: [rehypeKatex],
    plugins: ownSyntax,
  })
  expect([textsOf(root, 'annotation'), textsOf(root, 'mark')]).toEqual([['a==b==c'], ['d']])
})

test('a step that throws spoils only its block', async () => {
  const fail = () => (tree) =>
    visit(tree, 'leafDirective', () => {
      throw new Error('no')
    })
  const root = await show('[a]\n\n::b\n\n[a]: /c', { remarkPlugins: [remarkDirective, fail] })
  expect(textsOf(root, 'a, .md-problem')).toEqual(['a', 'This block could not be shown: no'])
})

test('with all our plugins, micromark and our parser give the same page', async () => {
  // It adds nothing to the syntax, but micromark has to read the text.
  function idleExtension() {
    this.data('micromarkExtensions', [{}])
  }
  const options = { plugins: [...everyPlugin(), ...ownSyntax], highlight: false, idPrefix: 'p-' }
  await fc.assert(
    fc.asyncProperty(documents, async (text) => {
      // micromark begins no list there unless it begins with 1 and has words.
      fc.pre(!/^ {4}.*\n+ *(?:2\.|-$)/m.test(text) && !/^(?:>|-)\n {4}/m.test(text))
      expect(await renderToHtml(text, { ...options, remarkPlugins: [idleExtension] })).toBe(
        await renderToHtml(text, { ...options, remarkPlugins: [() => undefined] }),
      )
    }),
    { seed: Number(process.env.SEED ?? 27), numRuns: 150 * Number(process.env.RUNS ?? 1) },
  )
})
