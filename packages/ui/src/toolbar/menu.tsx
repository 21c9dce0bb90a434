'use client'
import { listen, onEscape } from '@mdinput/dom'
import type { ReactElement } from 'react'
import { useFloat } from '../popup/use-float'
import { useCommitEffect } from '../react/use-commit-effect'
import { moveFocus } from './arrows'
import type { ShownButton } from './button'

export type MenuProps = {
  anchor: HTMLElement
  name: string
  buttons: ShownButton[]
  /** Whether it ends at its button, rather than starts there. */
  last: boolean
  choose: (button: ShownButton) => void
  /** `back` asks for the focus to return to the menu's button. */
  close: (back: boolean) => void
}

export function Menu({ anchor, name, buttons, last, choose, close }: MenuProps): ReactElement {
  const menu = useFloat({ anchor, side: 'below', lead: Number(last) })
  useCommitEffect(() => {
    const element = menu.current!
    element.querySelector('button')?.focus({ preventScroll: true })
    const stops = [
      onEscape(element, { depth: 'popup', anywhere: true, close: () => close(true) }),
      listen(element.ownerDocument, {
        pointerdown(event) {
          if (![element, anchor].some((own) => event.composedPath().includes(own))) close(false)
        },
      }),
    ]
    return () => stops.forEach((stop) => stop())
  }, [menu, anchor, close])

  // A menu that has gone into the overflow menu is a group there.
  const entry = (button: ShownButton, index: number): ReactElement =>
    button.buttons ? (
      <div key={index} className="md-menu-group" role="group" aria-label={button.label}>
        {button.buttons.map(entry)}
      </div>
    ) : (
      <button
        key={index}
        type="button"
        className="md-menu-item"
        role={button.pressed === undefined ? 'menuitem' : 'menuitemcheckbox'}
        tabIndex={-1}
        aria-label={button.label}
        aria-checked={button.pressed}
        aria-disabled={button.unavailable || undefined}
        aria-keyshortcuts={button.keys?.aria}
        onClick={() => choose(button)}
      >
        {button.item.icon}
        <span>{button.label}</span>
        {button.keys && <kbd>{button.keys.hint}</kbd>}
      </button>
    )

  return (
    <div
      ref={menu}
      className="md-popup md-menu"
      role="menu"
      aria-label={name}
      onKeyDown={(event) => {
        const targets = [...event.currentTarget.querySelectorAll('button')]
        moveFocus(event, targets, 'ArrowUp', 'ArrowDown')
        if (event.key === 'Tab') close(true)
      }}
    >
      {buttons.map(entry)}
    </div>
  )
}
