import { firstOf, insert, joinSelection, splitSelection } from '@mdinput/text'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import * as core from '../index'
import { nestedDocument } from '../testing/nested'
import { REVISIONS, SELECTIONS, tryRevisions } from '../testing/revise-judge'
import { readmes, seeded } from '../testing/samples'

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 1)
const real = readmes(500, 3000)

describe.each(Object.keys(REVISIONS))('%s', (revision) => {
  test.each(Object.keys(SELECTIONS))('%s keeps the rule', (selection) => {
    const random = seeded(SEED)
    const nextText = () => (random(2) ? real[random(real.length)] : nestedDocument(random))
    expect(tryRevisions(core, { revision, selection, nextText, random, count: 60 * RUNS })).toEqual(
      [],
    )
  })
})

test('wherever its ends are, a selection loses no word outside it, and keeps what is typed', () => {
  const random = seeded(SEED)
  // No marker or address in these texts has such letters.
  const wordsIn = (text) => text.match(/[мир引用Z]/g) ?? []
  const isWithin = (part, whole) => {
    let at = 0
    return part.every((letter) => (at = whole.indexOf(letter, at) + 1))
  }
  for (let round = 0; round < 600 * RUNS; round++) {
    const text = nestedDocument(random)
    const from = random(text.length)
    const to = Math.min(text.length, from + 1 + random(random(2) ? 6 : 150))
    const state = splitSelection({ value: text, selectionStart: from, selectionEnd: to })
    const marked = JSON.stringify(
      `${state.left.slice(-60)}«${state.selection}»${state.right.slice(0, 60)}`,
    )
    core.copyVisible({ text, from, to })
    if (core.selectedCells({ text, from, to })) continue
    for (const typed of ['', 'Z']) {
      const { value } = joinSelection(firstOf(core.replaceVisible(typed), insert(typed))(state))
      const wanted = [...wordsIn(state.left), ...typed, ...wordsIn(state.right)]
      expect(isWithin(wanted, wordsIn(value)), `${typed} in ${marked}`).toBe(true)
    }
  }
})

const parser = unified().use([remarkParse, remarkGfm]).freeze()

/** The blocks of a text, with the number of cells in each row of a table. */
const shapeOf = (node) =>
  node.type === 'tableRow'
    ? node.children.length
    : /paragraph|heading/.test(node.type)
      ? node.type
      : [node.type, ...(node.children ?? []).map(shapeOf)]

test('no key or paste changes the shape of a table', () => {
  const random = seeded(SEED)
  const pick = (all) => all[random(all.length)]
  const cell = () =>
    pick(['a', 'a b', '**b c**', 'x\\|y', '`a\\|b`', '[l](/u)', 'a<br>b', '引用', '1'])
  const tableText = () => {
    const [columns, prefix] = [2 + random(2), pick(['', '', '> '])]
    const [open, gap, close] = pick([
      ['| ', ' | ', ' |'],
      ['|', '|', '|'],
      ['', ' | ', ''],
    ])
    const row = (make) => prefix + open + Array.from({ length: columns }, make).join(gap) + close
    return `up\n\n${[row(cell), row(() => '---'), row(cell), row(cell)].join('\n')}\n\ndown`
  }
  const typing = (text) => firstOf(core.replaceVisible(text), core.typeVisible(text), insert(text))
  const deleting = (side) => (state) => {
    if (state.selection) return typing('')(state)
    const { value, selectionStart: at } = joinSelection(state)
    const taken = splitSelection({
      value,
      selectionStart: at,
      selectionEnd: at + side * pick([1, 1, 4]),
    })
    return firstOf(core.deleteBeside(side), insert(''))(taken)
  }
  const keys = [
    ...['x', ' ', '|', '\\', '`', '-', '#', '>', '<', '1. ', 'a|b\nc', '\n\n', '```'].map(typing),
    ...[-1, -1, -1, 1, 1, 1].map(deleting),
    core.visibleSoftBreak,
    core.sortRows('descending'),
    core.moveColumn(1),
    core.moveRow(-1),
  ]
  for (let round = 0; round < 150 * RUNS; round++) {
    let value = tableText()
    const shape = shapeOf(parser.parse(value))
    for (let press = 0; press < 8; press++) {
      const place = () => {
        const at = 4 + random(value.length - 10)
        return core.restingPlace(value, at, { from: at, way: 'aimed' })
      }
      const from = place()
      const state = splitSelection({
        value,
        selectionStart: from,
        selectionEnd: random(3) ? from : place(),
      })
      const key = random(keys.length)
      value = joinSelection(keys[key](state)).value
      const marked = `${state.left}«${state.selection}»${state.right}`
      expect(shapeOf(parser.parse(value)), `key ${key} on\n${marked}\ngave\n${value}`).toEqual(
        shape,
      )
    }
  }
})
