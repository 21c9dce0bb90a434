'use client'
import {
  memo,
  useCallback,
  useId,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
} from 'react'
import type { Theme } from '../popup/theme'
import { moveFocus } from './arrows'
import type { Button, ShownButton } from './button'
import type { Action, Command } from './commands'
import { icons } from './icons'
import { OverflowMenu } from './overflow-menu'
import { Tooltip, type Tip } from './tooltip'
import { useFitting } from './use-fitting'

type Props = {
  buttons: (Button | '|')[]
  /** For each button `1`, `0` or `-` (no toggle), then `x` if it is unavailable: a string compares cheaply. */
  states: string
  press: (item: Command | Action) => void
  disabled: boolean
  name: string
  moreName: string
  controls?: string
  theme?: Theme
}

/** The WAI-ARIA toolbar pattern: one tab stop, arrow keys inside, and a menu for what does not fit. */
export const ButtonRow = /* @__PURE__ */ memo(function ButtonRow(props: Props): ReactElement {
  const { buttons, press, disabled, name, moreName, controls, theme } = props
  const row = useRef<HTMLDivElement>(null)
  const more = useRef<HTMLButtonElement>(null)
  const tipId = useId()
  const fitting = useFitting(row, buttons)
  const [focused, setFocused] = useState(0)
  const [tip, setTip] = useState<Tip & { index: number }>()
  const [open, setOpen] = useState(false)
  const closeTip = useCallback(() => setTip(undefined), [])
  const closeMenu = useCallback((back: boolean) => {
    setOpen(false)
    if (back) more.current?.focus()
  }, [])

  const states = props.states.split(',')
  const shown = buttons.map((button, index): ShownButton | undefined => {
    const [pressed, unavailable] = states[index] ?? ''
    if (button === '|') return undefined
    return {
      ...button,
      index,
      pressed: pressed === '-' ? undefined : pressed === '1',
      unavailable: unavailable === 'x',
    }
  })
  const overflow = shown.slice(fitting).filter((button) => button !== undefined)
  const moreIndex = buttons.length
  const stops = [
    ...shown.slice(0, fitting).flatMap((button) => button?.index ?? []),
    ...(overflow.length ? [moreIndex] : []),
  ]
  const stop = stops.includes(focused) ? focused : stops[0]

  const choose = (button: ShownButton): void => {
    if (button.unavailable) return
    closeTip()
    setOpen(false)
    press(button.item)
  }
  const common = (index: number, label: string, hint?: string): ComponentProps<'button'> => ({
    type: 'button',
    className: stops.includes(index) ? 'md-button' : 'md-button md-spare',
    disabled,
    tabIndex: index === stop ? 0 : -1,
    'aria-label': label,
    'aria-describedby': tip?.index === index && !open ? tipId : undefined,
    'aria-hidden': stops.includes(index) ? undefined : true,
    onFocus({ currentTarget: anchor }) {
      setFocused(index)
      setTip({ anchor, index, label, hint })
    },
    onBlur: closeTip,
    onPointerEnter: ({ currentTarget: anchor, pointerType }) =>
      pointerType !== 'touch' && setTip({ anchor, index, label, hint }),
  })

  return (
    <div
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
          if (event.key === 'ArrowDown' && event.target === more.current) {
            event.preventDefault()
            setOpen(true)
          }
        }}
      >
        {shown.map((button, index) =>
          button ? (
            <button
              key={index}
              {...common(index, button.label, button.keys?.hint)}
              aria-pressed={button.pressed}
              aria-disabled={button.unavailable || undefined}
              aria-keyshortcuts={button.keys?.aria}
              onClick={() => choose(button)}
            >
              {button.item.icon ?? button.label}
            </button>
          ) : (
            <span
              key={index}
              className={index + 1 < fitting ? 'md-separator' : 'md-separator md-spare'}
            />
          ),
        )}
        <button
          ref={more}
          {...common(moreIndex, moreName)}
          aria-haspopup="menu"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {icons.more}
        </button>
      </div>
      {open && overflow.length > 0 && (
        <OverflowMenu name={moreName} buttons={overflow} choose={choose} close={closeMenu} />
      )}
      {tip && !open && <Tooltip id={tipId} tip={tip} close={closeTip} />}
    </div>
  )
})
