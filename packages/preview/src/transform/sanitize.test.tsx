import { render } from '@testing-library/react'
import type { Root } from 'hast'
import { renderToString } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { MdPreview, type PreviewOptions, renderToHtml } from '../public'
import { everyPlugin } from '../testing/every-plugin'
import { attributeOf, parse, show } from '../testing/show'
import { element } from '../shared/tree'

const UNTRUSTED = [
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '<details open ontoggle=alert(1)>a</details>',
  '<p style="position:fixed" class="md-problem" tabindex=1 accesskey=s>a</p>',
  '<style>*{display:none}</style><link rel=stylesheet href=/a.css><base href=/b>',
  '<iframe srcdoc="<b>"></iframe><object data=/a></object><embed src=/a>',
  '<form action=/a><button formaction=/b>a</button><input name=c></form>',
  '<meta http-equiv=refresh content=0>',
  '<svg><a xlink:href="javascript:alert(1)">a</a><script>alert(1)</script></svg>',
  '<math><mtext><table><mglyph><style><img src=x onerror=alert(1)>',
  '<noscript><p title="</noscript><img src=x onerror=alert(1)>">',
  '[a](javascript:alert(1)) [b](JAVASCRIPT:alert(1)) [c](vbscript:x) <javascript:alert(1)>',
  '[a](java&#x73;cript:alert(1)) <a href=" java&#9;script:alert(1)">b</a>',
  '[a]\n\n[a]: javascript:alert(1)',
  '[a](data:text/html,x) [b](data:image/png;base64,AA==)',
  '![a](data:image/svg+xml,%3Csvg/%3E) ![b](DATA:text/html,x) ![c](javascript:alert(1))',
  '<picture><source srcset="/a.png 1x, data:image/svg+xml,x 2x"></picture>',
  '<a id=location name=cookie>a</a><img name=body src=/a.png><h2 id=root>b</h2>\n\n# root',
  'a[^"><b id=x>]\n\n[^"><b id=x>]: b',
  '```"><script> title="<img src=x onerror=alert(1)>"\n</code><script>alert(1)</script>\n```',
  ':::note "><img src=x onerror=alert(1)>\n<script>alert(1)</script>\n:::',
  '==<img src=x onerror=alert(1)>==',
  '---\n<script>: <img src=x onerror=alert(1)>\n---',
  '{% link https://a.example/"onclick="x <script> %} {% <script> %}',
]

const FORBIDDEN =
  'script, style, link, base, meta, iframe, object, embed, form, input:not([type=checkbox]), ' +
  '[style], [accesskey], [tabindex="1"], [formaction], p.md-problem'

function hazardsIn(root: Element): string[] {
  const isHazard = ({ name, value }: Attr) =>
    name.startsWith('on') ||
    (/href$|^src/.test(name) && /script:|data:/i.test(value.replace(/\s/g, ''))) ||
    (/^(?:id|name)$/.test(name) && !value.startsWith('user-content-'))
  return [...root.querySelectorAll('*')]
    .filter((node) => node.matches(FORBIDDEN) || [...node.attributes].some(isHazard))
    .map((node) => node.outerHTML)
}

const options = { plugins: everyPlugin(), highlight: false } satisfies PreviewOptions

test('the check itself notices hazards', () => {
  expect(
    hazardsIn(parse('<a href="javascript:x"></a><b id="a"></b><i onclick=""></i>')),
  ).toHaveLength(3)
})

test.each(UNTRUSTED)('%j is harmless on every path', async (value) => {
  const preview = <MdPreview value={value} {...options} />
  const { container, rerender } = render(<MdPreview value="before" {...options} />)
  rerender(preview)
  expect(hazardsIn(container)).toEqual([])
  expect(hazardsIn(parse(renderToString(preview)).querySelector('.md-preview')!)).toEqual([])
  expect(hazardsIn(await show(value, options))).toEqual([])
})

test('a picture in a data: URL is shown', async () => {
  const src = 'data:image/png;base64,iVBORw0KGgo='
  expect(attributeOf(await show(`![x](${src})`), 'img', 'src')).toEqual([src])
})

test("GitHub's subset of HTML is kept", async () => {
  const html = '<p align="center"><kbd>a</kbd><sub>b</sub><img src="/c.png" width="9"></p>'
  expect(await renderToHtml(html)).toBe(html)
})

test('code stays text in the markup that a server sends', () => {
  const code = '</span><img src=x onerror=x> "&lt;'
  const highlight = (text: string) =>
    `<span class="a>b">${text.replace(/[&<]/g, (c) => `&#${c.charCodeAt(0)};`)}</span>`
  for (const given of [highlight, false as const]) {
    const root = parse(
      renderToString(<MdPreview value={`~~~js\n${code}\n~~~`} highlight={given} />),
    )
    expect([root.querySelector('code')!.textContent, hazardsIn(root)]).toEqual([`${code}\n`, []])
  }
})

describe('the schema', () => {
  const sanitize = {
    tagNames: ['video', 'mark'],
    attributes: { video: ['src', 'poster'], code: [['className', 'mine'] as [string, string]] },
    protocols: { href: ['tel'] },
  }

  test('can be extended, and keeps what it had', async () => {
    const html = '<p><mark>a</mark><a href="tel:1">b</a><code class="mine language-c">c</code></p>'
    expect(await renderToHtml(html, { sanitize })).toBe(html)
  })

  test('still checks the addresses of what is added', async () => {
    const html = '<video src="data:text/html,x" poster="javascript:x" onplay="x"></video>'
    expect(await renderToHtml(html, { sanitize })).toBe('<p><video></video></p>')
  })
})

test('what a rehype plugin adds is sanitised', async () => {
  const careless = () => (tree: Root) => {
    tree.children.push(element('a', { href: 'javascript:x', onClick: 'x', id: 'b' }, ['a']))
  }
  expect(await renderToHtml('', { rehypePlugins: [careless] })).toBe('<a id="user-content-b">a</a>')
})

test('of what a highlighter returns, only classes and colours are used', async () => {
  const highlight = () => '<img src=x onerror=x><span class="k" onclick="x">a</span>'
  const root = await show('```js\na\n```', { highlight })
  expect(root.querySelector('.k')!.outerHTML).toBe('<span class="k">a</span>')
  expect(hazardsIn(root)).toEqual([])
})
