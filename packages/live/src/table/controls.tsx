'use client'
import type { Box } from '@mdinput/field'
import { lineEnd, type Range, type Styler } from '@mdinput/text'
import { icon, label as fieldLabel, onScreen, Popup, type Host } from '@mdinput/ui'
import { Fragment, type ReactElement } from 'react'
import { label, type LiveLabelName, type MdLiveLabels } from '../labels'
import { alongButtons, PopupButton } from '../popups/button'
import * as edits from './edits'
import { cellIn, rowAt } from './row'

type Control = [name: LiveLabelName, style: Styler, icon: ReactElement, aligns?: edits.Alignment]

const aligning = (name: LiveLabelName, to: edits.Alignment, path: string): Control => [
  name,
  edits.align(to),
  icon(`M3.5 5h13m-13 10h13${path}`),
  to,
]

const GROUPS: Control[][] = [
  [
    ['addRowAbove', edits.addRowAbove, icon('M3.5 11.5h13v5h-13zM10 3v6M7 6h6')],
    ['addRowBelow', edits.addRowBelow, icon('M3.5 3.5h13v5h-13zM10 11v6m-3-3h6')],
    ['removeRow', edits.removeRow, icon('M3.5 3.5h13v5h-13zM7.8 11.8l4.4 4.4m0-4.4-4.4 4.4')],
  ],
  [
    ['addColumnBefore', edits.addColumnBefore, icon('M11.5 3.5h5v13h-5zM3 10h6M6 7v6')],
    ['addColumnAfter', edits.addColumnAfter, icon('M3.5 3.5h5v13h-5zM11 10h6m-3-3v6')],
    ['removeColumn', edits.removeColumn, icon('M3.5 3.5h5v13h-5zM11.8 7.8l4.4 4.4m0-4.4-4.4 4.4')],
  ],
  [
    aligning('alignLeft', 'left', 'M3.5 10h8'),
    aligning('alignCenter', 'center', 'M6 10h8'),
    aligning('alignRight', 'right', 'M8.5 10h8'),
  ],
]

/** In pixels, near enough. */
const CELL_PADDING = 14

type Props = { host: Host; table: Range; labels?: MdLiveLabels }

/** The buttons for the rows and columns of the table at the caret. */
export function TableControls({ host, table, labels }: Props): ReactElement | null {
  const { field, surface } = host
  const { value, selectionStart: caret } = field.state
  const [row, rule] = field.memory.lend(() =>
    [caret, lineEnd(value, table.from) + 1].map((at) => rowAt(value, at)),
  )
  if (!row || !rule) return null
  const dashes = rule.cells[row.cells.indexOf(cellIn(value, row, caret)!)]
  const alignment = dashes && edits.alignmentOf(value.slice(dashes.from, dashes.to))
  const inHeader = row.line.from <= table.from
  const unavailable: Partial<Record<LiveLabelName, boolean>> = {
    addRowAbove: inHeader,
    removeRow: inHeader,
    removeColumn: rule.cells.length < 2,
  }
  const run = (style: Styler, name: string, aligns?: edits.Alignment): void => {
    surface.focus()
    if (field.run(style) && aligns)
      field.speak(fieldLabel(labels, aligns === alignment ? 'toggleOff' : 'toggleOn', { name }))
  }
  return (
    <Popup
      editor={host.editor}
      at={anchorOf(host, table, row.line.from)}
      side="above"
      className="md-live-popup"
      role="toolbar"
      aria-label={fieldLabel(labels, 'table')}
      onKeyDown={alongButtons}
    >
      {GROUPS.map((group, index) => (
        <Fragment key={index}>
          {index > 0 && <span className="md-separator" />}
          {group.map(([name, style, picture, aligns]) => (
            <PopupButton
              key={name}
              name={label(labels, name)}
              tabIndex={name === 'addRowBelow' ? 0 : -1}
              aria-pressed={aligns && aligns === alignment}
              aria-disabled={unavailable[name] || undefined}
              onClick={() => run(style, label(labels, name), aligns)}
            >
              {picture}
            </PopupButton>
          ))}
        </Fragment>
      ))}
    </Popup>
  )
}

/** The top of the table, or of the caret's row once the former is out of sight. */
const anchorOf = ({ surface }: Host, table: Range, row: number): Box => {
  const element = surface.element!
  const boxOf = (at: number): Box => {
    const { left, top, height } = surface.boxAt(at)
    return { left: left - CELL_PADDING, top: top - CELL_PADDING / 3, height: height + CELL_PADDING }
  }
  const top = boxOf(table.from)
  const seenFrom = Math.max(0, surface.scroller!.getBoundingClientRect().top)
  return onScreen(element, top).top >= seenFrom ? top : boxOf(row)
}
