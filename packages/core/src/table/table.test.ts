import { joinSelection, splitSelection } from '@mdinput/text'
import { expect, test } from 'vitest'
import { formatMarked, parseMarked } from '../testing/marked.js'
import { pasteCells } from './cells'
import { moveColumn, moveRow, sortRows } from './order'
import * as edits from './shape'

const all = {
  ...edits,
  left: edits.alignColumn('left'),
  right: edits.alignColumn('right'),
  rowDown: moveRow(1),
  columnOn: moveColumn(1),
  sort: sortRows('ascending'),
  paste: pasteCells([
    ['1', '2|3'],
    ['4', '5'],
  ]),
}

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
  ['removeRow', '|a|/|-|/|«b|/|c»|/|d|', '|a|/|-|/|d‸|'],
  ['removeColumn', '|«a|b»|c|/|-|-|-|', '|c‸|/|-|'],
  ['removeTable', 'a//> |b‸|/> |-|//c', 'a//> ‸//c'],
  ['rowDown', '|a|/|-|/|b‸|/|c|', '|a|/|-|/|c|/|b‸|'],
  ['rowDown', '|a‸|/|-|/|b|', '|a‸|/|-|/|b|'],
  ['columnOn', '| a‸  | b |/| :- | - |/| c |', '| b | a‸  |/| - | :- |/|  | c |'],
  ['sort', '|a‸|/|-|/|$1,200|/||/|**$30.5**|/|-$4|', '|a‸|/|-|/|-$4|/|**$30.5**|/|$1,200|/||'],
  ['sort', '|a‸|/|-|/|v10|/|É|/|v9|', '|a‸|/|-|/|É|/|v9|/|v10|'],
  ['paste', '|a‸|b|/|-|-|', '|1|2\\|3|/|-|-|/| 4 | 5‸ |'],
  ['paste', '> a|b/> -|-/> c|d‸', '> a|b |   |/> -|- | --- |/> c|1 | 2\\|3 |/> |  | 4 | 5‸ |'],
])('%s on %s', (name, before, after) => {
  const state = splitSelection(parseMarked(before.replaceAll('/', '\n')))
  expect(formatMarked(joinSelection(all[name](state))).replaceAll('\n', '/')).toBe(after)
})
