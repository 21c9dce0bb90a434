import { bold } from '@mdinput/core'
import { expect, test } from 'vitest'
import { math } from '../../../preview/src/plugins/math'
import { mark, ownSyntax } from '../../../preview/src/testing/own-syntax'
import { mountField } from '../testing/mount-field'

const textsOf = (root, selector) =>
  [...root.querySelectorAll(selector)].map((node) => node.textContent)

test.each([
  ['no plugins prop', undefined, false],
  ['an empty list', [], true],
  ['math()', [math()], false],
])('with %s, whether bold applies between two dollars', (_, plugins, applies) => {
  const field = mountField('$HOME/«bin»:$PATH', { plugins })
  field.call((editor) => editor.run(bold))
  expect(field.textarea.value).toBe(applies ? '$HOME/**bin**:$PATH' : '$HOME/bin:$PATH')
  expect(field.textarea.hasAttribute('plugins')).toBe(false)
})

test("an app's syntax is toggled, active and coloured", () => {
  const field = mountField('«a» [[b]]\n\n%%%\nc\n%%%', { plugins: ownSyntax })
  field.call((editor) => editor.run(mark.toggle))
  expect([field.textarea.value.slice(0, 5), field.editor.active.has('mark')]).toEqual([
    '==a==',
    true,
  ])
  expect(
    textsOf(field.overlay, '.syntax-mark, .syntax-wiki, .syntax-poem').join('').replace(/\n/g, ''),
  ).toBe('abc')
})

test('two fields on a page each read their own dialect, and follow their plugins', () => {
  const [own, plain] = [ownSyntax, []].map((plugins) => mountField('==a‸b==', { plugins }))
  expect([own, plain].map(({ editor }) => editor.active.has('mark'))).toEqual([true, false])
  plain.rerender({ plugins: [mark] })
  expect([plain.editor.active.has('mark'), textsOf(plain.overlay, '.syntax-mark')]).toEqual([
    true,
    ['ab'],
  ])
})

test('a lone dash under a line is a list only while the caret is on it', () => {
  const field = mountField('Things\n-‸')
  expect([field.editor.active.has('bulletList'), textsOf(field.overlay, '.title')]).toEqual([
    true,
    [],
  ])
  field.select(0)
  expect([field.editor.active.has('heading2'), textsOf(field.overlay, '.title')[0]]).toEqual([
    true,
    'Things\n',
  ])
})
