import type { Root as Hast } from 'hast'
import type { Root as Mdast } from 'mdast'
import remarkBreaks from 'remark-breaks'
import { visit } from 'unist-util-visit'
import { expect, test, vi } from 'vitest'
import { type PreviewPlugin, renderToHtml } from '../public'
import { show, textsOf } from '../testing/show'

test('a remark plugin from npm works as it is', async () => {
  expect(await renderToHtml('a\nb', { remarkPlugins: [remarkBreaks] })).toBe('<p>a<br>\nb</p>')
})

test('a step sees the whole document, unless its plugin says that a block will do', async () => {
  const count = () => (tree: Mdast) =>
    visit(tree, 'text', (node) => void (node.value += tree.children.length))
  const plugin: PreviewPlugin = { name: 'count', remarkPlugins: [count] }
  expect(textsOf(await show('a\n\nb', { plugins: [plugin] }), 'p')).toEqual(['a2', 'b2'])
  const byBlock = await show('a\n\nb', { plugins: [{ ...plugin, scope: 'block' }] })
  expect(textsOf(byBlock, 'p')).toEqual(['a1', 'b1'])
})

test('one plugin brings steps, schema additions and components', async () => {
  const rename = () => (tree: Hast) =>
    visit(tree, 'element', (node) => void (node.tagName === 'em' && (node.tagName = 'x-term')))
  const plugin: PreviewPlugin = {
    name: 'terms',
    rehypePlugins: [rename],
    sanitize: { tagNames: ['x-term'] },
    components: { 'x-term': 'dfn' },
  }
  expect(await renderToHtml('*a*', { plugins: [plugin] })).toBe('<p><dfn>a</dfn></p>')
})

test('an asynchronous step is waited for, and one after sanitising is trusted', async () => {
  const style = () => async (tree: Hast) => {
    await Promise.resolve()
    visit(tree, 'element', (node) => void (node.properties.style = 'color:red'))
  }
  const html = await renderToHtml('a', { plugins: [{ name: 'red', afterSanitize: [style] }] })
  expect(html).toBe('<p style="color:red">a</p>')
})

const fail = (tree: Mdast) =>
  visit(tree, 'text', ({ value }) => {
    if (value === 'bad') throw new Error('no')
  })

test.each<[string, Omit<PreviewPlugin, 'name'>]>([
  ['remark', { remarkPlugins: [() => fail] }],
  ['block-wide', { remarkPlugins: [() => fail], scope: 'block' }],
  ['rehype', { rehypePlugins: [() => fail] }],
  ['asynchronous', { remarkPlugins: [() => async (tree: Mdast) => fail(tree)] }],
])('a %s step that throws spoils only its block', async (_, steps) => {
  const onError = vi.fn()
  const root = await show('a\n\nbad\n\nb', { plugins: [{ name: 'fail', ...steps }], onError })
  expect(textsOf(root, ':scope > *')).toEqual(['a', 'This block could not be shown: no', 'b'])
  expect(onError).toHaveBeenCalledOnce()
})

test('a factory that was not called is refused with advice', async () => {
  await expect(renderToHtml('a', { plugins: [remarkBreaks as never] })).rejects.toThrow(
    /plugins\[0\] is not a plugin object/,
  )
})

test("an app's step is set up anew for each document", async () => {
  const collect = (into: string[]) => (tree: Mdast) =>
    visit(tree, 'inlineCode', ({ value }) => void into.push(value))
  const found: string[][] = [[], []]
  await renderToHtml('a', { remarkPlugins: [[collect, found[0]]] })
  await renderToHtml('`b`', { remarkPlugins: [[collect, found[1]]] })
  expect(found).toEqual([[], ['b']])
})

test.each(['<!-- a\n\nb -->\n\n<!-- a\n\nc', '[a]\n\n```\n[a]: /b\n```'])(
  'an asynchronous step comes to an end on %j, whose first block can be read in two ways',
  async (markdown) => {
    let runs = 0
    const step = () => async () => void runs++
    const root = await show(markdown, {
      plugins: [{ name: 'slow', scope: 'block', remarkPlugins: [step] }],
    })
    expect(textsOf(root, '.md-problem')).toEqual([])
    expect(runs).toBeLessThan(10)
  },
)
