import { MdInput } from 'mdinput'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import * as Y from 'yjs'
import * as entry from './public'

const { sharedText } = entry

test('mdinput/yjs exports exactly this', () => {
  expect(Object.keys(entry)).toEqual(['sharedText'])
})

test('a server renders the shared text, for no browser to restore', () => {
  const ytext = new Y.Doc().getText('body')
  ytext.insert(0, 'Our plan')
  expect(renderToString(createElement(MdInput, { shared: sharedText(ytext) }))).toMatch(
    /autoComplete="off"[^>]*>Our plan<\/textarea>/,
  )
})

test('wrong arguments are named', () => {
  const ytext = new Y.Doc().getText('body')
  expect(() => sharedText(new Y.Doc())).toThrow('needs a Y.Text in a document')
  expect(() => sharedText(new Y.Text())).toThrow('needs a Y.Text in a document')
  expect(() => sharedText(ytext, { awareness: {} })).toThrow('and not the provider')
  expect(() =>
    renderToString(createElement(MdInput, { value: '', shared: sharedText(ytext) })),
  ).toThrow('give `value` or `shared`, not both')
})
