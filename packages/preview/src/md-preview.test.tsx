import { act, fireEvent, render, screen, waitFor } from '@testing-library/react'
import fc from 'fast-check'
import { createRef, type ReactNode, StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { sourceBlocks } from './index'
import { math } from './plugins/math'
import { MdPreview, renderToHtml } from './public'
import { histories } from './testing/documents'
import { attributeOf, parse, textsOf } from './testing/show'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const rootOf = (container: Element) => container.firstElementChild as HTMLElement

test('the root takes a class, a theme, a ref and native props', () => {
  const ref = createRef<HTMLDivElement>()
  render(
    <MdPreview ref={ref} className="mine" theme="dark" lang="fr">
      *a*
    </MdPreview>,
  )
  expect(ref.current!.className).toBe('md-theme md-preview mine')
  expect([ref.current!.dataset.mdTheme, ref.current!.lang]).toEqual(['dark', 'fr'])
  expect(ref.current!.innerHTML).toBe('<p><em>a</em></p>')
})

const SAMPLE =
  '# A\n\n> [!TIP]\n> b[^n] [c](#a)\n\n- [x] d\n\n```js:e.js {1}\nlet f\n```\n\n[^n]: ![g](/g.png)'

describe('on a server', () => {
  test('it renders what renderToHtml does', async () => {
    const html = await renderToHtml(SAMPLE, { idPrefix: 'p-' })
    const server = parse(renderToString(<MdPreview value={SAMPLE} idPrefix="p-" />))
    server.querySelector('link')?.remove()
    const shown = parse(rootOf(server).innerHTML.replaceAll('<!-- -->', ''))
    expect(shown.isEqualNode(parse(html))).toBe(true)
  })

  test('it hydrates without complaint, and then has its buttons', async () => {
    const complain = vi.spyOn(console, 'error')
    const app = (
      <StrictMode>
        <MdPreview value={`${SAMPLE}\n\n$x$`} plugins={[math()]} />
      </StrictMode>
    )
    const container = parse(renderToString(app))
    const heading = container.querySelector('h1')
    expect(container.querySelector('button')).toBeNull()
    const root = await act(() => hydrateRoot(container, app, { onRecoverableError: console.error }))
    await waitFor(() => expect(container.querySelector('.katex')).not.toBeNull(), {
      timeout: 30_000,
    })
    expect(container.querySelector('h1')).toBe(heading)
    expect(container.querySelector('button')).not.toBeNull()
    expect(complain).not.toHaveBeenCalled()
    act(() => root.unmount())
  })
})

test('two previews on a page each link to their own footnote, and back', () => {
  const preview = <MdPreview value={'a[^n]\n\n[^n]: b'} />
  const { container } = render(
    <>
      {preview}
      {preview}
    </>,
  )
  expect(container.querySelectorAll('a')).toHaveLength(4)
  for (const link of container.querySelectorAll('a'))
    expect(document.querySelector(link.hash)!.closest('.md-preview')).toBe(
      link.closest('.md-preview'),
    )
})

describe('an edit', () => {
  test('renders only the blocks that it changes, even with options written inline', () => {
    const rendered: ReactNode[] = []
    const p = ({ children }: { children?: ReactNode }) => (
      rendered.push(children),
      (<p>{children}</p>)
    )
    const preview = (value: string) => (
      <MdPreview value={value} components={{ p }} plugins={[math()]} code={{ copy: false }} />
    )
    const { rerender } = render(preview('a\n\nb\n\nc'))
    rendered.length = 0
    rerender(preview('new\n\na\n\nb!\n\nc'))
    expect(rendered).toEqual(['new', 'b!'])
  })

  test.each(['new\n\na ![](/i.png)', 'new\n\na, edited ![](/i.png)', '*a* ![](/i.png) b'])(
    'to %j keeps the image element',
    (value) => {
      const { container, rerender } = render(<MdPreview value="a ![](/i.png)" />)
      const image = container.querySelector('img')
      rerender(<MdPreview value={value} />)
      expect(container.querySelector('img')).toBe(image)
    },
  )

  test('leaves the page as a fresh render would', () => {
    // Raw HTML can nest elements in ways that React warns of.
    vi.spyOn(console, 'error').mockImplementation(() => undefined)
    const preview = (value: string) => <MdPreview value={value} idPrefix="p-" highlight={false} />
    // The state of a checkbox is a property; its attribute is only the first state.
    const read = (container: Element) => [
      container.innerHTML.replace(/<[^>]+>/g, (tag) =>
        tag.replace(' checked=""', '').split(/[ >]/).sort().join(),
      ),
      [...container.querySelectorAll('input')].map((box) => box.checked),
    ]
    fc.assert(
      fc.property(histories, (states) => {
        const edited = render(preview(''))
        for (const value of states) edited.rerender(preview(value))
        const fresh = render(preview(states.at(-1)!))
        expect(read(edited.container)).toEqual(read(fresh.container))
        edited.unmount()
        fresh.unmount()
      }),
      { seed: 6, numRuns: 20 },
    )
  })
})

test('a long document shows its beginning at once, and the rest later', async () => {
  const value = Array.from({ length: 150 }, (_, i) => `${i} ${'word '.repeat(40)}`).join('\n\n')
  const root = rootOf(render(<MdPreview value={value} />).container)
  expect(root.children.length).toBeGreaterThan(10)
  expect(root.children.length).toBeLessThan(150)
  expect(root.getAttribute('aria-busy')).toBe('true')
  await waitFor(() => expect(root.getAttribute('aria-busy')).toBeNull(), { timeout: 30_000 })
  expect(root.children).toHaveLength(150)
})

test('it reports its headings and where its blocks start', () => {
  const onRender = vi.fn()
  const { container, rerender } = render(<MdPreview value="a" onRender={onRender} />)
  rerender(<MdPreview value={'a\n\n## B *c*\n\n- d'} onRender={onRender} />)
  expect(onRender).toHaveBeenLastCalledWith({
    complete: true,
    headings: [{ level: 2, text: 'B c', id: 'user-content-b-c', offset: 3 }],
  })
  const blocks = sourceBlocks(rootOf(container))
  expect(blocks.map(({ element, offset }) => element.tagName + offset)).toEqual([
    'P0',
    'H23',
    'UL13',
  ])
})

describe('tasks', () => {
  test.each([
    '- [x] a\n- [ ] b',
    'text\n\n> 1. [x] a\n>    - [ ] b',
    '```\n- [ ] no\n```\n\n<input type=checkbox>\n\n- [x] [ ] a\n\n- [ ] b',
    '\uFEFF# T\r\n\r\n- [x] a\r\n- [ ] b',
    'x[^n]\n\n[^n]:\n    - [ ] b',
  ])('a click in %j gives the offset of the mark', (start) => {
    const onTaskToggle = vi.fn()
    const { rerender } = render(<MdPreview value={start} onTaskToggle={onTaskToggle} />)
    const value = start.replace(/^\uFEFF?/, '$&added\n\n')
    rerender(<MdPreview value={value} onTaskToggle={onTaskToggle} />)
    fireEvent.click(screen.getByLabelText('b'))
    expect(onTaskToggle.mock.calls).toEqual([[value.indexOf('[ ] b') + 1, true]])
  })

  test('are disabled without a handler', () => {
    expect(
      attributeOf(render(<MdPreview value="- [ ] a" />).container, 'input', 'disabled'),
    ).toEqual([''])
  })
})

describe('the copy button', () => {
  test.each([
    ['```js:a.js showLineNumbers {1}\nlet a\n\n\tb\n```', 'let a\n\n\tb'],
    ['```console\n$ ls\na.txt\n$ pwd\n```', 'ls\npwd'],
  ])('of %j copies only the code', async (value, code) => {
    const writeText = vi.fn(async () => undefined)
    vi.stubGlobal('navigator', { clipboard: { writeText } })
    render(<MdPreview value={value} highlight={false} labels={{ copyCode: 'Copiar' }} />)
    fireEvent.click(screen.getByLabelText('Copiar'))
    await screen.findByText('Copied')
    expect(writeText.mock.calls).toEqual([[code]])
  })

  test('says so when it cannot copy', async () => {
    render(<MdPreview value="    a" />)
    fireEvent.click(screen.getByLabelText('Copy code'))
    expect(await screen.findByText('Could not copy')).toBeTruthy()
  })

  test('can be left out', () => {
    expect(
      render(<MdPreview value="    a" code={{ copy: false }} />).queryByLabelText('Copy code'),
    ).toBeNull()
  })
})

test('a component that throws spoils only its block, until an edit mends it', () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const components = {
    em(): never {
      throw new Error('no')
    },
  }
  const onError = vi.fn()
  const { container, rerender } = render(
    <MdPreview value={'a\n\n*b*'} components={components} onError={onError} />,
  )
  expect(textsOf(container, '.md-preview > *')).toEqual(['a', 'This block could not be shown: no'])
  expect(onError).toHaveBeenCalledOnce()
  rerender(<MdPreview value={'a\n\nb'} components={components} />)
  expect(textsOf(container, '.md-preview > *')).toEqual(['a', 'b'])
})

test('a refused document gives way to the next', () => {
  const { container, rerender } = render(<MdPreview value={'>'.repeat(500)} />)
  expect(container.textContent).toMatch(/nested too deeply/)
  rerender(<MdPreview value="a" />)
  expect(container.textContent).toBe('a')
})
