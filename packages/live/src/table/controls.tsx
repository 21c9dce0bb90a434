'use client'
import { alignmentOf, cellIn, rowAt, type ColumnAlignment } from '@mdinput/core'
import type { Box } from '@mdinput/field'
import { tableCommands } from '@mdinput/react'
import { lineEnd, type Range } from '@mdinput/text'
import { icons, label as fieldLabel, MenuPopup, Popup, type Host } from '@mdinput/ui'
import { Fragment, useCallback, useState, type ReactElement } from 'react'
import { label, type MdLiveLabels } from '../labels'
import { alongButtons, PopupButton } from '../popups/button'
import type { ViewSurface } from '../surface/view-surface'

type Id = keyof typeof tableCommands

const GROUPS: Id[][] = [
  ['addRowAbove', 'addRowBelow', 'removeRow'],
  ['addColumnBefore', 'addColumnAfter', 'removeColumn'],
  ['alignLeft', 'alignCenter', 'alignRight'],
]

const IN_MENU: Id[] = [
  'moveRowUp',
  'moveRowDown',
  'moveColumnBack',
  'moveColumnForward',
  'sortAscending',
  'sortDescending',
  'removeTable',
]

const ALIGNS: Partial<Record<Id, ColumnAlignment>> = {
  alignLeft: 'left',
  alignCenter: 'center',
  alignRight: 'right',
}

/** In pixels. The buttons touch the table, and so fit in the blank line above it. */
const OVERLAP = 4

type Props = { host: Host; view: ViewSurface; table: Range; labels?: MdLiveLabels }

/** The buttons for the rows and columns of the table at the caret. */
export function TableControls({ host, view, table, labels }: Props): ReactElement | null {
  const { field, surface } = host
  const [opener, setOpener] = useState<HTMLElement>()
  const close = useCallback(
    (back: boolean): void => {
      if (back) opener?.focus()
      setOpener(undefined)
    },
    [opener],
  )
  const { value, selectionStart: caret } = field.state
  const [row, rule] = field.memory.withParseCache(() =>
    [caret, lineEnd(value, table.from) + 1].map((at) => rowAt(value, at)),
  )
  if (!row || !rule) return null
  const dashes = rule.cells[row.cells.indexOf(cellIn(value, row, caret)!)]
  const alignment = dashes && alignmentOf(value.slice(dashes.from, dashes.to))
  const inHeader = row.line.from <= table.from
  const unavailable: Partial<Record<Id, boolean>> = {
    addRowAbove: inHeader,
    removeRow: inHeader && field.state.selectionEnd <= rule.line.to,
    removeColumn: rule.cells.length < 2,
  }
  const run = (id: Id): void => {
    const name = label(labels, id)
    surface.focus()
    if (!field.run(tableCommands[id].style)) return
    if (IN_MENU.includes(id)) field.speak(name)
    if (ALIGNS[id])
      field.speak(fieldLabel(labels, ALIGNS[id] === alignment ? 'toggleOff' : 'toggleOn', { name }))
  }
  const more = label(labels, 'tableMenu')
  return (
    <>
      <Popup
        editor={host.editor}
        at={anchorOf(view, table, row.line)}
        side="above"
        className="md-live-popup"
        role="toolbar"
        aria-label={fieldLabel(labels, 'table')}
        onKeyDown={alongButtons}
      >
        {GROUPS.map((group, index) => (
          <Fragment key={index}>
            {group.map((id) => (
              <PopupButton
                key={id}
                name={label(labels, id)}
                tabIndex={id === 'addRowBelow' ? 0 : -1}
                aria-pressed={ALIGNS[id] && ALIGNS[id] === alignment}
                aria-disabled={unavailable[id] || undefined}
                onClick={() => run(id)}
              >
                {tableCommands[id].icon}
              </PopupButton>
            ))}
            <span className="md-separator" />
          </Fragment>
        ))}
        <PopupButton
          name={more}
          tabIndex={-1}
          aria-haspopup="menu"
          aria-expanded={Boolean(opener)}
          onClick={({ currentTarget }) => setOpener(opener ? undefined : currentTarget)}
        >
          {icons.more}
        </PopupButton>
      </Popup>
      {opener && (
        <MenuPopup
          last
          anchor={opener}
          name={more}
          buttons={IN_MENU.map((id) => ({
            item: tableCommands[id],
            label: label(labels, id),
            unavailable: !field.edit(tableCommands[id].style, field.contents),
          }))}
          choose={({ item }) => (run(item.id as Id), close(false))}
          close={close}
        />
      )}
    </>
  )
}

/**
 * From the top of the table, or of the caret's row once the former is out of sight, to the bottom of
 * that row. On either side of this, the buttons leave the row free.
 */
const anchorOf = ({ view, element, scroller }: ViewSurface, table: Range, row: Range): Box => {
  const [first, own] = [table.from, row.from].map((at) => view.lineBlockAt(at))
  const origin = view.documentPadding.top
  const seenFrom = Math.max(0, scroller.getBoundingClientRect().top)
  const isInSight = view.documentTop + first!.top >= seenFrom
  const top = (isInSight ? first! : own!).top / view.scaleY
  const { paddingLeft, paddingRight, direction } = getComputedStyle(element)
  const left =
    direction === 'rtl' ? element.offsetWidth - parseFloat(paddingRight) : parseFloat(paddingLeft)
  return { left, top: origin + top + OVERLAP, height: own!.bottom / view.scaleY - top - OVERLAP }
}
