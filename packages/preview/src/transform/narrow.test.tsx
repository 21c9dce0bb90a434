import { render } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { embeds } from '../plugins/embeds'
import { MdPreview, renderToHtml } from '../public'
import { attributeOf, show } from '../testing/show'

afterEach(() => void vi.restoreAllMocks())

test('disallowedElements removes them, however they were written', async () => {
  const value = 'a ![b](/b.png)<img src="/c.png"> **d**'
  expect(await renderToHtml(value, { disallowedElements: ['img', 'strong'] })).toBe('<p>a  </p>')
})

test('a ban on links holds for anchors, footnotes and embeds too', async () => {
  const value = '# A\n\nb[^n] {% user ana %}\n\n[^n]: c'
  const root = await show(value, { disallowedElements: ['a'], plugins: [embeds()] })
  expect(root.querySelector('a')).toBeNull()
  expect(root.textContent).toMatch(/b1 \{% user ana %\}[^]*c/)
})

test('allowedElements keeps only those, and allows nothing that is unsafe', async () => {
  const value = '# A\n\nb *c* <iframe></iframe>\n\n```\nd\n```'
  const root = await show(value, { allowedElements: ['p', 'iframe', 'pre', 'code'] })
  expect(root.textContent).toBe('b  <iframe></iframe>\nd\n')
})

test('urlTransform sees every address, and its results are sanitised', async () => {
  const value =
    '[a](ipfs://a) [b](/drop) [c](/evil) [d](javascript:x) ![e](/e.png) <source srcset="/f.png 1x, /g.png 2x">'
  const changes: Record<string, string | null> = {
    'ipfs://a': '/a',
    '/drop': null,
    '/evil': 'javascript:x',
  }
  const root = await show(value, {
    urlTransform: (url, key) =>
      key === 'src' ? `/proxy${url}` : url in changes ? changes[url] : url,
  })
  expect(attributeOf(root, 'a', 'href')).toEqual(['/a', null, null, null])
  expect(attributeOf(root, 'img', 'src')).toEqual(['/proxy/e.png'])
  expect(attributeOf(root, 'source', 'srcset')).toEqual(['/proxy/f.png 1x, /proxy/g.png 2x'])
})

test.each([
  [{ skipHtml: true }, /skipHtml.*html="skip"/],
  [{ unwrapDisallowed: true }, /unwrapDisallowed/],
  [{ remarkRehype: {} }, /remarkRehype/],
  [{ sanitize: (schema: object) => schema }, /not a function/],
  [{ plugins: [{ remark: () => undefined }] }, /ByteMD/],
  [{ allowedElements: ['p'], disallowedElements: [] }, /not both/],
])('%j gets a message, and does not reach the page', (props, message) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  const { container } = render(<MdPreview value="a" {...(props as object)} />)
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]])
  expect(container.firstElementChild!.getAttributeNames()).toEqual(['class', 'data-md-theme'])
  expect(container.textContent).toBe('a')
})

test.each([
  ['/a.png 1x,/b.png 2x', '/p/a.png 1x,/p/b.png 2x'],
  [',/a,b.png, /c.png', ',/p/a,b.png, /p/c.png'],
])('no address of the srcset %j gets past urlTransform', async (srcset, expected) => {
  const root = await show(`<source srcset="${srcset}">`, { urlTransform: (url) => `/p${url}` })
  expect(attributeOf(root, 'source', 'srcset')).toEqual([expected])
})
