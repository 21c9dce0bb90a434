import * as core from '@mdinput/core'
import { expect, test } from 'vitest'
import { readmes, seeded } from '../../../core/src/testing/samples.js'
import { bareField } from '../../../field/src/testing/bare-field'
import { Timeline } from './timeline'

const NAMES = `bold italic code bulletList orderedList quote cycleHeading codeBlock indent outdent
  moveLineUp moveLineDown moveLineUp moveLineDown`.split(/\s+/)

test('in READMEs, commands and their undo leave a range on every word', () => {
  const random = seeded(Number(process.env.SEED ?? 1))
  const faults = []
  let count = 0
  for (const text of readmes(1000, 6000).slice(0, 15 * Number(process.env.RUNS ?? 1))) {
    const { field } = bareField(text, 0, {}, new Timeline())
    // Taking a fence away takes the name of its language with it.
    const ranges = Array.from(text.matchAll(/(?<!(?:```|~~~).*)\b[a-z]{3,}\b/gi), (match) =>
      field.ranges.track({ from: match.index, to: match.index + match[0].length }, { data: match }),
    )
    for (let round = 0; round < 25; round++, count++) {
      const [name, at] = [NAMES[random(NAMES.length)], random(text.length)]
      field.select(at, at + [0, 0, 10, 150][random(4)])
      field.run(core[name])
      const { value } = field.state
      const held = ({ from, to }) => value.slice(from, to).replace(/<\/?\w+>|[^a-z]/gi, '')
      const lost = ranges.find((range) => held(range) !== range.data[0])
      field.undoOrRedo('undo')
      const moved = ranges.find(({ from, data }) => from !== data.index)
      if (lost || moved)
        faults.push([name, lost?.data[0], moved?.data[0], text.slice(at - 40, at + 60)])
      if (moved) break
    }
  }
  expect(count).toBeGreaterThan(200)
  expect(faults, `of ${count}`).toEqual([])
})

test('a range outlasts a command that writes its word a second time', () => {
  const text = '- [old-features]\n- [b]\n\n[old-features]: /a\n[b]: /b'
  const { field } = bareField(text, 0, {}, new Timeline())
  const range = field.ranges.track({ from: 7, to: 15 })
  field.select(7, 22)
  field.run(core.italic)
  expect(field.state.value).toContain('_features_][old-features]')
  expect(field.state.value.slice(range.from, range.to)).toBe('features')
})
