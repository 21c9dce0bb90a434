import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import rehypeKatex from 'rehype-katex'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { describe, expect, test } from 'vitest'
import { readmes, seeded } from '../../../packages/core/src/testing/samples.js'
import { math } from '../../../packages/preview/src/plugins/math.ts'
import { MdPreview, renderToHtml } from '../../../packages/preview/src/public.ts'
import { keys } from '../rig/directives.js'
import { engineName, browserPage } from '../rig/page.js'

const page = browserPage()

const HTML = [
  '<details><summary>One &amp; <kbd>two</kbd></summary>\n\nList<T> <b>a\n\nb</b>\n\n</details>',
  '<table><tr><td rowspan=2>a<td>b<tr><td><i>c<p>d</i>e</table>',
  '<a name=top>\n\n# Title\n\n<script>a<b</script>',
].join('\n\n')

test("the browser's parser and the server's give the same markup", async () => {
  const withHtml = readmes(0, 20_000).filter((text) => /^<(?:div|table|details|p )/m.test(text))
  const random = seeded(16)
  const count = Number(process.env.READMES ?? 10)
  const texts = [HTML, ...Array.from({ length: count }, () => withHtml[random(withHtml.length)])]
  await page.open('preview-server')
  for (const text of texts)
    expect(await page.evaluate((text) => window.renderToHtml(text), text)).toBe(
      await renderToHtml(text),
    )
})

test('markup from a server hydrates with no warning, and is never plainer than it was', async () => {
  const value = `${HTML}\n\n\`\`\`js\nlet a\n\`\`\`\n\n$x$`
  const options = { plugins: [math()] }
  await renderToHtml(value, options)
  const html = renderToString(createElement(MdPreview, { value, ...options }))
  await page.open('preview-server')
  await page.evaluate(
    (html, value) => {
      const container = document.body.appendChild(document.createElement('aside'))
      container.innerHTML = html
      window.kept = container.querySelector('details')
      window.counts = new Set()
      const look = () =>
        window.counts.add(container.querySelectorAll('kbd, .keyword, .katex').length)
      new MutationObserver(look).observe(container, { subtree: true, childList: true })
      window.hydrate(container, value)
    },
    html,
    value,
  )
  await page.waitFor(() => document.querySelector('aside .md-copy') !== null)
  expect(await page.evaluate(() => [window.kept.isConnected, ...window.counts])).toEqual([true, 3])
})

test('a page whose Trusted Types refuse our policy still gets its HTML', async () => {
  await page.open('preview-server')
  await page.evaluate(() => {
    const content = "require-trusted-types-for 'script'; trusted-types none"
    document.head.append(
      Object.assign(document.createElement('meta'), {
        httpEquiv: 'Content-Security-Policy',
        content,
      }),
    )
  })
  await page.render({ value: 'a <kbd>b</kbd>' })
  await page.waitFor(() => document.querySelector('kbd') !== null)
  const errors = await page.takeErrors()
  expect(errors.filter((error) => !error.startsWith('CSP violation'))).toEqual([])
  if (engineName === 'chromium') expect(errors.length).toBeGreaterThan(0)
})

describe.each([
  ['directive', { plugins: [math()], remarkPlugins: [remarkDirective, keys] }, ':key[a] $x$', 2],
  ['theirs', { remarkPlugins: [remarkMath], afterSanitize: [rehypeKatex] }, 'a $ x $', 1],
])('with a remark plugin that adds syntax: %s', (kind, options, value, count) => {
  const drawn = (count) => document.querySelectorAll('kbd, .katex').length === count

  test('a page fetches the other parser, and follows edits', async () => {
    await page.open('preview-server', { kind, value })
    await page.waitFor(drawn, count)
    await page.render({ kind, value: `${value}\n\n${value}` })
    await page.waitFor(drawn, count * 2)
  })

  test("hydration keeps the server's markup until then", async () => {
    await renderToHtml(value, options)
    const text = `${value}\n\n~~~\ncode\n~~~`
    const html = renderToString(createElement(MdPreview, { value: text, ...options }))
    await page.open('preview-server')
    await page.evaluate(
      (html, text, kind) => {
        const container = document.body.appendChild(document.createElement('aside'))
        container.innerHTML = html
        window.counts = new Set()
        const look = () => window.counts.add(container.querySelectorAll('kbd, .katex').length)
        new MutationObserver(look).observe(container, { subtree: true, childList: true })
        look()
        window.hydrate(container, text, kind)
      },
      html,
      text,
      kind,
    )
    await page.waitFor(() => document.querySelector('aside .md-copy') !== null)
    expect(await page.evaluate(() => [...window.counts])).toEqual([count])
  })
})
