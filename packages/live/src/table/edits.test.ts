import { joinSelection, splitSelection } from '@mdinput/text'
import { expect, test } from 'vitest'
import { formatMarked, parseMarked } from '../../../core/src/testing/marked.js'
import * as edits from './edits'

const all = { ...edits, left: edits.align('left'), right: edits.align('right') }

// A slash stands for a line break.
test.each([
  ['addRowBelow', '|a|b‸|/|-|-|', '|a|b|/|-|-|/|   | ‸  |'],
  ['addRowBelow', '> |a|/> |-|/> |b‸|', '> |a|/> |-|/> |b|/> | ‸  |'],
  ['addRowAbove', '|a|/|-|/|b‸|', '|a|/|-|/| ‸  |/|b|'],
  ['addRowAbove', '|a‸|/|-|', '|a‸|/|-|'],
  ['removeRow', '|a|/|-|/|b‸|/|c|', '|a|/|-|/|c‸|'],
  ['removeRow', '|a|/|-|/|b‸|//c', '|a‸|/|-|//c'],
  ['removeRow', '|a‸|/|-|/|b|', '|a‸|/|-|/|b|'],
  ['addColumnBefore', '|a‸|/|-|', '| ‸    |a|/| --- |-|'],
  ['addColumnBefore', 'a‸ | b/--|--', '| ‸    | a | b/| --- | --|--'],
  ['addColumnAfter', 'a | b‸/--|--/c |', 'a | b | ‸    |/--|-- | --- |/c |'],
  ['addColumnAfter', '|a\\|b‸|c|/|-|-|', '|a\\|b| ‸    |c|/|-| --- |-|'],
  ['removeColumn', '|a|b‸|c|/|-|:-|-:|/|1|', '|a|c‸|/|-|-:|/|1|'],
  ['removeColumn', '|a‸|b|/|-|-|/|1|', '|b‸|/|-|/|  |'],
  ['removeColumn', 'a | b‸/--|--/1 | 2', 'a‸ |/--|/1 |'],
  ['removeColumn', 'a‸ | b/--|--', '| b‸ |/|-- |'],
  ['removeColumn', '|a‸|/|-|', '|a‸|/|-|'],
  ['right', '|a‸|b|/| :--- |-|', '|a‸|b|/| ---: |-|'],
  ['left', '|a|b‸|/|-|-|', '|a|b‸|/|-|:-|'],
  ['left', '|a‸|/|:--|', '|a‸|/|---|'],
  ['nextRow', '- |a|/  |-|/  | ‸ |', '- |a|/  |-|//  ‸'],
  ['nextRow', 'a‸', 'a‸'],
])('%s on %s', (name, before, after) => {
  const state = splitSelection(parseMarked(before.replaceAll('/', '\n')))
  expect(formatMarked(joinSelection(all[name](state))).replaceAll('\n', '/')).toBe(after)
})
