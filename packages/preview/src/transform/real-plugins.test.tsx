import rehypeShiki from '@shikijs/rehype'
import { render, waitFor } from '@testing-library/react'
import type { Root } from 'mdast'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeExternalLinks from 'rehype-external-links'
import rehypeHighlight from 'rehype-highlight'
import rehypeKatex from 'rehype-katex'
import rehypePrettyCode from 'rehype-pretty-code'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkToc from 'remark-toc'
import { visit } from 'unist-util-visit'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { asides } from '../plugins/asides'
import { emoji } from '../plugins/emoji'
import { MdPreview, type PreviewOptions, renderToHtml } from '../public'
import { attributeOf, show, textsOf } from '../testing/show'

afterEach(() => void vi.restoreAllMocks())

const CODE = '```js title="a.js" {1}\nlet a\n```'
const shiki = [rehypeShiki, { theme: 'nord', langs: ['js'] }] as const

const WORKING: [string, string, PreviewOptions, string, string[]][] = [
  ['@shikijs/rehype', CODE, { afterSanitize: [[...shiki]] }, '.md-code .shiki .line', ['let a']],
  [
    'rehype-pretty-code',
    CODE,
    { afterSanitize: [rehypePrettyCode] },
    'figcaption, [data-highlighted-line]',
    ['a.js', 'let a'],
  ],
  ['rehype-highlight', CODE, { afterSanitize: [rehypeHighlight] }, '.hljs-keyword', ['let']],
  [
    'rehype-katex',
    '$a$\n\n$$\nb\n$$',
    { remarkPlugins: [remarkMath], afterSanitize: [rehypeKatex] },
    'p annotation, .katex-display annotation',
    ['a', 'b'],
  ],
  [
    'rehype-external-links',
    '[a](https://a.example) [b](/b)',
    { afterSanitize: [[rehypeExternalLinks, { target: '_blank' }]] },
    '[target=_blank][rel=nofollow]',
    ['a'],
  ],
  [
    'rehype-autolink-headings',
    '# A',
    { afterSanitize: [[rehypeAutolinkHeadings, { behavior: 'wrap' }]] },
    '#user-content-a > [href="#user-content-a"]',
    ['A'],
  ],
]

describe.each(WORKING)('%s', (_, value, options, selector, texts) => {
  test('works in renderToHtml', async () => {
    const root = await show(value, options)
    expect(textsOf(root, selector)).toEqual(texts)
  })

  test('works in MdPreview', async () => {
    const complain = vi.spyOn(console, 'error')
    const { container } = render(<MdPreview value={value} {...options} />)
    await waitFor(() => expect(textsOf(container, selector)).toEqual(texts), { timeout: 30_000 })
    expect(complain).not.toHaveBeenCalled()
  })
})

test.each<[string, string, PreviewOptions['rehypePlugins']]>([
  ['Shiki', CODE, [[...shiki]]],
  ['rehype-highlight', CODE, [rehypeHighlight]],
  ['rehype-katex', '```math\na\n```', [rehypeKatex]],
  ['rehype-external-links', '[a](https://a.example)', [rehypeExternalLinks]],
])('%s in rehypePlugins is sanitised, with a warning', async (_, value, rehypePlugins) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  const root = await show(value, { rehypePlugins })
  expect(root.textContent).toContain('a')
  expect(root.querySelector('[style], [rel], .hljs, .katex')).toBeNull()
  expect(warn.mock.calls).toEqual([[expect.stringContaining('afterSanitize')]])
})

test("react-markdown's usual three change nothing", async () => {
  const warn = vi.spyOn(console, 'warn')
  const value = `# A\n\nb[^n] List<T> <a name="c">d</a> https://a.example/。e\n\n- [ ] f\n\n:::tip\ng\n:::\n\n${CODE}\n\n[^n]: h`
  const plugins = [asides()]
  const usual = { remarkPlugins: [remarkGfm], rehypePlugins: [rehypeRaw, rehypeSanitize] }
  expect(await renderToHtml(value, { plugins, ...usual })).toBe(
    await renderToHtml(value, { plugins }),
  )
  expect(warn).not.toHaveBeenCalled()
})

test("remark-gfm's options are honoured", async () => {
  const root = await show('~a~ ~~b~~', { remarkPlugins: [[remarkGfm, { singleTilde: false }]] })
  expect([root.textContent, textsOf(root, 'del')]).toEqual(['~a~ b', ['b']])
})

test("each of remark-toc's links finds its heading", async () => {
  const value = '## Contents\n\n## :tada: Launch\n\n## ![a](/a.png) Install\n\n## Été\n\n## Été'
  const root = await show(value, { remarkPlugins: [remarkToc], plugins: [emoji()] })
  const ids = attributeOf(root, 'h2', 'id').slice(1)
  expect(attributeOf(root, 'li a', 'href')).toEqual(ids.map((id) => `#${id}`))
})

test('remark-directive gives a handler its directives, and the rest stay text', async () => {
  const notes = () => (tree: Root) =>
    visit(tree, 'containerDirective', (node) => {
      node.data = { hName: 'aside', hProperties: { class: node.name } }
    })
  const root = await show(':::note\na *b*\n:::\n\nAt 10:30am, see:this[c]\n\n::d', {
    remarkPlugins: [remarkDirective, notes],
    sanitize: { tagNames: ['aside'], attributes: { aside: [['className', 'note']] } },
  })
  expect(textsOf(root, 'aside.note em')).toEqual(['b'])
  expect(textsOf(root, ':scope > p')).toEqual(['At 10:30am, see:this[c]', '::d'])
})
