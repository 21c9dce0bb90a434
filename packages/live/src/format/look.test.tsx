import { EditorState } from '@codemirror/state'
import { createDialect } from '@mdinput/core'
import { defaultPreviewLabels } from '@mdinput/preview'
import { markdownMarkup } from '@mdinput/react'
import { Memory } from '@mdinput/text'
import { Painter } from '@mdinput/textarea'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { readmes, seeded } from '../../../core/src/testing/samples.js'
import { layout } from '../../../preview/src/plugins/layout'
import { everyPlugin } from '../../../preview/src/testing/every-plugin'
import { ownSyntax } from '../../../preview/src/testing/own-syntax'
import { DrawingStore } from '../drawings/store'
import { attend, look } from './look'
import { settings } from './settings'

const faults = vi.spyOn(console, 'error')
afterEach(() => expect(faults).not.toHaveBeenCalled())

const plugins = [...everyPlugin(), layout(), ...ownSyntax]
const dialect = createDialect({ plugins })

const stateOf = (doc, anchor) =>
  EditorState.create({
    doc,
    selection: { anchor },
    extensions: [
      look,
      settings.of({
        dialect,
        plugins: plugins.map(({ name }) => name),
        html: true,
        labels: defaultPreviewLabels,
        memory: new Memory(dialect),
        painter: new Painter(true, () => undefined, markdownMarkup),
        ruler: (text) => text.length / 2,
        drawings: new DrawingStore(),
      }),
    ],
  }).update({ effects: attend.of({ active: true }) }).state

const hiddenIn = (state) => {
  const hidden = []
  state.field(look).decorations.between(0, Infinity, (from, to, { point }) => {
    if (point && from < to) hidden.push([from, to])
  })
  return hidden
}

/** The writer can see where the caret is, and a move or an edit gives the look that a new field would. */
function expectSound(text, at) {
  const state = stateOf(text, at)
  const around = hiddenIn(state).filter(([from, to]) => from < at && at < to)
  expect(
    around,
    JSON.stringify(`${text.slice(Math.max(0, at - 60), at)}‸${text.slice(at, at + 60)}`),
  ).toEqual([])
  const moved = stateOf(text, Math.max(0, at - 2)).update({ selection: { anchor: at } }).state
  if (text.length < 1000) expect(hiddenIn(moved)).toEqual(hiddenIn(state))
  const typed = state.update(state.replaceSelection('x')).state
  if (text.length < 1000) expect(hiddenIn(typed)).toEqual(hiddenIn(stateOf(`${typed.doc}`, at + 1)))
}

const PIECES = [
  ...'==,[[,]],#1,\n:::quiet\n,\n:::\n,\n%%%\n,{color:red},{color},{float:left},</div>'.split(','),
  ...'\n,\n,\n\n, ,  ,    ,\t,a,b c,# ,> ,- ,1. ,- [ ] ,**,_,`,```,~~~,$,$$,[,](u),![,][r],[r]: u,[^1],[^1]: '.split(
    ',',
  ),
  ...'|,|-|-|,|a|b|,---,===,\\,&amp;,<b>,</b>,<div>,<br>,<!--,:::tip,:::,[!NOTE],:tada:,{% a b %},http://a.b'.split(
    ',',
  ),
]

test('any run of markers is formatted soundly', () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 16, size: 'max' })
  fc.assert(
    fc.property(texts, fc.nat(), (pieces, seed) => {
      const text = pieces.join('')
      expectSound(text, seed % (text.length + 1))
    }),
    { seed: 17, numRuns: Number(process.env.RUNS ?? 1500) },
  )
})

test('and so are READMEs', () => {
  const all = readmes(500, 30_000)
  const random = seeded(17)
  for (let count = Number(process.env.RUNS ?? 300); count > 0; count--) {
    const text = all[random(all.length)]
    expectSound(text, random(text.length))
  }
})
