import { fireEvent, render, screen } from '@testing-library/react'
import { useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { MdPreview, renderToHtml } from '../public'
import { show, textsOf } from '../testing/show'
import { asides } from './asides'
import { type Rule, type RuleProps, rules } from './rules'

function Spoiler({ children }: RuleProps) {
  const [open, setOpen] = useState(false)
  return <button onClick={() => setOpen(true)}>{open ? children : 'hidden'}</button>
}

const list: Rule[] = [
  { pattern: /==(.+?)==/, render: ({ children }) => <mark>{children}</mark> },
  { pattern: /\|\|(.+?)\|\|/g, render: Spoiler },
  { pattern: /\B@\w+/, render: ({ match }) => <a href={`/u/${match[0]}`}>{match[0]}</a> },
  {
    pattern: /\{(?<children>[^{}]+) in (?<tone>\w+)\}/,
    render: ({ groups, children }) => <i title={groups.tone}>{children}</i>,
  },
  {
    open: /^::: (left|right)$/,
    render: ({ match, children }) => <div title={match[1]}>{children}</div>,
  },
  { open: /^\[box\]$/, close: /^\[\/box\]$/, render: ({ children }) => <aside>{children}</aside> },
]
const plugins = [rules(list), asides()]
const html = async (markdown: string, own = plugins) =>
  (await renderToHtml(markdown, { plugins: own })).replaceAll('\n', '')

test.each([
  ['a ==b== c ==d==', '<p>a <mark>b</mark> c <mark>d</mark></p>'],
  ['==a **b** `c`==', '<p><mark>a <strong>b</strong> <code>c</code></mark></p>'],
  ['*==a==*', '<p><em><mark>a</mark></em></p>'],
  ['==hi @ana==', '<p><mark>hi <a href="/u/@ana">@ana</a></mark></p>'],
  ['{*a* in red}', '<p><i title="red"><em>a</em></i></p>'],
  ['`==a==`', '<p><code>==a==</code></p>'],
  ['\\==a== \\*', '<p>==a== *</p>'],
  ['==a\\*b==', '<p><mark>a*b</mark></p>'],
  ['==a\n\nb==', '<p>==a</p><p>b==</p>'],
  ['- ==a\n  - b==', '<ul><li>==a<ul><li>b==</li></ul></li></ul>'],
  [
    '<http://a.example/==b==>',
    '<p><a href="http://a.example/==b==">http://a.example/==b==</a></p>',
  ],
  ['::: right\n==a==\n\nb\n:::', '<div title="right"><p><mark>a</mark></p><p>b</p></div>'],
  ['[box]\n::: left\na\n:::\n[/box]', '<aside><div title="left"><p>a</p></div></aside>'],
  ['::: middle', '<p>::: middle</p>'],
])('%j renders as %s', async (markdown, expected) => {
  expect(await html(markdown)).toBe(expected)
})

test('rules and asides nest in either order', async () => {
  const root = await show(':::tip\n::: left\n:::note\n==a==\n:::\n:::\n:::\nb', { plugins })
  expect(textsOf(root, '.md-alert > [title=left] > .md-alert mark')).toEqual(['a'])
  expect(textsOf(root, ':scope > p')).toEqual(['b'])
})

test('two sets of rules both apply', async () => {
  const both = [rules([list[0]!, list[4]!]), rules([list[2]!, list[5]!])]
  expect(await html('::: left\n[box]\n==@a== \\@b\n[/box]\n:::', both)).toBe(
    '<div title="left"><aside><p><mark><a href="/u/@a">@a</a></mark> @b</p></aside></div>',
  )
})

test('a pattern that can match nothing does not hang', async () => {
  const own = [rules([{ pattern: /x*/u, render: () => 'y' }])]
  expect(await html('a😀xxb', own)).toBe('<p>a😀yb</p>')
})

test('a renderer keeps its state through an edit beside it', () => {
  const { rerender } = render(<MdPreview value="a ||b||" plugins={plugins} />)
  fireEvent.click(screen.getByRole('button'))
  rerender(<MdPreview value={'new\n\na, edited ||b||'} plugins={plugins} />)
  expect(screen.getByRole('button').textContent).toBe('b')
})

test('a renderer that throws spoils only its block', async () => {
  const fail = () => {
    throw new Error('no')
  }
  const onError = vi.fn()
  const root = await show('!\n\nb', { plugins: [rules([{ pattern: /!/, render: fail }])], onError })
  expect(textsOf(root, ':scope > *')).toEqual(['This block could not be shown: no', 'b'])
  expect(onError).toHaveBeenCalledOnce()
})

test('a malformed rule is refused at once', () => {
  expect(() => rules([{ pattern: '==' } as never])).toThrow(/rules\[0\] needs/)
})

describe("what a careless renderer makes of the writer's text", () => {
  const careless = (make: (text: string) => React.ReactNode, text: string) =>
    html(`%${text}%`, [rules([{ pattern: /%(.+)%/s, render: ({ match }) => make(match[1]!) }])])

  test.each(['javascript:alert(1)', 'JaVa&#9;Script:alert(1)', 'data:text/html,x'])(
    'has no link to %s',
    async (url) => {
      expect(await careless((href) => <b>{[<a key="k" href={href} />]}</b>, url)).toBe(
        '<p><b><a></a></b></p>',
      )
    },
  )

  test('has no id that could clobber', async () => {
    expect(await careless((id) => <b id={id} />, 'main')).toContain('id="user-content-main"')
  })

  test('has no second declaration in a style', async () => {
    const colour = (color: string) => <b style={{ color }} />
    expect(await careless(colour, 'red')).toBe('<p><b style="color:red"></b></p>')
    expect(await careless(colour, 'red;position:fixed')).toBe('<p><b></b></p>')
  })

  test('has no raw HTML', async () => {
    const raw = (__html: string) => <b dangerouslySetInnerHTML={{ __html }} />
    expect(await careless(raw, '&lt;img onerror=x>')).toMatch(/^<div class="md-problem"/)
  })
})
