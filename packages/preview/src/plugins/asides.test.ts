import { expect, test } from 'vitest'
import { attributeOf, show, textsOf } from '../testing/show'
import { asides } from './asides'

const plugins = [asides()]

test.each([
  [':::note', 'note', 'Note'],
  ['::: WARNING', 'warning', 'Warning'],
  [':::tip Try "this" <b>', 'tip', 'Try "this" <b>'],
  ['::::danger[Hot & sharp]', 'danger', 'Hot & sharp'],
])('%j opens an aside', async (opening, kind, title) => {
  const root = await show(`before\n${opening}\n**a**\n:::\nafter`, { plugins })
  expect(attributeOf(root, '.md-alert', 'data-kind')).toEqual([kind])
  expect(textsOf(root, '.md-alert > *')).toEqual([title, 'a'])
  expect(textsOf(root, ':scope > p')).toEqual(['before', 'after'])
})

test('it holds any blocks, and a `:::` in a fence does not end it', async () => {
  const root = await show(':::note\n# a\n\n```\n:::\n```\n\n- b\n:::\n\nc', { plugins })
  expect(textsOf(root, '.md-alert :is(h1, code, li)')).toEqual(['a', ':::', 'b'])
  expect(textsOf(root, ':scope > p')).toEqual(['c'])
})

test('asides nest, in each other and in lists', async () => {
  const root = await show('- :::note\n  :::tip\n  a\n  :::\n  b\n  :::\n- c', { plugins })
  expect(textsOf(root, 'li > .md-alert > .md-alert')).toEqual([expect.stringMatching(/^Tip\s*a$/)])
  expect(root.querySelector('li > .md-alert')!.textContent).toContain('b')
  expect(textsOf(root, 'ul > li').at(-1)).toBe('c')
})

test('one left open runs to the end', async () => {
  expect(textsOf(await show(':::note\na\n\nb', { plugins }), '.md-alert p')).toEqual([
    'Note',
    'a',
    'b',
  ])
})

test.each([':::nope\na\n:::', ':::', 'a :::note b', '12:30 a:b', ':::constructor'])(
  '%j stays text',
  async (markdown) => {
    const root = await show(markdown, { plugins })
    expect(textsOf(root, 'p').join('\n')).toBe(markdown)
    expect(root.querySelector('.md-alert, hr, section')).toBeNull()
  },
)

test('the default title comes from the labels', async () => {
  const root = await show(':::note\n:::', { plugins, labels: { alertNote: 'Hinweis' } })
  expect(textsOf(root, '.md-alert-title')).toEqual(['Hinweis'])
})
