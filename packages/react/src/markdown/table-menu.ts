import * as core from '@mdinput/core'
import type { Styler } from '@mdinput/text'
import { icon, icons, tableLabels, type Command, type Menu } from '@mdinput/ui'

const ALIGNED = 'M3.5 5h13m-13 10h13'

/** What can be done to the table at the caret, by id. */
export const tableCommands = /* @__PURE__ */ (() => {
  const rows = {
    addRowAbove: [core.addRowAbove, 'M3.5 11.5h13v5h-13zM10 3v6M7 6h6'],
    addRowBelow: [core.addRowBelow, 'M3.5 3.5h13v5h-13zM10 11v6m-3-3h6'],
    removeRow: [core.removeRow, 'M3.5 3.5h13v5h-13zM7.8 11.8l4.4 4.4m0-4.4-4.4 4.4'],
    addColumnBefore: [core.addColumnBefore, 'M11.5 3.5h5v13h-5zM3 10h6M6 7v6'],
    addColumnAfter: [core.addColumnAfter, 'M3.5 3.5h5v13h-5zM11 10h6m-3-3v6'],
    removeColumn: [core.removeColumn, 'M3.5 3.5h5v13h-5zM11.8 7.8l4.4 4.4m0-4.4-4.4 4.4'],
    alignLeft: [core.alignColumn('left'), `${ALIGNED}M3.5 10h8`],
    alignCenter: [core.alignColumn('center'), `${ALIGNED}M6 10h8`],
    alignRight: [core.alignColumn('right'), `${ALIGNED}M8.5 10h8`],
    moveRowUp: [core.moveRow(-1), 'M3.5 11.5h13v5h-13zM10 9V3M7.5 5.5 10 3l2.5 2.5'],
    moveRowDown: [core.moveRow(1), 'M3.5 3.5h13v5h-13zM10 11v6m-2.5-2.5L10 17l2.5-2.5'],
    moveColumnBack: [core.moveColumn(-1), 'M11.5 3.5h5v13h-5zM9 10H3m2.5-2.5L3 10l2.5 2.5'],
    moveColumnForward: [core.moveColumn(1), 'M3.5 3.5h5v13h-5zM11 10h6m-2.5-2.5L17 10l-2.5 2.5'],
    sortAscending: [core.sortRows('ascending'), 'M4 5h4m-4 5h8m-8 5h12'],
    sortDescending: [core.sortRows('descending'), 'M4 5h12M4 10h8m-8 5h4'],
    removeTable: [
      core.removeTable,
      'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6M8.5 9v4.5m3-4.5v4.5',
    ],
  } satisfies Record<string, [Styler, string]>
  type Id = keyof typeof rows
  const commandFor = (id: Id): Command => ({
    id,
    label: tableLabels[id],
    style: rows[id][0],
    icon: icon(rows[id][1]),
  })
  const ids = Object.keys(rows) as Id[]
  return Object.fromEntries(ids.map((id) => [id, commandFor(id)])) as Record<Id, Command>
})()

/** A toolbar menu that adds, removes, moves, aligns and sorts the rows and columns of the table at the caret. */
export const tableMenu: Menu<Command> = /* @__PURE__ */ (() => ({
  id: 'tableMenu',
  label: tableLabels.tableMenu,
  icon: icons.table,
  items: Object.values(tableCommands),
}))()
