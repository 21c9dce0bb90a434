'use client'
import { lazy } from '@mdinput/dom'
import { perform, type Item } from '@mdinput/field'
import { memo, useCallback, useRef, useState } from 'react'
import type { ComponentProps, ReactElement } from 'react'
import type { Host } from '../host/feature'
import type { Theme } from '../popup/theme'
import { classes } from '../react/classes'
import { Loaded } from '../react/loaded'
import { usePageScheme } from '../react/use-page-scheme'
import { moveFocus } from './arrows'
import type { Button, ShownButton } from './button'
import { icons } from './icons'
import type { Tip } from './tooltip'
import { useSpare } from './use-spare'

type Props = {
  host: Host
  buttons: (Button | '|')[]
  /** For each command `1`, `0` or `-` (no toggle), then `x` if it is unavailable: a string compares cheaply. */
  states: string
  disabled: boolean
  name: string
  moreName: string
  controls?: string
  theme?: Theme
}

const popups = /* @__PURE__ */ lazy(() => import('./toolbar-popups'))

/** The WAI-ARIA toolbar pattern: one tab stop, arrow keys inside, and a menu for what does not fit. */
export const ButtonRow = /* @__PURE__ */ memo(function ButtonRow(props: Props): ReactElement {
  const { host, buttons, disabled, name, moreName, controls, theme } = props
  const root = useRef<HTMLDivElement>(null)
  const row = useRef<HTMLDivElement>(null)
  const spare = useSpare(row, buttons)
  const [focused, setFocused] = useState(0)
  const [tip, setTip] = useState<Tip>()
  const [open, setOpen] = useState<{ index: number; anchor: HTMLElement }>()
  const closeTip = useCallback(() => setTip(undefined), [])
  const closeMenu = useCallback(
    (back: boolean) => {
      if (back) open?.anchor.focus()
      setOpen(undefined)
      setTip(undefined)
    },
    [open],
  )
  usePageScheme(root, theme)

  const states = props.states.split(',')
  const show = (button: Button): ShownButton => {
    const [pressed = '-', unavailable] = button.buttons ? '' : (states.shift() ?? '')
    return {
      ...button,
      buttons: button.buttons?.map(show),
      pressed: pressed === '-' ? undefined : pressed === '1',
      unavailable: unavailable === 'x',
    }
  }
  const own = buttons.map((button) => (button === '|' ? undefined : show(button)))
  const overflow = own.flatMap((button, index) => (spare[index] && button) || [])
  const more = { id: '', label: moreName, icon: icons.more, items: [] }
  const shown = [...own, { item: more, label: moreName, unavailable: false, buttons: overflow }]
  const hidden = [...spare, !overflow[0]]
  const stop = shown[focused] && !hidden[focused] ? focused : hidden.indexOf(false)

  const choose = (button: ShownButton): void => {
    if (button.unavailable) return
    // An action may leave the focus where it is, and the menu is about to go.
    closeMenu(true)
    perform(button.item as Item, host)
  }
  const propsOf = (button: ShownButton, index: number): ComponentProps<'button'> => {
    const { label, keys, buttons: entries } = button
    const isOpen = open?.index === index
    const point = (anchor: HTMLElement): void => setTip({ anchor, label, hint: keys?.hint })
    return {
      type: 'button',
      className: classes(
        'md-button',
        hidden[index] && 'md-spare',
        own[index]?.buttons && 'md-opener',
        own[index]?.buttons?.some(({ pressed }) => pressed) && 'md-opener-on',
      ),
      disabled,
      tabIndex: index === stop ? 0 : -1,
      'aria-label': label,
      'aria-hidden': hidden[index] || undefined,
      'aria-pressed': button.pressed,
      'aria-disabled': button.unavailable || undefined,
      'aria-keyshortcuts': keys?.aria,
      'aria-haspopup': entries && 'menu',
      'aria-expanded': entries && isOpen,
      onClick({ currentTarget: anchor }) {
        if (!entries) choose(button)
        else if (isOpen) closeMenu(true)
        else setOpen({ index, anchor })
      },
      onKeyDown(event) {
        if (!entries || event.key !== 'ArrowDown') return
        event.preventDefault()
        setOpen({ index, anchor: event.currentTarget })
      },
      onFocus({ currentTarget: anchor, relatedTarget }) {
        setFocused(index)
        // A dialog focuses its first button as it opens, and Escape is then meant for the dialog.
        const dialog = anchor.closest('dialog, [role=dialog]')
        if (!dialog || dialog.contains(relatedTarget)) point(anchor)
      },
      onBlur: closeTip,
      onPointerEnter: (event) => event.pointerType !== 'touch' && point(event.currentTarget),
    }
  }
  const opener = open && !hidden[open.index] && !disabled && shown[open.index]
  const menu = opener && {
    anchor: open.anchor,
    name: opener.label,
    buttons: opener.buttons ?? [],
    last: !own[open.index],
    choose,
    close: closeMenu,
  }

  return (
    <div
      ref={root}
      className={theme ? 'md-theme md-toolbar' : 'md-toolbar'}
      data-md-theme={theme}
      onPointerLeave={closeTip}
      // The text keeps the focus.
      onMouseDown={(event) => event.preventDefault()}
    >
      <div
        ref={row}
        className="md-buttons"
        role="toolbar"
        aria-label={name}
        aria-controls={controls}
        onKeyDown={(event) => {
          const arrows = ['ArrowLeft', 'ArrowRight']
          if (getComputedStyle(event.currentTarget).direction === 'rtl') arrows.reverse()
          const targets = event.currentTarget.querySelectorAll<HTMLElement>('button:not(.md-spare)')
          moveFocus(event, [...targets], ...(arrows as [string, string]))
        }}
      >
        {shown.map((button, index) =>
          button ? (
            <button key={index} {...propsOf(button, index)}>
              {button.item.icon ?? button.label}
            </button>
          ) : (
            <span key={index} className={classes('md-separator', hidden[index] && 'md-spare')} />
          ),
        )}
      </div>
      {/* Ahead of time if there is a menu, so that no command waits for the network. */}
      {(tip || shown.some((button) => button?.buttons?.[0])) && (
        <Loaded part={popups} props={{ host, menu: menu || undefined, tip, closeTip }} />
      )}
    </div>
  )
})
